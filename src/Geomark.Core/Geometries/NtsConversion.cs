using Geomark.Crs;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Geometries;

/// <summary>Copies straight-edged geometries to NetTopologySuite's types and back.</summary>
internal static class NtsConversion
{
    public static Nts.Geometry To(Geometry geometry) =>
        To(geometry, NetTopologySuite.NtsGeometryServices.Instance.CreateGeometryFactory(geometry.Crs?.EpsgCode ?? 0));

    /// <summary>Null for an empty geometry.</summary>
    public static Geometry? From(Nts.Geometry geometry, CoordinateReferenceSystem? crs) => geometry switch
    {
        { IsEmpty: true } => null,
        Nts.Point point => new PointGeometry(Positions(point, crs)),
        Nts.LineString line => new LineGeometry(Positions(line, crs)),
        Nts.Polygon polygon => new PolygonGeometry([.. polygon.Holes.Prepend(polygon.Shell).Where(ring => !ring.IsEmpty).Select(ring => new LineGeometry(Positions(ring, crs)))]),
        _ => new AggregateGeometry(
            geometry switch
            {
                Nts.MultiPoint => AggregateKind.MultiPoint,
                Nts.MultiLineString => AggregateKind.MultiCurve,
                Nts.MultiPolygon => AggregateKind.MultiSurface,
                _ => AggregateKind.Mixed,
            },
            ((Nts.GeometryCollection)geometry).Geometries.Select(member => From(member, crs)).OfType<Geometry>()),
    };

    private static Nts.Geometry To(Geometry geometry, Nts.GeometryFactory factory)
    {
        switch (geometry)
        {
            case PointGeometry point:
                return factory.CreatePoint(Coordinates(point.Positions)[0]);
            case LineGeometry line:
                return factory.CreateLineString(Coordinates(line.Positions));
            case PolygonGeometry polygon:
                var rings = polygon.Rings.Select(ring => factory.CreateLinearRing(Coordinates(((LineGeometry)ring).Positions))).ToArray();
                return factory.CreatePolygon(rings[0], rings[1..]);
            default:
                var aggregate = (AggregateGeometry)geometry;
                var members = aggregate.Members.Select(member => To(member, factory));
                return aggregate.Kind switch
                {
                    AggregateKind.MultiPoint => factory.CreateMultiPoint([.. members.Cast<Nts.Point>()]),
                    AggregateKind.MultiCurve => factory.CreateMultiLineString([.. members.Cast<Nts.LineString>()]),
                    AggregateKind.Mixed => factory.CreateGeometryCollection([.. members]),
                    _ => factory.CreateMultiPolygon([.. members.Cast<Nts.Polygon>()]),
                };
        }
    }

    private static Nts.Coordinate[] Coordinates(PositionList positions) => Array.ConvertAll(
        positions.ToArray(), position => position.Z is { } z ? new Nts.CoordinateZ(position.X, position.Y, z) : new Nts.Coordinate(position.X, position.Y));

    private static PositionList Positions(Nts.Geometry geometry, CoordinateReferenceSystem? crs) =>
        PositionList.Of(Array.ConvertAll(geometry.Coordinates, at => new Position(at.X, at.Y, double.IsNaN(at.Z) ? null : at.Z)), crs);
}
