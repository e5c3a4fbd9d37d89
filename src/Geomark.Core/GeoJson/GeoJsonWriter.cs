using Geomark.Features;
using Geomark.Time;

namespace Geomark.GeoJson;

internal enum GeoJsonLayout
{
    /// <summary>One FeatureCollection, with a feature on each line.</summary>
    Collection,

    /// <summary>A feature on each line and nothing around them.</summary>
    Lines,

    /// <summary>The same, with a record separator before each (RFC 8142).</summary>
    Records,
}

/// <summary>Writes features as GeoJSON (RFC 7946).</summary>
internal sealed class GeoJsonWriter : IFeatureWriter
{
    private const int FlushSize = 1 << 17;

    private readonly Stream _target;
    private readonly GeoJsonLayout _layout;
    private readonly WriteSettings _settings;
    private readonly FindingLog _findings;
    private readonly JsonBuffer _json = new();
    private readonly Straightener _straightener;
    private readonly JsonValueWriter _values;
    private readonly SimpleStyle _styles = new();

    // Once a user's field has claimed "layer", ours keeps its other name, so that a column does not change its meaning.
    private string _layerName = "layer";
    private bool _isFirst = true;

    public GeoJsonWriter(Stream target, GeoJsonLayout layout, WriteSettings settings, FindingLog findings)
    {
        (_target, _layout, _settings, _findings) = (target, layout, settings, findings);
        _straightener = new Straightener("GeoJSON", settings, findings);
        _values = new JsonValueWriter(_json, _straightener);
        if (layout != GeoJsonLayout.Collection)
            return;
        _json.Write("{\"type\":\"FeatureCollection\""u8);
        if (!settings.IsWgs84)
            WriteCrs();
        _json.Write(",\"features\":["u8);
    }

    public void Write(Feature feature)
    {
        if (_layout == GeoJsonLayout.Collection)
            _json.Write(_isFirst ? "\n"u8 : ",\n"u8);
        else if (_layout == GeoJsonLayout.Records)
            _json.Write("\u001e"u8);
        _isFirst = false;
        _json.Write("{\"type\":\"Feature\""u8);
        if (_layout != GeoJsonLayout.Collection && !_settings.IsWgs84)
            WriteCrs();
        if (feature.Id.Kind != PropertyKind.Null)
        {
            _json.Write(",\"id\":"u8);
            _values.Write(feature.Id, feature);
        }
        WriteProperties(feature);
        if (feature.GeometryName is not null)
            _values.WriteMember("geometry_name", PropertyValue.Of(feature.GeometryName), feature);
        if (feature.HasHtmlDescription)
            _values.WriteMember(GeoJsonReader.DescriptionFormat, PropertyValue.Of("html"), feature);
        _json.Write(",\"geometry\":"u8);
        _values.Write(PropertyValue.Of(feature.Geometry), feature);
        if (feature.ForeignMembers is { } foreign)
            WriteForeignMembers(foreign, feature);
        _json.Write('}');
        if (_layout != GeoJsonLayout.Collection)
            _json.Write('\n');
        if (_json.Length >= FlushSize)
            _target.Write(_json.Take().Span);
    }

    public void Complete(PropertyMap properties, Location source)
    {
        if (_layout == GeoJsonLayout.Collection)
        {
            _json.Write("\n]"u8);
            WriteForeignMembers(properties, new Feature { Location = source }, isOfCollection: true);
            _json.Write("}\n"u8);
        }
        else if (properties.Count > 0)
        {
            var names = Quote.Of(string.Join(", ", properties.Select(property => property.Key)));
            _findings.Add(GeoJsonRules.MemberDropped.At(source, $"A sequence has no place for the file's own properties, {names}. Convert to GeoJSON to keep them."));
        }
        if (!_settings.IsWgs84)
            _findings.Add(GeoJsonRules.OtherCrs.At(source, $"RFC 7946 allows only WGS 84. The output names {_settings.TargetCrs.Name} in the older crs member, which GDAL reads but web maps do not."));
        _straightener.Complete();
        _target.Write(_json.Take().Span);
        _target.Flush();
    }

    public void Dispose()
    {
    }

    private void WriteProperties(Feature feature)
    {
        _json.Write(",\"properties\":{"u8);
        _values.WriteMembers(feature.Properties, feature);
        if (feature.Layer is not null && feature.Properties["_layer"].Text != feature.Layer)
            _layerName = WriteGivingWay(_layerName, PropertyValue.Of(feature.Layer), feature);
        if (feature.Time is { } time)
        {
            WriteTime(time.IsInstant ? "timestamp" : "begin", time.Begin, feature);
            WriteTime("end", time.IsInstant ? null : time.End, feature);
        }
        if (feature.Style is { } style)
            WriteStyle(_styles.PropertiesOf(style, feature.Geometry), feature);
        _json.Write('}');
    }

    private void WriteStyle(PropertyMap style, Feature feature)
    {
        if (SimpleStyle.IsIn(feature.Properties))
        {
            foreach (var (name, value) in style.Entries)
                WriteGivingWay(name, value, feature);
        }
        else
        {
            _values.WriteMembers(style, feature);
        }
    }

    private void WriteTime(string name, TimePosition? position, Feature feature)
    {
        if (position is { } given)
            WriteGivingWay(name, PropertyValue.Of(given.Text), feature);
    }

    /// <summary>Writes a property of ours, and gives the name that it took.</summary>
    private string WriteGivingWay(string name, PropertyValue value, Feature feature)
    {
        if (feature.Properties.NeedsPlace(ref name, value))
            _values.WriteMember(name, value, feature);
        return name;
    }

    // RFC 7946, 7.1: the names that define its objects must not be used for anything else.
    private void WriteForeignMembers(PropertyMap members, Feature feature, bool isOfCollection = false)
    {
        foreach (var (name, value) in members.Entries)
        {
            var free = name;
            if ((name == "id" && !isOfCollection) || name is "type" or "features" or "geometry" or "properties" or "coordinates" or "geometries" or "bbox" or "crs")
                members.NeedsPlace(ref free, default);
            _values.WriteMember(free, value, feature);
        }
    }

    private void WriteCrs()
    {
        _json.Write(",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":"u8);
        _json.WriteString(_settings.TargetCrs.EpsgCode is { } code ? $"urn:ogc:def:crs:EPSG::{code}" : _settings.TargetCrs.Name);
        _json.Write("}}"u8);
    }
}
