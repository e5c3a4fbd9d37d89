using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What a document's application schema says about the types of its values (GML 3.1, clause 23).</summary>
internal sealed class ApplicationSchema
{
    private readonly XsdTypes? _types;

    public ApplicationSchema(ReadContext context, Resource document, Element root)
    {
        var components = new XsdComponents(context);
        // GDAL and many others write roads.xsd beside roads.gml, and that stays true when the address in the file has died.
        if (document.Address is { IsFile: true } && context.Links.Resolve(document, Uri.EscapeDataString(document.Stem) + ".xsd").Resource is { } beside)
            components.Add(beside);
        var words = root.Attribute("schemaLocation", XmlName.XsiNamespace)?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];
        for (var i = 1; i < words.Length; i += 2)
            components.Expect(words[i - 1], words[i], document, root.Location);
        if (root.Attribute("noNamespaceSchemaLocation", XmlName.XsiNamespace) is { } address)
            components.Expect("", address.Trim(), document, root.Location);
        _types = components.IsEmpty ? null : new XsdTypes(components);
    }

    /// <summary>The shape of a global element; null if there is no schema at all.</summary>
    public IValueShape? ShapeOf(XmlName name) => _types?.Unknown.Child(name).Shape;
}
