namespace Geomark.Tests.Kml;

/// <summary>Small KML documents, built around the part that a test is about.</summary>
internal static class KmlText
{
    public const string Point = "<Point><coordinates>8,47</coordinates></Point>";
    public const string Line = "<LineString><coordinates>0,0 1,1</coordinates></LineString>";
    public const string Square = "<Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 4,0 4,4 0,4 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon>";

    public static string Document(string content) =>
        $"<kml xmlns='http://www.opengis.net/kml/2.2' xmlns:gx='http://www.google.com/kml/ext/2.2'><Document>{content}</Document></kml>";

    public static string Named(string name) => $"<Placemark><name>{name}</name>{Point}</Placemark>";

    public static string LinkTo(string href, string name = "") => $"<NetworkLink><name>{name}</name><Link><href>{href}</href></Link></NetworkLink>";

    public static Converted ConvertDocument(string content, ConvertOptions? options = null) => Converted.FromText(Document(content), options);

    public static Converted ConvertPlacemark(string content, ConvertOptions? options = null) => ConvertDocument($"<Placemark>{content}</Placemark>", options);

    /// <summary>One property of every feature; empty where it is absent.</summary>
    public static string[] Column(this Converted converted, string name) => [.. converted.Features.Select(feature => feature["properties"]![name]?.ToString() ?? "")];
}
