using Geomark.Geometries;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.RelateNG;
using NetTopologySuite.Operation.Valid;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Kml.Validation;

/// <summary>The test cases on rings and polygons. <see cref="RingPlane"/> says in which plane their shapes are judged.</summary>
internal static class RingCases
{
    private const int LeastTuples = 4;

    public static readonly TestCase[] All =
    [
        new TestCase(new(16, "10.7.5.4.1"), new(116, "10.5"), "LinearRing", "It has four tuples or more, and the last is the first.").On<LinearRing>(CheckControlPoints),
        new TestCase(new(17, "10.8.2"), new(117, "10.8"), "Polygon boundary", "Outside an Update, it has an outer ring. Each inner ring lies inside that.")
            .OutsideUpdate<Polygon>(RequireShell).On<Polygon>(CheckHoles),
        new TestCase(new(48, "10.5.2"), new(207, "10.5"), "Ring in a Polygon", "It has no extrude, tessellate or altitudeMode of its own.").On<LinearRing>(CheckBoundaryRing),
        new TestCase(new(69, "10.8.2"), new(301, "10.8"), "Polygon rings", "No two rings cross, though they may touch at one point.",
                "No two rings cross, though they may touch at one point. The outer ring runs anticlockwise, and inner rings clockwise.")
            .On<Polygon>(CheckCrossings).On<LinearRing>(CheckDirection),
        new TestCase(new(70, "10.8.2"), new(302, "10.5"), "Simple ring", "A LinearRing does not cross itself.", "A LinearRing is closed and does not cross itself.").On<LinearRing>(CheckSimple),
    ];

    private static void CheckControlPoints(LinearRing ring, Inspection at)
    {
        if (GeometryCases.RequireTuples(ring, LeastTuples, int.MaxValue, at))
            RequireClosed(ring, at);
    }

    private static bool RequireClosed(LinearRing ring, Inspection at)
    {
        if (ring.Child("coordinates") is not { } coordinates || at.TuplesOf(coordinates) is not { Malformed: null, IsClosed: false, Positions: [var first, .., var last] })
            return true;
        at.Fail(coordinates, $"The ring starts at {first} but ends at {last}. Repeat the first tuple at the end.");
        return false;
    }

    private static void RequireShell(Polygon polygon, Inspection at)
    {
        if (polygon.OuterBoundaryIs is not { } outer)
            at.RequireAll(polygon, "outerBoundaryIs");
        else if (at.Is23)
            at.RequireAll(outer, "LinearRing");
    }

    private static void CheckHoles(Polygon polygon, Inspection at)
    {
        if (RingsOf(polygon, at) is not var (holes, rings))
            return;
        var tests = Array.ConvertAll(PlanesOf(polygon, rings, at), plane => Within(plane, rings[0]));
        foreach (var (hole, _) in holes.Zip(rings.Skip(1)).Where(each => !Array.Exists(tests, isWithin => isWithin(each.Second))))
            at.Fail(hole, "The inner ring does not lie inside the outer one. Move it inside, or make it a <Polygon> of its own.");
    }

    private static Func<Position[], bool> Within(RingPlane plane, Position[] shell)
    {
        var outer = new Nts.Polygon(plane.Shape(shell));
        var area = RelateNG.Prepare(outer);
        // Each evaluation goes through the whole shell, so it is kept for the holes that touch or leave that.
        var indexed = PreparedGeometryFactory.Prepare(outer);
        return hole => plane.Shape(hole) is var ring && (indexed.ContainsProperly(ring) || area.Evaluate(ring, RelatePredicate.Covers()));
    }

    private static void CheckBoundaryRing(LinearRing ring, Inspection at)
    {
        foreach (var child in ring.Element.Elements)
        {
            if (child.Name.LocalName is "extrude" or "tessellate" or "altitudeMode" && child.IsKml() && GeometryCases.IsBoundary(ring))
                at.Fail(child, $"{child} has no effect on a ring of a polygon. Move it to the <Polygon>.");
        }
    }

    private static void CheckCrossings(Polygon polygon, Inspection at)
    {
        if (RingsOf(polygon, at) is not var (_, rings))
            return;
        var (message, isJudged) = ((string?)null, false);
        foreach (var plane in PlanesOf(polygon, rings, at))
        {
            var shapes = rings.ConvertAll(plane.Shape);
            var fault = PolygonValidity.FaultOf(new(shapes[0], [.. shapes.Skip(1)]));
            if (fault is not null && !shapes.TrueForAll(shape => shape.IsSimple))
                continue;
            if (fault?.ErrorType is TopologyValidationErrors.SelfIntersection or TopologyValidationErrors.DisconnectedInteriors)
                message ??= $"Two rings cross, or touch at more than one point, near {plane.Spell(fault.Coordinate)}. Move them apart, or merge them.";
            else if (fault is null)
                return;
            isJudged = true;
        }
        if (message is not null)
            at.Fail(polygon, message);
        else if (!isJudged)
            at.NotRun(polygon.Element, "a ring crosses itself");
    }

    private static void CheckDirection(LinearRing ring, Inspection at)
    {
        if (!at.Is23 || !GeometryCases.IsBoundary(ring) || PositionsOf(ring, at) is not { } positions)
            return;
        var isOuter = ring.Parent!.Element.Name.LocalName == "outerBoundaryIs";
        bool IsWrong(RingPlane plane) => plane.IsLevel && Area.OfRingSigned(plane.Shape(positions).CoordinateSequence) is not 0 and var clockwiseArea && (clockwiseArea > 0) == isOuter;
        if (Array.TrueForAll(PlanesOf(ring, [positions], at), IsWrong))
            at.Fail(ring, $"The {(isOuter ? "outer ring runs clockwise" : "inner ring runs anticlockwise")}. Reverse its tuples.");
    }

    private static void CheckSimple(LinearRing ring, Inspection at)
    {
        if ((at.Is23 && !RequireClosed(ring, at)) || PositionsOf(ring, at) is not { } positions)
            return;
        var places = Array.ConvertAll(PlanesOf(ring, [positions], at), plane => new IsSimpleOp(plane.Shape(positions)) is var test && test.IsSimple() ? null : plane.Spell(test.NonSimpleLocation));
        if (!places.Contains(null))
            at.Fail(ring, $"The ring crosses or touches itself at {places[0]}. Put its tuples in order, or split it there.");
    }

    // The rings of a polygon have its altitude mode.
    private static RingPlane[] PlanesOf(AbstractGeometry geometry, List<Position[]> rings, Inspection at)
    {
        var owner = GeometryCases.IsBoundary(geometry) ? geometry.Parent!.Parent ?? geometry : geometry;
        var isClamped = at.IsClamped(owner);
        return RingPlane.For(rings, isClamped && owner is Polygon, hasAltitudes: !isClamped);
    }

    /// <summary>The holes that have a shape, and the positions of the outer ring and then of those; null if there is nothing to compare.</summary>
    private static (List<LinearRing> Holes, List<Position[]> Rings)? RingsOf(Polygon polygon, Inspection at)
    {
        var holes = polygon.InnerBoundaryIs.Select(boundary => boundary.LinearRing).OfType<LinearRing>();
        if (!holes.Any() || PositionsOf(polygon.OuterBoundaryIs?.LinearRing, at) is not { } shell)
            return null;
        var shaped = holes.Select(hole => (Hole: hole, Positions: PositionsOf(hole, at))).Where(each => each.Positions is not null).ToList();
        return (shaped.ConvertAll(each => each.Hole), [shell, .. shaped.Select(each => each.Positions!)]);
    }

    /// <summary>The ring, closed if it is not; null if it has no shape.</summary>
    private static Position[]? PositionsOf(LinearRing? ring, Inspection at)
    {
        if (ring?.Child("coordinates") is not { } coordinates)
            return null;
        var tuples = at.TuplesOf(coordinates);
        Position[] positions = tuples is { IsClosed: false, Positions: [var first, ..] } ? [.. tuples.Positions, first] : [.. tuples.Positions];
        if (tuples.Malformed is null && positions.Length >= LeastTuples)
            return positions;
        at.NotRun(coordinates, "a ring has malformed tuples, or too few");
        return null;
    }
}
