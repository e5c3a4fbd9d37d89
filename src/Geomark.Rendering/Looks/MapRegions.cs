using Geomark.Crs;
using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Kml;

namespace Geomark.Rendering;

/// <summary>When regions are active on a flat map (KML 2.3, 9.16 and 9.22).</summary>
internal static class MapRegions
{
    /// <summary>How strongly a feature shows at the map's scale: 0 if one of its regions is not active.</summary>
    public static double OpacityOf(KmlDisplay display, Canvas canvas)
    {
        var opacity = 1.0;
        foreach (var region in display.Regions)
        {
            var lod = region.Lod ?? new();
            if (PixelsOf(region.LatLonAltBox ?? new(), canvas) is not { } pixels || !lod.IsActiveAt(pixels))
                return 0;
            // The region of a link only decides whether its document is loaded.
            if (region.Equals(display.Source.Region ?? display.Inherited.Region))
                opacity = lod.OpacityAt(pixels);
        }
        return opacity;
    }

    /// <summary>The square root of the area that a box covers on the picture; null if it is out of view.</summary>
    private static double? PixelsOf(LatLonAltBox source, Canvas canvas)
    {
        var (west, east) = (Math.Clamp(source.WestOrDefault.Degrees, -360, 360), Math.Clamp(source.EastOrDefault.Degrees, -360, 360));
        var (south, north) = (Math.Clamp(source.SouthOrDefault.Degrees, -90, 90), Math.Clamp(source.NorthOrDefault.Degrees, -90, 90));
        var box = new Bounds(west, Math.Min(south, north), Math.Min(east < west ? east + 360 : east, west + 360), Math.Max(south, north));
        // A box this large is beyond what a projection for one country can hold, and contains all of its map.
        if (canvas.View.Crs is { IsGeographic: false } && Math.Max(box.Width, box.Height) > 60)
            return Math.Sqrt(box.Width * box.Height) * Angle.MetresPerDegree / (canvas.View.MetresPerPixel ?? 1);
        if (canvas.View.Crs is { IsGeographic: false })
            box = canvas.Flattener.BoxOf(box, CoordinateReferenceSystem.Wgs84, source.Element.Location);
        if (canvas.View.IsMercator)
            box = box with { MinY = WebMercator.YOf(box.MinY), MaxY = WebMercator.YOf(box.MaxY) };
        return canvas.View.ShiftsOf(box, 0).Any() ? Math.Sqrt(box.Width * box.Height) / canvas.View.UnitsPerPixel : null;
    }
}
