using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>A plane polygon, which may be concave and have holes.</summary>
internal sealed class FaceCell : Cell
{
    private const int MostEdgesWithoutIndex = 16;

    private readonly Chord[] _edges;
    private readonly BoxTree<Chord>? _index;
    private readonly Effort _effort;
    private readonly double _level;
    private Vector3D[]? _samples;

    /// <param name="rings">Closed, and the exterior first.</param>
    /// <param name="tolerance">How near positions coincide.</param>
    /// <param name="deviation">How far straight lines may lie from the arcs that they stand for.</param>
    /// <param name="effort">What searches among its edges draw on.</param>
    public FaceCell(Vector3D[][] rings, double tolerance, double deviation, Effort effort)
    {
        (_edges, _effort, Normal) = ([.. rings.SelectMany(Chord.Along)], effort, LocalFrame.NormalOf(rings[0]).Unit);
        var (box, low, high) = (Box3D.At(rings[0][0]), double.MaxValue, double.MinValue);
        foreach (var (corner, _) in _edges)
            (box, low, high) = (box.With(Box3D.At(corner)), Math.Min(low, corner.Dot(Normal)), Math.Max(high, corner.Dot(Normal)));
        (_level, Warp) = ((low + high) / 2, (high - low) / 2);
        Slack = tolerance + Warp;
        (Box, Margin) = (box.Widened(Slack), (SlacksInMargin * Slack) + deviation);
        _index = _edges.Length > MostEdgesWithoutIndex ? new(_edges, edge => edge.Box, effort) : null;
    }

    /// <summary>With a length of one; zero if it has no area.</summary>
    public Vector3D Normal { get; }

    /// <summary>How far its corners lie off its plane.</summary>
    public double Warp { get; }

    public IReadOnlyList<Chord> Edges => _edges;

    /// <summary>A place in its interior, on the line across its longest edge; none if it is too thin there.</summary>
    public override IEnumerable<Vector3D> Samples => _samples ??= [.. Middles(LineAcross(_edges.MaxBy(edge => edge.Step.Length))).Where(Encloses).Take(1)];

    public override bool Holds(Vector3D place) => SideOf(place) == 0 && (IsNearBoundary(place, Slack) || Surrounds(place));

    public override IEnumerable<Vector3D> ContactsWith(Cell guest)
    {
        var (cuts, inPlane, isAbove, isBelow) = (new List<Vector3D>(), new List<Vector3D>(), false, false);
        var edges = guest.EdgesIn(Box);
        for (var i = 0; i < edges.Count; i++)
        {
            var (edge, from, to) = (edges[i], SideOf(edges[i].From), SideOf(edges[i].To));
            (isAbove, isBelow) = (isAbove || from > 0 || to > 0, isBelow || from < 0 || to < 0);
            if (from == 0 && to == 0)
                inPlane.AddRange(Middles(edge));
            else if (from != to)
                cuts.Add(from == 0 ? edge.From : to == 0 ? edge.To : edge.At(HeightOf(edge.From) / (HeightOf(edge.From) - HeightOf(edge.To))));
        }
        // Faces may also cross from boundary to boundary, or be the same, so that no edge of one meets the interior of the other.
        if (guest is FaceCell other && isAbove && isBelow)
            inPlane.AddRange(Chord.Along([.. cuts.OrderBy(cut => cut.Dot(Normal.Cross(other.Normal)))]).SelectMany(Middles).Where(guest.Holds));
        else if (guest is FaceCell && !isAbove && !isBelow)
            inPlane.AddRange(guest.Samples);
        inPlane.AddRange(cuts);
        return inPlane.Where(Encloses);
    }

    public override IReadOnlyList<Chord> EdgesIn(Box3D box)
    {
        if (_index is not null)
            return _index.Find(box);
        _effort.Spend(_edges.Length);
        return _edges;
    }

    public override Vector3D Towards(Vector3D direction) => (direction - (Normal * direction.Dot(Normal))).Unit;

    /// <summary>How far a place is above its plane.</summary>
    public double HeightOf(Vector3D place) => place.Dot(Normal) - _level;

    /// <summary>The nearest place in its plane.</summary>
    public Vector3D Under(Vector3D place) => place - (Normal * HeightOf(place));

    /// <summary>Whether a place is within its margin of it.</summary>
    public bool IsNear(Vector3D place) => Math.Abs(HeightOf(place)) <= Margin && (IsNearBoundary(place, Margin) || Surrounds(Under(place)));

    /// <summary>Whether a place is in its interior, and clear of its boundary.</summary>
    public bool Encloses(Vector3D place) => Box.Meets(Box3D.At(place)) && SideOf(place) == 0 && !IsNearBoundary(place, Margin) && Surrounds(place);

    public bool IsNearBoundary(Vector3D place, double distance)
    {
        var edges = EdgesIn(Box3D.At(place).Widened(distance));
        for (var i = 0; i < edges.Count; i++)
        {
            if (edges[i].IsWithin(distance, place))
                return true;
        }
        return false;
    }

    /// <summary>Whether a place in its plane has an odd number of edges on one side, as seen along the axis nearest to its normal.</summary>
    public bool Surrounds(Vector3D place)
    {
        var view = Box3D.AxisOf(Normal);
        var (along, across) = (Box3D.Axes[(view + 1) % 3], Box3D.Axes[(view + 2) % 3]);
        // The line that is followed runs the short way over the face, and so meets few of its edges.
        if (Box.Size.Dot(along) > Box.Size.Dot(across))
            (along, across) = (across, along);
        var isInside = false;
        foreach (var edge in EdgesIn(Box3D.At(place).DrawnOut(along).DrawnOut(Box3D.Axes[view])))
        {
            var (from, to) = ((edge.From - place).Dot(across), (edge.To - place).Dot(across));
            isInside ^= (from > 0) != (to > 0) && (edge.At(from / (from - to)) - place).Dot(along) > 0;
        }
        return isInside;
    }

    private int SideOf(Vector3D place) => HeightOf(place) is var height && Math.Abs(height) <= Slack ? 0 : height > 0 ? 1 : -1;

    private Chord LineAcross(Chord edge) => Normal.Cross(edge.Step).Unit * Box.Size.Length is var reach ? new(edge.At(0.5) - reach, edge.At(0.5) + reach) : default;

    /// <summary>The middle of each piece that its boundary cuts a line in its plane into.</summary>
    private IEnumerable<Vector3D> Middles(Chord line)
    {
        List<double> shares = [0, 1];
        var edges = EdgesIn(line.Box.Widened(Margin));
        for (var i = 0; i < edges.Count; i++)
        {
            if (line.ShareNearest(edges[i]) is { } share && edges[i].IsWithin(Margin, line.At(share)))
                shares.Add(share);
        }
        shares.Sort();
        for (var i = 1; i < shares.Count; i++)
            yield return line.At((shares[i - 1] + shares[i]) / 2);
    }
}
