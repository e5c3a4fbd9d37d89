namespace Geomark.Tests.Gml;

/// <summary>Small GML documents around the part that a test is about.</summary>
internal static class GmlText
{
    public const string Namespaces = "xmlns:gml='http://www.opengis.net/gml/3.2' xmlns:app='urn:app' xmlns:wfs='http://www.opengis.net/wfs/2.0' "
        + "xmlns:xlink='http://www.w3.org/1999/xlink' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    public const string LonLat = "srsName='urn:ogc:def:crs:OGC:1.3:CRS84'";
    public const string LatLon = "srsName='urn:ogc:def:crs:EPSG::4326'";
    public const string Utm = "srsName='urn:ogc:def:crs:EPSG::32632'";

    /// <summary>Keeps coordinates in <see cref="Utm"/>, so that they can be worked out by hand.</summary>
    public static readonly ConvertOptions InUtm = new() { TargetCrs = "EPSG:32632" };

    /// <summary>Declares the usual prefixes on the root of a document.</summary>
    public static string Document(string xml) => xml.Insert(xml.IndexOfAny([' ', '>']), $" {Namespaces}");

    /// <summary>A WFS response with one member on each line from the second.</summary>
    public static string Collection(params string[] members) =>
        Document($"<wfs:FeatureCollection>\n{string.Concat(members.Select(member => $"<wfs:member>{member}</wfs:member>\n"))}</wfs:FeatureCollection>");

    public static string Site(string content, string id = "s1") => $"<app:Site gml:id='{id}'>{content}</app:Site>";

    public static string Point(string position, string attributes = LonLat) => $"<gml:Point {attributes}><gml:pos>{position}</gml:pos></gml:Point>";

    public static string Line(string positions, string attributes = "") => $"<gml:LineString {attributes}><gml:posList>{positions}</gml:posList></gml:LineString>";

    public static string Ring(string positions) => $"<gml:LinearRing><gml:posList>{positions}</gml:posList></gml:LinearRing>";

    public static string Polygon(string positions, string attributes = "") => $"<gml:Polygon {attributes}><gml:exterior>{Ring(positions)}</gml:exterior></gml:Polygon>";

    public static string Curve(string segments, string attributes = "") => $"<gml:Curve {attributes}><gml:segments>{segments}</gml:segments></gml:Curve>";

    public static string Located(string geometry, string id = "s1") => Site($"<app:shape>{geometry}</app:shape>", id);

    public static Converted Convert(string geometry, ConvertOptions? options = null) => Converted.FromText(Collection(Located(geometry)), options);
}
