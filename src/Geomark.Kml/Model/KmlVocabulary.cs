using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>The KML elements that are declared. Clauses are those of OGC KML 2.3.</summary>
[Namespace("kml", "http://www.opengis.net/kml/2.2", "http://www.opengis.net/kml/*", "https://www.opengis.net/kml/*",
    "http://earth.google.com/kml/*", "https://earth.google.com/kml/*", "http://www.google.com/earth/kml/*", "")]
[Namespace("gx", "http://www.google.com/kml/ext/2.2")]
internal static partial class KmlVocabulary;

[Element(Clause = "8.1")]
internal abstract partial class AbstractObject : ElementView
{
    [Attr] public partial string? Id { get; set; }
}

[Element("kml", Clause = "7.1")]
internal sealed partial class KmlRoot : ElementView
{
    [Attr] public partial string? Version { get; set; }
    [Child] public partial AbstractFeature? Feature { get; set; }
}
