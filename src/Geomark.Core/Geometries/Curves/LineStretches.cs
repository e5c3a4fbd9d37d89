using Geomark.Crs;
using Geomark.Geodesy;

namespace Geomark.Geometries;

/// <summary>The stretches between the positions of a line: one from each position to the next.</summary>
internal static class LineStretches
{
    public static IEnumerable<Stretch> Of(LineGeometry line)
    {
        var (positions, metric) = (line.Positions, new Metric(line.Positions.Crs));
        if (line.Interpolation == Interpolation.CircularArc)
        {
            for (var i = 2; i < positions.Count; i += 2)
            {
                var (first, second) = Arc(positions[i - 2], positions[i - 1], positions[i], metric);
                yield return first;
                yield return second;
            }
            yield break;
        }
        var geodesics = line.Interpolation == Interpolation.Geodesic && positions.Crs is { IsKnown: true } crs ? new Geodesics(crs) : null;
        for (var i = 1; i < positions.Count; i++)
            yield return geodesics?.Between(positions[i - 1], positions[i]) ?? new StraightStretch(positions[i - 1], positions[i], metric);
    }

    /// <summary>The arc through three positions, up to the middle one and from it; straight if they are in a line.</summary>
    public static (Stretch First, Stretch Second) Arc(Position start, Position middle, Position end, Metric metric)
    {
        if (IsBackwards(start, end))
        {
            var (first, second) = Arc(end, middle, start, metric);
            return (second.Reversed(), first.Reversed());
        }
        if (!metric.IsGeographic && ArcStretch.Through(start, middle, end) is var (early, late, _))
            return (early, late);
        return metric.IsGeographic && OnEllipsoid(start, middle, end, metric) is { } part
            ? (part(start, middle), part(middle, end))
            : (new StraightStretch(start, middle, metric), new StraightStretch(middle, end, metric));
    }

    /// <summary>Whether no circle passes through three positions.</summary>
    public static bool AreInLine(Position start, Position middle, Position end, Metric metric) => metric.Crs is { IsGeographic: true, DegreesPerUnit: var unit }
        ? EllipsoidCircle.AreInLine(start.Scaled(unit), middle.Scaled(unit), end.Scaled(unit))
        : ArcStretch.Through(start, middle, end) is null;

    /// <summary>The rest of the circle through three positions, from the last back to the first; null if they are in a line.</summary>
    public static Stretch? RestOfCircle(Position start, Position middle, Position end, Metric metric) =>
        metric.IsGeographic ? OnEllipsoid(start, middle, end, metric)?.Invoke(end, start) : ArcStretch.Through(start, middle, end)?.Back;

    // Working always from the same end gives an arc that two rings share the same positions in both.
    private static bool IsBackwards(Position start, Position end) => (start.X, start.Y, start.Z ?? 0).CompareTo((end.X, end.Y, end.Z ?? 0)) > 0;

    private static Func<Position, Position, Stretch>? OnEllipsoid(Position start, Position middle, Position end, Metric metric)
    {
        var unit = metric.Crs!.DegreesPerUnit;
        if (EllipsoidCircle.Through(metric.Crs.Ellipsoid, start.Scaled(unit), middle.Scaled(unit), end.Scaled(unit)) is not { } circle)
            return null;
        return (from, to) =>
        {
            var path = circle.Path(from.Scaled(unit), to.Scaled(unit));
            return new FunctionStretch(from, to, metric, share => path(share).Scaled(1 / unit));
        };
    }

    /// <summary>Geodesics on the ellipsoid of a geographic CRS, or on WGS 84 for any other.</summary>
    private sealed class Geodesics(CoordinateReferenceSystem crs)
    {
        private static readonly Location Here = new("geometry");

        private readonly Ellipsoid _ellipsoid = crs.IsGeographic ? crs.Ellipsoid : Ellipsoid.Wgs84;
        private readonly CoordinateTransformation? _there = crs.IsGeographic ? null : CoordinateTransformation.Create(crs, CoordinateReferenceSystem.Wgs84, useProj: false, Here);
        private readonly CoordinateTransformation? _back = crs.IsGeographic ? null : CoordinateTransformation.Create(CoordinateReferenceSystem.Wgs84, crs, useProj: false, Here);

        public Stretch Between(Position from, Position to)
        {
            if (IsBackwards(from, to))
                return Between(to, from).Reversed();
            var (start, end) = (Converted(from, _there, crs.DegreesPerUnit), Converted(to, _there, crs.DegreesPerUnit));
            var way = _ellipsoid.Inverse(start.X, start.Y, end.X, end.Y);
            return new FunctionStretch(from, to, new Metric(crs), share =>
            {
                var (longitude, latitude) = _ellipsoid.Direct(start.X, start.Y, way.StartAzimuth, way.Distance * share);
                return Converted(new(longitude, latitude, from.HeightTowards(to, share)), _back, 1 / crs.DegreesPerUnit);
            });
        }

        private static Position Converted(Position position, CoordinateTransformation? transformation, double unit)
        {
            if (transformation is null)
                return position.Scaled(unit);
            Span<double> ordinates = [position.X, position.Y];
            transformation.Transform(ordinates, 2);
            return position with { X = ordinates[0], Y = ordinates[1] };
        }
    }
}
