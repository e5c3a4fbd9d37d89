using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The GML elements that are declared, for GML 2, 3.1 and 3.2 alike. Clauses are those of GML 3.1.</summary>
[Namespace(
    "gml", "http://www.opengis.net/gml/3.2", "http://www.opengis.net/gml", "http://www.opengis.net/gml/", "http://www.opengis.net/gml/2*",
    "http://www.opengis.net/gml/3.0*", "http://www.opengis.net/gml/3.1*", "http://www.opengis.net/gml/3.2*", "https://www.opengis.net/gml", "https://www.opengis.net/gml/3.2")]
[Namespace("gmlce", "http://www.opengis.net/gml/3.3/ce")]
[Namespace("gmltin", "http://www.opengis.net/gml/3.3/tin")]
[Namespace("gmlrgrid", "http://www.opengis.net/gml/3.3/rgrid")]
[Namespace("xlink", XmlName.XLinkNamespace)]
internal static partial class GmlVocabulary;

/// <summary>A property whose values stand inside it, or whose one value is behind a link.</summary>
[ComplexType(Clause = "7")]
internal sealed partial class Association : ElementView
{
    [Attr("xlink:href")] public partial string? Href { get; set; }
}

/// <summary>A number with its unit.</summary>
[ComplexType(Clause = "7")]
internal sealed partial class Measure : ElementView
{
    [Attr(Required = true)] public partial string? Uom { get; set; }
    [Content] public partial double? Value { get; set; }
}

[Element("boundedBy", Clause = "8")]
internal sealed partial class BoundedBy : ElementView
{
    [Child] public partial Envelope? Envelope { get; set; }
}

[Element("featureMember", "featureMembers", Clause = "8")]
internal sealed partial class FeatureMember : ElementView;
