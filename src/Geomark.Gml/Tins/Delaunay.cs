using Geomark.Geometries;
using DD = NetTopologySuite.Mathematics.DD;

namespace Geomark.Gml;

/// <summary>Adds points to a mesh, and flips its free edges until no vertex lies in the circle of a triangle beside it (Lawson's method).</summary>
/// <param name="mesh">The mesh.</param>
/// <param name="aspect">How much longer a unit of x is on the ground than a unit of y.</param>
internal sealed class Delaunay(Mesh mesh, double aspect)
{
    // Well above the rounding error of the test for a circle, in doubles and in pairs of them. Where the second is in doubt too,
    // both diagonals are as good, and flipping might never end.
    private const double Doubt = 1e-14, FineDoubt = 1e-28;

    private readonly double _aspectSquared = aspect * aspect;
    private readonly Stack<int> _suspects = new();
    private int _lastVertex = 1;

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
                return _lastVertex = mesh.From(edge);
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
        Settle([]);
        return _lastVertex = vertex;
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

    /// <summary>
    /// Walks straight from the last vertex to the triangle around a point, which is infinite outside the hull. The edge is one that the
    /// point lies exactly on.
    /// </summary>
    private (int Triangle, int? Edge) Locate(Vector3D point)
    {
        var triangle = mesh.Around(_lastVertex).First(edge => mesh.IsFinite(edge / 3)) / 3;
        while (mesh.IsFinite(triangle))
        {
            int? under = null, exit = null;
            for (var edge = 3 * triangle; edge < 3 * (triangle + 1); edge++)
            {
                var turn = Mesh.Turn(mesh[mesh.From(edge)], mesh[mesh.To(edge)], point);
                if (turn < 0)
                    exit = exit is { } other ? CrossedBy(point, other, edge) : edge;
                else if (turn == 0)
                    under = edge;
            }
            if (exit is null)
                return (triangle, under);
            triangle = mesh.Twin(exit.Value) / 3;
        }
        return (triangle, null);
    }

    /// <summary>
    /// Of two sides that a point lies beyond, the one that the straight way to it crosses. Taking either would do for a mesh of plump
    /// triangles, but among the slivers along a straight row of points it can lead the whole length of the row.
    /// </summary>
    private int CrossedBy(Vector3D point, int one, int other)
    {
        var first = Mesh.Next(one) == other ? one : other;
        return Mesh.Turn(mesh[_lastVertex], point, mesh[mesh.To(first)]) > 0 ? first : Mesh.Next(first);
    }

    private bool IsIllegal(int edge)
    {
        var (a, b, c, d) = (mesh.From(edge), mesh.To(edge), mesh.Apex(edge), mesh.Apex(mesh.Twin(edge)));
        if (mesh.LineOf(edge) != Mesh.Free || c == Mesh.Infinity || d == Mesh.Infinity)
            return false;
        // An edge to infinity gives way where the hull has a dent.
        if (a == Mesh.Infinity || b == Mesh.Infinity)
            return (a == Mesh.Infinity ? mesh.Turn(d, b, c) : mesh.Turn(c, a, d)) > 0;
        return IsInCircle(mesh[a], mesh[b], mesh[c], mesh[d]);
    }

    /// <summary>Whether a point is surely inside the circle through three anticlockwise ones.</summary>
    private bool IsInCircle(Vector3D a, Vector3D b, Vector3D c, Vector3D point)
    {
        var (sum, size) = (0.0, 0.0);
        void AddTerm(Vector3D corner, Vector3D next, Vector3D last)
        {
            var (square, plus, minus) = ((corner.X * corner.X * _aspectSquared) + (corner.Y * corner.Y), next.X * last.Y, next.Y * last.X);
            sum += square * (plus - minus);
            size += square * (Math.Abs(plus) + Math.Abs(minus));
        }

        DD FineTerm(Vector3D corner, Vector3D next, Vector3D last)
        {
            DD X(Vector3D of) => DD.ValueOf(of.X) - point.X;
            DD Y(Vector3D of) => DD.ValueOf(of.Y) - point.Y;
            return ((X(corner) * X(corner) * _aspectSquared) + (Y(corner) * Y(corner))) * ((X(next) * Y(last)) - (Y(next) * X(last)));
        }

        AddTerm(a - point, b - point, c - point);
        AddTerm(b - point, c - point, a - point);
        AddTerm(c - point, a - point, b - point);
        // The points of a straight line miss it only by rounding. Left in doubt, their slivers would pile up and make every later step slow.
        return Math.Abs(sum) > Doubt * size ? sum > 0 : (FineTerm(a, b, c) + FineTerm(b, c, a) + FineTerm(c, a, b)).ToDoubleValue() > FineDoubt * size;
    }
}
