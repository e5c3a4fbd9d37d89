using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A part of a <see cref="Surface"/> with one kind of interpolation (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public abstract partial class AbstractSurfacePatch : AbstractObject;

/// <summary>The plane area inside a ring, less any holes (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class PolygonPatch : AbstractSurfacePatch
{
    [Attr(Default = SurfaceInterpolation.Planar)] public partial SurfaceInterpolation? Interpolation { get; set; }
    [Child("exterior", "outerBoundaryIs")] public partial Property<AbstractRing>? Exterior { get; set; }
    [Child("interior", "innerBoundaryIs")] public partial ViewList<Property<AbstractRing>> Interiors { get; }
}

/// <summary>The plane area inside a ring of three corners (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Triangle : AbstractSurfacePatch
{
    [Attr(Default = SurfaceInterpolation.Planar)] public partial SurfaceInterpolation? Interpolation { get; set; }
    [Child("exterior", "outerBoundaryIs", Required = true)] public partial Property<AbstractRing>? Exterior { get; set; }
}

/// <summary>The plane area inside a ring of four right angles (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Rectangle : AbstractSurfacePatch
{
    [Attr(Default = SurfaceInterpolation.Planar)] public partial SurfaceInterpolation? Interpolation { get; set; }
    [Child("exterior", "outerBoundaryIs", Required = true)] public partial Property<AbstractRing>? Exterior { get; set; }
}

/// <summary>A patch that a family of curves sweeps out (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public abstract partial class AbstractParametricCurveSurface : AbstractSurfacePatch
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
}

/// <summary>A patch that is interpolated along rows of positions, and then across them (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public abstract partial class AbstractGriddedSurface : AbstractParametricCurveSurface
{
    [Attr("rows")] public partial int? RowCount { get; set; }
    [Attr("columns")] public partial int? ColumnCount { get; set; }

    /// <summary>The rows as GML 3.1 gives them.</summary>
    [Child("row", Required = true)] public partial ViewList<Row> BareRows { get; }

    /// <summary>The <c>rows</c> element: it holds the rows in GML 3.2, and their number in GML 3.1.</summary>
    [Child("rows", Required = true)] public partial Property<Row>? RowArray { get; set; }

    /// <summary>The number of columns as GML 3.1 gives it.</summary>
    [Child] public partial int? Columns { get; set; }

    /// <summary>The rows in either form.</summary>
    public IEnumerable<Row> Rows => BareRows.Concat(RowArray ?? []);
}

/// <summary>One row of a gridded surface (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Row : AbstractObject, IPositioned
{
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>Rows of circular arcs, joined by straight lines (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Cone : AbstractGriddedSurface
{
    [Attr(Default = CurveInterpolation.CircularArc3Points)] public partial CurveInterpolation? HorizontalCurveType { get; set; }
    [Attr(Default = CurveInterpolation.Linear)] public partial CurveInterpolation? VerticalCurveType { get; set; }
}

/// <summary>Rows of parallel circular arcs, joined by straight lines (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Cylinder : AbstractGriddedSurface
{
    [Attr(Default = CurveInterpolation.CircularArc3Points)] public partial CurveInterpolation? HorizontalCurveType { get; set; }
    [Attr(Default = CurveInterpolation.Linear)] public partial CurveInterpolation? VerticalCurveType { get; set; }
}

/// <summary>Rows of circular arcs, joined by circular arcs (GML 3.1, clause 10).</summary>
[Element(Clause = "10")]
public sealed partial class Sphere : AbstractGriddedSurface
{
    [Attr(Default = CurveInterpolation.CircularArc3Points)] public partial CurveInterpolation? HorizontalCurveType { get; set; }
    [Attr(Default = CurveInterpolation.CircularArc3Points)] public partial CurveInterpolation? VerticalCurveType { get; set; }
}
