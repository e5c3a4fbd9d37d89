using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Reads <c>ExtendedData</c> as fields, typed by their <c>Schema</c> (KML 2.3, 9.3 to 9.7).</summary>
internal sealed class FieldReader(SharedDefinitions definitions, XmlProperties xml, FindingLog findings)
{
    private static readonly MemberSet InExtendedData = new(KmlVocabulary.ExtendedData, nameof(ExtendedData.Data), nameof(ExtendedData.SchemaData));
    private static readonly MemberSet InSchemaData = new(KmlVocabulary.SchemaData, nameof(SchemaData.SimpleData), nameof(SchemaData.SimpleArrayData));
    private static readonly MemberSet InData = new(KmlVocabulary.Data, nameof(Data.DisplayName), nameof(Data.Value));

    /// <summary>Adds the fields to a map. A name that comes again makes a list. Gives our own extension, if it is among them.</summary>
    public FeatureExtension? Read(ExtendedData extendedData, PropertyMap fields)
    {
        foreach (var data in extendedData.Data)
            Read(data, fields);
        foreach (var schemaData in extendedData.SchemaData)
            Read(schemaData, fields);
        var others = extendedData.ChildrenBesides(InExtendedData);
        var extension = others?.Select(KmlVocabulary.Instance.View).OfType<FeatureExtension>().FirstOrDefault();
        others?.RemoveAll(other => other == extension?.Element);
        AddOthers(others, "", fields);
        return extension;
    }

    private void Read(Data data, PropertyMap fields)
    {
        var label = data.DisplayName is { } displayName ? XmlProperties.WithoutLayout(displayName) : null;
        var name = data.Name ?? label ?? "Data";
        // Some producers put the value straight into <Data>.
        var value = KmlVocabulary.Data_Value.Find(data.Element) is { } element ? XmlProperties.TextOf(element)
            : data.Element.Text.Trim() is { Length: > 0 } text ? text : null;
        fields.Append(name, PropertyValue.Of(value));
        if (label is { Length: > 0 } && label != name)
            fields.Append($"{name}@displayName", PropertyValue.Of(label));
        if (data.Uom is { } uom)
            fields.Append($"{name}@uom", PropertyValue.Of(uom));
        AddOthers(data.ChildrenBesides(InData), name, fields);
    }

    private void Read(SchemaData schemaData, PropertyMap fields)
    {
        Dictionary<string, PropertyKind>? kinds = null;
        if (schemaData.SchemaUrl is { Length: > 0 } url && (kinds = definitions.FindSchema(url, out var problem)) is null)
            findings.Add(KmlRules.Schema.At(schemaData.Element.Location, $"The schema {Quote.Of(url)} is not used, so its fields are text: {problem}."));
        PropertyValue Typed(string text, string name, Element at) =>
            FeatureRules.Typed(text, kinds is not null && kinds.TryGetValue(name, out var kind) ? kind : PropertyKind.Text, name, at, findings);

        // A view for each value would take longer than reading it.
        var hasOthers = false;
        foreach (var child in schemaData.Element.Elements)
        {
            if (!KmlVocabulary.SchemaData_SimpleData.Matches(child))
            {
                hasOthers = true;
                continue;
            }
            var name = child.Attribute("name") ?? "SimpleData";
            fields.Append(name, Typed(XmlProperties.TextOf(child), name, child));
        }
        if (!hasOthers)
            return;
        foreach (var array in schemaData.SimpleArrayData)
        {
            var (name, values) = (array.Name ?? "SimpleArrayData", new List<PropertyValue>());
            foreach (var text in array.Values)
                values.Add(Typed(XmlProperties.WithoutLayout(text), name, array.Element));
            fields.Append(name, PropertyValue.Of(values));
        }
        AddOthers(schemaData.ChildrenBesides(InSchemaData), "", fields);
    }

    private void AddOthers(List<Element>? others, string owner, PropertyMap fields)
    {
        foreach (var (name, value) in others is null ? [] : xml.Map(others).Entries)
            fields.Append(owner.Length == 0 ? name : $"{owner}@{name}", value);
    }
}
