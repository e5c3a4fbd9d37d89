using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A set of positions in a CRS (GML 3.1, clause 9).</summary>
[Element(Clause = "9")]
public abstract partial class AbstractGeometry : AbstractGml
{
    [Attr] public partial string? SrsName { get; set; }
    [Attr] public partial int? SrsDimension { get; set; }
    [Attr] public partial string? AxisLabels { get; set; }
    [Attr] public partial string? UomLabels { get; set; }
}

/// <summary>A connected geometry of one dimension (GML 3.1, clause 9).</summary>
[Element(Clause = "9")]
public abstract partial class AbstractGeometricPrimitive : AbstractGeometry;

/// <summary>One position (GML 3.1, clause 9).</summary>
[Element(Clause = "9")]
public sealed partial class Point : AbstractGeometricPrimitive, IPositioned
{
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>A connected line with a direction (GML 3.1, clause 9).</summary>
[Element(Clause = "9")]
public abstract partial class AbstractCurve : AbstractGeometricPrimitive;

/// <summary>Straight lines through two or more positions (GML 3.1, clause 9).</summary>
[Element(Clause = "9")]
public sealed partial class LineString : AbstractCurve, IPositioned
{
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>Segments of any kinds, each starting where the last one ends (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Curve : AbstractCurve
{
    [Child(Required = true)] public partial Property<AbstractCurveSegment>? Segments { get; set; }
}

/// <summary>Another curve, in its own direction or the opposite one (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class OrientableCurve : AbstractCurve
{
    [Attr(Default = "+")] public partial Sign? Orientation { get; set; }
    [Child(Required = true)] public partial Property<AbstractCurve>? BaseCurve { get; set; }
}

/// <summary>A closed curve that bounds a surface (GML 3.1, clause 9).</summary>
[Element(Clause = "9")]
public abstract partial class AbstractRing : AbstractCurve;

/// <summary>A ring of straight lines, whose last position repeats the first (GML 3.1, clause 9).</summary>
[Element(Clause = "9")]
public sealed partial class LinearRing : AbstractRing, IPositioned
{
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>A ring of curves (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Ring : AbstractRing
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("curveMember", Required = true)] public partial ViewList<Property<AbstractCurve>> Members { get; }
}

/// <summary>A connected area, whose upper side is that from which its exterior runs anticlockwise (GML 3.1, clause 9).</summary>
[Element(Clause = "9")]
public abstract partial class AbstractSurface : AbstractGeometricPrimitive;

/// <summary>The plane area inside a ring, less any holes (GML 3.1, clause 9).</summary>
[Element(Clause = "9")]
public sealed partial class Polygon : AbstractSurface
{
    [Child("exterior", "outerBoundaryIs")] public partial Property<AbstractRing>? Exterior { get; set; }
    [Child("interior", "innerBoundaryIs")] public partial ViewList<Property<AbstractRing>> Interiors { get; }
}

/// <summary>Patches that join along their edges (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public partial class Surface : AbstractSurface
{
    [Child("patches", "polygonPatches", "trianglePatches", Required = true)] public partial Property<AbstractSurfacePatch>? Patches { get; set; }
}

/// <summary>A surface of polygon patches (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class PolyhedralSurface : Surface;

/// <summary>A surface of triangles (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public partial class TriangulatedSurface : Surface;

/// <summary>Triangles over control points, which respect break lines and stop lines (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Tin : TriangulatedSurface
{
    [Child] public partial ViewList<Property<LineStringSegment>> StopLines { get; }
    [Child] public partial ViewList<Property<LineStringSegment>> BreakLines { get; }
    [Child(Required = true)] public partial Measure? MaxLength { get; set; }
    [Child("controlPoint", Required = true)] public partial ControlPoints? ControlPoints { get; set; }
}

/// <summary>The points that a <see cref="Tin"/> is made from (GML 3.1, clause 10).</summary>
[ComplexType(Clause = "10")]
public sealed partial class ControlPoints : ElementView, IPositioned
{
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>Another surface, with its own upper side or the opposite one (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class OrientableSurface : AbstractSurface
{
    [Attr(Default = "+")] public partial Sign? Orientation { get; set; }
    [Child(Required = true)] public partial Property<AbstractSurface>? BaseSurface { get; set; }
}

/// <summary>The closed boundary of a solid or of a cavity, as GML 3.2 has it (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Shell : AbstractSurface
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("surfaceMember", Required = true)] public partial ViewList<Property<AbstractSurface>> Members { get; }
}

/// <summary>A connected volume (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public abstract partial class AbstractSolid : AbstractGeometricPrimitive;

/// <summary>The volume inside a shell, less any cavities (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Solid : AbstractSolid
{
    [Child] public partial Property<AbstractSurface>? Exterior { get; set; }
    [Child("interior")] public partial ViewList<Property<AbstractSurface>> Interiors { get; }
}
