using Geomark.Features;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What a document's application schema says about its elements and the types of its values (GML 3.1, clause 23).</summary>
internal sealed class ApplicationSchema
{
    private readonly XsdComponents _components;
    private readonly XsdTypes? _types;
    private readonly Derivations? _derivations;

    public ApplicationSchema(ReadContext context, Resource document, Element root)
    {
        _components = new XsdComponents(context);
        if (Beside(context, document) is { } beside)
            _components.Add(beside);
        foreach (var (@namespace, address) in SchemaSetLoader.Hints(root))
            _components.Expect(@namespace, address, document, root.Location);
        if (!_components.IsEmpty)
            (_types, _derivations) = (new XsdTypes(_components), new Derivations(_components));
    }

    /// <summary>GDAL and many others write roads.xsd beside roads.gml, and that stays true when the address in the file has died.</summary>
    public static Resource? Beside(ReadContext context, Resource document) =>
        document.Address is { IsFile: true } ? context.Links.Resolve(document, Uri.EscapeDataString(document.Stem) + ".xsd").Resource : null;

    /// <summary>From now on, a schema that is needed and not at hand gives a finding.</summary>
    public void ReportMissingTo(FindingLog findings) => _components.Findings = findings;

    /// <summary>The shape of a global element; null if there is no schema at all.</summary>
    public IValueShape? ShapeOf(XmlName name) => _types?.Unknown.Child(name).Shape;

    /// <summary>The named types that a global element has or derives from; null if no schema at hand declares it.</summary>
    public XmlName[]? TypesOf(XmlName name) => _derivations?.TypesOf(name);

    /// <summary>Lets a name of this document answer what the schema says about it.</summary>
    public void Declare(XmlName name)
    {
        if (_derivations is not null && name.In(GmlVocabulary.Instance).Family is null && !name.IsWfs())
            name.Declaration ??= new Declaration(name, _derivations);
    }

    /// <summary>Declares the names in a whole tree, and reads all that they need while the job can still reach it.</summary>
    public void Complete(Element root)
    {
        if (_types is not null)
            Complete(root, _types.Unknown);
    }

    private void Complete(Element element, IValueShape? around)
    {
        if (element.Name.Declaration is null)
        {
            Declare(element.Name);
            _ = element.Name.Declared()?.Membership;
        }
        var shape = around?.Child(element.Name).Shape;
        foreach (var child in element.Elements)
            Complete(child, shape);
    }
}
