using Geomark.Geometries;
using NetTopologySuite.Index.HPRtree;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml;

/// <summary>Whether a triangle of a TIN shows (GML 3.3, 8.8).</summary>
public enum TriangleKind
{
    /// <summary>It is a part of the surface.</summary>
    Visible,

    /// <summary>It lies in a hole, through which another surface would show.</summary>
    Hole,

    /// <summary>It lies in a void, which would hide another surface too.</summary>
    Void,
}

/// <summary>One triangle, as indexes into <see cref="Triangulation.Vertices"/>.</summary>
/// <param name="A">The first corner.</param>
/// <param name="B">The second corner.</param>
/// <param name="C">The third corner.</param>
/// <param name="Kind">Whether it shows.</param>
public readonly record struct TinTriangle(int A, int B, int C, TriangleKind Kind);

/// <summary>How a TIN is triangulated.</summary>
public sealed record TinOptions
{
    /// <summary>Triangles with a side of more horizontal metres than this are left out; by default none is.</summary>
    public double? MaxLength
    {
        get;
        init => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "The length must be above zero.");
    }

    /// <summary>Heights that differ by no more than this are the same.</summary>
    public double Tolerance { get; init; } = 0.001;

    /// <summary>Stops the job.</summary>
    public CancellationToken Cancellation { get; init; }
}

/// <summary>The triangles of a TIN (GML 3.1, 10.2.2.21; GML 3.3, clause 8). It never changes.</summary>
public sealed class Triangulation
{
    private readonly Lazy<HPRtree<int>> _index;

    internal Triangulation(PositionList vertices, IReadOnlyList<TinTriangle> triangles) => (Vertices, Triangles, _index) = (vertices, triangles, new(Index));

    /// <summary>The corners of the triangles, each once.</summary>
    public PositionList Vertices { get; }

    /// <summary>The triangles, with those in voids and holes. Computed ones run anticlockwise.</summary>
    public IReadOnlyList<TinTriangle> Triangles { get; }

    /// <summary>The constrained Delaunay triangulation of some parts, which are all in one CRS.</summary>
    /// <param name="parts">Points, lines and areas.</param>
    /// <param name="options">By default there is no longest side.</param>
    /// <param name="findings">Is told of parts that cannot be used, or that contradict each other.</param>
    /// <exception cref="GeomarkException">There are not three positions that span an area.</exception>
    public static Triangulation Of(IEnumerable<TinPart> parts, TinOptions? options = null, FindingLog? findings = null)
    {
        (options, findings) = (options ?? new(), findings ?? new());
        List<TinPart> given = [.. parts];
        return Compute(TinParts.Usable(given, options.Tolerance, findings), options, findings)
            ?? throw TinRules.Empty.Refuse(new Location(given is [var first, ..] ? first.Location.File : "tin"), "A TIN needs three positions that are not in one line. Add points.");
    }

    /// <summary>What lies at a place in the CRS of the vertices; null outside all triangles. On an edge, a visible triangle counts.</summary>
    public TriangleKind? KindAt(double x, double y) => TriangleAt(new(x, y))?.Kind;

    /// <summary>The height of the surface at a place in the CRS of the vertices; null outside it, in a void or a hole, or if it has no heights.</summary>
    public double? HeightAt(double x, double y) =>
        Vertices.Dimension == 3 && TriangleAt(new(x, y)) is { Kind: TriangleKind.Visible } triangle ? FacetOf(triangle).HeightAt(new(x, y)) : null;

    /// <summary>The visible triangles as polygons; null if there is none.</summary>
    public AggregateGeometry? ToGeometry()
    {
        List<Geometry> visible = [.. Triangles.Where(triangle => triangle.Kind == TriangleKind.Visible).Select(PolygonOf)];
        return visible.Count == 0 ? null : new AggregateGeometry(AggregateKind.MultiSurface, visible);
    }

    internal static Triangulation? Compute(List<TinPart> usable, TinOptions options, FindingLog findings) => usable.Count == 0 ? null : new Triangulator(usable, options, findings).Run();

    /// <summary>The triangles that a file gives. Patches of any other shape are passed over.</summary>
    internal static Triangulation OfPatches(IReadOnlyList<Geometry> patches, TinAreas areas)
    {
        var (numbers, triangles) = (new OrderedDictionary<Position, int>(), new List<TinTriangle>());
        int NumberOf(Position corner) => numbers.TryAdd(corner, numbers.Count, out var index) ? numbers.Count - 1 : index;
        foreach (var patch in patches)
        {
            if (Facet.Of(patch) is { } facet && areas.KindOf(facet) is { } kind && patch.PositionLists.First() is var ring)
                triangles.Add(new(NumberOf(ring[0]), NumberOf(ring[1]), NumberOf(ring[2]), kind));
        }
        return new(PositionList.Of([.. numbers.Keys], patches[0].Crs), triangles);
    }

    private Facet FacetOf(TinTriangle triangle) => new(Facet.Corner(Vertices[triangle.A]), Facet.Corner(Vertices[triangle.B]), Facet.Corner(Vertices[triangle.C]));

    private PolygonGeometry PolygonOf(TinTriangle triangle)
    {
        ReadOnlySpan<double> Corner(int index) => Vertices.Ordinates.Slice(index * Vertices.Dimension, Vertices.Dimension);
        return new(new LineGeometry(new PositionList([.. Corner(triangle.A), .. Corner(triangle.B), .. Corner(triangle.C), .. Corner(triangle.A)], Vertices.Dimension, Vertices.Crs)));
    }

    private TinTriangle? TriangleAt(Vector3D point)
    {
        // A point on an edge must not fall between its two triangles.
        var margin = 1e-14 * (Math.Abs(point.X) + Math.Abs(point.Y) + 1);
        var near = _index.Value.Query(new Nts.Envelope(point.X, point.X, point.Y, point.Y)).Select(index => Triangles[index]);
        return near.Where(triangle => FacetOf(triangle).Covers(point, margin)).OrderBy(triangle => triangle.Kind).Cast<TinTriangle?>().FirstOrDefault();
    }

    private HPRtree<int> Index()
    {
        var tree = new HPRtree<int>();
        for (var i = 0; i < Triangles.Count; i++)
            tree.Insert(FacetOf(Triangles[i]).Box, i);
        tree.Build();
        return tree;
    }
}
