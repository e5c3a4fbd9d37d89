using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>Looks for a part of a member's boundary that no primitive of one dimension fewer in its complex makes up (GML 3.1, 11.2).</summary>
internal sealed class Closure
{
    private readonly IReadOnlyList<int> _dimensions;
    private readonly Effort _effort;
    private readonly BoxTree<Vector3D> _points;
    private readonly BoxTree<Chord> _curves;
    private readonly BoxTree<FaceCell> _surfaces;

    /// <param name="complex">Its members.</param>
    /// <param name="dimensions">That of each.</param>
    /// <param name="isComposite">For each, whether its faces, edges and corners are in the complex too.</param>
    public Closure(Arrangement complex, IReadOnlyList<int> dimensions, IReadOnlyList<bool> isComposite)
    {
        (_dimensions, _effort) = (dimensions, complex.Effort);
        IEnumerable<Cell> Giving(int dimension) =>
            complex.Bodies.Where(body => dimensions[body.Number] == dimension || (dimensions[body.Number] > dimension && isComposite[body.Number])).SelectMany(body => body.Cells);

        _points = new(Giving(0).SelectMany(EdgesOf).SelectMany(edge => new[] { edge.From, edge.To }).Distinct(), Box3D.At, _effort);
        _curves = new(Giving(1).SelectMany(EdgesOf), edge => edge.Box, _effort);
        _surfaces = new(Giving(2).OfType<FaceCell>(), face => face.Box.Widened(face.Margin), _effort);
    }

    /// <summary>A place on the boundary of a member where the complex has nothing; null if there is none.</summary>
    public Vector3D? LackOf(Body member) => (_dimensions[member.Number] switch
    {
        1 => LooseEnds(member.Cells),
        2 => LooseEdges([.. member.Cells.OfType<FaceCell>()]),
        3 => member.Cells.OfType<FaceCell>().SelectMany(BareParts),
        _ => [],
    }).Cast<Vector3D?>().FirstOrDefault();

    private static IReadOnlyList<Chord> EdgesOf(Cell cell) => cell is FaceCell face ? face.Edges : [((LineCell)cell).Chord];

    /// <summary>The middle of each part of an edge that none of some others runs beside.</summary>
    private static IEnumerable<Vector3D> Gaps(Chord edge, IEnumerable<Chord> others, Cell owner)
    {
        var reached = 0.0;
        foreach (var (low, high) in others.Select(other => edge.Beside(other, owner.Margin)).OfType<(double, double)>().Order().Append((1, 1)))
        {
            if ((low - reached) * edge.Step.Length > owner.Clearance)
                yield return edge.At((reached + low) / 2);
            reached = Math.Max(reached, high);
        }
    }

    /// <summary>The middle of each piece that others cut an edge into, by crossing it or ending on it.</summary>
    private static IEnumerable<Vector3D> Middles(Chord edge, List<Chord> others, double margin)
    {
        List<double> shares = [0, 1];
        foreach (var other in others)
        {
            double[] near = [edge.ShareOf(other.From), edge.ShareOf(other.To), edge.ShareNearest(other) ?? 0];
            shares.AddRange(near.Where(share => other.IsWithin(margin, edge.At(share))));
        }
        shares.Sort();
        return shares.Zip(shares.Skip(1)).Where(piece => piece.First < piece.Second).Select(piece => edge.At((piece.First + piece.Second) / 2));
    }

    // A closed curve has no boundary.
    private IEnumerable<Vector3D> LooseEnds(IReadOnlyList<Cell> curve) => curve is [LineCell first, ..] && curve[^1] is LineCell last && (first.Chord.From - last.Chord.To).Length > first.Slack
        ? new[] { first.Chord.From, last.Chord.To }.Where(end => !_points.Find(Box3D.At(end).Widened(first.Margin)).Exists(point => (point - end).Length <= first.Margin))
        : [];

    // An edge between two patches is inside their surface.
    private IEnumerable<Vector3D> LooseEdges(List<FaceCell> patches)
    {
        var edges = patches.SelectMany(patch => patch.Edges.Select(edge => (Edge: edge, Patch: patch))).ToList();
        var index = new BoxTree<(Chord Edge, FaceCell Patch)>(edges, each => each.Edge.Box, _effort);
        return edges.SelectMany(each => each.Edge.Box.Widened(each.Patch.Margin) is var box
            ? Gaps(each.Edge, index.Find(box).Where(other => other.Patch != each.Patch).Select(other => other.Edge).Concat(_curves.Find(box)), each.Patch) : []);
    }

    // Whatever part of a face is bare lies beside one of its own edges, or beside one of a surface on it.
    private IEnumerable<Vector3D> BareParts(FaceCell face)
    {
        List<Chord> edges = [.. face.Edges, .. _surfaces.Find(face.Box).SelectMany(surface => surface.EdgesIn(face.Box))];
        var index = new BoxTree<Chord>(edges, edge => edge.Box, _effort);
        return from edge in edges
               let step = face.Normal.Cross(edge.Step).Unit * face.Clearance
               from middle in Middles(edge, index.Find(edge.Box.Widened(face.Margin)), face.Margin)
               from place in new[] { face.Under(middle + step), face.Under(middle - step) }
               where face.Encloses(place) && !_surfaces.Find(Box3D.At(place)).Exists(surface => surface.IsNear(place))
               select place;
    }
}
