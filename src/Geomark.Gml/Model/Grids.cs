using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Points in rows and columns that have only indexes (GML 3.1, 19.2).</summary>
[Element(Clause = "19")]
public partial class Grid : AbstractGeometry
{
    [Attr(Required = true)] public partial int? Dimension { get; set; }
    [Child(Required = true)] public partial GridLimits? Limits { get; set; }

    /// <summary>The names of its axes, with spaces between them.</summary>
    [Child("axisLabels", Choice = "axes")] public partial string? GridAxisLabels { get; set; }
    [Child("axisName", Choice = "axes")] public partial ViewList<AxisName> AxisNames { get; }
}

/// <summary>The name of one axis of a grid (GML 3.1, 19.2).</summary>
[ComplexType(Clause = "19")]
public sealed partial class AxisName : ElementView
{
    [Content] public partial string? Value { get; set; }
}

/// <summary>How far a grid reaches (GML 3.1, 19.2).</summary>
[ComplexType(Clause = "19")]
public sealed partial class GridLimits : ElementView
{
    [Child("GridEnvelope", Required = true)] public partial GridEnvelope? Envelope { get; set; }
}

/// <summary>The least and the greatest index on each axis, which both belong to the grid (GML 3.1, 19.2).</summary>
[ComplexType(Clause = "19")]
public sealed partial class GridEnvelope : ElementView
{
    [Child(Required = true)] public partial Numbers? Low { get; set; }
    [Child(Required = true)] public partial Numbers? High { get; set; }
}

/// <summary>A grid whose points lie whole multiples of its vectors from its origin (GML 3.1, 19.2).</summary>
[Element(Clause = "19")]
public sealed partial class RectifiedGrid : Grid
{
    [Child(Required = true)] public partial Property<Point>? Origin { get; set; }
    [Child("offsetVector", Required = true)] public partial ViewList<Vector> OffsetVectors { get; }
}

/// <summary>A grid whose points need not be evenly spaced (GML 3.3, 10.3).</summary>
[Element(Clause = "3.3: 10")]
public abstract partial class AbstractReferenceableGrid : Grid
{
    [Child("gmlrgrid:gridCRS")] public partial Property<AbstractObject>? GridCrs { get; set; }
}

/// <summary>A grid that lists the position of each point (GML 3.3, 10.4).</summary>
[Element("gmlrgrid:ReferenceableGridByArray", Clause = "3.3: 10")]
public sealed partial class ReferenceableGridByArray : AbstractReferenceableGrid
{
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
    [Child("gmlrgrid:sequenceRule", Required = true)] public partial SequenceRule? SequenceRule { get; set; }
}

/// <summary>A grid whose points lie varying multiples of its vectors from its origin (GML 3.3, 10.5).</summary>
[Element("gmlrgrid:ReferenceableGridByVectors", Clause = "3.3: 10")]
public sealed partial class ReferenceableGridByVectors : AbstractReferenceableGrid
{
    [Child("gmlrgrid:origin", Required = true)] public partial Property<Point>? Origin { get; set; }
    [Child("gmlrgrid:generalGridAxis", Required = true)] public partial ViewList<Property<GeneralGridAxis>> Axes { get; }
}

/// <summary>A vector, and its multiple at each index of some axes (GML 3.3, 10.5).</summary>
[Element("gmlrgrid:GeneralGridAxis", Clause = "3.3: 10")]
public sealed partial class GeneralGridAxis : AbstractObject
{
    [Child("gmlrgrid:offsetVector", Required = true)] public partial Vector? OffsetVector { get; set; }
    [Child("gmlrgrid:coefficients", Required = true)] public partial Numbers? Coefficients { get; set; }
    [Child("gmlrgrid:gridAxesSpanned", Required = true)] public partial string? AxesSpanned { get; set; }
    [Child("gmlrgrid:sequenceRule", Required = true)] public partial SequenceRule? SequenceRule { get; set; }
}

/// <summary>A grid that a coordinate operation places (GML 3.3, 10.6).</summary>
[Element("gmlrgrid:ReferenceableGridByTransformation", Clause = "3.3: 10")]
public sealed partial class ReferenceableGridByTransformation : AbstractReferenceableGrid
{
    [Child("gmlrgrid:transformation", "gmlrgrid:concatenatedOperation", Required = true)] public partial Property<AbstractObject>? Operation { get; set; }
}

/// <summary>The order in which the points of a grid are listed (GML 3.1, 19.3.14).</summary>
[ComplexType(Clause = "19")]
public sealed partial class SequenceRule : ElementView
{
    /// <summary>The directions of the first two axes, such as <c>+x-y</c>.</summary>
    [Attr(Pattern = @"\+x\+y|\+y\+x|\+x-y|-x-y")] public partial string? Order { get; set; }

    /// <summary>The axes from the fastest to the slowest, with their directions, such as <c>+2 -1</c>.</summary>
    [Attr(Pattern = @"\s*([+\-][1-9][0-9]*\s*)*")] public partial string? AxisOrder { get; set; }
    [Content(Pattern = "Linear|Boustrophedonic|Cantor-diagonal|Spiral|Morton|Hilbert")] public partial string? Name { get; set; }
}
