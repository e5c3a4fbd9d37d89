using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>
/// Makes straight lines into edges of a mesh by flipping the edges that they cross (Sloan's method). It adds a vertex only where a
/// line crosses an edge that is not free, at the height of that edge.
/// </summary>
/// <param name="mesh">The mesh.</param>
/// <param name="delaunay">Keeps the rest of it in shape.</param>
/// <param name="snap">A vertex that is this near a line lies on it.</param>
internal sealed class Constrainer(Mesh mesh, Delaunay delaunay, double snap)
{
    private readonly Queue<(int From, int To)> _crossed = new();
    private readonly Stack<int> _targets = new();
    private readonly Dictionary<int, int> _lineCrossedAt = [];

    /// <summary>Joins two vertices by edges of a line. Gives each vertex on the way, with the other line if it was added where that crosses.</summary>
    public List<(int Vertex, int CrossedLine)> Join(int start, int end, int line)
    {
        var passed = new List<(int, int)>();
        _targets.Push(end);
        for (var at = start; _targets.TryPeek(out var target);)
        {
            if (at == target)
            {
                _targets.Pop();
                if (_targets.Count > 0)
                    passed.Add((at, _lineCrossedAt.Remove(at, out var other) ? other : Mesh.Free));
            }
            else if (Trace(at, target) is { } next)
            {
                if (next == target)
                    at = Force(at, target, line);
                else
                    _targets.Push(next);
            }
        }
        return passed;
    }

    /// <summary>
    /// Collects the edges that the way between two vertices crosses. Gives its end if they are all free, a vertex to go to first
    /// if there is one on the way, and null if the mesh has changed so that it must be traced again.
    /// </summary>
    private int? Trace(int start, int end)
    {
        _crossed.Clear();
        int? first = null;
        foreach (var spoke in mesh.Around(start))
        {
            var (right, left) = (mesh.To(spoke), mesh.Apex(spoke));
            if (IsBetween(start, end, right))
                return right;
            if (right != Mesh.Infinity && left != Mesh.Infinity && mesh.Turn(start, right, end) > 0 && mesh.Turn(start, left, end) < 0)
                first = Mesh.Next(spoke);
        }
        // Without a triangle that the way leaves through, the end is a neighbour.
        if (first is not { } edge)
            return end;
        while (mesh.LineOf(edge) == Mesh.Free)
        {
            _crossed.Enqueue((mesh.From(edge), mesh.To(edge)));
            var (twin, beyond) = (mesh.Twin(edge), mesh.Apex(mesh.Twin(edge)));
            if (beyond == end || IsBetween(start, end, beyond))
                return beyond;
            edge = mesh.Turn(start, end, beyond) > 0 ? Mesh.Next(twin) : Mesh.Previous(twin);
        }
        return Cross(edge, mesh[start], mesh[end]);
    }

    private bool IsBetween(int start, int end, int vertex) => vertex != Mesh.Infinity
        && ((mesh[vertex] - mesh[start]) with { Z = 0 }).Dot(mesh[end] - mesh[vertex]) > 0
        && Math.Abs(Facet.Beside(mesh[start], mesh[end], mesh[vertex])) <= snap;

    private int? Cross(int edge, Vector3D start, Vector3D end)
    {
        var (from, to, line) = (mesh[mesh.From(edge)], mesh[mesh.To(edge)], mesh.LineOf(edge));
        var (near, far) = (Facet.Beside(start, end, from), Facet.Beside(start, end, to));
        var point = from + ((to - from) * (near / (near - far)));
        if (near != far && mesh.CanSplit(edge, point))
        {
            var vertex = delaunay.Settle(mesh.SplitEdge(edge, point));
            _lineCrossedAt[vertex] = line;
            return vertex;
        }
        // A triangle beside the edge is too thin to hold the rounded point, so its other two sides stand in for the edge.
        mesh.SetLine(edge, Mesh.Free);
        var thin = IsBetween(mesh.From(edge), mesh.To(edge), mesh.Apex(edge)) ? edge : mesh.Twin(edge);
        if (IsBetween(mesh.From(thin), mesh.To(thin), mesh.Apex(thin)))
        {
            foreach (var side in (ReadOnlySpan<int>)[Mesh.Next(thin), Mesh.Previous(thin)])
                mesh.SetLine(side, mesh.LineOf(side) > 0 ? mesh.LineOf(side) : line);
        }
        return null;
    }

    /// <summary>Flips the crossed edges away, so that one edge joins the two vertices. Gives the end.</summary>
    private int Force(int start, int end, int line)
    {
        var made = new List<(int From, int To)>();
        while (_crossed.TryDequeue(out var ends))
        {
            var edge = mesh.Between(ends.From, ends.To);
            if (mesh.CanFlip(edge))
            {
                edge = mesh.Flip(edge);
                ends = (mesh.From(edge), mesh.To(edge));
            }
            if (mesh.Turn(start, end, ends.From) * mesh.Turn(start, end, ends.To) < 0)
                _crossed.Enqueue(ends);
            else
                made.Add(ends);
        }
        mesh.SetLine(mesh.Between(start, end), line);
        delaunay.Settle(made.ConvertAll(ends => mesh.Between(ends.From, ends.To)));
        return end;
    }
}
