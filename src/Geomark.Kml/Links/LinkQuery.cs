using System.Globalization;
using System.Text.RegularExpressions;
using Geomark.Crs;
using Geomark.Geodesy;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Makes the request for a link: its <c>href</c>, <c>viewFormat</c> and <c>httpQuery</c> (KML 2.3, 13.1.2).</summary>
internal static partial class LinkQuery
{
    // The standard gives no default, but servers rely on this one of Google Earth's.
    private const string BoxFormat = "BBOX=[bboxWest],[bboxSouth],[bboxEast],[bboxNorth]";

    /// <summary>Whether a link asks to be fetched more than once.</summary>
    public static bool Refreshes(Link link) =>
        link.RefreshModeOrDefault != RefreshMode.OnChange || link.ViewRefreshModeOrDefault is ViewRefreshMode.OnStop or ViewRefreshMode.OnRequest;

    public static string Request(Link link, Uri? document, LinkView view, string? cookie = null)
    {
        var href = LinkResolver.Split(link.Href ?? "").Document;
        if (!Addresses.IsWeb(Addresses.Resolve(document ?? Addresses.Of(null), href)))
            return href;
        var box = Scale(BoxOf(view), link.ViewBoundScaleOrDefault);
        string? Fill(string? format) => format is null ? null : Parameter().Replace(format, name => ValueOf(name.Groups[1].Value, view, box) ?? name.Value);
        var viewFormat = link.ViewFormat ?? (link.ViewRefreshMode == ViewRefreshMode.OnStop ? BoxFormat : null);
        foreach (var part in new[] { Fill(viewFormat), Fill(link.HttpQuery), cookie })
        {
            if (part?.Trim().TrimStart('?', '&').Replace("#", "%23", StringComparison.Ordinal) is { Length: > 0 } query)
                href += (href is [.., '?' or '&'] ? "" : href.Contains('?', StringComparison.Ordinal) ? "&" : "?") + query;
        }
        return href;
    }

    private static GeographicBounds BoxOf(LinkView view) => new(view.West, view.South, view.East, view.North);

    private static GeographicBounds Scale(GeographicBounds box, double scale)
    {
        if (scale is 1 or not > 0)
            return box;
        var (wider, higher) = (box.Width * (scale - 1) / 2, (box.North - box.South) * (scale - 1) / 2);
        var (west, east) = box.Width * scale >= 360 ? (-180, 180) : (Angle.Wrap(box.West - wider), Angle.Wrap(box.East + wider));
        return new(west, Math.Max(-90, box.South - higher), east, Math.Min(90, box.North + higher));
    }

    private static string? ValueOf(string name, LinkView view, GeographicBounds box) => name switch
    {
        "clientName" => Uri.EscapeDataString(view.ClientName),
        "clientVersion" => Uri.EscapeDataString(view.ClientVersion),
        "kmlVersion" => Uri.EscapeDataString(view.KmlVersion),
        "language" => Uri.EscapeDataString(view.Language),
        _ => NumberOf(name, view, box)?.ToString("0.##########", CultureInfo.InvariantCulture),
    };

    private static double? NumberOf(string name, LinkView view, GeographicBounds box) => name switch
    {
        "bboxWest" => box.West,
        "bboxSouth" => box.South,
        "bboxEast" => box.East,
        "bboxNorth" => box.North,
        "lookatLon" or "lookatTerrainLon" => (double?)view.LookAt?.LongitudeOrDefault ?? Angle.Wrap(view.West + (BoxOf(view).Width / 2)),
        "lookatLat" or "lookatTerrainLat" => (double?)view.LookAt?.LatitudeOrDefault ?? (view.South + view.North) / 2,
        "lookatTerrainAlt" => view.LookAt?.Altitude ?? 0,
        "lookatRange" => view.LookAt?.Range ?? 0,
        "lookatTilt" => (double?)view.LookAt?.Tilt ?? 0,
        "lookatHeading" => (double?)view.LookAt?.Heading ?? 0,
        "cameraLon" => (double?)view.Camera?.LongitudeOrDefault ?? NumberOf("lookatLon", view, box),
        "cameraLat" => (double?)view.Camera?.LatitudeOrDefault ?? NumberOf("lookatLat", view, box),
        "cameraAlt" => view.Camera?.AltitudeOrDefault ?? (view.LookAt?.Altitude ?? 0) + (view.LookAt?.Range ?? 0),
        "horizFov" => view.HorizFov,
        "vertFov" => view.VertFov,
        "horizPixels" => view.HorizPixels,
        "vertPixels" => view.VertPixels,
        "terrainEnabled" => view.TerrainEnabled ? 1 : 0,
        _ => null,
    };

    [GeneratedRegex(@"\[([a-zA-Z]+)\]")]
    private static partial Regex Parameter();
}
