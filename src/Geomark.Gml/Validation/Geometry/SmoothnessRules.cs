using System.Globalization;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>
/// The rule that segments are as smooth as they claim (GML 3.1, 10.2.1.2). Derivatives are taken by length along the curve, so the
/// first is its direction and the second its curvature.
/// </summary>
internal sealed class SmoothnessRules(Workbench bench)
{
    // What rounded positions may do to a higher one hides any jump.
    private const int HighestOrder = 8;

    // Vectors and angles are often given to three digits.
    private const double Rounding = 1e-3;

    // Moving a stretch's positions by the tolerance turns and bends it, the more the shorter it is.
    private readonly double _play = PolygonRules.PlaneTolerances * bench.Slack;

    /// <summary>Takes the segments of a curve, which are known to join.</summary>
    public void Check(List<(Element At, CurveGeometry Curve)> segments)
    {
        if (segments.TrueForAll(segment => segment.At.Attributes.IsEmpty) || !bench.Inspection.Run.IsSelected(GmlSuite.Smooth))
            return;
        var claims = segments.ConvertAll(segment => Shapes.ViewOf(segment.At) as AbstractCurveSegment);
        foreach (var (i, (at, curve)) in segments.Index())
        {
            var (own, before) = (claims[i]?.NumDerivativesAtStart ?? 0, i == 0 ? 0 : claims[i - 1]?.NumDerivativesAtEnd ?? 0);
            if (i > 0 && Math.Max(own, before) > 0)
            {
                var joint = StretchesOf(segments[i - 1].Curve).TakeLast(1).Concat(StretchesOf(curve).Take(1));
                Check(joint, curve, Math.Max(own, before), own >= before ? (at, "numDerivativesAtStart") : (segments[i - 1].At, "numDerivativesAtEnd"));
            }
            if (claims[i]?.NumDerivativeInterior is > 0 and var order)
                Check(StretchesOf(curve), curve, order, (at, "numDerivativeInterior"));
        }
    }

    private static IEnumerable<Stretch> StretchesOf(CurveGeometry curve) => curve.Stretches.Where(stretch => stretch.Velocity(0.5) != default);

    private static (double Length, Vector3D Direction, Vector3D Curvature) CourseOf(Stretch stretch, double share, Vector3D scale)
    {
        const double Step = 1e-4;
        Vector3D Velocity(double at) => Metric.Scaled(stretch.Velocity(at), scale);
        var velocity = Velocity(share);
        return (velocity.Length, velocity.Unit, (Velocity(share + Step).Unit - Velocity(share - Step).Unit) * (1 / (2 * Step * velocity.Length)));
    }

    private void Check(IEnumerable<Stretch> stretches, CurveGeometry curve, int order, (Element At, string Name) claim)
    {
        var (metric, last) = (new Metric(curve.Crs), default(Stretch));
        string? obstacle = null;
        foreach (var next in stretches)
        {
            if (last is not null && metric.ScaleAt(next.From) is var scale && (JumpBetween(last, next, scale, order) ?? HigherJumpBetween(last, next, scale, order, ref obstacle)) is { } jump)
            {
                bench.Inspection.Report(GmlSuite.Smooth, claim.At, $"{claim.At} has {claim.Name}=\"{order}\", but at {next.From} {jump}. Lower the number, or make the curve smooth there.");
                return;
            }
            last = next;
        }
        if (obstacle is not null)
            bench.Inspection.NotRun(GmlSuite.Smooth, claim.At, obstacle);
    }

    private string? JumpBetween(Stretch last, Stretch next, Vector3D scale, int order)
    {
        var (before, after) = (CourseOf(last, 1, scale), CourseOf(next, 0, scale));
        var turn = Math.Atan2(before.Direction.Cross(after.Direction).Length, before.Direction.Dot(after.Direction));
        if (turn > Rounding + (_play / before.Length) + (_play / after.Length))
            return string.Create(CultureInfo.InvariantCulture, $"the curve turns by {double.RadiansToDegrees(turn):0.##}°");
        // An arc of length l and curvature k lies k·l²/8 off its chord.
        var allowed = (Rounding * before.Curvature.Length) + (8 * _play / (before.Length * before.Length)) + (8 * _play / (after.Length * after.Length));
        return order > 1 && (before.Curvature - after.Curvature).Length > allowed ? "its curvature jumps" : null;
    }

    /// <summary>Compares the derivatives from the third on, and notes what keeps it from comparing them all.</summary>
    private string? HigherJumpBetween(Stretch last, Stretch next, Vector3D scale, int order, ref string? obstacle)
    {
        if (order <= 2 || (last.HasEvenCurvature && next.HasEvenCurvature))
            return null;
        var count = Math.Min(order, HighestOrder);
        Vector3D[]? Velocity(Stretch stretch, double share) => stretch.VelocitySeries(share, count)?.Select(term => Metric.Scaled(term, scale)).ToArray();
        if ((Velocity(last, 1), Velocity(next, 0)) is not ([{ Length: > 0 and var first }, ..] ending, [{ Length: > 0 and var second }, ..] starting))
        {
            obstacle = "derivatives above the second are not known for a geodesic, an offset curve, an arc on the ellipsoid, or a spline that stops";
            return null;
        }
        var (before, after) = (PowerSeries.DerivativesByLength(ending), PowerSeries.DerivativesByLength(starting));
        // Moving the control points of a curve of degree k and length l by d changes its k-th derivative by up to 2^k·k!·d/l^k.
        for (var (k, factor) = (3, 48.0); k <= count; factor *= 2 * ++k)
        {
            double Play(Stretch stretch, double length) => stretch is StraightStretch ? 0 : factor * _play / Math.Pow(length, k);
            var allowed = (k * (Rounding + (_play / first) + (_play / second)) * before[k - 1].Length) + Play(last, first) + Play(next, second);
            if ((before[k - 1] - after[k - 1]).Length > allowed)
                return $"its derivative of order {k} jumps";
        }
        if (order > HighestOrder)
            obstacle = $"derivatives of an order above {HighestOrder} are not compared";
        return null;
    }
}
