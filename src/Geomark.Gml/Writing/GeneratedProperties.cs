using Geomark.Features;
using Geomark.GeoJson;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Reads XML as properties, and in the namespace of a generated schema undoes what <see cref="GmlFeatureWriter"/> had to change.</summary>
internal class GeneratedProperties(FindingLog findings) : XmlProperties(findings)
{
    private const string GeometryNameKey = "@" + GeneratedNames.GeometryName;
    private const string DescriptionFormatKey = "@" + GeneratedNames.DescriptionFormat;

    private PropertyValue _sourceId;
    private bool _isHtml;

    protected static PropertyEntry? Named(PropertyEntry? entry, Element element) =>
        entry is { } known && element.Name.IsGenerated() ? known with { Name = GeneratedNames.Decode(element.Name) } : entry;

    /// <summary>The main geometry has a property of its own, whatever others there are.</summary>
    protected static MainGeometry MainGeometryOf(Element feature, List<FoundGeometry> found) => found is [{ Depth: 1, Name: GeneratedNames.Geometry, Geometry: not null } first, ..]
        ? new(first.Geometry, GeometryNameOf(feature), first.Holder)
        : default;

    /// <summary>Gives the feature that was read last its own id and its time again.</summary>
    protected void Restore(Feature feature, Element source)
    {
        if (source.Name.Namespace == GeneratedNames.FirstNamespace)
        {
            _isHtml = feature.Properties[DescriptionFormatKey].Text == "html";
            feature.Properties.Remove(DescriptionFormatKey);
            feature.Properties.Remove(GeometryNameKey);
        }
        feature.HasHtmlDescription = _isHtml;
        feature.Time = TimeProperties.Read(feature.Properties);
        if (_sourceId.Kind != PropertyKind.Null)
            feature.Id = _sourceId;
        (_sourceId, _isHtml) = (default, false);
    }

    protected override PropertyEntry? Read(Element element, IValueShape? shape) => element.Name.IsGenerated() ? ReadGenerated(element, shape) : base.Read(element, shape);

    private static string? GeometryNameOf(Element feature) =>
        feature.Name.Namespace == GeneratedNames.FirstNamespace ? feature.Attribute(GeneratedNames.GeometryName) : feature.Child(GeneratedNames.GeometryName)?.Text;

    private PropertyEntry? ReadGenerated(Element property, IValueShape? shape)
    {
        var isCurrent = property.Name.Namespace == GeneratedNames.Namespace;
        var entry = isCurrent && IsOneObject(property) ? new(property.Name.LocalName, ValueOf(property.FirstElement!, shape)) : base.Read(property, shape);
        switch (property.Name.LocalName)
        {
            case GeneratedNames.SourceId:
                _sourceId = entry?.Value ?? default;
                return null;
            case GeneratedNames.DescriptionFormat when isCurrent && entry?.Value.Text == "html":
                _isHtml = true;
                return null;
            case GeneratedNames.GeometryName when isCurrent:
                return null;
            default:
                return Named(entry, property);
        }
    }

    // A file that was edited may have more in a property, and is then read like any other XML.
    private static bool IsOneObject(Element property) => property.FirstElement is { Name.Namespace: GeneratedNames.Namespace } value && char.IsAsciiLetterUpper(value.Name.LocalName[0])
        && property.Attributes.IsEmpty && !property.Elements.Skip(1).Any() && string.IsNullOrWhiteSpace(property.Text);

    private PropertyValue ValueOf(Element value, IValueShape? propertyShape)
    {
        var shape = propertyShape?.Child(value.Name).Shape;
        if (value.Name.LocalName == GeneratedNames.List)
            return PropertyValue.Of([.. value.Elements.Select(item => Read(item, shape?.Child(item.Name).Shape)?.Value ?? default)]);
        var fields = PropertyValue.Of(ContentOf(value, shape));
        return value.Name.LocalName == GeneratedNames.Object ? fields : PropertyValue.Of(new PropertyMap(1) { [GeneratedNames.Decode(value.Name)] = fields });
    }
}
