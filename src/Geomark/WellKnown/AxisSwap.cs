using Geomark.Geometries;

namespace Geomark.WellKnown;

/// <summary>Exchanges x and y in lines and arcs, for a file that has them the wrong way round.</summary>
internal sealed class AxisSwap : IGeometryMapper
{
    public PointGeometry Map(PointGeometry point) => new(Swapped(point.Positions));

    public CurveGeometry Map(CurveGeometry curve) =>
        CompoundCurveGeometry.Join([.. curve.AllSegments.Cast<LineGeometry>().Select(line => new LineGeometry(Swapped(line.Positions), line.Interpolation))]);

    private static PositionList Swapped(PositionList positions) =>
        PositionList.Of(Array.ConvertAll(positions.ToArray(), position => position with { X = position.Y, Y = position.X }), positions.Crs);
}
