using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>A straight part of a curve, or a point.</summary>
internal sealed class LineCell : Cell
{
    private readonly Chord? _ends;

    /// <param name="chord">Where it runs.</param>
    /// <param name="ends">The ends of its curve, where others may join; null for a point.</param>
    /// <param name="tolerance">How near positions coincide.</param>
    /// <param name="deviation">How far straight lines may lie from the arcs that they stand for.</param>
    public LineCell(Chord chord, Chord? ends, double tolerance, double deviation) =>
        (Chord, _ends, Box, Slack, Margin) = (chord, ends, chord.Box.Widened(tolerance), tolerance, (SlacksInMargin * tolerance) + deviation);

    public Chord Chord { get; }

    /// <summary>Whether it is the first part of a segment.</summary>
    public bool StartsSegment { get; init; }

    public override IEnumerable<Vector3D> Samples => [Chord.From, Chord.At(0.5), Chord.To];

    public override bool Holds(Vector3D place) => Chord.IsWithin(Slack, place);

    // A curve may bound a face, and a point a curve.
    public override IEnumerable<Vector3D> ContactsWith(Cell guest) => guest is not LineCell other || (_ends is null && other._ends is not null) ? []
        : other.Samples.Append(other.Chord.At(other.Chord.ShareNearest(Chord) ?? 0)).Where(place => Holds(place) && !IsAtEnd(place));

    public override IReadOnlyList<Chord> EdgesIn(Box3D box) => [Chord];

    public override Vector3D Towards(Vector3D direction) => Chord.Step.Unit;

    private bool IsAtEnd(Vector3D place) => _ends is var (start, end) && Math.Min((place - start).Length, (place - end).Length) <= Margin;
}
