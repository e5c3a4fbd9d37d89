using Geomark.Crs;
using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Resources;

namespace Geomark.Rendering;

/// <summary>Makes geometries into points, straight lines and polygons in one CRS, each in one piece across the antimeridian.</summary>
/// <param name="target">The map's CRS; null leaves coordinates as they are.</param>
/// <param name="limits">Bounds the positions that curves gain.</param>
/// <param name="findings">Is told of datum shifts and of positions out of place.</param>
internal sealed class Flattener(CoordinateReferenceSystem? target, Limits limits, FindingLog findings)
{
    // Edges that are longer than this many degrees visibly bend on their way into another CRS.
    private const double LongEdge = 1;

    private readonly Reprojector? _reprojector = target is null ? null : new(target, useProj: false, findings);

    /// <summary>Whether a geometry without a known CRS is taken to be in the map's.</summary>
    public bool AdoptsUnknown { get; init; }

    /// <summary>Whether the latitudes of a geographic target are stretched by <see cref="WebMercator"/>. The results then name no CRS.</summary>
    public bool IsMercator { get; init; }

    /// <param name="geometry">Any geometry.</param>
    /// <param name="deviation">How many metres a line may lie from its curve; by default a small share of the geometry's size.</param>
    /// <param name="widestEdge">As in <see cref="Features.Feature.WidestEdge"/>.</param>
    /// <param name="location">Where it stands in its file.</param>
    public IEnumerable<Geometry> Leaves(Geometry geometry, double? deviation, double widestEdge, Location location)
    {
        var crs = geometry.Crs;
        var isMoved = _reprojector is not null && (crs is { IsKnown: true } || !AdoptsUnknown);
        if (isMoved && crs is { IsGeographic: true } && !target!.IsGeographic)
            geometry = geometry.Map(new Densifier(widestEdge));
        if (!geometry.IsStraight)
            geometry = new Lineariser(deviation ?? Coarse(geometry), limits, new FindingLog()).Apply(geometry, location);
        if (isMoved)
            geometry = _reprojector!.Apply(geometry, location);
        var leaves = AggregateGeometry.Leaves(geometry);
        if (IsMercator)
            return isMoved ? leaves.Select(new Antimeridian(_reprojector!.WasProjected ? 180 : widestEdge).Unwrap).Select(WebMercator.Of) : leaves;
        return target is { IsGeographic: true } ? leaves.Select(new Antimeridian(isMoved && _reprojector!.WasProjected ? 180 : widestEdge).Unwrap) : leaves;
    }

    /// <summary>The box around a box of another CRS, whose sides may bend.</summary>
    public Bounds BoxOf(Bounds box, CoordinateReferenceSystem? crs, Location location)
    {
        const int Steps = 16;
        Position[] side = [.. box.Corners.Zip([.. box.Corners[1..], box.Corners[0]])
            .SelectMany(edge => Enumerable.Range(0, Steps + 1).Select(i => edge.First.Towards(edge.Second, i / (double)Steps))).Select(pixel => pixel.ToPosition())];
        return Bounds.Around(Leaves(new LineGeometry(PositionList.Of(side, crs)), null, crs == target ? double.MaxValue : 180, location).First())!.Value;
    }

    public void Complete() => _reprojector?.ReportTransformations();

    private static double Coarse(Geometry geometry) => Bounds.Around(geometry) is { } box
        ? Math.Max(1e-4, Math.Max(box.Width, box.Height) / 2000 * (geometry.Crs is { IsGeographic: true } ? Angle.MetresPerDegree : geometry.Crs?.MetresPerUnit ?? 1))
        : 1;

    private sealed class Densifier(double widestEdge) : IGeometryMapper
    {
        public PointGeometry Map(PointGeometry point) => point;

        public Geometry Map(GriddedSurfaceGeometry surface) => surface;

        public CurveGeometry Map(CurveGeometry curve)
        {
            if (curve is not LineGeometry { Interpolation: Interpolation.Linear } || Bounds.Around(curve) is not { } box || Math.Max(box.Width, box.Height) < LongEdge)
                return curve;
            var positions = ((LineGeometry)new Antimeridian(widestEdge).Unwrap(curve)).Positions.ToArray();
            var dense = positions.Zip(positions.Skip(1)).SelectMany(edge =>
            {
                var (from, to) = edge;
                var parts = (int)Math.Clamp(double.Hypot(to.X - from.X, to.Y - from.Y) / LongEdge, 1, 360);
                return Enumerable.Range(0, parts).Select(i => new Position(double.Lerp(from.X, to.X, i / (double)parts), double.Lerp(from.Y, to.Y, i / (double)parts)));
            });
            return new LineGeometry(PositionList.Of([.. dense, positions[^1]], curve.Crs));
        }
    }
}
