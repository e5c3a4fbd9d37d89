using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>An element that has positions of its own.</summary>
public interface IPositioned
{
    /// <summary>One list of positions, or single positions and points in any mix.</summary>
    ViewList<AbstractPositions> Positions { get; }
}

/// <summary>One of the ways to give positions (GML 3.1, clause 9). Numbers stand in the axis order of their CRS.</summary>
[Element(Clause = "9")]
public abstract partial class AbstractPositions : ElementView;

/// <summary>A list of numbers that may name its own CRS (GML 3.1, clause 9).</summary>
[ComplexType(Clause = "9")]
public abstract partial class AbstractOrdinates : AbstractPositions
{
    [Attr] public partial string? SrsName { get; set; }
    [Attr] public partial int? SrsDimension { get; set; }
    [Attr] public partial string? AxisLabels { get; set; }
    [Attr] public partial string? UomLabels { get; set; }
    [Content] public partial Numbers? Values { get; set; }
}

/// <summary>One position (GML 3.1, clause 9).</summary>
[Element("pos", Clause = "9")]
public sealed partial class DirectPosition : AbstractOrdinates
{
    /// <summary>A new position.</summary>
    public DirectPosition(params ReadOnlySpan<double> ordinates)
        : this() => Values = new Numbers(ordinates);
}

/// <summary>Many positions in one list (GML 3.1, clause 9).</summary>
[Element("posList", Clause = "9")]
public sealed partial class PosList : AbstractOrdinates
{
    /// <summary>A new list.</summary>
    public PosList(params ReadOnlySpan<double> ordinates)
        : this() => Values = new Numbers(ordinates);

    [Attr] public partial int? Count { get; set; }
}

/// <summary>Tuples with separators of their own choice, as GML 2 has them (GML 3.1, clause 9).</summary>
[Element("coordinates", Clause = "9")]
public sealed partial class Coordinates : AbstractPositions
{
    [Attr("decimal", Default = ".")] public partial string? DecimalMark { get; set; }
    [Attr(Default = ",")] public partial string? Cs { get; set; }
    [Attr(Default = " ")] public partial string? Ts { get; set; }
    [Content] public partial string? Tuples { get; set; }
}

/// <summary>One position with an element for each ordinate, as GML 2 has it (GML 3.1, clause 9).</summary>
[Element("coord", Clause = "9")]
public sealed partial class Coord : AbstractPositions
{
    [Child("X", Required = true)] public partial double? X { get; set; }
    [Child("Y")] public partial double? Y { get; set; }
    [Child("Z")] public partial double? Z { get; set; }
}

/// <summary>A position that is a point, which other geometries may share by a link (GML 3.1, clause 9).</summary>
[Element("pointProperty", "pointRep", Clause = "9")]
public sealed partial class PointProperty : AbstractPositions
{
    /// <summary>The same element as a property.</summary>
    public Property<Point> Point => new(Element);
}

/// <summary>A direction and a length in a CRS (GML 3.1, clause 9).</summary>
[Element("vector", Clause = "9")]
public sealed partial class Vector : ElementView
{
    /// <summary>A new vector.</summary>
    public Vector(params ReadOnlySpan<double> components)
        : this() => Values = new Numbers(components);

    [Attr] public partial string? SrsName { get; set; }
    [Attr] public partial int? SrsDimension { get; set; }
    [Attr] public partial string? AxisLabels { get; set; }
    [Attr] public partial string? UomLabels { get; set; }
    [Content] public partial Numbers? Values { get; set; }
}
