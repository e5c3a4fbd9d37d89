using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml;

/// <summary>
/// Finds the innermost of some rings, which do not cross, around a point. Its tree parts the rings by the edges of their boxes, and so
/// by size as well as by place, and is searched from the smallest up: of nested rings only a few are looked at.
/// </summary>
internal sealed class RingIndex
{
    private static readonly Func<Nts.Envelope, double>[] Edges = [box => box.MinX, box => box.MinY, box => box.MaxX, box => box.MaxY];

    private readonly IReadOnlyList<Nts.Coordinate[]> _rings;
    private readonly double[] _areas;
    private readonly IndexedPointInAreaLocator?[] _locators;
    private readonly Node? _root;

    public RingIndex(IReadOnlyList<Nts.Coordinate[]> rings)
    {
        (_rings, _areas, _locators) = (rings, [.. rings.Select(Area.OfRing)], new IndexedPointInAreaLocator?[rings.Count]);
        _root = rings.Count == 0 ? null : Build([.. rings.Select((ring, index) => new Node(new(ring), _areas[index], _areas[index], index, []))]);
    }

    public double AreaOf(int ring) => _areas[ring];

    /// <summary>The smallest ring that counts, has at least some area, and has the point inside it; null if there is none.</summary>
    public int? Around(Nts.Coordinate point, double leastArea, Func<int, bool> counts)
    {
        var waiting = new PriorityQueue<Node, double>();
        for (var node = _root; node is not null; waiting.TryDequeue(out node, out _))
        {
            if (node.MostArea < leastArea || !node.Box.Contains(point))
                continue;
            foreach (var half in node.Halves)
                waiting.Enqueue(half, half.LeastArea);
            if (node.Halves is [] && counts(node.Ring) && LocatorOf(node.Ring).Locate(point) == Nts.Location.Interior)
                return node.Ring;
        }
        return null;
    }

    private static Node Build(Node[] leaves)
    {
        if (leaves is [var only])
            return only;
        var edge = Edges.MaxBy(each => leaves.Max(leaf => each(leaf.Box)) - leaves.Min(leaf => each(leaf.Box)))!;
        Array.Sort(Array.ConvertAll(leaves, leaf => edge(leaf.Box)), leaves);
        var (one, other) = (Build(leaves[..(leaves.Length / 2)]), Build(leaves[(leaves.Length / 2)..]));
        return new(one.Box.ExpandedBy(other.Box), Math.Min(one.LeastArea, other.LeastArea), Math.Max(one.MostArea, other.MostArea), -1, [one, other]);
    }

    private IndexedPointInAreaLocator LocatorOf(int ring) => _locators[ring] ??= new(new Nts.Polygon(new Nts.LinearRing(_rings[ring])));

    /// <summary>One ring, or two halves.</summary>
    private sealed record Node(Nts.Envelope Box, double LeastArea, double MostArea, int Ring, Node[] Halves);
}
