using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A side, as seen in the direction of measuring (GML 3.3, 9.5.8).</summary>
public enum LateralDirection
{
    /// <summary>Spelled <c>right</c>.</summary>
    Right,

    /// <summary>Spelled <c>left</c>.</summary>
    Left,
}

/// <summary>Above or below a linear element (GML 3.3, 9.5.9).</summary>
public enum VerticalDirection
{
    /// <summary>Spelled <c>up</c>.</summary>
    Up,

    /// <summary>Spelled <c>down</c>.</summary>
    Down,
}

/// <summary>A method whose places may lie off the linear element (GML 3.3, 9.5.3).</summary>
[Element("gmllro:LRMWithOffset", Clause = "3.3: 9")]
public sealed partial class LrmWithOffset : LinearReferencingMethod
{
    [Child("gmllro:offsetUnits", Required = true)] public partial string? OffsetUnits { get; set; }
    [Child("gmllro:positiveLateralOffsetDirection", Default = LateralDirection.Right)] public partial LateralDirection? PositiveLateral { get; set; }
    [Child("gmllro:positiveVerticalOffsetDirection", Default = VerticalDirection.Up)] public partial VerticalDirection? PositiveVertical { get; set; }
}

/// <summary>A distance along, and then to the side and up (GML 3.3, 9.5.5).</summary>
[Element("gmllro:LateralOffsetDistanceExpression", Clause = "3.3: 9")]
public sealed partial class LateralOffsetDistanceExpression : DistanceExpression
{
    [Child("gmllro:lateralOffsetExpression")] public partial LateralOffset? Lateral { get; set; }
    [Child("gmllro:verticalOffsetExpression")] public partial VerticalOffset? Vertical { get; set; }
}

/// <summary>A distance from the linear element, or from something beside it (GML 3.3, 9.5.6 and 9.5.7).</summary>
[ComplexType(Clause = "3.3: 9")]
public abstract partial class AbstractOffset : LinearMeasure
{
    /// <summary>A link to the geometry that it is measured from.</summary>
    [Attr] public partial string? FeatureGeometry { get; set; }
}

/// <summary>A distance to the side (GML 3.3, 9.5.6).</summary>
[ComplexType(Clause = "3.3: 9")]
public sealed partial class LateralOffset : AbstractOffset
{
    /// <summary>Words for what it is measured from, such as "back of curb".</summary>
    [Attr("lateralOffsetReferent")] public partial string? Referent { get; set; }
}

/// <summary>A distance up or down (GML 3.3, 9.5.7).</summary>
[ComplexType(Clause = "3.3: 9")]
public sealed partial class VerticalOffset : AbstractOffset
{
    /// <summary>Words for what it is measured from, such as "existing ground".</summary>
    [Attr("verticalOffsetReferent")] public partial string? Referent { get; set; }
}

/// <summary>A linear SRS whose positions have a lateral and a vertical offset after their distance (GML 3.3, 9.5.10).</summary>
[Element("gmllro:LateralOffsetLinearSRS", Clause = "3.3: 9")]
public sealed partial class LateralOffsetLinearSrs : Definition
{
    [Child("gmllro:linearElement", Required = true)] public partial Property<LinearElement>? LinearElement { get; set; }
    [Child("gmllro:lrm", Required = true)] public partial Property<LrmWithOffset>? Method { get; set; }
}

/// <summary>A distance along, and then a step in a fixed direction (GML 3.3, 9.6.3).</summary>
[Element("gmllrov:VectorOffsetDistanceExpression", Clause = "3.3: 9")]
public sealed partial class VectorOffsetDistanceExpression : DistanceExpression
{
    [Child("gmllrov:vectorOffsetExpression")] public partial VectorOffset? Offset { get; set; }
}

/// <summary>The step from a linear element to a place (GML 3.3, 9.6.4).</summary>
[ComplexType(Clause = "3.3: 9")]
public sealed partial class VectorOffset : ElementView
{
    [Child("gmllrov:offsetVector", Required = true)] public partial Vector? Vector { get; set; }
}

/// <summary>The direction in which one ordinate of a <see cref="VectorOffsetLinearSrs"/> runs, and its unit (GML 3.3, 9.6.5).</summary>
[ComplexType(Clause = "3.3: 9")]
public sealed partial class OffsetVector : AbstractOrdinates
{
    [Attr] public partial string? OffsetUom { get; set; }
}

/// <summary>
/// A linear SRS whose positions have an amount along each of up to three vectors after their distance (GML 3.3, 9.6.5). Its schema
/// demands the linear element and the method twice, though the standard's examples give them once; either is read.
/// </summary>
[Element("gmllrov:VectorOffsetLinearSRS", Clause = "3.3: 9")]
public sealed partial class VectorOffsetLinearSrs : LinearSrs
{
    [Child("gmllrov:linearElement", Required = true)] public partial Property<LinearElement>? OffsetLinearElement { get; set; }
    [Child("gmllrov:lrm", Required = true)] public partial Property<LrmWithOffset>? OffsetMethod { get; set; }
    [Child("gmllrov:offsetVector", Required = true)] public partial ViewList<OffsetVector> OffsetVectors { get; }
}
