using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A part of a <see cref="Curve"/> with one kind of interpolation (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public abstract partial class AbstractCurveSegment : AbstractObject
{
    [Attr(Default = 0)] public partial int? NumDerivativesAtStart { get; set; }
    [Attr(Default = 0)] public partial int? NumDerivativesAtEnd { get; set; }
    [Attr(Default = 0)] public partial int? NumDerivativeInterior { get; set; }
}

/// <summary>Straight lines through two or more positions (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class LineStringSegment : AbstractCurveSegment, IPositioned
{
    [Attr(Default = CurveInterpolation.Linear)] public partial CurveInterpolation? Interpolation { get; set; }
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>Circular arcs, each through three positions, of which the last starts the next arc (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public partial class ArcString : AbstractCurveSegment, IPositioned
{
    [Attr(Default = CurveInterpolation.CircularArc3Points)] public partial CurveInterpolation? Interpolation { get; set; }
    [Attr] public partial int? NumArc { get; set; }
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>One circular arc through three positions (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public partial class Arc : ArcString;

/// <summary>The whole circle through three positions (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Circle : Arc;

/// <summary>Circular arcs whose middles lie a bulge times a normal from the middles of their chords (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public partial class ArcStringByBulge : AbstractCurveSegment, IPositioned
{
    [Attr(Default = CurveInterpolation.CircularArc2PointWithBulge)] public partial CurveInterpolation? Interpolation { get; set; }
    [Attr] public partial int? NumArc { get; set; }
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
    [Child("bulge", Required = true)] public partial ValueList<double> Bulges { get; }
    [Child("normal", Required = true)] public partial ViewList<Vector> Normals { get; }
}

/// <summary>One circular arc given by its ends, a bulge and a normal (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class ArcByBulge : ArcStringByBulge;

/// <summary>A circular arc given by its centre, its radius and two angles (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public partial class ArcByCenterPoint : AbstractCurveSegment, IPositioned
{
    [Attr(Default = CurveInterpolation.CircularArcCenterPointWithRadius)] public partial CurveInterpolation? Interpolation { get; set; }
    [Attr(Required = true)] public partial int? NumArc { get; set; }
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
    [Child(Required = true)] public partial Measure? Radius { get; set; }
    [Child] public partial Measure? StartAngle { get; set; }
    [Child] public partial Measure? EndAngle { get; set; }
}

/// <summary>A whole circle given by its centre and radius (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class CircleByCenterPoint : ArcByCenterPoint;

/// <summary>A smooth curve through its positions, with a given direction at each end (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class CubicSpline : AbstractCurveSegment, IPositioned
{
    [Attr(Default = CurveInterpolation.CubicSpline)] public partial CurveInterpolation? Interpolation { get; set; }
    [Attr(Default = 3)] public partial int? Degree { get; set; }
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
    [Child("vectorAtStart", Required = true)] public partial Vector? VectorAtStart { get; set; }
    [Child("vectorAtEnd", Required = true)] public partial Vector? VectorAtEnd { get; set; }
}

/// <summary>A polynomial or rational spline of control points and knots (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public partial class BSpline : AbstractCurveSegment, IPositioned
{
    [Attr(Default = CurveInterpolation.PolynomialSpline)] public partial CurveInterpolation? Interpolation { get; set; }
    [Attr] public partial bool? IsPolynomial { get; set; }
    [Attr] public partial KnotType? KnotType { get; set; }
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
    [Child(Required = true)] public partial int? Degree { get; set; }
    [Child("knot", Required = true)] public partial ViewList<Property<Knot>> Knots { get; }
}

/// <summary>A polynomial spline with two knots (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Bezier : BSpline;

/// <summary>A break in the parameter of a spline (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Knot : AbstractObject
{
    [Child(Required = true)] public partial double? Value { get; set; }
    [Child(Required = true)] public partial int? Multiplicity { get; set; }
    [Child(Required = true)] public partial double? Weight { get; set; }
}

/// <summary>A curve at a constant distance from another, to its left if that is positive (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class OffsetCurve : AbstractCurveSegment
{
    [Child(Required = true)] public partial Property<AbstractCurve>? OffsetBase { get; set; }
    [Child(Required = true)] public partial Measure? Distance { get; set; }
    [Child("refDirection")] public partial Vector? RefDirection { get; set; }
}

/// <summary>An origin and axes that put a figure in a CRS (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class AffinePlacement : AbstractObject
{
    [Child("location", Required = true)] public partial DirectPosition? Location { get; set; }
    [Child("refDirection", Required = true)] public partial ViewList<Vector> RefDirections { get; }
    [Child(Required = true)] public partial int? InDimension { get; set; }
    [Child(Required = true)] public partial int? OutDimension { get; set; }
}

/// <summary>A spiral whose curvature grows in proportion to its length (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Clothoid : AbstractCurveSegment
{
    [Attr(Default = CurveInterpolation.Clothoid)] public partial CurveInterpolation? Interpolation { get; set; }
    [Child(Required = true)] public partial Property<AffinePlacement>? RefLocation { get; set; }
    [Child(Required = true)] public partial double? ScaleFactor { get; set; }
    [Child(Required = true)] public partial double? StartParameter { get; set; }
    [Child(Required = true)] public partial double? EndParameter { get; set; }
}

/// <summary>The shortest ways on the ellipsoid through two or more positions (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public partial class GeodesicString : AbstractCurveSegment, IPositioned
{
    [Attr(Default = CurveInterpolation.Geodesic)] public partial CurveInterpolation? Interpolation { get; set; }
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>The shortest way on the ellipsoid between two positions (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Geodesic : GeodesicString;
