using System.Text.Json;
using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.GeoJson;

/// <summary>Writes geometry objects (RFC 7946, 3.1).</summary>
internal sealed class GeoJsonGeometryWriter(Utf8JsonWriter json, Straightener straightener)
{
    private static readonly JsonEncodedText Type = JsonEncodedText.Encode("type");
    private static readonly JsonEncodedText Coordinates = JsonEncodedText.Encode("coordinates");

    private readonly CoordinateWriter _coordinates = new();

    public void Write(Geometry geometry, Feature feature) => WriteObject(straightener.Cut(straightener.Straighten(geometry, feature), feature));

    /// <summary>The GeoJSON type that a geometry has once it is straight-edged.</summary>
    public static string TypeOf(Geometry geometry) => geometry switch
    {
        PointGeometry => "Point",
        CurveGeometry => "LineString",
        PolygonGeometry => "Polygon",
        AggregateGeometry { Kind: AggregateKind.MultiPoint } => "MultiPoint",
        AggregateGeometry { Kind: AggregateKind.MultiCurve } => "MultiLineString",
        AggregateGeometry { Kind: AggregateKind.Mixed } => "GeometryCollection",
        _ => "MultiPolygon",
    };

    private void WriteObject(Geometry geometry)
    {
        json.WriteStartObject();
        json.WriteString(Type, TypeOf(geometry));
        if (geometry is AggregateGeometry { Kind: AggregateKind.Mixed } collection)
        {
            json.WriteStartArray("geometries");
            foreach (var member in collection.Members)
                WriteObject(member);
            json.WriteEndArray();
        }
        else
        {
            json.WritePropertyName(Coordinates);
            json.WriteRawValue(_coordinates.Spell(geometry), skipInputValidation: true);
        }
        json.WriteEndObject();
    }
}
