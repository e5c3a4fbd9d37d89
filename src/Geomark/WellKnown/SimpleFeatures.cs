using Geomark.Geometries;

namespace Geomark.WellKnown;

/// <summary>The geometry types of Simple Feature Access (OGC 06-103r4, table 7), with their numbers in well-known binary.</summary>
internal enum SimpleType
{
    Geometry,
    Point,
    LineString,
    Polygon,
    MultiPoint,
    MultiLineString,
    MultiPolygon,
    GeometryCollection,
    CircularString,
    CompoundCurve,
    CurvePolygon,
    MultiCurve,
    MultiSurface,
    Curve,
    Surface,
    PolyhedralSurface,
    Tin,
    Triangle,
}

/// <summary>Our geometries as simple features. They must consist of straight lines and circular arcs.</summary>
internal static class SimpleFeatures
{
    public static SimpleType TypeOf(Geometry geometry) => geometry switch
    {
        PointGeometry => SimpleType.Point,
        LineGeometry line => line.Interpolation == Interpolation.Linear ? SimpleType.LineString : SimpleType.CircularString,
        CurveGeometry => SimpleType.CompoundCurve,
        PolygonGeometry polygon => AreAll(polygon.Rings, SimpleType.LineString) ? SimpleType.Polygon : SimpleType.CurvePolygon,
        AggregateGeometry { Kind: AggregateKind.MultiPoint } => SimpleType.MultiPoint,
        AggregateGeometry { Kind: AggregateKind.Mixed } => SimpleType.GeometryCollection,
        AggregateGeometry { Kind: AggregateKind.MultiCurve } curves => AreAll(curves.Members, SimpleType.LineString) ? SimpleType.MultiLineString : SimpleType.MultiCurve,
        _ => AreAll(PartsOf(geometry), SimpleType.Polygon) ? SimpleType.MultiPolygon : SimpleType.MultiSurface,
    };

    /// <summary>The segments, rings or members.</summary>
    public static IReadOnlyList<Geometry> PartsOf(Geometry geometry) => geometry switch
    {
        CompoundCurveGeometry curve => curve.Segments,
        PolygonGeometry polygon => polygon.Rings,
        AggregateGeometry aggregate => aggregate.Members,
        _ => [],
    };

    /// <summary>The positions of a point or a line; null for what has parts.</summary>
    public static PositionList? PositionsOf(Geometry geometry) => (geometry as PointGeometry)?.Positions ?? (geometry as LineGeometry)?.Positions;

    /// <summary>The type that a part has unless it names another; <see cref="SimpleType.Geometry"/> where each must name its own.</summary>
    public static SimpleType UsualPart(this SimpleType type) => type switch
    {
        SimpleType.MultiPoint => SimpleType.Point,
        SimpleType.MultiPolygon or SimpleType.MultiSurface or SimpleType.PolyhedralSurface or SimpleType.Tin => SimpleType.Polygon,
        SimpleType.GeometryCollection => SimpleType.Geometry,
        _ => SimpleType.LineString,
    };

    public static bool HasPositions(this SimpleType type) => type is SimpleType.Point or SimpleType.LineString or SimpleType.CircularString;

    public static bool IsCurved(this SimpleType type) => type is >= SimpleType.CircularString and <= SimpleType.Surface;

    /// <summary>The name in capitals, as well-known text and GeoPackage have it.</summary>
    public static string Word(this SimpleType type) => type.ToString().ToUpperInvariant();

    private static bool AreAll(IReadOnlyList<Geometry> parts, SimpleType type)
    {
        for (var i = 0; i < parts.Count; i++)
        {
            if (TypeOf(parts[i]) != type)
                return false;
        }
        return true;
    }
}
