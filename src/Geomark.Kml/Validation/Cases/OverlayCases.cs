namespace Geomark.Kml.Validation;

/// <summary>The test cases on overlays.</summary>
internal static class OverlayCases
{
    private static readonly string[] TileParameters = ["$[level]", "$[x]", "$[y]"];

    public static readonly TestCase[] All =
    [
        new TestCase(new(11, "11.3.2"), new(111, "9.18"), "LatLonBox", "It has all four edges, north is above south, and east is above west.",
            "A LatLonBox or LatLonAltBox has all four edges, north is above south, and east is above west.").On<AbstractLatLonBox>(CheckBox),
        new TestCase(new(19, "11.5.2"), new(119, "11.7"), "ViewVolume", "It has leftFov, rightFov, bottomFov, topFov, and a near that is not negative.").On<ViewVolume>(CheckViewVolume),
        new TestCase(new(33, "9.17.2"), new(132, "11.2"), "GroundOverlay altitude", "With the mode absolute, it has an altitude.").On<GroundOverlay>(CheckAltitude),
        new TestCase(new(35, "11.4.2"), new(134, "11.5"), "PhotoOverlay", "Outside an Update, it has Camera, Icon, ViewVolume and Point.")
            .OutsideUpdate<PhotoOverlay>((photo, at) => at.RequireAll(photo, "Camera", "Icon", "ViewVolume", "Point")),
        new TestCase(new(52, "11.4.3"), new(211, "11.5"), "Tiled PhotoOverlay", "Its href has $[level], $[x] and $[y] if, and only if, it has an ImagePyramid.").On<PhotoOverlay>(CheckTiles),
        new TestCase(new(53, "11.2.3.1"), new(212, "11.2"), "GroundOverlay extent", "Outside an Update, it has a LatLonBox with four edges.", "Outside an Update, it has a LatLonBox or LatLonQuad.")
            .OutsideUpdate<GroundOverlay>(CheckExtent),
        new TestCase(new(56, "11.2.2"), new(215, "11.1"), "Overlay image", "Outside an Update, an overlay has an Icon.").OutsideUpdate<AbstractOverlay>((overlay, at) => at.RequireAll(overlay, "Icon")),
        new TestCase(new(57, "11.7.2"), new(216, "11.10"), "ScreenOverlay", "Outside an Update, it has a screenXY.").OutsideUpdate<ScreenOverlay>((overlay, at) => at.RequireAll(overlay, "screenXY")),
        new TestCase(new(62, "11.6.2"), new(221, "11.8"), "ImagePyramid", "Outside an Update, it has maxWidth and maxHeight, and its tileSize is a power of two.").OutsideUpdate<ImagePyramid>(CheckPyramid),
        new TestCase(default, new(149, "11.4"), "LatLonQuad", "It has four corners that run anticlockwise around a convex shape.").On<LatLonQuad>(CheckQuad),
    ];

    public static void CheckEdges(AbstractLatLonBox box, Inspection at)
    {
        if (box.NorthOrDefault <= box.SouthOrDefault)
            at.Fail(box, $"North is {box.NorthOrDefault} and south is {box.SouthOrDefault}. Make north the greater.");
        if (box.EastOrDefault <= box.WestOrDefault)
            at.Fail(box, $"East is {box.EastOrDefault} and west is {box.WestOrDefault}. Make east the greater; across the antimeridian, {(at.Is23 ? "add 360 to it" : "split the box")}.");
    }

    private static void CheckBox(AbstractLatLonBox box, Inspection at)
    {
        if (box is LatLonAltBox && !at.Is23)
            return;
        if (!at.Is23)
            at.RequireAll(box, "north", "south", "east", "west");
        else if (box.Missing("north", "south", "east", "west") is { } missing)
            at.Warn(box.Element, $"{box.Element} lacks {missing}. Give all four edges.");
        CheckEdges(box, at);
    }

    private static void CheckViewVolume(ViewVolume volume, Inspection at)
    {
        at.RequireAll(volume, "leftFov", "rightFov", "bottomFov", "topFov", "near");
        at.RequirePositive(volume, "near", allowsZero: true);
    }

    private static void CheckAltitude(GroundOverlay overlay, Inspection at)
    {
        if (overlay.AltitudeMode == AltitudeMode.Absolute && overlay.Child("altitude") is null)
            at.Fail(overlay, $"{overlay.Element} has the mode absolute, but no <altitude>. Add it, or clamp the overlay to the ground.");
    }

    private static void CheckTiles(PhotoOverlay photo, Inspection at)
    {
        var isTiled = photo.Icon?.Href is { } address && Array.TrueForAll(TileParameters, name => address.Contains(name, StringComparison.Ordinal));
        if (isTiled && photo.ImagePyramid is null)
            at.Fail(photo, "The image's address names tiles, but there is no <ImagePyramid>. Add one.");
        else if (!isTiled && photo.ImagePyramid is { } pyramid)
            at.Fail(pyramid, "There is an <ImagePyramid>, but the image's address names no tiles. Put $[level], $[x] and $[y] in it.");
    }

    private static void CheckExtent(GroundOverlay overlay, Inspection at)
    {
        at.RequireAny(overlay, at.Is23 ? ["LatLonBox", "LatLonQuad"] : ["LatLonBox"]);
        if (!at.Is23 && overlay.Extent is LatLonBox box)
            at.RequireAll(box, "north", "south", "east", "west");
    }

    private static void CheckPyramid(ImagePyramid pyramid, Inspection at)
    {
        at.RequireAll(pyramid, "maxWidth", "maxHeight");
        if (!int.IsPow2(pyramid.TileSizeOrDefault))
            at.Fail(pyramid.Child("tileSize") ?? pyramid.Element, $"The tile size is {pyramid.TileSize}. Make it a power of two, such as 256.");
    }

    private static void CheckQuad(LatLonQuad quad, Inspection at)
    {
        if (!GeometryCases.RequireTuples(quad, 4, 4, at))
            return;
        if (at.TuplesOf(quad.Child("coordinates")).Positions is not { Count: 4 } corners)
        {
            at.NotRun(quad.Element, "a corner is malformed");
            return;
        }
        int[] TurnsIn(RingPlane plane)
        {
            var shape = plane.Shape([.. corners, corners[0]]);
            return [.. Enumerable.Range(0, 4).Select(i => (int)NetTopologySuite.Algorithm.Orientation.Index(shape[i], shape[i + 1], shape[(i + 2) % 4]))];
        }

        // Like a clamped polygon, it may mean either way round the earth.
        var readings = RingPlane.For([[.. corners, corners[0]]], isClampedPolygon: false, hasAltitudes: false).Append(RingPlane.AsWritten).Select(TurnsIn).ToList();
        var turns = readings.Find(each => each.Max() > 0 && each.Min() >= 0) ?? readings[0];
        if (turns.Max() <= 0)
            at.Fail(quad, "The corners do not run anticlockwise. Give them as lower left, lower right, upper right, upper left.");
        else if (turns.Min() < 0)
            at.Fail(quad, "The corners do not make a convex shape. Check their order, and move the one that points inwards.");
    }
}
