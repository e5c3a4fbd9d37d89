using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The style of the feature or collection that has this property, or of what <see cref="AbstractStyleProperty.About"/> points to (GML 3.1, 20.2.1).</summary>
[Element("defaultStyle", Clause = "20.2.1")]
public sealed partial class DefaultStyle : AbstractStyleProperty
{
    [Child] public partial AbstractStyle? Value { get; set; }
}

/// <summary>A property that holds a style or a part of one, or links to it (GML 3.1, 20.2.1).</summary>
[ComplexType(Clause = "20.2.1")]
public abstract partial class AbstractStyleProperty : AbstractProperty
{
    /// <summary>The feature or collection that the value is for, if not the property's owner.</summary>
    [Attr] public partial string? About { get; set; }
}

/// <summary>Any style (GML 3.1, 20.2.2).</summary>
[Element(Clause = "20.2.2")]
public abstract partial class AbstractStyle : AbstractGml;

/// <summary>The styles of some kinds of features, and of the graph that they form (GML 3.1, 20.2.2).</summary>
[Element("Style", Clause = "20.2.2")]
public sealed partial class GmlStyle : AbstractStyle
{
    [Child(Required = true)] public partial ViewList<FeatureStyleProperty> FeatureStyles { get; }
    [Child] public partial GraphStyleProperty? GraphStyle { get; set; }
}

/// <summary>Holds a feature style, or links to one (GML 3.1, 20.3.1).</summary>
[Element("featureStyle", Clause = "20.3.1")]
public sealed partial class FeatureStyleProperty : AbstractStyleProperty
{
    [Child] public partial GmlFeatureStyle? Value { get; set; }
}

/// <summary>How the features of a type that meet a constraint are drawn (GML 3.1, 20.3).</summary>
[Element("FeatureStyle", Clause = "20.3")]
public sealed partial class GmlFeatureStyle : AbstractGml
{
    [Attr] public partial string? FeatureType { get; set; }
    [Attr] public partial string? BaseType { get; set; }
    [Attr] public partial QueryGrammar? QueryGrammar { get; set; }
    [Child] public partial string? FeatureConstraint { get; set; }
    [Child] public partial ViewList<GeometryStyleProperty> GeometryStyles { get; }
    [Child] public partial ViewList<TopologyStyleProperty> TopologyStyles { get; }
    [Child] public partial LabelStyleProperty? LabelStyle { get; set; }
}

/// <summary>What the styles of geometries, topologies, labels and graphs share (GML 3.1, 20.7).</summary>
[ComplexType(Clause = "20.7")]
public abstract partial class AbstractStyleDescriptor : AbstractGml
{
    [Child] public partial Measure? SpatialResolution { get; set; }
    [Child("styleVariation")] public partial ViewList<StyleVariation> Variations { get; }
    [Child("smil20:animate", Extends = "animation")] public partial ViewList<SmilAnimation> Animates { get; }
    [Child("smil20:animateMotion", Extends = "animation")] public partial ViewList<SmilAnimation> Motions { get; }
    [Child("smil20:animateColor", Extends = "animation")] public partial ViewList<SmilAnimation> ColorAnimations { get; }
    [Child("smil20:set", Extends = "animation")] public partial ViewList<SmilAnimation> Sets { get; }
}

/// <summary>What the styles of geometries and topologies share: a symbol or CSS, and a label (GML 3.1, 20.4 and 20.5).</summary>
[ComplexType(Clause = "20.4")]
public abstract partial class AbstractShapeStyle : AbstractStyleDescriptor
{
    [Child(Choice = "look", Required = true)] public partial StyleSymbol? Symbol { get; set; }
    [Child(Choice = "look")] public partial string? Style { get; set; }
    [Child] public partial LabelStyleProperty? LabelStyle { get; set; }
}

/// <summary>Holds a geometry style, or links to one (GML 3.1, 20.4).</summary>
[Element("geometryStyle", Clause = "20.4")]
public sealed partial class GeometryStyleProperty : AbstractStyleProperty
{
    [Child] public partial GeometryStyle? Value { get; set; }
}

/// <summary>How the geometries of one property and type are drawn (GML 3.1, 20.4).</summary>
[Element(Clause = "20.4")]
public sealed partial class GeometryStyle : AbstractShapeStyle
{
    [Attr] public partial string? GeometryProperty { get; set; }
    [Attr] public partial string? GeometryType { get; set; }
}

/// <summary>Holds a topology style, or links to one (GML 3.1, 20.5).</summary>
[Element("topologyStyle", Clause = "20.5")]
public sealed partial class TopologyStyleProperty : AbstractStyleProperty
{
    [Child] public partial TopologyStyle? Value { get; set; }
}

/// <summary>How the topologies of one property and type are drawn (GML 3.1, 20.5).</summary>
[Element(Clause = "20.5")]
public sealed partial class TopologyStyle : AbstractShapeStyle
{
    [Attr] public partial string? TopologyProperty { get; set; }
    [Attr] public partial string? TopologyType { get; set; }
}

/// <summary>Holds a label style, or links to one (GML 3.1, 20.6).</summary>
[Element("labelStyle", Clause = "20.6")]
public sealed partial class LabelStyleProperty : AbstractStyleProperty
{
    [Child] public partial GmlLabelStyle? Value { get; set; }
}

/// <summary>The text beside a feature, and its CSS (GML 3.1, 20.6).</summary>
[Element("LabelStyle", Clause = "20.6")]
public sealed partial class GmlLabelStyle : AbstractStyleDescriptor
{
    [Child(Required = true)] public partial string? Style { get; set; }
    [Child(Required = true)] public partial LabelTemplate? Label { get; set; }
}

/// <summary>Fixed text with XPath expressions among it (GML 3.1, 20.6).</summary>
[ComplexType(Clause = "20.6")]
public sealed partial class LabelTemplate : ElementView
{
    [Attr("gml:transform")] public partial string? Transform { get; set; }
    [Child("LabelExpression")] public partial ValueList<string> Expressions { get; }

    /// <summary>All of the fixed text. <see cref="ElementView.Element"/> shows where the expressions stand in it.</summary>
    [Content] public partial string? Text { get; set; }
}

/// <summary>A drawing, which <see cref="ElementView.Element"/> holds, or a link to one (GML 3.1, 20.7.2).</summary>
[Element("symbol", Clause = "20.7.2")]
public sealed partial class StyleSymbol : AbstractStyleProperty
{
    [Attr(Required = true)] public partial SymbolType? SymbolType { get; set; }
    [Attr("gml:transform")] public partial string? Transform { get; set; }
}

/// <summary>A constant or an XPath expression that replaces one SVG attribute for some features (GML 3.1, 20.7.3).</summary>
[ComplexType(Clause = "20.7.3")]
public sealed partial class StyleVariation : ElementView
{
    [Attr(Required = true)] public partial string? StyleProperty { get; set; }
    [Attr] public partial string? FeaturePropertyRange { get; set; }
    [Content] public partial string? Value { get; set; }
}

/// <summary>An animation of SMIL 2.0. <see cref="ElementView.Element"/> has its other attributes (GML 3.1, 20.7.5).</summary>
[ComplexType(Clause = "20.7.5")]
public sealed partial class SmilAnimation : ElementView
{
    [Attr] public partial string? AttributeName { get; set; }
    [Attr] public partial string? From { get; set; }
    [Attr] public partial string? To { get; set; }
    [Attr] public partial string? Values { get; set; }
    [Attr("dur")] public partial string? Duration { get; set; }
}

/// <summary>Holds a graph style, or links to one (GML 3.1, 20.8).</summary>
[Element("graphStyle", Clause = "20.8")]
public sealed partial class GraphStyleProperty : AbstractStyleProperty
{
    [Child] public partial GraphStyle? Value { get; set; }
}

/// <summary>How the graph that some features form is drawn as a whole (GML 3.1, 20.8).</summary>
[Element(Clause = "20.8")]
public sealed partial class GraphStyle : AbstractStyleDescriptor
{
    [Child] public partial bool? Planar { get; set; }
    [Child] public partial bool? Directed { get; set; }
    [Child] public partial bool? Grid { get; set; }
    [Child] public partial double? MinDistance { get; set; }
    [Child] public partial double? MinAngle { get; set; }
    [Child] public partial GraphType? GraphType { get; set; }
    [Child] public partial DrawingType? DrawingType { get; set; }
    [Child] public partial LineType? LineType { get; set; }
    [Child] public partial ValueList<AestheticCriterion> AestheticCriteria { get; }
}
