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

    protected static PropertyEntry? Named(PropertyEntry? entry, Element element) =>
        entry is { } known && element.Name.Namespace == GeneratedNames.Namespace ? known with { Name = GeneratedNames.Decode(element.Name) } : entry;

    /// <summary>The main geometry has a property of its own, whatever others there are.</summary>
    protected static MainGeometry MainGeometryOf(Element feature, List<FoundGeometry> found) => found is [{ Depth: 1, Name: GeneratedNames.Geometry, Geometry: not null } first, ..]
        ? new(first.Geometry, feature.Attribute(GeneratedNames.GeometryName), first.Holder)
        : default;

    /// <summary>Gives the feature that was read last its own id and its time again.</summary>
    protected void Restore(Feature feature)
    {
        feature.HasHtmlDescription = feature.Properties[DescriptionFormatKey].Text == "html";
        feature.Properties.Remove(DescriptionFormatKey);
        feature.Properties.Remove(GeometryNameKey);
        feature.Time = TimeProperties.Read(feature.Properties);
        if (_sourceId.Kind != PropertyKind.Null)
            feature.Id = _sourceId;
        _sourceId = default;
    }

    protected override PropertyEntry? Read(Element element, IValueShape? shape)
    {
        var entry = base.Read(element, shape);
        if (!element.Name.Is(GeneratedNames.SourceId, GeneratedNames.Namespace))
            return Named(entry, element);
        _sourceId = entry?.Value ?? default;
        return null;
    }
}
