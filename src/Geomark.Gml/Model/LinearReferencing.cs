using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A place given by what is measured, how, and how far (GML 3.3, 9.3.3).</summary>
[Element("gmllr:PositionExpression", Clause = "3.3: 9")]
public sealed partial class PositionExpression : AbstractGml
{
    [Child("gmllr:linearElement", Required = true)] public partial Property<LinearElement>? LinearElement { get; set; }
    [Child("gmllr:lrm", Required = true)] public partial Property<LinearReferencingMethod>? Method { get; set; }
    [Child("gmllr:distanceExpression", Required = true)] public partial Property<DistanceExpression>? Distance { get; set; }
}

/// <summary>A feature, a curve or a directed edge along which places are measured (GML 3.3, 9.3.5).</summary>
[Element("gmllr:LinearElement", Clause = "3.3: 9")]
public sealed partial class LinearElement : AbstractGml
{
    [Child("gmllr:feature", Choice = "line")] public partial Property<AbstractFeature>? Feature { get; set; }
    [Child("gmllr:curve", Choice = "line")] public partial Property<AbstractCurve>? Curve { get; set; }
    [Child("gmllr:edge", Choice = "line")] public partial DirectedEdge? Edge { get; set; }
    [Child("gmllr:defaultLRM", Required = true)] public partial Property<LinearReferencingMethod>? DefaultMethod { get; set; }

    /// <summary>Its whole length, or the weight of an edge.</summary>
    [Child("gmllr:measure", Required = true)] public partial Measure? Measure { get; set; }
    [Child("gmllr:startValue")] public partial ViewList<StartValue> StartValues { get; }
}

/// <summary>A number whose unit is by default that of its method (GML 3.3, 9.3.16).</summary>
[ComplexType(Clause = "3.3: 9")]
public partial class LinearMeasure : ElementView
{
    [Attr] public partial string? Uom { get; set; }
    [Content] public partial double? Value { get; set; }
}

/// <summary>The value that one method has at the start of a linear element (GML 3.3, 9.3.7).</summary>
[ComplexType(Clause = "3.3: 9")]
public sealed partial class StartValue : LinearMeasure
{
    /// <summary>A link to the method.</summary>
    [Attr("lrm", Required = true)] public partial string? Method { get; set; }
}

/// <summary>How distances along a linear element are measured (GML 3.3, 9.3.8).</summary>
[Element("gmllr:LinearReferencingMethod", Clause = "3.3: 9")]
public partial class LinearReferencingMethod : AbstractGml
{
    [Child("gmllr:name", Required = true)] public partial Code? Name { get; set; }
    [Child("gmllr:type", Required = true)] public partial Code? Type { get; set; }
    [Child("gmllr:units", Required = true)] public partial string? Units { get; set; }
    [Child("gmllr:constraint")] public partial string? Constraint { get; set; }
}

/// <summary>How far along a linear element a place is (GML 3.3, 9.3.10).</summary>
[Element("gmllr:DistanceExpression", Clause = "3.3: 9")]
public partial class DistanceExpression : AbstractGml
{
    [Child("gmllr:distanceAlong", Required = true)] public partial LinearMeasure? DistanceAlong { get; set; }
    [Child("gmllr:referent")] public partial Property<AlongReferent>? Referent { get; set; }
}

/// <summary>Where a relative method starts measuring (GML 3.3, 9.3.12).</summary>
[Element("gmllr:AlongReferent", Clause = "3.3: 9")]
public partial class AlongReferent : AbstractGml
{
    [Child("gmllr:fromReferent", Required = true)] public partial Property<Referent>? From { get; set; }
}

/// <summary>Where a relative method starts measuring, and in which direction (GML 3.3, 9.4.3).</summary>
[Element("gmllrtr:DualAlongReferent", Clause = "3.3: 9")]
public sealed partial class DualAlongReferent : AlongReferent
{
    [Child("gmllrtr:towardsReferent")] public partial Property<Referent>? Towards { get; set; }
}

/// <summary>What marks a referent (GML 3.3, 9.3.19).</summary>
public enum ReferentType
{
    /// <summary>Spelled <c>referenceMarker</c>.</summary>
    ReferenceMarker,

    /// <summary>Spelled <c>intersection</c>.</summary>
    Intersection,

    /// <summary>Spelled <c>boundary</c>.</summary>
    Boundary,

    /// <summary>Spelled <c>landmark</c>.</summary>
    Landmark,
}

/// <summary>A known place along a linear element (GML 3.3, 9.3.14).</summary>
[Element("gmllr:Referent", Clause = "3.3: 9")]
public sealed partial class Referent : AbstractGml
{
    [Child("gmllr:name", Required = true)] public partial Code? Name { get; set; }
    [Child("gmllr:type", Required = true)] public partial ReferentType? Type { get; set; }
    [Child("gmllr:position")] public partial Property<Point>? Position { get; set; }
    [Child("gmllr:location")] public partial Property<PositionExpression>? Location { get; set; }
    [Child("gmllr:ownedBy", Required = true)] public partial Property<AbstractFeature>? OwnedBy { get; set; }
}

/// <summary>A linear element and a method, which a geometry may name as its <c>srsName</c> (GML 3.3, 9.3.20).</summary>
[Element("gmllr:LinearSRS", Clause = "3.3: 9")]
public partial class LinearSrs : Definition
{
    [Child("gmllr:linearElement", Required = true)] public partial Property<LinearElement>? LinearElement { get; set; }
    [Child("gmllr:lrm", Required = true)] public partial Property<LinearReferencingMethod>? Method { get; set; }
}
