using System.Collections.ObjectModel;
using Geomark.Geometries;
using NetTopologySuite.Index.HPRtree;
using NetTopologySuite.Index.KdTree;
using NetTopologySuite.Noding;
using NetTopologySuite.Noding.Snap;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml;

/// <summary>Changes linework until its strands meet only at vertices that they share.</summary>
/// <param name="linework">Is changed.</param>
/// <param name="tolerance">Vertices this near to each other become one, and one this near to an edge joins it; in units of the CRS.</param>
internal sealed class Noder(Linework linework, double tolerance)
{
    // Snapping bends edges, which can then meet others. Each round has far less to do than the one before.
    private const int MostRounds = 10;
    private const int FewEdges = 1000;
    private const int VerticesPerSample = 100;

    /// <summary>The first place where something had to change; null if nothing had to.</summary>
    public Position? FirstChange { get; private set; }

    public static Nts.Coordinate CoordinateOf(Position position) => position.Z is { } height ? new Nts.CoordinateZ(position.X, position.Y, height) : new Nts.Coordinate(position.X, position.Y);

    /// <summary>The graph of the noded linework; null if it does not settle.</summary>
    public EdgeGraph? Run(CancellationToken cancellation)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            var graph = new EdgeGraph(linework);
            var (edges, isSplit) = Snapped(graph.Edges, cancellation);
            if (!isSplit && !Differ(graph.Edges, edges) && !PlacePoints(edges))
                return graph;
            for (var i = 0; i < graph.Routes.Count; i++)
            {
                if (graph.Routes[i].Length > 0)
                    linework.Strands[i] = linework.Strands[i] with { Vertices = Linework.WithoutRepeats(EdgeGraph.Along(graph.Routes[i], edges)) };
            }
        }
        return null;
    }

    private static uint Scattered(int index) => unchecked((uint)index * 2654435761u);

    // The tree of vertices is not balanced, and files are in sorted order. A scattered sample gives it an even top.
    private static IEnumerable<int> SampleFirst(int count) =>
        Enumerable.Range(0, count).OrderBy(index => count > FewEdges ? Math.Min(Scattered(index), uint.MaxValue / 8) : 0);

    private Nts.Coordinate[] CoordinatesOf(int[] vertices) => Array.ConvertAll(vertices, At);

    private int VertexAt(Nts.Coordinate coordinate) => linework.VertexAt(new(coordinate.X, coordinate.Y, double.IsNaN(coordinate.Z) ? null : coordinate.Z));

    /// <summary>The edges, cut where they meet. NetTopologySuite's <see cref="SnappingNoder"/> does the same, but in quadratic time on nested rings.</summary>
    private ReadOnlyCollection<ISegmentString> Pieces(List<int[]> edges, CancellationToken cancellation)
    {
        var (vertices, order) = (new SnappingPointIndex(tolerance), SampleFirst(edges.Count).ToList());
        foreach (var edge in order.Select(number => edges[number]))
        {
            for (var sample = 1; sample <= edge.Length / VerticesPerSample; sample++)
                vertices.Snap(At(edge[(Scattered(sample) * (long)edge.Length) >> 32]));
        }
        var lines = order.ConvertAll<ISegmentString>(number =>
            new NodedSegmentString(Nts.CoordinateArrays.RemoveRepeatedPoints(Array.ConvertAll(CoordinatesOf(edges[number]), vertices.Snap)), number));
        var sides = lines.SelectMany((line, number) => line.Coordinates.Skip(1).Select((to, index) =>
            new SideTree.Side(number, index, line.Coordinates[index].X, line.Coordinates[index].Y, to.X, to.Y)));
        var crossings = new SnappingIntersectionAdder(tolerance, vertices);
        new SideTree([.. sides], 2 * tolerance).ForEachPair((one, other) => crossings.ProcessIntersections(lines[one.Line], one.Index, lines[other.Line], other.Index), cancellation);
        return NodedSegmentString.GetNodedSubstrings(lines);
    }

    /// <summary>Each edge with the vertices that it has after snapping, and whether any meets another between its ends.</summary>
    private (List<int[]> Edges, bool IsSplit) Snapped(List<int[]> edges, CancellationToken cancellation)
    {
        var snapped = new int[]?[edges.Count];
        var isSplit = false;
        foreach (var pieces in Pieces(edges, cancellation).GroupBy(piece => (int)piece.Context).OrderBy(pieces => pieces.Key))
        {
            snapped[pieces.Key] = Linework.WithoutRepeats(pieces.SelectMany(piece => piece.Coordinates).Select(VertexAt));
            if (pieces.Skip(1).FirstOrDefault() is not { } second)
                continue;
            isSplit = true;
            FirstChange ??= linework.Vertices[VertexAt(second.Coordinates[0])];
        }
        return (WithCollapsed(edges, snapped), isSplit);
    }

    /// <summary>An edge that has shrunk to a point gives no pieces. It lies where the edges at its ends now end.</summary>
    private static List<int[]> WithCollapsed(List<int[]> edges, int[]?[] snapped)
    {
        if (Array.IndexOf(snapped, null) < 0)
            return [.. snapped.OfType<int[]>()];
        var moved = new Dictionary<int, int>();
        foreach (var (before, after) in edges.Zip(snapped).Where(pair => pair.Second is not null))
            (moved[before[0]], moved[before[^1]]) = (after![0], after[^1]);
        var collapsed = Enumerable.Range(0, edges.Count).Where(edge => snapped[edge] is null).ToList();
        foreach (var group in Connectivity.Groups(collapsed, edge => edges[edge]))
        {
            var vertices = group.SelectMany(edge => edges[edge]).ToList();
            var place = vertices.Where(moved.ContainsKey).Select(vertex => moved[vertex]).FirstOrDefault(vertices[0]);
            group.ForEach(edge => snapped[edge] = [place]);
        }
        return [.. snapped.OfType<int[]>()];
    }

    private bool Differ(List<int[]> before, List<int[]> after)
    {
        foreach (var (old, changed) in before.Zip(after))
        {
            if (old.AsSpan().SequenceEqual(changed))
                continue;
            FirstChange ??= linework.Vertices[old[Math.Min(old.AsSpan().CommonPrefixLength(changed), old.Length - 1)]];
            return true;
        }
        return false;
    }

    /// <summary>Moves each point to a vertex beside it, or else makes it a vertex of the edge that it lies on. Says whether that changed anything.</summary>
    private bool PlacePoints(List<int[]> edges)
    {
        var points = Enumerable.Range(0, linework.Strands.Count).Where(index => linework.Strands[index] is { Kind: not StrandKind.Ring, Vertices: [_] }).ToList();
        if (points.Count == 0)
            return false;
        var (sides, loose, hasChanged) = (SidesOf(edges), new KdTree<object>(tolerance), false);
        var inserted = new List<(int Edge, int Side, double Share, int Vertex)>();
        // Points in sorted order would make the tree as deep as there are points.
        foreach (var index in points.OrderBy(Scattered))
        {
            var vertex = linework.Strands[index].Vertices[0];
            var point = At(vertex);
            var reach = new Nts.Envelope(point);
            reach.ExpandBy(tolerance);
            var near = sides.Query(reach).Order().Where(each => SideOf(edges[each.Edge], each.Side).Distance(point) <= tolerance).ToList();
            var end = near.SelectMany(each => edges[each.Edge][each.Side..Math.Min(each.Side + 2, edges[each.Edge].Length)]).Where(other => At(other).Distance(point) <= tolerance).Cast<int?>().FirstOrDefault();
            var place = end ?? VertexAt(loose.Insert(point).Coordinate);
            if (end is null && place == vertex && near is [var (edge, side), ..])
                inserted.Add((edge, side, SideOf(edges[edge], side).ProjectionFactor(point), vertex));
            else if (place == vertex)
                continue;
            linework.Strands[index] = linework.Strands[index] with { Vertices = [place] };
            FirstChange ??= linework.Vertices[vertex];
            hasChanged = true;
        }
        foreach (var onEdge in inserted.Order().GroupBy(each => each.Edge))
        {
            var bySide = onEdge.ToLookup(each => each.Side, each => each.Vertex);
            edges[onEdge.Key] = [.. edges[onEdge.Key].SelectMany((vertex, side) => bySide[side].Prepend(vertex))];
        }
        return hasChanged;
    }

    private Nts.Coordinate At(int vertex) => CoordinateOf(linework.Vertices[vertex]);

    /// <summary>The straight piece from one vertex of an edge to the next. An edge that has shrunk to a point has one of no length.</summary>
    private Nts.LineSegment SideOf(int[] edge, int side) => new(At(edge[side]), At(edge[Math.Min(side + 1, edge.Length - 1)]));

    private HPRtree<(int Edge, int Side)> SidesOf(List<int[]> edges)
    {
        var sides = new HPRtree<(int, int)>();
        for (var edge = 0; edge < edges.Count; edge++)
        {
            for (var side = 0; side < Math.Max(1, edges[edge].Length - 1); side++)
            {
                var segment = SideOf(edges[edge], side);
                sides.Insert(new(segment.P0, segment.P1), (edge, side));
            }
        }
        return sides;
    }
}
