using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.GeoJson;

/// <summary>Writes geometry objects (RFC 7946, 3.1).</summary>
internal sealed class GeoJsonGeometryWriter(JsonBuffer json, Straightener straightener)
{
    private readonly CoordinateWriter _coordinates = new(json);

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
        json.Write("{\"type\":"u8);
        json.WriteString(TypeOf(geometry));
        if (geometry is AggregateGeometry { Kind: AggregateKind.Mixed } collection)
        {
            json.Write(",\"geometries\":["u8);
            foreach (var member in collection.Members)
            {
                json.Separate();
                WriteObject(member);
            }
            json.Write(']');
        }
        else
        {
            json.Write(",\"coordinates\":"u8);
            _coordinates.Write(geometry);
        }
        json.Write('}');
    }
}
