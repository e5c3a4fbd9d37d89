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

    internal abstract CurveGeometry Reversed();

    internal override Geometry Map(IGeometryMapper mapper) => mapper.Map(this);
}

/// <summary>How a curve runs between its positions.</summary>
public enum Interpolation
{
    /// <summary>Straight from each to the next.</summary>
    Linear,

    /// <summary>Along the circle through each three, the last of which starts the next arc; on the ellipsoid if the CRS is geographic.</summary>
    CircularArc,

    /// <summary>By the shortest way on the ellipsoid.</summary>
    Geodesic,
}

/// <summary>A curve through positions, with one interpolation throughout.</summary>
public sealed class LineGeometry : CurveGeometry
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

    internal override CurveGeometry Reversed() => new LineGeometry(Positions.Reversed(), Interpolation);
}

/// <summary>Segments one after another. Where one does not start at the end of the last, a straight line joins them.</summary>
public sealed class CompoundCurveGeometry : CurveGeometry
{
    private readonly LineGeometry[] _segments;

    /// <summary>The curve along at least one segment.</summary>
    public CompoundCurveGeometry(IEnumerable<LineGeometry> segments) =>
        _segments = segments.ToArray() is { Length: > 0 } all ? all : throw new ArgumentException("A curve has at least one segment.", nameof(segments));

    /// <summary>The segments in order.</summary>
    public IReadOnlyList<LineGeometry> Segments => _segments;

    /// <inheritdoc/>
    public override Position StartPoint => _segments[0].StartPoint;

    /// <inheritdoc/>
    public override Position EndPoint => _segments[^1].EndPoint;

    internal override IEnumerable<PositionList> PositionLists => _segments.Select(segment => segment.Positions);

    internal override long PositionCount => CountAll(_segments);

    /// <summary>One curve along all of these.</summary>
    internal static CurveGeometry Join(IReadOnlyList<CurveGeometry> curves) => curves.Count == 1
        ? curves[0]
        : new CompoundCurveGeometry(curves.SelectMany(curve => curve is CompoundCurveGeometry compound ? compound._segments : [(LineGeometry)curve]));

    internal override CurveGeometry Reversed() => new CompoundCurveGeometry(Enumerable.Reverse(_segments).Select(segment => (LineGeometry)segment.Reversed()));
}
