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
    private const int HighestOrder = 2;

    // Vectors and angles are often given to three digits.
    private const double Rounding = 1e-3;

    // Moving a stretch's positions by the tolerance turns and bends it, the more the shorter it is.
    private readonly double _play = PolygonRules.PlaneTolerances * Math.Max(bench.Tolerance, 1e-6);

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
        var metric = new Metric(curve.Crs);
        Stretch? last = null;
        foreach (var next in stretches)
        {
            if (last is not null && JumpBetween(last, next, metric.ScaleAt(next.From), order) is { } jump)
            {
                bench.Inspection.Report(GmlSuite.Smooth, claim.At, $"{claim.At} has {claim.Name}=\"{order}\", but at {next.From} {jump}. Lower the number, or make the curve smooth there.");
                return;
            }
            last = next;
        }
        if (order > HighestOrder)
            bench.Inspection.NotRun(GmlSuite.Smooth, claim.At, "derivatives above the second are not compared");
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
}
