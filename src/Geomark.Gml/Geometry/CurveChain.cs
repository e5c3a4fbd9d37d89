using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Joins curves end to start (GML 3.1, clauses 10 and 11).</summary>
internal static class CurveChain
{
    // "Coincident" is within a millimetre.
    private const double Tolerance = 0.001;

    /// <summary>One curve, in which a straight line bridges each gap.</summary>
    public static CurveGeometry Join(List<CurveGeometry> curves, Element source, FindingLog findings)
    {
        if (Align(curves, source, findings) is { } gap)
        {
            findings.Add(GmlRules.CurveGap.At(source.Location,
                $"A part of {source} ends at {curves[gap - 1].EndPoint} but the next starts at {curves[gap].StartPoint}; a straight line joins them. Start each part where the last one ends."));
        }
        return CompoundCurveGeometry.Join(curves);
    }

    /// <summary>One curve, or the members as they are if they do not connect: a bridge could be as long as the curves themselves.</summary>
    public static Geometry Composite(List<CurveGeometry> curves, Element source, FindingLog findings)
    {
        if (Align(curves, source, findings) is null)
            return CompoundCurveGeometry.Join(curves);
        findings.Add(GmlRules.CurveGap.At(source.Location, $"The members of {source} do not connect, so they stay separate lines. Connect them, or use a MultiCurve."));
        return AggregateGeometry.Of(curves);
    }

    /// <summary>The curve as a ring, closed with a finding if it is open.</summary>
    public static CurveGeometry Close(CurveGeometry curve, Element source, FindingLog findings)
    {
        void Report(string message) => findings.Add(GeometryRules.RingClosed.At(source.Location, message));
        GeometryException TooShort() => new(source, "a ring needs at least three corners");

        if (curve is LineGeometry { Interpolation: not Interpolation.CircularArc } line)
        {
            var ring = GeometryRules.Ring(line.Positions, Report) ?? throw TooShort();
            return ring.Positions == line.Positions ? line : new LineGeometry(ring.Positions, line.Interpolation);
        }
        var fewest = curve.AllSegments.Min(segment => segment is not LineGeometry given ? 1 : given.Interpolation == Interpolation.CircularArc ? 2 : 3);
        if (curve.PositionLists.SelectMany(positions => positions.ToArray()).Distinct().Take(3).Count() < fewest)
            throw TooShort();
        if (curve.StartPoint == curve.EndPoint)
            return curve;
        if (!Meet(curve.EndPoint, curve.StartPoint, curve))
            Report(GeometryRules.OpenRing(curve.StartPoint, curve.EndPoint));
        return CompoundCurveGeometry.Join([curve, new LineGeometry(PositionList.Of([curve.EndPoint, curve.StartPoint], curve.Crs))]);
    }

    public static bool Meet(Position one, Position other, CurveGeometry curve) => one == other
        || double.Hypot(one.X - other.X, one.Y - other.Y) * (curve.Crs is { IsGeographic: true } crs ? crs.DegreesPerUnit * Angle.MostMetresPerDegree : 1) <= Tolerance;

    /// <summary>Turns round the curves that run backwards, and gives the index of the first that still follows a gap.</summary>
    private static int? Align(List<CurveGeometry> curves, Element source, FindingLog findings)
    {
        int? gap = null;
        for (var i = 1; i < curves.Count; i++)
        {
            var (last, next) = (curves[i - 1], curves[i]);
            if (next.Crs?.Name != last.Crs?.Name)
                throw new GeometryException(source, $"the parts of {source} are in different CRSs", GeometryRules.Unsupported);
            if (Meet(last.EndPoint, next.StartPoint, next))
                continue;
            if (Meet(last.EndPoint, next.EndPoint, next))
            {
                findings.Add(GmlRules.CurveGap.At(source.Location, $"A part of {source} runs backwards, and was turned round. Start each part where the last one ends."));
                curves[i] = next.Reversed();
            }
            else
            {
                gap ??= i;
            }
        }
        return gap;
    }
}
