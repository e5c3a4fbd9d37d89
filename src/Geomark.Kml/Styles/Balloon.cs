using System.Net;
using System.Text;
using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Fills a balloon's template with one feature's values (KML 2.3, 6.5).</summary>
internal sealed class Balloon
{
    private readonly AbstractFeature _feature;
    private readonly Dictionary<string, string> _entities = [];
    private readonly List<(string Label, string Value)> _rows = [];

    public Balloon(AbstractFeature feature, Func<SchemaData, Schema?> schemaOf)
    {
        _feature = feature;
        if (feature.ExtendedData is not { } extended)
            return;
        foreach (var data in extended.Data)
            AddField([data.Name ?? ""], data.Name, KmlVocabulary.Data_DisplayName.Find(data.Element), KmlVocabulary.Data_Value.Find(data.Element) is { } value ? XmlProperties.TextOf(value) : "");
        foreach (var data in extended.SchemaData)
            AddTypedFields(data, schemaOf(data));
    }

    /// <summary>The template with its entities replaced, once: one that stands in a value is that value's text.</summary>
    public string Fill(string? template) => template is null ? Default() : Addresses.Entity().Replace(template, entity => ValueOf(entity.Groups[1].Value));

    private static string Escape(string? text) => WebUtility.HtmlEncode(text ?? "");

    // The standard's examples format display names with HTML in a CDATA section.
    private static string Label(Element displayName) =>
        displayName.FirstElement is not null || displayName.Nodes().Any(node => node is TextNode { IsCData: true })
            ? XmlProperties.TextOf(displayName)
            : Escape(XmlProperties.TextOf(displayName));

    private void AddTypedFields(SchemaData data, Schema? schema)
    {
        var schemaNames = new[] { schema?.Name, schema?.Id, LinkedDefinitions.Split(data.SchemaUrl ?? "").Id }.OfType<string>().Distinct().ToList();
        var labels = new Dictionary<string, Element>();
        foreach (var field in schema?.SimpleFields.Concat<AbstractField>(schema.SimpleArrayFields) ?? [])
        {
            if (field.Name is not { } name || KmlVocabulary.AbstractField_DisplayName.Find(field.Element) is not { } label || !labels.TryAdd(name, label))
                continue;
            // A field has its label even where this feature has no value for it.
            foreach (var schemaName in schemaNames)
                _entities.TryAdd($"{schemaName}/{name}/displayName", Label(label));
        }
        var values = data.SimpleData.Select(field => (Name: field.Name ?? "", Value: XmlProperties.TextOf(field.Element)))
            .Concat(data.SimpleArrayData.Select(field => (Name: field.Name ?? "", Value: string.Join(", ", field.Values))));
        foreach (var (name, value) in values)
            AddField([name, .. schemaNames.Select(schemaName => $"{schemaName}/{name}")], name, labels.GetValueOrDefault(name), value);
    }

    private void AddField(string[] entities, string? name, Element? displayName, string value)
    {
        var (label, html) = (displayName is null ? null : Label(displayName), Escape(value));
        _rows.Add((label ?? Escape(name), html));
        foreach (var entity in entities)
        {
            _entities.TryAdd(entity, html);
            if (label is not null)
                _entities.TryAdd($"{entity}/displayName", label);
        }
    }

    private string ValueOf(string entity) => OwnValue(entity) ?? _entities.GetValueOrDefault(entity) ?? "";

    /// <summary>One of the feature's own simple elements or attributes.</summary>
    private string? OwnValue(string name)
    {
        var isSnippet = name is "snippet" or "Snippet";
        var element = _feature.Element.Elements.FirstOrDefault(child =>
            child.Name.LocalName.Equals(name, isSnippet ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
            && (isSnippet || _feature.Descriptor.MemberOf(child) is IValueMember));
        if (element is null)
            return _feature.Element.Attribute(name) is { } value ? Escape(value) : null;
        return isSnippet || name == "description" ? XmlProperties.TextOf(element) : Escape(XmlProperties.TextOf(element));
    }

    private string Default()
    {
        var html = new StringBuilder();
        if (OwnValue("name") is { Length: > 0 } name)
            html.Append("<h3>").Append(name).Append("</h3>");
        if (OwnValue("description") is { Length: > 0 } description)
            html.Append("<div>").Append(description).Append("</div>");
        if (_rows.Count > 0)
            html.Append("<table>").AppendJoin("", _rows.Select(row => $"<tr><th>{row.Label}</th><td>{row.Value}</td></tr>")).Append("</table>");
        return html.ToString();
    }
}
