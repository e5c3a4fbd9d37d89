using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>The versions that can be written. Both have the same namespace.</summary>
public enum KmlVersion
{
    /// <summary>KML 2.2, with Google's gx extensions for what it lacks. Google Earth opens this.</summary>
    Kml22,

    /// <summary>KML 2.3, which has tracks, tours and most of the other gx elements as its own.</summary>
    Kml23,
}

internal static class KmlVersions
{
    public const string Namespace = "http://www.opengis.net/kml/2.2";
    public const string GxNamespace = "http://www.google.com/kml/ext/2.2";

    /// <summary>KML 2.3 says so in an attribute of the root (KML 2.3, 7.1). The versions before 2.2 count as that.</summary>
    public static KmlVersion Of(Element root) => root.Attribute("version")?.Trim().StartsWith("2.3", StringComparison.Ordinal) is true ? KmlVersion.Kml23 : KmlVersion.Kml22;
}
