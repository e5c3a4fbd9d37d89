using System.Net;
using System.Text.RegularExpressions;

namespace Geomark.Kml;

/// <summary>The links in a description or a balloon's template. All else in the HTML stays as it is written, faults included.</summary>
internal static partial class HtmlLinks
{
    /// <summary>What an attribute of an HTML element links to; null if it is no link.</summary>
    public static LinkKind? KindOf(string element, string attribute) => attribute.ToUpperInvariant() switch
    {
        "SRC" or "POSTER" or "BACKGROUND" when !element.Equals("iframe", StringComparison.OrdinalIgnoreCase) => LinkKind.Media,
        "SRC" or "HREF" => LinkKind.Anchor,
        _ => null,
    };

    /// <param name="html">The text.</param>
    /// <param name="rewrite">Gives the link to write in place of one, or null to leave it.</param>
    public static string Rewrite(string html, Func<string, LinkKind, string?> rewrite) => Tag().Replace(html, tag => Attribute().Replace(tag.Value, attribute =>
    {
        var href = WebUtility.HtmlDecode(attribute.Groups["value"].Value).Trim();
        return KindOf(tag.Groups["name"].Value, attribute.Groups["name"].Value) is { } kind && href.Length > 0 && rewrite(href, kind) is { } changed && changed != href
            ? $"{attribute.Groups["name"].Value}=\"{WebUtility.HtmlEncode(changed)}\""
            : attribute.Value;
    }));

    [GeneratedRegex("<(?<name>(?>[a-zA-Z]+))[^<>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("""(?<=[\s"'])(?<name>[\w:-]+)\s*=\s*("(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[^\s"'>]+?)(?=\s|/?>))""", RegexOptions.ExplicitCapture)]
    private static partial Regex Attribute();
}
