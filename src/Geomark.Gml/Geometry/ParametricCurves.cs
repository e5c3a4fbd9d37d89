using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>Reads splines, clothoids and offset curves (GML 3.1, clause 10).</summary>
internal static class ParametricCurves
{
    public static CubicSplineGeometry Of(CubicSpline source, PositionList positions, Parameters read) => read.Make(
        () => new CubicSplineGeometry(read.InRange(positions), read.Vector(source.VectorAtStart, "vectorAtStart"), read.Vector(source.VectorAtEnd, "vectorAtEnd")));

    public static BSplineGeometry Of(BSpline source, PositionList positions, Parameters read)
    {
        var knots = source.Knots.Select(property => property.Value).Select(knot => new SplineKnot(
            read.Number(knot?.Value, "knot's value"), (int)read.Number(knot!.Multiplicity, "knot's multiplicity"), read.Number(knot.Weight, "knot's weight"))).ToList();
        // Weights stand on knots but act on control points, and the standard does not say how they pair when their numbers differ.
        var isPolynomial = source is Bezier || source.IsPolynomial is true || source.Interpolation == CurveInterpolation.PolynomialSpline;
        var dropsWeights = isPolynomial && knots.Count != positions.Count && knots.Exists(knot => knot.Weight != knots[0].Weight);
        var spline = read.Make(() => new BSplineGeometry(
            read.InRange(positions), (int)read.Number(source.Degree, "degree"), dropsWeights ? knots.Select(knot => knot with { Weight = 1 }) : knots));
        if (dropsWeights)
            read.Findings.Add(GmlRules.SplineWeights.At(source.Element.Location, $"{source.Element} says that it is polynomial, so its differing weights were not used. Make them equal."));
        return spline;
    }

    public static ClothoidGeometry Of(Clothoid source, AffinePlacement placement, PositionList location, Parameters read)
    {
        if (placement.RefDirections.ToList() is not [var first, var second, ..])
            throw new GeometryException(placement.Element, $"the placement of {source.Element} needs two refDirection vectors");
        var (along, across) = (read.Vector(first, "refDirection"), read.Vector(second, "refDirection"));
        if (location.Dimension == 2 && (along.Z != 0 || across.Z != 0))
            throw new GeometryException(placement.Element, $"the placement of {source.Element} has vectors with heights, but a location without one");
        return read.Make(() => new ClothoidGeometry(
            read.InRange(location), along, across, read.Number(source.ScaleFactor, "scaleFactor"), read.Number(source.StartParameter, "startParameter"), read.Number(source.EndParameter, "endParameter")));
    }

    public static OffsetCurveGeometry Of(OffsetCurve source, CurveGeometry baseCurve, Parameters read)
    {
        foreach (var positions in baseCurve.PositionLists)
            read.InRange(positions);
        return read.Make(() => new OffsetCurveGeometry(
            baseCurve, read.Metres(source.Distance, "distance"), source.RefDirection is { } direction ? read.Vector(direction, "refDirection") : null));
    }
}
