using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The metadata of the outermost collection whose <c>about</c> points to features in it (GML 3.1, 7.5.8.1).</summary>
internal sealed class SharedMetaData
{
    private const string Property = "metaDataProperty";

    private readonly Dictionary<(int Line, int Column), List<Element>> _byPlace = [];
    private readonly XmlProperties _properties = new(new FindingLog());

    /// <summary>Null if a document has none.</summary>
    public static SharedMetaData? Of(ReadContext context, Resource document, TargetIndex index)
    {
        SharedMetaData? shared = null;
        using var reader = context.PeekXml(document);
        var root = reader.ReadRoot();
        // The properties that every object has come first.
        while (reader.ReadChild(root) is { Name.LocalName: Property or "description" or "identifier" or "name" or "boundedBy" } child)
        {
            reader.ReadContent(child);
            if (child.Name.LocalName != Property || !child.Name.IsGml() || child.Attribute("about") is null)
                continue;
            List<Element> Find(XPointer pointer) => pointer.Query is not null ? index.TreeOf(document).All(pointer) : index.Find(document, pointer) is var (only, _) ? [only] : [];
            foreach (var subject in Select(child, context.Findings, Find))
                (shared ??= new()).Add((subject.Line, subject.Column), child);
            child.SetAttribute(new("about"), null);
        }
        return shared;
    }

    /// <summary>The elements of its own document that the <c>about</c> of a property points to. It may also name any other resource.</summary>
    public static List<Element> Select(Element property, FindingLog findings, Func<XPointer, List<Element>> find)
    {
        var about = property.Attribute("about")!;
        if (LinkResolver.Split(about) is not ("", { Length: > 0 } fragment))
            return [];
        if (XPointer.Parse(fragment, wantsAll: true).Select(find).FirstOrDefault(found => found.Count > 0) is { } selected)
            return selected;
        findings.Add(GmlOutputRules.LinkUnresolved.At(property.Location, $"{property} is about {Quote.Of(about)}, which selects nothing in this file. Correct the pointer."));
        return [];
    }

    /// <summary>Gives a feature the metadata that is about it, or about the property that holds it.</summary>
    public void AddTo(Feature feature, Element source)
    {
        List<Element> about = [.. new[] { source.Parent as Element, source }.OfType<Element>().SelectMany(each => _byPlace.GetValueOrDefault((each.Line, each.Column)) ?? []).Distinct()];
        foreach (var (name, value) in _properties.Map(about).Entries)
            feature.Properties.AddGivingWay(name, value);
    }

    private void Add((int Line, int Column) place, Element property)
    {
        if (!_byPlace.TryAdd(place, [property]))
            _byPlace[place].Add(property);
    }
}
