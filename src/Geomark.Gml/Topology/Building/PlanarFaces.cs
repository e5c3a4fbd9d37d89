using NetTopologySuite.Algorithm;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml;

/// <summary>The faces into which noded edges cut the plane, and the polygons that cover each.</summary>
internal sealed class PlanarFaces
{
    /// <summary>The face around all others.</summary>
    public const int Universal = 0;

    private readonly Linework _linework;
    private readonly EdgeGraph _graph;
    private readonly int[] _leftFaces;

    public PlanarFaces(Linework linework, EdgeGraph graph)
    {
        (_linework, _graph, _leftFaces) = (linework, graph, new int[2 * graph.Edges.Count]);
        var islands = FindFaces();
        var loose = graph.Nodes.Except(graph.Edges.SelectMany(edge => new[] { edge[0], edge[^1] })).ToList();
        Place(islands, loose);
        for (var face = 0; face < Boundaries.Count; face++)
            Boundaries[face].ForEach(half => _leftFaces[half.Number] = face);
        Covers = FindCovers();
    }

    /// <summary>The edges of each face, which lies on their left: its outer cycle, then those around what lies inside it.</summary>
    public List<List<HalfEdge>> Boundaries { get; } = [[]];

    /// <summary>The face of each vertex that is a node without edges.</summary>
    public Dictionary<int, int> Containers { get; } = [];

    /// <summary>For each face, the polygons that it is a part of, as <see cref="Strand.Part"/> counts them.</summary>
    public int[][] Covers { get; }

    public int LeftOf(HalfEdge half) => _leftFaces[half.Number];

    private static int[] Toggled(int[] parts, IEnumerable<int> crossed)
    {
        var inside = new SortedSet<int>(parts);
        foreach (var part in crossed)
        {
            if (!inside.Add(part))
                inside.Remove(part);
        }
        return [.. inside];
    }

    private Nts.Coordinate At(int vertex) => new(_linework.Vertices[vertex].X, _linework.Vertices[vertex].Y);

    private Nts.Coordinate[] Outline(List<HalfEdge> cycle) => Array.ConvertAll(Linework.WithoutRepeats(EdgeGraph.Along(cycle, _graph.Edges)), At);

    /// <summary>Orders two edges that leave one node anticlockwise from the east. An angle would not tell those apart that nearly coincide.</summary>
    private int CompareDirections(HalfEdge one, HalfEdge other)
    {
        var (node, first, second) = (At(_graph.VertexOf(one)), At(_graph.VertexOf(one, 1)), At(_graph.VertexOf(other, 1)));
        bool IsBelow(Nts.Coordinate end) => end.Y < node.Y || (end.Y == node.Y && end.X < node.X);
        return IsBelow(first) != IsBelow(second) ? IsBelow(first).CompareTo(IsBelow(second)) : (int)Orientation.Index(node, second, first);
    }

    /// <summary>The ways round that keep one face on their left: at each node, the next edge clockwise from the way back.</summary>
    private List<List<HalfEdge>> Cycles()
    {
        var halves = Enumerable.Range(0, _leftFaces.Length).Select(number => new HalfEdge(number)).ToList();
        var next = new HalfEdge?[halves.Count];
        var anticlockwise = Comparer<HalfEdge>.Create(CompareDirections);
        foreach (var leaving in halves.GroupBy(half => _graph.VertexOf(half)))
        {
            var fan = leaving.Order(anticlockwise).ToList();
            for (var i = 0; i < fan.Count; i++)
                next[fan[i].Twin.Number] = fan[(i + fan.Count - 1) % fan.Count];
        }
        var cycles = new List<List<HalfEdge>>();
        foreach (var first in halves.Where(half => next[half.Number] is not null))
        {
            var cycle = new List<HalfEdge>();
            for (var half = first; next[half.Number] is { } following; half = following)
            {
                cycle.Add(half);
                next[half.Number] = null;
            }
            cycles.Add(cycle);
        }
        return cycles;
    }

    /// <summary>Makes a face of every cycle but the outermost of each connected piece. Gives those, each with the faces of its piece.</summary>
    private List<(List<HalfEdge> Outside, int FirstFace, int EndFace)> FindFaces()
    {
        var islands = new List<(List<HalfEdge>, int, int)>();
        foreach (var cycles in Connectivity.Groups(Cycles(), cycle => cycle.Select(half => half.Edge)))
        {
            // Only the outermost runs clockwise, which this area counts as positive.
            var outside = cycles.MaxBy(cycle => Area.OfRingSigned(Outline(cycle)))!;
            var first = Boundaries.Count;
            Boundaries.AddRange(cycles.Where(cycle => cycle != outside));
            islands.Add((outside, first, Boundaries.Count));
        }
        return islands;
    }

    private void Place(List<(List<HalfEdge> Outside, int FirstFace, int EndFace)> islands, List<int> loose)
    {
        var rings = new RingIndex(islands.Count + loose.Count > 1 ? [.. Boundaries.Skip(1).Select(Outline)] : []);
        int FaceAround(int vertex, double leastArea, Func<int, bool> counts) => rings.Around(At(vertex), leastArea, ring => counts(ring + 1)) + 1 ?? Universal;

        // A face is larger than an island in it, but for rounding.
        foreach (var (outside, first, end) in islands)
            Boundaries[FaceAround(_graph.VertexOf(outside[0]), first < end ? Area.OfRing(Outline(outside)) * (1 - 1e-6) : 0, face => face < first || face >= end)].AddRange(outside);
        foreach (var vertex in loose)
            Containers[vertex] = FaceAround(vertex, 0, _ => true);
    }

    /// <summary>Walks in from outside. Each ring that is crossed enters its polygon or leaves it, whichever way it runs.</summary>
    private int[][] FindCovers()
    {
        var ringsAlong = _linework.Strands.Zip(_graph.Routes).Where(each => each.First.Kind == StrandKind.Ring)
            .SelectMany(each => each.Second.Select(half => (half.Edge, each.First.Part))).ToLookup(use => use.Edge, use => use.Part);
        var covers = new int[Boundaries.Count][];
        covers[Universal] = [];
        var waiting = new Queue<int>([Universal]);
        while (waiting.TryDequeue(out var face))
        {
            foreach (var half in Boundaries[face].Where(half => covers[LeftOf(half.Twin)] is null))
            {
                covers[LeftOf(half.Twin)] = Toggled(covers[face], ringsAlong[half.Edge]);
                waiting.Enqueue(LeftOf(half.Twin));
            }
        }
        return covers;
    }
}
