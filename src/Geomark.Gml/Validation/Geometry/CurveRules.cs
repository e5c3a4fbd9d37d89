using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules on how many positions there are, and on how they make curves and rings.</summary>
internal sealed class CurveRules(Workbench bench)
{
    private readonly SmoothnessRules _smoothness = new(bench);

    /// <summary>Checks a shape's own positions.</summary>
    public void CheckPositions(ElementView shape, PositionList positions)
    {
        var element = shape.Element;
        if (shape is LinearRing && positions.Count >= 3 && !CheckClosed(element, positions[0], positions[positions.Count - 1], positions))
            return;
        if (Needed(shape, positions.Count) is { } needed)
            bench.Fail(GmlSuite.PositionCount, element, $"{element} has {positions.Count} {(positions.Count == 1 ? "position" : "positions")}, but needs {needed}. Correct the positions, or their srsDimension.");
        else if (shape is ArcString or SimpleArcString or SimpleArc or SimpleCircle)
            CheckArcs(element, positions);
    }

    /// <summary>Checks the segments of a curve, or the members of a ring or a composite curve.</summary>
    public void CheckChain(ElementView shape, SrsContext srs)
    {
        if (bench.PartsOf(shape, srs) is not { } parts)
            return;
        if (shape is Curve { Segments.Element.FirstElement: null })
            bench.Fail(GmlSuite.PositionCount, shape.Element, $"{shape.Element} has no segments. Add one, or remove the curve.");
        var curves = parts.Where(part => part.Value is CurveGeometry).Select(part => (part.At, Curve: (CurveGeometry)part.Value)).ToList();
        if (curves.Count == 0 || curves.Count < parts.Count)
            return;
        if (curves.Exists(each => each.Curve.Crs?.Name != curves[0].Curve.Crs?.Name))
        {
            bench.Inspection.NotRun(GmlSuite.Continuous, shape.Element, "the parts of one curve are in different CRSs");
            return;
        }
        var faults = bench.Faults;
        for (var i = 1; i < curves.Count; i++)
        {
            var (end, (at, next)) = (curves[i - 1].Curve.EndPoint, curves[i]);
            if (new Metric(next.Crs).Distance(end, next.StartPoint) is var gap && gap <= bench.Tolerance)
                continue;
            var remedy = new Metric(next.Crs).Distance(end, next.EndPoint) <= bench.Tolerance ? "It runs backwards: reverse it, or wrap it in an OrientableCurve." : "Start it where that one ends.";
            bench.Fail(GmlSuite.Continuous, at, $"{at} starts {Workbench.Spell(gap, next.Crs)} from the end of the part before it in {shape.Element}. {remedy}");
        }
        if (shape is Curve && bench.Faults == faults)
            _smoothness.Check(curves);
        if (shape is Ring)
            CheckClosed(shape.Element, curves[0].Curve.StartPoint, curves[^1].Curve.EndPoint, curves[0].Curve.PositionLists.First());
    }

    /// <summary>What the count should be; null if it is that.</summary>
    private static string? Needed(ElementView shape, int count)
    {
        var (least, most) = Restrictions.PositionCount(shape.Descriptor);
        var owner = shape is LinearRing && shape.Element.Parent?.Parent is Element patch ? patch.Name.In(GmlVocabulary.Instance).Descriptor : null;
        var exact = shape switch
        {
            _ when least == most => least,
            LinearRing when owner == GmlVocabulary.Triangle => 4,
            LinearRing when owner == GmlVocabulary.Rectangle => 5,
            ArcString { NumArc: { } arcs } => (2L * arcs) + 1,
            SimpleArcString { NumArc: { } arcs } => (2L * arcs) + 1,
            ArcStringByBulge { NumArc: { } arcs } => arcs + 1L,
            _ => (long?)null,
        };
        return exact is { } only ? (count == only ? null : $"{only}")
            : count < least ? $"at least {least}"
            : shape is ArcString or SimpleArcString && count % 2 == 0 ? "an odd number"
            : null;
    }

    private bool CheckClosed(Element ring, Position start, Position end, PositionList positions)
    {
        if (start == end || new Metric(positions.Crs).Distance(start, end) <= bench.Tolerance)
            return true;
        bench.Fail(GmlSuite.RingClosed, ring, $"{ring} ends {Workbench.Spell(new Metric(positions.Crs).Distance(start, end), positions.Crs)} from its start. End it with its first position.");
        return false;
    }

    private void CheckArcs(Element arcs, PositionList positions)
    {
        for (var i = 0; i + 2 < positions.Count; i += 2)
        {
            var frame = new LocalFrame(positions[i], positions.Crs);
            var (middle, end) = (frame.PlaceOf(positions[i + 1]), frame.PlaceOf(positions[i + 2]));
            // A short arc of a wide circle bends by far less than the tolerance, so only rounding errors count as no bend.
            var isStraight = middle.Cross(end).Length <= 1e-8 * Math.Max(middle.Length, end.Length);
            var problem = middle == default || end == default || middle == end ? "are not distinct" : isStraight ? "lie in a line" : null;
            if (problem is not null)
                bench.Fail(GmlSuite.ArcPoints, arcs, $"Positions {i + 1} to {i + 3} of {arcs} {problem}, so they define no circle. Move one of them, or use another kind of segment.");
        }
    }
}
