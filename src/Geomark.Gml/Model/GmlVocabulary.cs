using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// The elements of GML 2, 3.1, 3.2 and 3.3. Clauses are those of GML 3.1 unless they name 3.3. The declarations are the union of
/// all versions; <see cref="GmlVersions"/> says what each version has, and <see cref="Restrictions"/> narrows counts and choices.
/// </summary>
[Namespace(
    "gml", GmlVersions.Namespace32, GmlVersions.Namespace31, "http://www.opengis.net/gml/", "http://www.opengis.net/gml/2*",
    "http://www.opengis.net/gml/3.0*", "http://www.opengis.net/gml/3.1*", "http://www.opengis.net/gml/3.2*", "https://www.opengis.net/gml", "https://www.opengis.net/gml/3.2")]
[Namespace("gmlxbt", "http://www.opengis.net/gml/3.3/xbt")]
[Namespace("gmlce", "http://www.opengis.net/gml/3.3/ce")]
[Namespace("gmltin", "http://www.opengis.net/gml/3.3/tin")]
[Namespace("gmllr", "http://www.opengis.net/gml/3.3/lr")]
[Namespace("gmllrtr", "http://www.opengis.net/gml/3.3/lrtr")]
[Namespace("gmllro", "http://www.opengis.net/gml/3.3/lro")]
[Namespace("gmllrov", "http://www.opengis.net/gml/3.3/lrov")]
[Namespace("gmlrgrid", "http://www.opengis.net/gml/3.3/rgrid")]
[Namespace("smil20", "http://www.w3.org/2001/SMIL20/", "http://www.w3.org/2001/SMIL20/Language")]
[Namespace("xlink", XmlName.XLinkNamespace)]
[Namespace("xsi", XmlName.XsiNamespace)]
[Namespace("xml", "http://www.w3.org/XML/1998/namespace")]
internal static partial class GmlVocabulary;
