using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Kml;

namespace Geomark.Rendering;

/// <summary>Draws ground and screen overlays (KML 2.3, 11.2 and 11.10).</summary>
internal sealed class KmlOverlays(Canvas canvas)
{
    /// <summary>Draws a feature if it is an active ground overlay, and says whether it was.</summary>
    public bool DrawOnGround(Feature feature)
    {
        if (feature is not { Display: KmlDisplay { Source: GroundOverlay overlay } display, Geometry: { } footprint } || MapRegions.OpacityOf(display, canvas) is not (> 0 and var opacity))
            return false;
        canvas.Context.Options.Cancellation.ThrowIfCancellationRequested();
        var corners = footprint.PositionLists.First();
        var nodes = Draping.Nodes.Select(node => overlay.Extent is LatLonBox box ? Footprint.PositionIn(box, node.Right, 1 - node.Down)
            : TrackPath.Between(TrackPath.Between(corners[3], corners[2], node.Right), TrackPath.Between(corners[0], corners[1], node.Right), node.Down));
        Raster? Load()
        {
            var image = ImageOf(overlay, display, "An outline stands for");
            if (image is null && Trace.Of(canvas.Leaves(footprint, feature.WidestEdge, feature.Location), 2, canvas.View) is { } trace)
                canvas.Scene.Draw(new PathMark(trace.ToOutline(), Colors.Grey.Faded(0.12), new Pen(Colors.Grey) { Dashes = [5, 4] }));
            return image;
        }

        canvas.Drape(Load, PositionList.Of([.. nodes.Select(node => new Position(node.X, Math.Clamp(node.Y, -90, 90)))], CoordinateReferenceSystem.Wgs84), opacity, feature.Location);
        return true;
    }

    /// <summary>The mark of a feature that is an active screen overlay, and the box that it covers.</summary>
    public (Mark Mark, Bounds Box)? OnScreen(Feature feature)
    {
        if (feature.Display is not KmlDisplay { Source: ScreenOverlay overlay } display || MapRegions.OpacityOf(display, canvas) is not (> 0 and var opacity)
            || ImageOf(overlay, display, "The picture lacks") is not { } image)
        {
            return null;
        }
        var view = canvas.View;
        var corners = overlay.Place(new(view.Width, view.Height), new(image.Width, image.Height))!.Corners.Select(corner => new Pixel(corner.X, view.Height - corner.Y)).ToArray();
        return Draping.Flat(image, Affine.Onto(image.Width, image.Height, corners[3], corners[2], corners[0]), view.Frame) is { } mark
            ? (new GroupMark([mark]) { Opacity = opacity }, Boxes.Around(corners).Within(view.Frame)) : null;
    }

    // Without an image an overlay is a rectangle of its colour (11.1).
    private Raster? ImageOf(AbstractOverlay overlay, KmlDisplay display, string consequence)
    {
        var color = overlay.ColorOrDefault.ToRgba();
        if (overlay.Icon?.Href?.Trim() is not { Length: > 0 } href)
        {
            var plain = new Raster(1, 1);
            plain.Pixels[0] = color;
            return plain;
        }
        var image = canvas.Images.Load(display.Document, href, out var problem);
        if (image is null)
            canvas.Findings.Add(RenderRules.MissingOverlay.At(overlay.Element.Location, $"{consequence} the image {Quote.Of(href)}, as {problem}."));
        return image?.Tinted(color);
    }
}
