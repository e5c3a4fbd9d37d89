using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>What a link can name. Files often give a style and a placemark the same id, so each kind has ids of its own.</summary>
internal enum IdKind
{
    Object,
    Style,
    Schema,
}

/// <summary>The elements of a document by id. It follows edits: it is told what is added, and checks what it finds.</summary>
internal sealed class IdIndex : ITreeWatcher
{
    private readonly Dictionary<(IdKind, string), List<Element>> _elements = [];

    public IdIndex(DocumentNode tree)
    {
        Added(tree.Root);
        tree.Watcher = this;
    }

    /// <summary>An element's id. Google Earth for web writes that of a <c>gx:CascadingStyle</c> as <c>kml:id</c>.</summary>
    public static AttributeValue? IdAttribute(Element element)
    {
        foreach (var attribute in element.Attributes)
        {
            if (attribute.Name.LocalName == "id" && attribute.Name.In(KmlVocabulary.Instance).Family == KmlVocabulary.Instance.Default)
                return element.Name.In(KmlVocabulary.Instance).Family is null ? null : attribute;
        }
        return null;
    }

    public static string? IdOf(Element element) => IdAttribute(element)?.Value.Trim();

    public static bool IsCascadingStyle(Symbol symbol) => symbol is { LocalName: "CascadingStyle", Family: not null };

    public static IdKind KindOf(Element element) =>
        StyleDefinition.IsSelector(element) ? IdKind.Style
        : element.Name.In(KmlVocabulary.Instance).Descriptor == KmlVocabulary.Schema ? IdKind.Schema
        : IdKind.Object;

    /// <summary>
    /// The element with an id. Of several it is the last one, or with <paramref name="from"/> the last before that place and
    /// else the first, as files that were pasted together need.
    /// </summary>
    public Element? Find(IdKind kind, string id, Location from = default)
    {
        if (!_elements.TryGetValue((kind, id), out var all))
            return null;
        while (all.Count > 0 && !IsCurrent(all[^1], kind, id))
            all.RemoveAt(all.Count - 1);
        if (all.Count > 1 && from.Line > 0 && all[LastBefore(all, from)] is var nearest && IsCurrent(nearest, kind, id))
            return nearest;
        return all.Count > 0 ? all[^1] : null;
    }

    /// <summary>Whether another element has the id that <see cref="Find"/> has just found.</summary>
    public bool IsRepeated(IdKind kind, string id) => _elements[(kind, id)] is [var first, .., var last] && first != last && IsCurrent(first, kind, id);

    public void Added(Element element)
    {
        Identified(element);
        foreach (var child in element.Elements)
            Added(child);
    }

    public void Identified(Element element)
    {
        if (IdOf(element) is { } id)
            Add(KindOf(element), id, element);
        // Before KML 2.2 a schema was known by its name, and producers still link to that.
        if (element.Name.LocalName == "Schema" && element.Attribute("name")?.Trim() is { } name && Find(IdKind.Schema, name) is null)
            Add(IdKind.Schema, name, element);
    }

    private static int LastBefore(List<Element> all, Location from)
    {
        var (low, high) = (0, all.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            var isBefore = (all[middle].Line, all[middle].Column).CompareTo((from.Line, from.Column)) <= 0;
            (low, high) = isBefore ? (middle, high) : (low, middle - 1);
        }
        return low;
    }

    // What an Update holds is not part of the document until the update is applied.
    private static bool IsCurrent(Element element, IdKind kind, string id)
    {
        if (IdOf(element) != id && (kind != IdKind.Schema || element.Attribute("name")?.Trim() != id))
            return false;
        ParentNode? node = element;
        while (node is Element { IsAttached: true } inside && inside.Name.In(KmlVocabulary.Instance).Descriptor != KmlVocabulary.Update)
            node = node.Parent;
        return node is DocumentNode;
    }

    private void Add(IdKind kind, string id, Element element)
    {
        if (_elements.TryGetValue((kind, id), out var all))
            all.Add(element);
        else
            _elements[(kind, id)] = [element];
    }
}
