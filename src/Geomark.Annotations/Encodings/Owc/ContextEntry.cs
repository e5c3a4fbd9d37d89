using System.Net;
using System.Text.RegularExpressions;
using Geomark.Geometries;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>What the Atom and the GeoJSON form of an OWS Context entry share (OGC 14-002, table 2).</summary>
internal static partial class ContextEntry
{
    public const string Scheme = "http://www.opengis.net/spec/annotation";
    public const string MotivationScheme = Scheme + "/motivation";

    private const int LongestTitle = 60;

    public static IEnumerable<(string Scheme, string Term)> CategoriesOf(Annotation annotation) =>
        annotation.Motivation is { } motivation ? [(Scheme, "annotation"), (MotivationScheme, motivation)] : [(Scheme, "annotation")];

    public static IEnumerable<(string Relation, string Href)> LinksOf(Annotation annotation)
    {
        (string Relation, string? Href)[] links = [("related", annotation.Anchor.AnnotatedFeature), ("icon", annotation.Anchor.Icon), ("enclosure", annotation.Label.Image)];
        return annotation.Metadata.Select(address => ("via", address)).Concat(links.Where(link => link.Href is not null).Select(link => (link.Relation, link.Href!)));
    }

    /// <summary>The media type that an image's address suggests.</summary>
    public static string? TypeOf(string relation, string href) => relation is not ("icon" or "enclosure") ? null : Path.GetExtension(href.Split('?')[0]).ToUpperInvariant() switch
    {
        ".JPG" or ".JPEG" => "image/jpeg",
        ".GIF" => "image/gif",
        ".SVG" => "image/svg+xml",
        ".TIF" or ".TIFF" => "image/tiff",
        _ => "image/png",
    };

    /// <summary>The title of an entry that has none of its own.</summary>
    public static string TitleOf(string? text, string id) =>
        text?.Trim().Split('\n')[0].Trim() is { Length: > 0 } line ? string.Concat(line.EnumerateRunes().Take(LongestTitle)).Trim() : id;

    /// <summary>A time as RFC 3339 spells it; the present for none.</summary>
    public static string Updated(TimePosition? time) => time is { Text: var text } && Rfc3339().IsMatch(text) ? text
        : (time?.Start ?? DateTimeOffset.UtcNow).UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", System.Globalization.CultureInfo.InvariantCulture);

    public static bool IsTimestamp(string? text) => text is not null && Rfc3339().IsMatch(text) && TimePosition.TryParse(text, out _);

    public static string ToHtml(string text) => InnerMarkups.Escape(text).Replace("\n", "<br>", StringComparison.Ordinal);

    /// <summary>The text that some HTML shows.</summary>
    public static string FromHtml(string html) => WebUtility.HtmlDecode(Tags().Replace(Breaks().Replace(Spaces().Replace(html, " "), "\n"), "")).Trim();

    /// <summary>The location as these encodings can hold it: with straight edges, and its outer ring anticlockwise.</summary>
    public static Geometry? ShapeOf(Anchor anchor) => anchor.Outline is { } outline ? Locations.Straight(outline) switch
    {
        PolygonGeometry polygon => new PolygonGeometry([.. polygon.Rings.Select((ring, i) => ((LineGeometry)ring).Positions.SignedArea() < 0 == (i == 0) ? ring.Reversed() : ring)]),
        var other => other,
    } : null;

    [GeneratedRegex(@"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$")]
    private static partial Regex Rfc3339();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"<br ?/?>|</(p|div|li|tr|h\d)>", RegexOptions.IgnoreCase)]
    private static partial Regex Breaks();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tags();
}
