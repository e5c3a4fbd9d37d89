namespace Geomark.Geometries;

/// <summary>
/// A smooth part of a curve, as a function of the share from 0 to 1. Every kind of curve is a row of these, so linearising and
/// measuring are written once.
/// </summary>
internal abstract class Stretch(Position from, Position to)
{
    public Position From => from;

    public Position To => to;

    /// <summary>Into how many equal parts it must be cut so that none has more than one bend each way.</summary>
    public virtual int Parts => 1;

    /// <summary>Whether it is straight or circular, so that its direction and curvature at one place fix all its derivatives.</summary>
    public virtual bool HasEvenCurvature => false;

    /// <summary>The position at a share, which may lie a little outside 0 to 1.</summary>
    public abstract Position At(double share);

    /// <summary>The derivative of <see cref="At"/>.</summary>
    public abstract Vector3D Velocity(double share);

    /// <summary>The first terms of the Taylor series of <see cref="Velocity"/> around a share; null if it has no formula for them.</summary>
    public virtual Vector3D[]? VelocitySeries(double share, int terms) => null;

    public virtual Stretch Reversed() => new ReversedStretch(this);
}

internal sealed class StraightStretch(Position from, Position to, Metric metric) : Stretch(from, to)
{
    // An edge from one rim of the map to the other spans it; any other takes the short way.
    private readonly Vector3D _step = metric.Step(from, to) is { X: not 0 } step ? step : Vector3D.Between(from, to);

    public override bool HasEvenCurvature => true;

    public override Position At(double share) => From.Moved(_step * share);

    public override Vector3D Velocity(double share) => _step;

    public override Vector3D[] VelocitySeries(double share, int terms) => PowerSeries.Of(terms, _step);
}

/// <summary>Another stretch backwards. It is linearised forwards, so that both directions get the same positions.</summary>
internal sealed class ReversedStretch(Stretch forward) : Stretch(forward.To, forward.From)
{
    public override int Parts => forward.Parts;

    public override bool HasEvenCurvature => forward.HasEvenCurvature;

    public override Position At(double share) => forward.At(1 - share);

    public override Vector3D Velocity(double share) => forward.Velocity(1 - share) * -1;

    public override Vector3D[]? VelocitySeries(double share, int terms) => forward.VelocitySeries(1 - share, terms)?.Select((term, k) => k % 2 == 0 ? term * -1 : term).ToArray();

    public override Stretch Reversed() => forward;
}

/// <summary>A stretch of any function. Without a function for its derivative, that is taken from differences.</summary>
internal sealed class FunctionStretch(Position from, Position to, Metric metric, Func<double, Position> at, Func<double, Vector3D>? velocity = null, int parts = 1) : Stretch(from, to)
{
    private const double Step = 1e-3;

    public override int Parts => parts;

    /// <summary>Gives <see cref="VelocitySeries"/>.</summary>
    public Func<double, int, Vector3D[]>? Series { get; init; }

    public override Position At(double share) => at(share);

    public override Vector3D[]? VelocitySeries(double share, int terms) => Series?.Invoke(share, terms);

    public override Vector3D Velocity(double share) => velocity?.Invoke(share)
        ?? ((metric.Step(at(share - Step), at(share + Step)) * 8) - metric.Step(at(share - (2 * Step)), at(share + (2 * Step)))) * (1 / (12 * Step));
}

/// <summary>A part of a circle, in any plane.</summary>
internal sealed class ArcStretch : Stretch
{
    private readonly Vector3D _outward;
    private readonly Vector3D _onward;

    /// <param name="from">Its start.</param>
    /// <param name="to">Its end.</param>
    /// <param name="outward">The step from the centre to its start.</param>
    /// <param name="axis">The unit vector around which it runs anticlockwise.</param>
    private ArcStretch(Position from, Position to, Vector3D outward, Vector3D axis)
        : base(from, to)
    {
        (_outward, _onward, Radius) = (outward, axis.Cross(outward), outward.Length);
        // The chord leaves the tangent by half the angle, which stays exact for the flattest arc.
        var chord = Vector3D.Between(from, to);
        Sweep = 2 * Math.Atan2(Math.Abs(chord.Dot(outward)), chord.Dot(_onward));
    }

    /// <summary>In the units of the CRS.</summary>
    public double Radius { get; }

    /// <summary>The angle that it spans, from 0 to a whole turn.</summary>
    public double Sweep { get; }

    public override int Parts => Math.Max(1, (int)Math.Ceiling((Sweep / (Math.PI / 4)) - 1e-9));

    public override bool HasEvenCurvature => true;

    /// <summary>
    /// The circle through three positions, as its parts from the first to the second, on to the third, and back to the first.
    /// Null if they are in a line. If the ends coincide, the middle one is opposite them.
    /// </summary>
    public static (ArcStretch First, ArcStretch Second, ArcStretch Back)? Through(Position start, Position middle, Position end)
    {
        var (a, b) = (Vector3D.Between(start, middle), Vector3D.Between(start, end));
        var (a2, b2, normal) = (a.Dot(a), b.Dot(b), a.Cross(b));
        Vector3D centre;
        if (b2 == 0 && a2 > 0)
        {
            // The plane is open, so take the flattest.
            (centre, normal) = (a * 0.5, a.Cross(new Vector3D(0, 0, 1).Cross(a)));
            normal = normal == default ? new(1, 0) : normal;
        }
        else
        {
            // Positions that are in a line as written miss it by their rounding error once they are doubles.
            var noise = 4e-16 * (Math.Abs(start.X) + Math.Abs(start.Y) + Math.Abs(start.Z ?? 0) + Math.Sqrt(a2 + b2)) * Math.Sqrt(a2 + b2);
            if (!(normal.Length > 8 * noise))
                return null;
            centre = ((b * a2) - (a * b2)).Cross(normal) * (1 / (2 * normal.Dot(normal)));
        }
        var axis = normal.Unit;
        return double.IsFinite(centre.Length) ? (new(start, middle, centre * -1, axis), new(middle, end, a - centre, axis), new(end, start, b - centre, axis)) : null;
    }

    public override Position At(double share)
    {
        var (sin, cos) = Math.SinCos(Sweep * share / 2);
        return From.Moved((_onward * (2 * sin * cos)) - (_outward * (2 * sin * sin)));
    }

    public override Vector3D Velocity(double share)
    {
        var (sin, cos) = Math.SinCos(Sweep * share);
        return ((_onward * cos) - (_outward * sin)) * Sweep;
    }

    // Each derivative turns the velocity on by a right angle.
    public override Vector3D[] VelocitySeries(double share, int terms)
    {
        var (series, factor) = (new Vector3D[terms], 1.0);
        for (var k = 0; k < terms; factor *= Sweep / ++k)
            series[k] = Velocity(share + (k * Math.PI / 2 / Sweep)) * factor;
        return series;
    }
}
