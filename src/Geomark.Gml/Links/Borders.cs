using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// A curve member that links to a feature, such as an AIXM GeoBorder, stands for only a stretch of its line: from where the
/// member before it ends to where the one after it starts.
/// </summary>
internal sealed class Borders
{
    private static readonly Rule Cut = new("gml/border-cut", Severity.Info, Effect.Assumed);

    private readonly HashSet<Geometry> _whole = [];

    /// <summary>Notes a curve that a link has taken from a feature.</summary>
    public void Add(Geometry curve) => _whole.Add(curve);

    public void Clear() => _whole.Clear();

    /// <summary>The members, with each border among them cut to its stretch.</summary>
    public List<CurveGeometry> Fit(List<CurveGeometry> members, Element owner, bool isRing, FindingLog findings)
    {
        if (_whole.Count == 0 || members.Count < 2)
            return members;
        CurveGeometry? Neighbour(int index, CurveGeometry border) =>
            (isRing || (index >= 0 && index < members.Count)) && members[(index + members.Count) % members.Count] is var other && !_whole.Contains(other) && other.Crs == border.Crs ? other : null;
        return [.. members.Select((member, i) =>
        {
            var (before, after) = (Neighbour(i - 1, member), Neighbour(i + 1, member));
            if (!_whole.Contains(member) || (before ?? after) is null)
                return member;
            findings.Add(Cut.At(owner.Location, $"A member of {owner} links to a feature, of whose line only the stretch between the neighbouring members was taken."));
            return Stretch(member is LineGeometry { Interpolation: not Interpolation.CircularArc } line ? line : (LineGeometry)member.Linearise(), before?.EndPoint, after?.StartPoint);
        })];
    }

    private static LineGeometry Stretch(LineGeometry border, Position? start, Position? end)
    {
        var points = border.Positions.ToArray();
        var (from, to) = (start ?? points[0], end ?? points[^1]);
        var scale = border.Crs is { IsGeographic: true } crs ? Math.Cos(double.DegreesToRadians(from.Y * crs.DegreesPerUnit)) : 1;
        var (first, last) = (start is null ? 0 : Nearest(points, from, scale), end is null ? points.Length - 1 : Nearest(points, to, scale));
        List<Position> Way(double target)
        {
            var (low, high) = ((int)Math.Ceiling(Math.Min(first, target)), (int)Math.Floor(Math.Max(first, target)));
            var count = border.Positions.IsClosed ? points.Length - 1 : points.Length;
            var passed = Enumerable.Range(low, Math.Max(0, high - low + 1)).Select(index => points[(index + count) % count]);
            return [from, .. (first <= target ? passed : passed.Reverse()).Where(point => point != from && point != to), to];
        }

        double Length(List<Position> way) => way.Zip(way.Skip(1), (one, other) => double.Hypot((other.X - one.X) * scale, other.Y - one.Y)).Sum();
        // A closed border has two ways between them, and the shorter is taken.
        List<Position>[] ways = border.Positions.IsClosed && start is not null && end is not null ? [Way(last), Way(last + (first <= last ? 1 - points.Length : points.Length - 1))] : [Way(last)];
        return new LineGeometry(PositionList.Of(ways.MinBy(Length)!, border.Crs), border.Interpolation);
    }

    /// <summary>Where a line comes nearest to a position: the index of an edge, plus the share of it.</summary>
    private static double Nearest(Position[] points, Position position, double scale)
    {
        var (best, least) = (0.0, double.MaxValue);
        for (var i = 1; i < points.Length; i++)
        {
            var (x, y) = ((position.X - points[i - 1].X) * scale, position.Y - points[i - 1].Y);
            var (dx, dy) = ((points[i].X - points[i - 1].X) * scale, points[i].Y - points[i - 1].Y);
            var share = dx == 0 && dy == 0 ? 0 : Math.Clamp(((x * dx) + (y * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
            if (double.Hypot(x - (share * dx), y - (share * dy)) is var distance && distance < least)
                (best, least) = (i - 1 + share, distance);
        }
        return best;
    }
}
