namespace Geomark.Gml;

/// <summary>An edge of an <see cref="EdgeGraph"/> in one of its two directions.</summary>
/// <param name="Number">Twice the edge's number, and one more if it runs backwards.</param>
internal readonly record struct HalfEdge(int Number)
{
    public int Edge => Number >> 1;

    public bool IsBackwards => (Number & 1) == 1;

    public HalfEdge Twin => new(Number ^ 1);
}

/// <summary>The longest runs of vertices that no strand enters or leaves midway, each once however many strands share it.</summary>
internal sealed class EdgeGraph
{
    private readonly bool[] _isNode;
    private readonly Dictionary<(int From, int Next), HalfEdge> _byFirstStep = [];

    public EdgeGraph(Linework linework)
    {
        _isNode = FindNodes(linework);
        Routes = linework.Strands.ConvertAll(Route);
        Nodes = [.. Enumerable.Range(0, _isNode.Length).Where(vertex => _isNode[vertex])];
    }

    /// <summary>The vertices that are nodes, in ascending order.</summary>
    public int[] Nodes { get; }

    /// <summary>The vertices of each edge.</summary>
    public List<int[]> Edges { get; } = [];

    /// <summary>For each strand, the edges that it runs along.</summary>
    public List<HalfEdge[]> Routes { get; }

    public int NodeAt(int vertex) => Array.BinarySearch(Nodes, vertex);

    /// <summary>The vertex so many steps along.</summary>
    public int VertexOf(HalfEdge half, int steps = 0) => half.IsBackwards ? Edges[half.Edge][^(steps + 1)] : Edges[half.Edge][steps];

    public static IEnumerable<int> Along(IEnumerable<HalfEdge> route, IReadOnlyList<int[]> edges) =>
        route.SelectMany(half => half.IsBackwards ? Enumerable.Reverse(edges[half.Edge]) : edges[half.Edge]);

    /// <summary>A node is where a point lies, where a line ends or turns back, and where other than two neighbours meet.</summary>
    private static bool[] FindNodes(Linework linework)
    {
        var isNode = new bool[linework.Vertices.Count];
        var neighbours = new (int One, int Other)?[isNode.Length];
        foreach (var (kind, _, vertices) in linework.Strands)
        {
            if (kind != StrandKind.Ring)
                isNode[vertices[0]] = isNode[vertices[^1]] = true;
            for (var i = kind == StrandKind.Ring ? 0 : 1; i < vertices.Length - 1; i++)
            {
                var (before, after) = (i == 0 ? vertices[^2] : vertices[i - 1], vertices[i + 1]);
                var pair = (Math.Min(before, after), Math.Max(before, after));
                isNode[vertices[i]] |= before == after || (neighbours[vertices[i]] ??= pair) != pair;
            }
        }
        return isNode;
    }

    private HalfEdge[] Route(Strand strand)
    {
        var vertices = strand.Vertices;
        if (vertices.Length == 1)
            return [];
        if (strand.Kind == StrandKind.Ring)
        {
            // A ring that meets nothing still needs a node to start from.
            var first = Math.Max(0, Array.FindIndex(vertices, vertex => _isNode[vertex]));
            _isNode[vertices[first]] = true;
            vertices = [.. vertices.AsSpan(first), .. vertices.AsSpan(1, first)];
        }
        var route = new List<HalfEdge>();
        for (var start = 0; start < vertices.Length - 1; start += Edges[route[^1].Edge].Length - 1)
            route.Add(_byFirstStep.TryGetValue((vertices[start], vertices[start + 1]), out var known) ? known : AddEdge(vertices, start));
        return [.. route];
    }

    private HalfEdge AddEdge(int[] vertices, int start)
    {
        var end = start + 1;
        while (!_isNode[vertices[end]])
            end++;
        var half = new HalfEdge(2 * Edges.Count);
        Edges.Add(vertices[start..(end + 1)]);
        _byFirstStep[(vertices[end], vertices[end - 1])] = half.Twin;
        return _byFirstStep[(vertices[start], vertices[start + 1])] = half;
    }
}
