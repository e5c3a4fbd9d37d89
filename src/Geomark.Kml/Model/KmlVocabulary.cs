using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>
/// The elements of OGC KML 2.3, whose clauses these are, and Google's gx extensions. Where KML 2.3 took over a gx element,
/// one declaration has both names. Members stand in the order that KML 2.2 with gx requires; KML 2.3 allows any.
/// </summary>
[Namespace("kml", KmlVersions.Namespace, "http://www.opengis.net/kml/*", "https://www.opengis.net/kml/*",
    "http://earth.google.com/kml/*", "https://earth.google.com/kml/*", "http://www.google.com/earth/kml/*", "")]
[Namespace("gx", KmlVersions.GxNamespace)]
[Namespace("atom", "http://www.w3.org/2005/Atom")]
[Namespace("xal", "urn:oasis:names:tc:ciq:xsdschema:xAL:2.0")]
[Namespace("geomark", XmlName.GeomarkNamespace)]
internal static partial class KmlVocabulary;

/// <summary>What every identifiable KML element has (KML 2.3, 8.1).</summary>
[Element(Clause = "8.1")]
public abstract partial class AbstractObject : ElementView
{
    [Attr(Xsd = "ID")] public partial string? Id { get; set; }
    [Attr(Xsd = "NCName")] public partial string? TargetId { get; set; }
}

/// <summary>The root element of a KML file (KML 2.3, 7.1).</summary>
[Element("kml", Clause = "7.1")]
public sealed partial class KmlRoot : ElementView
{
    [Attr] public partial string? Hint { get; set; }
    [Attr(Since = "2.3", Pattern = @"2\.[23](\.(0|[1-9][0-9]?))?")] public partial string? Version { get; set; }
    [Child] public partial NetworkLinkControl? NetworkLinkControl { get; set; }
    [Child] public partial AbstractFeature? Feature { get; set; }
}
