using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>A place by a route, whatever method named it. All are metres, and sides are as seen from the route's start.</summary>
/// <param name="Along">Along its geometry.</param>
/// <param name="Right">Level, and square to it.</param>
/// <param name="Step">East, north and up.</param>
internal readonly record struct Station(double Along, double Right = 0, Vector3D Step = default)
{
    public Station Towards(Station other, double along) => (along - Along) / (other.Along - Along) is var share
        ? new(along, Right + ((other.Right - Right) * share), Step + ((other.Step - Step) * share))
        : default;
}

/// <summary>Turns stations into positions, and follows a route between them.</summary>
internal static class Stations
{
    // Past this many times its offset, a corner is cut off and not drawn out to a point.
    private const double LongestMitre = 4;
    private const int MostHalvings = 12;

    public static Position PositionOf(this CurveIndex curve, Station station, bool isBefore = false)
    {
        var (at, right) = curve.At(station.Along, isBefore);
        return curve.Moved(at, (right * station.Right) + station.Step);
    }

    /// <summary>Adds the positions after one station up to another. Offsets change evenly between them.</summary>
    public static void Follow(this CurveIndex curve, Station from, Station to, List<Position> positions)
    {
        if (from.Along > to.Along)
        {
            var forward = new List<Position> { curve.PositionOf(to) };
            curve.Follow(to, from, forward);
            positions.AddRange(Enumerable.Reverse(forward));
            return;
        }
        var last = from;
        foreach (var vertex in curve.VerticesBetween(from.Along, to.Along))
        {
            var next = from.Towards(to, vertex);
            curve.AddBend(last, next, positions);
            var ((at, before), (_, after)) = (curve.At(vertex, isBefore: true), curve.At(vertex));
            var sides = 1 + before.Dot(after) is var sum && sum > 2 / (LongestMitre * LongestMitre) ? [(before + after) * (1 / sum)] : new[] { before, after };
            positions.AddRange(sides.Select(side => curve.Moved(at, (side * next.Right) + next.Step)));
            last = next;
        }
        curve.AddBend(last, to, positions);
        positions.Add(curve.PositionOf(to, isBefore: to.Along > from.Along));
    }

    /// <summary>The positions of a line through stations, none twice in a row.</summary>
    public static List<Position> Line(this CurveIndex curve, IReadOnlyList<Station> stations)
    {
        var positions = new List<Position> { curve.PositionOf(stations[0], isBefore: stations.Count > 1 && stations[1].Along < stations[0].Along) };
        for (var i = 1; i < stations.Count; i++)
            curve.Follow(stations[i - 1], stations[i], positions);
        return [.. positions.Where((position, i) => i == 0 || position != positions[i - 1])];
    }

    private static Position Moved(this CurveIndex curve, Position at, Vector3D metres)
    {
        var metric = new Metric(curve.Metric.Crs);
        return (metres == default ? at : at.Moved(Metric.Unscaled(metres, metric.ScaleAt(at)))).Rounded(metric.IsGeographic);
    }

    private static void AddBend(this CurveIndex curve, Station from, Station to, List<Position> positions)
    {
        if (to.Along <= from.Along || curve.PartsAt((from.Along + to.Along) / 2) is not (> 0 and var parts))
            return;
        void Halve(double start, Position first, double end, Position last, int depth)
        {
            var (along, middle) = ((start + end) / 2, curve.PositionOf(from.Towards(to, (start + end) / 2)));
            if (depth == MostHalvings || (1 << depth > parts && curve.Metric.DistanceToChord(middle, first, last) <= Lineariser.DefaultMaxDeviation))
                return;
            Halve(start, first, along, middle, depth + 1);
            positions.Add(middle);
            Halve(along, middle, end, last, depth + 1);
        }

        Halve(from.Along, curve.PositionOf(from), to.Along, curve.PositionOf(to, isBefore: true), 0);
    }
}
