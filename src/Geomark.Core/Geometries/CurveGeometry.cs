namespace Geomark.Geometries;

/// <summary>A connected curve.</summary>
public abstract class CurveGeometry : Geometry
{
    private protected CurveGeometry()
    {
    }

    /// <inheritdoc/>
    public override int Dimension => 1;

    /// <summary>The first position.</summary>
    public abstract Position StartPoint { get; }

    /// <summary>The last position.</summary>
    public abstract Position EndPoint { get; }

    /// <summary>Its segments, of which there may be only itself.</summary>
    internal abstract IReadOnlyList<SegmentGeometry> AllSegments { get; }

    /// <summary>Its smooth parts in order, each starting where the last one ends.</summary>
    internal abstract IEnumerable<Stretch> Stretches { get; }

    internal abstract CurveGeometry Reversed();

    internal override Geometry Map(IGeometryMapper mapper) => mapper.Map(this);
}

/// <summary>A curve of one kind throughout: a <see cref="LineGeometry"/> or a <see cref="ParametricCurveGeometry"/>.</summary>
public abstract class SegmentGeometry : CurveGeometry
{
    private protected SegmentGeometry()
    {
    }

    internal override IReadOnlyList<SegmentGeometry> AllSegments => [this];

    /// <summary>The same kind of curve with its parameters in another CRS. <see cref="Move.Keeping"/> checks that it stays close.</summary>
    internal abstract SegmentGeometry Moved(Move move);
}

/// <summary>How a curve runs between its positions.</summary>
public enum Interpolation
{
    /// <summary>Straight from each to the next.</summary>
    Linear,

    /// <summary>Along the circle through each three, the last of which starts the next arc: on the ellipsoid if the CRS is geographic, else in their plane.</summary>
    CircularArc,

    /// <summary>By the shortest way on the ellipsoid.</summary>
    Geodesic,
}

/// <summary>A curve through positions, with one interpolation throughout.</summary>
public sealed class LineGeometry : SegmentGeometry
{
    /// <summary>A curve of at least two positions; arcs need an odd number.</summary>
    public LineGeometry(PositionList positions, Interpolation interpolation = Interpolation.Linear)
    {
        ArgumentNullException.ThrowIfNull(positions);
        if (positions.Count < 2 || (interpolation == Interpolation.CircularArc && positions.Count % 2 == 0))
            throw new ArgumentException("A line has at least two positions, and arcs have an odd number.", nameof(positions));
        (Positions, Interpolation) = (positions, interpolation);
    }

    /// <summary>The control points.</summary>
    public PositionList Positions { get; }

    /// <summary>How it runs between them.</summary>
    public Interpolation Interpolation { get; }

    /// <inheritdoc/>
    public override Position StartPoint => Positions[0];

    /// <inheritdoc/>
    public override Position EndPoint => Positions[Positions.Count - 1];

    internal override IEnumerable<PositionList> PositionLists => [Positions];

    internal override long PositionCount => Positions.Count;

    internal override IEnumerable<Stretch> Stretches => LineStretches.Of(this);

    internal override SegmentGeometry Moved(Move move) => new LineGeometry(move.Of(Positions), Interpolation);

    internal override CurveGeometry Reversed() => new LineGeometry(Positions.Reversed(), Interpolation);
}

/// <summary>Segments one after another. Where one does not start at the end of the last, a straight line joins them.</summary>
public sealed class CompoundCurveGeometry : CurveGeometry
{
    private readonly SegmentGeometry[] _segments;

    /// <summary>The curve along at least one segment.</summary>
    public CompoundCurveGeometry(IEnumerable<SegmentGeometry> segments) =>
        _segments = segments.ToArray() is { Length: > 0 } all ? all : throw new ArgumentException("A curve has at least one segment.", nameof(segments));

    /// <summary>The segments in order.</summary>
    public IReadOnlyList<SegmentGeometry> Segments => _segments;

    /// <inheritdoc/>
    public override Position StartPoint => _segments[0].StartPoint;

    /// <inheritdoc/>
    public override Position EndPoint => _segments[^1].EndPoint;

    internal override IEnumerable<PositionList> PositionLists => _segments.SelectMany(segment => segment.PositionLists);

    internal override IReadOnlyList<SegmentGeometry> AllSegments => _segments;

    internal override IEnumerable<Stretch> Stretches => _segments.SelectMany((segment, i) => i > 0 && _segments[i - 1].EndPoint != segment.StartPoint
        ? segment.Stretches.Prepend(new StraightStretch(_segments[i - 1].EndPoint, segment.StartPoint, new Metric(segment.Crs)))
        : segment.Stretches);

    internal override long PositionCount => CountAll(_segments);

    /// <summary>One curve along all of these.</summary>
    internal static CurveGeometry Join(IReadOnlyList<CurveGeometry> curves) => curves.Count == 1
        ? curves[0]
        : new CompoundCurveGeometry(curves.SelectMany(curve => curve.AllSegments));

    internal override CurveGeometry Reversed() => new CompoundCurveGeometry(Enumerable.Reverse(_segments).Select(segment => (SegmentGeometry)segment.Reversed()));
}
