namespace Geomark.Geometries;

/// <summary>
/// The curve at a constant distance beside another (GML 3.1, clause 10). Outside a corner of that one it follows an arc, and inside
/// it is cut where it would cross itself.
/// </summary>
public sealed class OffsetCurveGeometry : ParametricCurveGeometry
{
    // The direction of an offset curve takes several positions of its base, so the cost multiplies with each level.
    private const int DeepestNesting = 3;

    private readonly int _depth;

    /// <summary>A curve beside one that has a length, and that nowhere runs along the reference direction.</summary>
    public OffsetCurveGeometry(CurveGeometry baseCurve, double distance, Vector3D? refDirection = null)
    {
        ArgumentNullException.ThrowIfNull(baseCurve);
        (BaseCurve, Distance, RefDirection) = (baseCurve, distance, refDirection);
        _depth = 1 + baseCurve.AllSegments.Max(segment => (segment as OffsetCurveGeometry)?._depth ?? 0);
        if (_depth > DeepestNesting)
            throw new ArgumentException($"Offset curves may be based on each other at most {DeepestNesting} deep.");
        if (!double.IsFinite(distance) || !new Offsetter(this).IsDefined)
            throw new ArgumentException("An offset curve needs a finite distance, and a base that has a length and nowhere runs along the reference direction.");
    }

    /// <summary>The curve that it follows.</summary>
    public CurveGeometry BaseCurve { get; }

    /// <summary>In metres, or in the units of a CRS that is not known. It is to the left if it is positive, as seen from where <see cref="RefDirection"/> points.</summary>
    public double Distance { get; }

    /// <summary>The direction that the offset is at right angles to, besides that of the curve; null for up.</summary>
    public Vector3D? RefDirection { get; }

    internal override IEnumerable<PositionList> PositionLists => BaseCurve.PositionLists;

    internal override SegmentGeometry Moved(Move move)
    {
        var moved = CompoundCurveGeometry.Join([.. BaseCurve.AllSegments.Select(segment => segment.Moved(move))]);
        var (start, aside) = (BaseCurve.StartPoint, new Offsetter(this).Start);
        var scale = new Metric(Crs).Distance(start, aside) is > 0 and var before ? new Metric(moved.Crs).Distance(move.Of(start), move.Of(aside)) / before : 1;
        return new OffsetCurveGeometry(moved, Math.Round(Distance * scale, 6), RefDirection is { } direction ? move.Of(direction, start) : null);
    }

    private protected override ParametricCurveGeometry WithReversedParameters() => new OffsetCurveGeometry(BaseCurve.Reversed(), 0 - Distance, RefDirection);

    private protected override IEnumerable<Stretch> Compute() => new Offsetter(this).Stretches();
}
