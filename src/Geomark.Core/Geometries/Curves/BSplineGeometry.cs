namespace Geomark.Geometries;

/// <summary>A break in the parameter of a B-spline.</summary>
/// <param name="Value">The parameter there.</param>
/// <param name="Multiplicity">How often it counts.</param>
/// <param name="Weight">The weight of the control point that has the same place in its list.</param>
public readonly record struct SplineKnot(double Value, int Multiplicity, double Weight = 1);

/// <summary>A polynomial or rational B-spline, of which a Bézier curve is the case with two knots (GML 3.1, clause 10).</summary>
public sealed class BSplineGeometry : ParametricCurveGeometry
{
    // Each position costs the square of the degree.
    private const int HighestDegree = 32;

    private readonly SplineKnot[] _knots;
    private readonly double[] _values;

    /// <summary>
    /// A spline whose multiplicities add up to the number of positions plus the degree plus one, or to two less, as the outermost
    /// knots have no effect. If the weights differ, there is one knot for each position; a value may be repeated for that.
    /// </summary>
    public BSplineGeometry(PositionList positions, int degree, IEnumerable<SplineKnot> knots)
    {
        ArgumentNullException.ThrowIfNull(positions);
        (Positions, Degree, _knots) = (positions, degree, [.. knots]);
        if (degree is < 1 or > HighestDegree)
            throw new ArgumentException($"The degree of a B-spline is from 1 to {HighestDegree}, not {degree}.");
        if (positions.Count <= degree)
            throw new ArgumentException($"A B-spline of degree {degree} needs at least {degree + 1} positions, but has {positions.Count}.");
        _values = KnotVector();
        IsRational = Array.Exists(_knots, knot => knot.Weight != _knots[0].Weight);
        if (IsRational && (_knots.Length != positions.Count || !Array.TrueForAll(_knots, knot => knot.Weight is > 0 and < double.PositiveInfinity)))
            throw new ArgumentException($"A rational B-spline needs one knot with a weight above zero for each of its {positions.Count} positions.");
    }

    /// <summary>The control points.</summary>
    public PositionList Positions { get; }

    /// <summary>The degree of its polynomials.</summary>
    public int Degree { get; }

    /// <summary>The knots as they were given.</summary>
    public IReadOnlyList<SplineKnot> Knots => _knots;

    /// <summary>Whether the weights differ.</summary>
    public bool IsRational { get; }

    /// <summary>Whether it is one polynomial between two knots.</summary>
    public bool IsBezier => _knots.Length == 2 && !IsRational;

    internal override IEnumerable<PositionList> PositionLists => [Positions];

    internal override SegmentGeometry Moved(Move move) => new BSplineGeometry(move.Of(Positions), Degree, _knots);

    private protected override ParametricCurveGeometry WithReversedParameters() =>
        new BSplineGeometry(Positions.Reversed(), Degree, Enumerable.Reverse(_knots).Select(knot => knot with { Value = 0 - knot.Value }));

    private protected override IEnumerable<Stretch> Compute()
    {
        var metric = new Metric(Crs);
        return Enumerable.Range(Degree, Positions.Count - Degree).Where(span => _values[span] < _values[span + 1]).Select(span => new FunctionStretch(
            _values[span - Degree + 1] == _values[span] ? Positions[span - Degree] : Evaluate(span, 0, metric).Position,
            _values[span + Degree] == _values[span + 1] ? Positions[span] : Evaluate(span, 1, metric).Position,
            metric,
            share => Evaluate(span, share, metric).Position,
            share => Evaluate(span, share, metric).Velocity,
            parts: Degree == 1 ? 1 : IsRational ? 2 * Degree : Degree / 2)
        {
            Series = (share, terms) => PowerSeries.Derivative(Expand(span, share, terms + 1, metric)),
        });
    }

    private double[] KnotVector()
    {
        var (count, full) = (_knots.Sum(knot => (long)knot.Multiplicity), Positions.Count + Degree + 1);
        if ((count != full && count != full - 2) || Array.Exists(_knots, knot => knot.Multiplicity < 0))
            throw new ArgumentException($"The multiplicities of a B-spline of degree {Degree} with {Positions.Count} positions must add up to {full}, not {count}.");
        double[] values = [.. _knots.SelectMany(knot => Enumerable.Repeat(knot.Value, knot.Multiplicity))];
        values = count == full ? values : [values[0], .. values, values[^1]];
        var (low, high) = (values[Degree], values[Positions.Count]);
        if (!(low < high) || !double.IsFinite(values[^1] - values[0]) || values.Zip(values.Skip(1)).Any(pair => !(pair.First <= pair.Second)))
            throw new ArgumentException("The knots of a B-spline must rise from the first to the last, and never fall.");
        if (Enumerable.Range(0, Positions.Count).Any(i => values[i] == values[i + Degree] && values[i] > low && values[i] < high))
            throw new ArgumentException($"An inner knot of a B-spline of degree {Degree} may count at most {Degree} times, or the curve breaks there.");
        return values;
    }

    // De Boor's algorithm on weighted steps from the first control point of the span. Its last two points give the derivative.
    private (Position Position, Vector3D Velocity) Evaluate(int span, double share, Metric metric)
    {
        var (first, parameter) = (span - Degree, double.Lerp(_values[span], _values[span + 1], share));
        Span<Vector3D> points = stackalloc Vector3D[Degree + 1];
        Span<double> weights = stackalloc double[Degree + 1];
        for (var i = 0; i <= Degree; i++)
        {
            weights[i] = IsRational ? _knots[first + i].Weight : 1;
            points[i] = metric.Step(Positions[first], Positions[first + i]) * weights[i];
        }
        for (var level = 1; level < Degree; level++)
        {
            for (var i = Degree; i >= level; i--)
            {
                var part = (parameter - _values[first + i]) / (_values[span + 1 + i - level] - _values[first + i]);
                (points[i], weights[i]) = ((points[i - 1] * (1 - part)) + (points[i] * part), double.Lerp(weights[i - 1], weights[i], part));
            }
        }
        var weight = double.Lerp(weights[^2], weights[^1], share);
        var step = ((points[^2] * (1 - share)) + (points[^1] * share)) * (1 / weight);
        return (Positions[first].Moved(step), (points[^1] - points[^2] - (step * (weights[^1] - weights[^2]))) * (Degree / weight));
    }

    // The same algorithm on Taylor series in the share, which gives that of the position.
    private Vector3D[] Expand(int span, double share, int terms, Metric metric)
    {
        var (first, parameter) = (span - Degree, double.Lerp(_values[span], _values[span + 1], share));
        var (points, weights) = (new Vector3D[Degree + 1][], new double[Degree + 1][]);
        for (var i = 0; i <= Degree; i++)
        {
            weights[i] = [IsRational ? _knots[first + i].Weight : 1, .. new double[terms - 1]];
            points[i] = PowerSeries.Of(terms, metric.Step(Positions[first], Positions[first + i]) * weights[i][0]);
        }
        for (var level = 1; level <= Degree; level++)
        {
            for (var i = Degree; i >= level; i--)
            {
                var width = _values[span + 1 + i - level] - _values[first + i];
                var (part, slope) = ((parameter - _values[first + i]) / width, (_values[span + 1] - _values[span]) / width);
                for (var k = terms - 1; k >= 0; k--)
                {
                    var (point, weight) = k == 0 ? default : (points[i][k - 1] - points[i - 1][k - 1], weights[i][k - 1] - weights[i - 1][k - 1]);
                    points[i][k] = (points[i - 1][k] * (1 - part)) + (points[i][k] * part) + (point * slope);
                    weights[i][k] = double.Lerp(weights[i - 1][k], weights[i][k], part) + (weight * slope);
                }
            }
        }
        return PowerSeries.Quotient(points[Degree], weights[Degree]);
    }
}
