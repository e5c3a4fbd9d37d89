namespace Geomark.Geometries;

/// <summary>
/// The cubic curve through positions whose curvature has no jumps, and which starts and ends in given directions (GML 3.1, clause 10).
/// Its parameter is the length along the chords, in the units of the CRS.
/// </summary>
public sealed class CubicSplineGeometry : ParametricCurveGeometry
{
    /// <summary>A spline through at least two different positions. The lengths of the vectors do not count, but must not be zero.</summary>
    public CubicSplineGeometry(PositionList positions, Vector3D vectorAtStart, Vector3D vectorAtEnd)
    {
        ArgumentNullException.ThrowIfNull(positions);
        (Positions, VectorAtStart, VectorAtEnd) = (positions, vectorAtStart, vectorAtEnd);
        if (Points().Count < 2)
            throw new ArgumentException("A cubic spline needs at least two different positions.");
        if (Direction(vectorAtStart) == default || Direction(vectorAtEnd) == default)
            throw new ArgumentException("The vectors at the ends of a cubic spline must not be zero.");
    }

    /// <summary>The positions that it passes through.</summary>
    public PositionList Positions { get; }

    /// <summary>Its direction at the start.</summary>
    public Vector3D VectorAtStart { get; }

    /// <summary>Its direction at the end.</summary>
    public Vector3D VectorAtEnd { get; }

    internal override IEnumerable<PositionList> PositionLists => [Positions];

    internal override SegmentGeometry Moved(Move move) =>
        new CubicSplineGeometry(move.Of(Positions), move.Of(VectorAtStart, StartPoint), move.Of(VectorAtEnd, EndPoint));

    private protected override ParametricCurveGeometry WithReversedParameters() => new CubicSplineGeometry(Positions.Reversed(), VectorAtEnd * -1, VectorAtStart * -1);

    private protected override IEnumerable<Stretch> Compute()
    {
        var (points, metric) = (Points(), new Metric(Crs));
        var chords = points.Zip(points.Skip(1), metric.Step).ToArray();
        var slopes = Slopes(chords);
        return chords.Select((chord, i) =>
        {
            var (start, first, last) = (points[i], slopes[i] * chord.Length, slopes[i + 1] * chord.Length);
            var (square, cube) = ((chord * 3) - (first * 2) - last, first + last - (chord * 2));
            Vector3D Velocity(double t) => first + (((square * 2) + (cube * (3 * t))) * t);
            return new FunctionStretch(start, points[i + 1], metric, t => start.Moved((first + ((square + (cube * t)) * t)) * t), Velocity)
            {
                Series = (t, terms) => PowerSeries.Of(terms, Velocity(t), (square * 2) + (cube * (6 * t)), cube * 3),
            };
        });
    }

    private Vector3D Direction(Vector3D vector) => (Positions.Dimension == 3 ? vector : vector with { Z = 0 }).Unit;

    // A repeated position would be a step of no length in the parameter.
    private List<Position> Points()
    {
        var (points, metric) = (new List<Position>(), new Metric(Crs));
        foreach (var position in Positions.ToArray())
        {
            if (points.Count == 0 || metric.Step(points[^1], position).Length > 0)
                points.Add(position);
        }
        return points;
    }

    // Equal second derivatives at each inner position give a tridiagonal system for the first ones.
    private Vector3D[] Slopes(Vector3D[] chords)
    {
        var (slopes, upper) = (new Vector3D[chords.Length + 1], new double[chords.Length]);
        (slopes[0], slopes[^1]) = (Direction(VectorAtStart), Direction(VectorAtEnd));
        for (var i = 1; i < chords.Length; i++)
        {
            var (before, after) = (chords[i - 1].Length, chords[i].Length);
            var pivot = (2 * (before + after)) - (after * upper[i - 1]);
            upper[i] = before / pivot;
            slopes[i] = ((((chords[i - 1].Unit * after) + (chords[i].Unit * before)) * 3) - (slopes[i - 1] * after)) * (1 / pivot);
        }
        for (var i = chords.Length - 1; i > 0; i--)
            slopes[i] -= slopes[i + 1] * upper[i];
        return slopes;
    }
}
