using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>Adds points to a mesh, and flips its free edges until no vertex lies in the circle of a triangle beside it (Lawson's method).</summary>
/// <param name="mesh">The mesh.</param>
/// <param name="aspect">How much longer a unit of x is on the ground than a unit of y.</param>
internal sealed class Delaunay(Mesh mesh, double aspect)
{
    // Well above the rounding error of the test for a circle. Where that is in doubt both diagonals are as good, and flipping might never end.
    private const double Doubt = 1e-14;

    private readonly Stack<int> _suspects = new();
    private int _lastTriangle;
    private uint _dice = 1;

    /// <summary>Adds a point that is not a vertex yet.</summary>
    public int Add(Vector3D point)
    {
        var (triangle, edge) = Locate(point);
        return Settle(edge is { } under ? mesh.SplitEdge(under, point) : mesh.SplitTriangle(triangle, point));
    }

    /// <summary>Adds a point inside the hull at the height of the surface. One within <paramref name="snap"/> of a vertex or an edge counts as on it.</summary>
    public int Drape(Vector3D point, double snap)
    {
        var (triangle, under) = Locate(point);
        for (var edge = 3 * triangle; edge < 3 * (triangle + 1); edge++)
        {
            if (((mesh[mesh.From(edge)] - point) with { Z = 0 }).Length <= snap)
                return mesh.From(edge);
        }
        for (var edge = 3 * triangle; edge < 3 * (triangle + 1); edge++)
        {
            var (from, to) = (mesh[mesh.From(edge)], mesh[mesh.To(edge)]);
            if (edge == under || (under is null && Facet.Beside(from, to, point) <= snap && mesh.CanSplit(edge, point)))
                return Settle(mesh.SplitEdge(edge, point with { Z = double.Lerp(from.Z, to.Z, Facet.Share(from, to, point)) }));
        }
        return Settle(mesh.SplitTriangle(triangle, point with { Z = mesh.FacetOf(triangle).HeightAt(point) }));
    }

    /// <summary>Restores the criterion around a new vertex, and gives that.</summary>
    public int Settle(int vertex)
    {
        foreach (var edge in mesh.Around(vertex))
            _suspects.Push(Mesh.Next(edge));
        _lastTriangle = _suspects.Peek() / 3;
        Settle([]);
        return vertex;
    }

    /// <summary>Restores the criterion from these edges outwards.</summary>
    public void Settle(IEnumerable<int> edges)
    {
        foreach (var edge in edges)
            _suspects.Push(edge);
        while (_suspects.TryPop(out var edge))
        {
            if (!IsIllegal(edge))
                continue;
            var diagonal = mesh.Flip(edge);
            _suspects.Push(Mesh.Next(diagonal));
            _suspects.Push(Mesh.Previous(diagonal));
            _suspects.Push(Mesh.Next(mesh.Twin(diagonal)));
            _suspects.Push(Mesh.Previous(mesh.Twin(diagonal)));
        }
    }

    /// <summary>Walks to the triangle around a point, which is infinite outside the hull. The edge is one that the point lies exactly on.</summary>
    private (int Triangle, int? Edge) Locate(Vector3D point)
    {
        var triangle = _lastTriangle;
        for (var edge = 3 * _lastTriangle; !mesh.IsFinite(triangle); edge++)
            triangle = mesh.Twin(edge) / 3;
        while (mesh.IsFinite(triangle))
        {
            // Among constrained edges a walk that always tried the sides in one order could go round for ever.
            _dice = (_dice * 1_664_525) + 1_013_904_223;
            var edge = (3 * triangle) + (int)((_dice >> 16) % 3);
            int? under = null, exit = null;
            for (var side = 0; side < 3 && exit is null; side++, edge = Mesh.Next(edge))
            {
                var turn = Mesh.Turn(mesh[mesh.From(edge)], mesh[mesh.To(edge)], point);
                if (turn < 0)
                    exit = edge;
                else if (turn == 0)
                    under = edge;
            }
            if (exit is null)
                return (triangle, under);
            triangle = mesh.Twin(exit.Value) / 3;
        }
        return (triangle, null);
    }

    private bool IsIllegal(int edge)
    {
        var (a, b, c, d) = (mesh.From(edge), mesh.To(edge), mesh.Apex(edge), mesh.Apex(mesh.Twin(edge)));
        if (mesh.LineOf(edge) != Mesh.Free || c == Mesh.Infinity || d == Mesh.Infinity)
            return false;
        // An edge to infinity gives way where the hull has a dent.
        if (a == Mesh.Infinity || b == Mesh.Infinity)
            return (a == Mesh.Infinity ? mesh.Turn(d, b, c) : mesh.Turn(c, a, d)) > 0;
        return IsInCircle(mesh[a] - mesh[d], mesh[b] - mesh[d], mesh[c] - mesh[d]);
    }

    /// <summary>Whether the origin is surely inside the circle through three anticlockwise points.</summary>
    private bool IsInCircle(Vector3D a, Vector3D b, Vector3D c)
    {
        var (sum, size) = (0.0, 0.0);
        void AddTerm(Vector3D point, Vector3D next, Vector3D last)
        {
            var (square, plus, minus) = ((point.X * point.X * aspect * aspect) + (point.Y * point.Y), next.X * last.Y, next.Y * last.X);
            sum += square * (plus - minus);
            size += square * (Math.Abs(plus) + Math.Abs(minus));
        }

        AddTerm(a, b, c);
        AddTerm(b, c, a);
        AddTerm(c, a, b);
        return sum > Doubt * size;
    }
}
