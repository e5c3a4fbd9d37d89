using System.Numerics;

namespace Geomark.Geometries;

/// <summary>
/// A part of the spiral whose curvature grows with its length (GML 3.1, clause 10). It leaves its origin along the first axis
/// and bends towards the second.
/// </summary>
public sealed class ClothoidGeometry : ParametricCurveGeometry
{
    private const int MostTurns = 100;

    // The angle by which the spiral turns between the places at which its integral is kept.
    private const double Turn = Math.PI / 8;

    /// <summary>A clothoid between two different lengths from its origin, which may be negative.</summary>
    public ClothoidGeometry(PositionList origin, Vector3D firstAxis, Vector3D secondAxis, double scaleFactor, double startParameter, double endParameter)
    {
        ArgumentNullException.ThrowIfNull(origin);
        (Origin, FirstAxis, SecondAxis, ScaleFactor, StartParameter, EndParameter) = (origin, firstAxis, secondAxis, scaleFactor, startParameter, endParameter);
        if (origin.Count != 1 || !(firstAxis.Cross(secondAxis).Length > 0))
            throw new ArgumentException("A clothoid needs one position as its origin, and two axes that are not parallel.");
        if (!double.IsNormal(scaleFactor * scaleFactor) || startParameter == endParameter)
            throw new ArgumentException("A clothoid needs a scale factor that is not zero, and a start and an end that differ.");
        if (!(AngleAt(Farthest) <= MostTurns * Math.Tau))
            throw new ArgumentException($"A clothoid may wind at most {MostTurns} times; its scale factor is the root of radius times length.");
    }

    /// <summary>One position: the point at which the spiral is straight.</summary>
    public PositionList Origin { get; }

    /// <summary>The step in the CRS for a unit along the spiral's tangent at its origin.</summary>
    public Vector3D FirstAxis { get; }

    /// <summary>The step in the CRS for a unit across that tangent.</summary>
    public Vector3D SecondAxis { get; }

    /// <summary>A, whose square is the radius times the length from the origin. If it is negative, the spiral bends the other way.</summary>
    public double ScaleFactor { get; }

    /// <summary>The length from the origin to its start.</summary>
    public double StartParameter { get; }

    /// <summary>The length from the origin to its end.</summary>
    public double EndParameter { get; }

    internal override IEnumerable<PositionList> PositionLists => [Origin];

    private double Farthest => Math.Max(Math.Abs(StartParameter), Math.Abs(EndParameter));

    internal override SegmentGeometry Moved(Move move) =>
        new ClothoidGeometry(move.Of(Origin), move.Of(FirstAxis, Origin[0]), move.Of(SecondAxis, Origin[0]), ScaleFactor, StartParameter, EndParameter);

    // The spiral is symmetric about its origin.
    private protected override ParametricCurveGeometry WithReversedParameters() =>
        new ClothoidGeometry(Origin, default(Vector3D) - FirstAxis, default(Vector3D) - SecondAxis, ScaleFactor, 0 - EndParameter, 0 - StartParameter);

    private protected override IEnumerable<Stretch> Compute()
    {
        // Fresnel's integrals are summed over lengths that turn so little that one Gauss rule is exact to the last digits.
        var sums = new Vector3D[(int)(AngleAt(Farthest) / Turn) + 1];
        for (var i = 1; i < sums.Length; i++)
            sums[i] = sums[i - 1] + Calculus.Estimate(TangentAt, LengthAfter(i - 1), LengthAfter(i));

        Position At(double share)
        {
            var length = double.Lerp(StartParameter, EndParameter, share);
            var turns = (int)Math.Min(AngleAt(length) / Turn, sums.Length - 1);
            return Origin[0].Moved((sums[turns] + Calculus.Estimate(TangentAt, LengthAfter(turns), Math.Abs(length))) * Math.Sign(length));
        }

        var span = EndParameter - StartParameter;
        var parts = (int)Math.Ceiling(Farthest / ScaleFactor * Math.Abs(span) / ScaleFactor / (2 * Turn));
        return [new FunctionStretch(At(0), At(1), new Metric(Crs), At, share => TangentAt(double.Lerp(StartParameter, EndParameter, share)) * span, Math.Max(1, parts)) { Series = VelocitySeries }];
    }

    private double AngleAt(double length) => length / ScaleFactor * (length / ScaleFactor) / 2;

    private double LengthAfter(int turns) => Math.Abs(ScaleFactor) * Math.Sqrt(2 * Turn * turns);

    private Vector3D TangentAt(double length) => InPlane(Complex.FromPolarCoordinates(1, AngleAt(length)));

    // In its plane the tangent is e^(iθ), whose derivative is iθ′ times itself, and θ′ grows evenly.
    private Vector3D[] VelocitySeries(double share, int terms)
    {
        var (length, span) = (double.Lerp(StartParameter, EndParameter, share), EndParameter - StartParameter);
        var (series, before, term) = (new Vector3D[terms], Complex.Zero, Complex.FromPolarCoordinates(span, AngleAt(length)));
        for (var k = 0; k < terms; k++)
        {
            series[k] = InPlane(term);
            (before, term) = (term, Complex.ImaginaryOne * ((length * term) + (span * before)) * (span / ScaleFactor / ScaleFactor / (k + 1)));
        }
        return series;
    }

    private Vector3D InPlane(Complex step)
    {
        var vector = (FirstAxis * step.Real) + (SecondAxis * (step.Imaginary * Math.Sign(ScaleFactor)));
        return Origin.Dimension == 3 ? vector : vector with { Z = 0 };
    }
}
