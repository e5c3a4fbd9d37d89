using Geomark.Xml;

namespace Geomark.Features;

/// <summary>One element as a property: its name, its value, and what stands beside the value.</summary>
internal readonly record struct PropertyEntry(string Name, PropertyValue Value, PropertyMap? Beside = null);

/// <summary>
/// Turns any XML into properties. Child elements become nested properties and repeated ones a list. The attributes of an
/// element with children go inside it as <c>@name</c>; those of a simple value stand beside it as <c>value@name</c>, so
/// that the value itself stays a plain column.
/// </summary>
internal class XmlProperties(FindingLog findings)
{
    // Each attribute of a repeated value is a list as long as the value's, so very many would take quadratic space.
    private const int MostListsBeside = 32;

    // The entries of every element that is being read, innermost last.
    private readonly List<(PropertyEntry Entry, XmlName Source, bool IsRepeated)> _pending = [];

    protected FindingLog Findings => findings;

    /// <summary>The text without the indentation that a pretty-printer put around it. Spaces on the value's own line stay.</summary>
    public static string WithoutLayout(string text)
    {
        if (text.Length == 0 || (text[0] > ' ' && text[^1] > ' '))
            return text;
        var start = text.AsSpan().IndexOfAnyExcept(" \t\r\n");
        if (start < 0)
            return text.Contains('\n', StringComparison.Ordinal) ? "" : text;
        var end = text.AsSpan().LastIndexOfAnyExcept(" \t\r\n") + 1;
        return text.AsSpan(0, start).Contains('\n') || text.AsSpan(end).Contains('\n') ? text[start..end] : text;
    }

    /// <summary>The text of an element that should hold text, including any tags that its author left unescaped.</summary>
    public static string TextOf(Element element) => WithoutLayout(element.FirstElement is null ? element.Text : element.InnerMarkup());

    /// <summary>Some sibling elements as properties.</summary>
    public PropertyMap Map(IEnumerable<Element> siblings, IValueShape? parentShape = null)
    {
        var start = _pending.Count;
        foreach (var sibling in siblings)
            Push(sibling, parentShape);
        return Collect(start, null);
    }

    /// <summary>An element's attributes, text and children as properties.</summary>
    public PropertyMap ContentOf(Element element, IValueShape? shape)
    {
        var start = _pending.Count;
        foreach (var child in element.Elements)
            Push(child, shape);
        var map = Collect(start, AttributesOf(element, shape, "@"));
        if (!string.IsNullOrWhiteSpace(element.Text))
            map["#text"] = PropertyValue.Of(TextOf(element));
        return map;
    }

    /// <summary>One element as a property; null leaves it out.</summary>
    protected virtual PropertyEntry? Read(Element element, IValueShape? shape)
    {
        var name = element.Name.LocalName;
        if (element.FirstElement is not null)
            return new(name, PropertyValue.Of(ContentOf(element, shape)));
        var (text, beside) = (WithoutLayout(element.Text), AttributesOf(element, shape, ""));
        if (text.Length == 0 && (beside is not null || element.Attribute("nil", XmlName.XsiNamespace) is "true" or "1"))
            return new(name, default, beside);
        if (shape is { IsList: true })
        {
            var items = text.Words();
            return new(name, PropertyValue.Of([.. items.Select(item => FeatureRules.Typed(item, shape.Kind, name, element, findings))]), beside);
        }
        return new(name, FeatureRules.Typed(text, shape?.Kind ?? PropertyKind.Text, name, element, findings), beside);
    }

    /// <summary>Whether an attribute is data, and not a part of XML's own machinery.</summary>
    protected virtual bool IsData(Element owner, XmlName attribute) =>
        !attribute.IsNamespaceDeclaration && !attribute.Is("type", XmlName.XLinkNamespace)
        && (attribute.Namespace != XmlName.XsiNamespace || attribute.LocalName == "type");

    protected PropertyMap? AttributesOf(Element element, IValueShape? shape, string lead)
    {
        PropertyMap? map = null;
        foreach (var (name, text) in element.Attributes)
        {
            if (!IsData(element, name))
                continue;
            var value = FeatureRules.Typed(text, shape?.AttributeKind(name.LocalName) ?? PropertyKind.Text, name.LocalName, element, findings);
            if (!(map ??= new()).TryAdd(lead + name.LocalName, value))
                map.AddGivingWay(lead + name, value);
        }
        return map;
    }

    private void Push(Element element, IValueShape? parentShape)
    {
        var (shape, isRepeated) = parentShape?.Child(element.Name) ?? default;
        if (Read(element, shape) is { } entry)
            _pending.Add((entry, element.Name, isRepeated));
    }

    private PropertyMap Collect(int start, PropertyMap? attributes)
    {
        var map = new PropertyMap(_pending.Count - start + (attributes?.Count ?? 0));
        foreach (var (name, value) in attributes is null ? [] : attributes.Entries)
            map[name] = value;
        // Nearly always each name comes once with a plain value, and nothing has to be grouped.
        var at = start;
        while (at < _pending.Count && _pending[at] is ({ Beside: null } entry, _, false) && map.TryAdd(entry.Name, entry.Value))
            at++;
        if (at < _pending.Count)
            AddGrouped(_pending[start..], map);
        _pending.RemoveRange(start, _pending.Count - start);
        return map;
    }

    private static void AddGrouped(List<(PropertyEntry Entry, XmlName Source, bool IsRepeated)> pending, PropertyMap map)
    {
        var groups = pending.GroupBy(item => (item.Entry.Name, item.Source.Namespace)).ToList();
        // Of gml:name and app:name, the application's field comes last and keeps the plain name.
        var lastOfName = new Dictionary<string, string>(groups.Count);
        groups.ForEach(group => lastOfName[group.Key.Name] = group.Key.Namespace);
        foreach (var group in groups)
        {
            var (first, source, isRepeated) = group.First();
            var name = lastOfName[first.Name] == source.Namespace ? first.Name : $"{source.Prefix}:{first.Name}";
            var isList = isRepeated || group.Count() > 1;
            PropertyValue Column(Func<PropertyEntry, PropertyValue> part) => isList ? PropertyValue.Of([.. group.Select(item => part(item.Entry))]) : part(first);
            var attributes = group.SelectMany(item => item.Entry.Beside ?? Enumerable.Empty<KeyValuePair<string, PropertyValue>>()).Select(pair => pair.Key).Distinct().ToList();
            if (isList && attributes.Count > MostListsBeside)
            {
                map[name] = Column(WithAttributesInside);
                continue;
            }
            map[name] = Column(entry => entry.Value);
            foreach (var attribute in attributes)
                map[$"{name}@{attribute}"] = Column(entry => entry.Beside?[attribute] ?? default);
        }
    }

    private static PropertyValue WithAttributesInside(PropertyEntry entry)
    {
        var map = new PropertyMap();
        foreach (var (name, value) in entry.Beside is null ? [] : entry.Beside.Entries)
            map[$"@{name}"] = value;
        map["#text"] = entry.Value;
        return PropertyValue.Of(map);
    }
}
