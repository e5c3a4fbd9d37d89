using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A polygon without holes, whose first position need not be repeated (GML 3.3, clause 7).</summary>
[Element(Clause = "3.3: 7")]
public abstract partial class AbstractSimplePolygon : AbstractSurface, IPositioned
{
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>A polygon of three or more corners (GML 3.3, clause 7).</summary>
[Element("gmlce:SimplePolygon", Clause = "3.3: 7")]
public sealed partial class SimplePolygon : AbstractSimplePolygon;

/// <summary>A rectangle of four corners (GML 3.3, clause 7).</summary>
[Element("gmlce:SimpleRectangle", Clause = "3.3: 7")]
public sealed partial class SimpleRectangle : AbstractSimplePolygon;

/// <summary>A triangle of three corners (GML 3.3, clause 7).</summary>
[Element("gmlce:SimpleTriangle", Clause = "3.3: 7")]
public sealed partial class SimpleTriangle : AbstractSimplePolygon;

/// <summary>A curve that is one segment of circular arcs (GML 3.3, clause 7).</summary>
[Element(Clause = "3.3: 7")]
public abstract partial class AbstractSimpleArcString : AbstractCurve, IPositioned
{
    [Attr] public partial CurveInterpolation? Interpolation { get; set; }
    [Attr] public partial int? NumArc { get; set; }
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>A curve of one <see cref="ArcString"/> (GML 3.3, clause 7).</summary>
[Element("gmlce:SimpleArcString", Clause = "3.3: 7")]
public sealed partial class SimpleArcString : AbstractSimpleArcString;

/// <summary>A curve of one <see cref="Arc"/> (GML 3.3, clause 7).</summary>
[Element("gmlce:SimpleArc", Clause = "3.3: 7")]
public sealed partial class SimpleArc : AbstractSimpleArcString;

/// <summary>A curve of one <see cref="Circle"/> (GML 3.3, clause 7).</summary>
[Element("gmlce:SimpleCircle", Clause = "3.3: 7")]
public sealed partial class SimpleCircle : AbstractSimpleArcString;

/// <summary>A curve of arcs with bulges (GML 3.3, clause 7).</summary>
[ComplexType(Clause = "3.3: 7")]
public abstract partial class AbstractSimpleArcByBulge : AbstractSimpleArcString
{
    [Child("gmlce:bulge", Required = true)] public partial ValueList<double> Bulges { get; }
    [Child("gmlce:normal", Required = true)] public partial ViewList<Vector> Normals { get; }
}

/// <summary>A curve of one <see cref="ArcStringByBulge"/> (GML 3.3, clause 7).</summary>
[Element("gmlce:SimpleArcStringByBulge", Clause = "3.3: 7")]
public sealed partial class SimpleArcStringByBulge : AbstractSimpleArcByBulge;

/// <summary>A curve of one <see cref="ArcByBulge"/> (GML 3.3, clause 7).</summary>
[Element("gmlce:SimpleArcByBulge", Clause = "3.3: 7")]
public sealed partial class SimpleArcByBulge : AbstractSimpleArcByBulge;

/// <summary>A curve around a centre (GML 3.3, clause 7).</summary>
[ComplexType(Clause = "3.3: 7")]
public abstract partial class AbstractSimpleArcByCenterPoint : AbstractSimpleArcString
{
    [Child("gmlce:radius", Required = true)] public partial Measure? Radius { get; set; }
    [Child("gmlce:startAngle", Required = true)] public partial Measure? StartAngle { get; set; }
    [Child("gmlce:endAngle", Required = true)] public partial Measure? EndAngle { get; set; }
}

/// <summary>A curve of one <see cref="ArcByCenterPoint"/> (GML 3.3, clause 7).</summary>
[Element("gmlce:SimpleArcByCenterPoint", Clause = "3.3: 7")]
public sealed partial class SimpleArcByCenterPoint : AbstractSimpleArcByCenterPoint;

/// <summary>A curve of one <see cref="CircleByCenterPoint"/> (GML 3.3, clause 7).</summary>
[Element("gmlce:SimpleCircleByCenterPoint", Clause = "3.3: 7")]
public sealed partial class SimpleCircleByCenterPoint : AbstractSimpleArcByCenterPoint;

/// <summary>Several points in one list (GML 3.3, clause 7).</summary>
[Element("gmlce:SimpleMultiPoint", Clause = "3.3: 7")]
public sealed partial class SimpleMultiPoint : AbstractGeometricAggregate, IPositioned
{
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}
