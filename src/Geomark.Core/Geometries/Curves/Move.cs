namespace Geomark.Geometries;

/// <summary>A change of CRS that a curve's parameters can follow, as it is nearly affine where the curve lies.</summary>
/// <param name="source">The metric of the CRS that it starts from.</param>
/// <param name="move">Takes positions to the other CRS, one for one.</param>
internal sealed class Move(Metric source, Func<PositionList, PositionList> move)
{
    // Long enough that the rounding of moved positions does not bend a direction.
    private const double BaselineMetres = 100;

    public PositionList Of(PositionList positions) => move(positions);

    public Position Of(Position position) => move(PositionList.Of([position], source.Crs))[0];

    /// <summary>What becomes of a small step at a position.</summary>
    public Vector3D Of(Vector3D step, Position at)
    {
        if (source.InMetres(step, at).Length is not (> 0 and var metres))
            return step;
        var (factor, middle) = (BaselineMetres / metres, at with { Z = at.Z ?? 0 });
        var ends = move(PositionList.Of([middle.Moved(step * -factor), middle.Moved(step * factor)], source.Crs));
        return new Metric(ends.Crs).Step(ends[0], ends[1]) * (1 / (2 * factor));
    }

    /// <summary>The segment with its parameters moved; null if it would then lie further than this from where its positions go.</summary>
    public SegmentGeometry? Keeping(SegmentGeometry segment, double maxDeviation)
    {
        const int Probes = 8;
        try
        {
            var moved = segment.Moved(this);
            var (before, after, metric) = (segment.Stretches.ToList(), moved.Stretches.ToList(), new Metric(moved.Crs));
            return before.Count == after.Count && before.Zip(after).All(pair => Enumerable.Range(0, (Probes * pair.First.Parts) + 1)
                .Select(i => (double)i / (Probes * pair.First.Parts))
                .All(share => metric.Distance(Of(pair.First.At(share)), pair.Second.At(share)) <= maxDeviation)) ? moved : null;
        }
        catch (ArgumentException)
        {
            // Its parameters degenerate in the other CRS.
            return null;
        }
    }
}
