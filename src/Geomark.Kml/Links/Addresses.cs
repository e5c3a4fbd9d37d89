using System.Text.RegularExpressions;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>
/// Arithmetic on links, without reading anything. An archive counts as a folder, as in <c>tour.kmz/files/icon.png</c>, which
/// makes <c>../</c> lead out of it as KML 2.3, C.3 says.
/// </summary>
internal static partial class Addresses
{
    public static Uri Of(Resource? resource) => resource switch
    {
        { Archive: { } archive } => Inside(Of(archive.Source), resource.EntryPath),
        { Address: { } address } => address,
        _ => OfPath("-"),
    };

    public static Uri OfPath(string path) => LocalPath.ToUri(Path.GetFullPath(path));

    public static Uri Inside(Uri archive, string entryPath) => new($"{archive.GetLeftPart(UriPartial.Path)}/{LocalPath.Escape(entryPath)}");

    public static bool IsWeb(Uri? address) => address?.Scheme is "http" or "https";

    /// <summary>Whether what a link leads to depends on where its document is. One that starts with an entity is not known yet.</summary>
    public static bool IsRelative(string href) => href is not ("" or ['#', ..] or ['$', '[', ..] or [_, ':', ..]) && !LinkResolver.IsAbsolute(href);

    /// <summary>Where a link leads; null if it is not a valid address.</summary>
    public static Uri? Resolve(Uri from, string href) => Uri.TryCreate(from, href.Trim().Replace('\\', '/'), out var address) ? address : null;

    /// <summary>The link from one address to another: relative between files, and absolute to the web.</summary>
    public static string? Relative(Uri from, Uri? to)
    {
        if (to is null)
            return null;
        var href = to.IsFile && from.IsFile ? from.MakeRelativeUri(to).OriginalString : to.AbsoluteUri;
        // An entity names a field, which is not found if its name is escaped.
        return Entity().Replace(href is "" or ['#' or '?', ..] ? to.Segments[^1] + href : href, entity => Uri.UnescapeDataString(entity.Value));
    }

    /// <summary>An entity of a balloon (KML 2.3, 6.5) or of a photo's tiles, with its name as the first group.</summary>
    [GeneratedRegex(@"\$\[([^\[\]]*)\]")]
    public static partial Regex Entity();
}
