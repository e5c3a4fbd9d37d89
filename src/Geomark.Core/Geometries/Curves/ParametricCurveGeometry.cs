namespace Geomark.Geometries;

/// <summary>A segment that is computed from parameters: a spline, a clothoid or an offset curve.</summary>
public abstract class ParametricCurveGeometry : SegmentGeometry
{
    private Stretch[]? _stretches;
    private ParametricCurveGeometry? _forward;

    private protected ParametricCurveGeometry()
    {
    }

    /// <inheritdoc/>
    public override Position StartPoint => Computed[0].From;

    /// <inheritdoc/>
    public override Position EndPoint => Computed[^1].To;

    internal override IEnumerable<Stretch> Stretches => Computed;

    internal override long PositionCount => PositionLists.Sum(positions => (long)positions.Count);

    // A reversed curve takes the stretches of its original, so that both give the same positions.
    private Stretch[] Computed => _stretches ??= [.. _forward is null ? Compute() : Enumerable.Reverse(_forward.Computed).Select(stretch => stretch.Reversed())];

    internal sealed override CurveGeometry Reversed()
    {
        if (_forward is not null)
            return _forward;
        var reversed = WithReversedParameters();
        reversed._forward = this;
        return reversed;
    }

    /// <summary>At least one stretch.</summary>
    private protected abstract IEnumerable<Stretch> Compute();

    private protected abstract ParametricCurveGeometry WithReversedParameters();
}
