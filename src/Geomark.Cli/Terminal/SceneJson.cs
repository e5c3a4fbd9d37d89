using System.Text.Json.Nodes;
using Geomark.Geometries;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary>What <c>kml view</c> prints. Its field names are a promise to users' programs.</summary>
internal static class SceneJson
{
    private static readonly (double X, double Y)[] PictureCorners = [(0, 0), (1, 0), (1, 1), (0, 1)];

    public static void Write(Scene scene, Stream target)
    {
        var viewport = scene.Viewport;
        var whole = new JsonObject
        {
            ["camera"] = Of(viewport.View.ToCamera()),
            ["lookAt"] = viewport.View.ToLookAt() is { } lookAt ? Of(lookAt) : null,
            ["screen"] = new JsonObject { ["width"] = viewport.Width, ["height"] = viewport.Height, ["horizFov"] = viewport.FieldOfView },
            ["time"] = scene.Time is { } time ? new JsonObject { ["begin"] = time.Begin?.Text, ["end"] = time.End?.Text } : null,
            ["featuresDrawn"] = scene.Features.Count,
            ["regions"] = List(scene.Regions, AddRegion),
            ["screenOverlays"] = List(scene.ScreenOverlays, AddRectangle),
            ["groundOverlays"] = List(scene.GroundOverlays, (item, ground) => item["corners"] = Array(ground.Placement.Select(Of))),
            ["models"] = List(scene.Models, AddModel),
            ["photos"] = List(scene.Photos, (item, photo) => AddPhoto(item, photo, viewport)),
        };
        JsonAnswer.Print(target, json => whole.WriteTo(json));
    }

    // JSON has no infinity, and adding zero turns -0 into 0.
    private static JsonNode? Number(double value, int decimals = 3) => double.IsFinite(value) ? Math.Round(value, decimals) + 0.0 : null;

    private static JsonArray Array(IEnumerable<JsonNode?> items) => new([.. items]);

    private static JsonArray Of(Position position) => new(Number(position.X, 9), Number(position.Y, 9), Number(position.Z ?? 0));

    private static JsonObject Of(Camera camera) =>
        View(new(camera.LongitudeOrDefault, camera.LatitudeOrDefault, camera.Altitude), camera.HeadingOrDefault, camera.TiltOrDefault, "roll", Number(camera.RollOrDefault, 6));

    private static JsonObject Of(LookAt lookAt) =>
        View(new(lookAt.LongitudeOrDefault, lookAt.LatitudeOrDefault, lookAt.Altitude), lookAt.HeadingOrDefault, lookAt.TiltOrDefault, "range", Number(lookAt.RangeOrDefault));

    private static JsonObject View(Position at, double heading, double tilt, string lastName, JsonNode? last) => new()
    {
        ["longitude"] = Number(at.X, 9),
        ["latitude"] = Number(at.Y, 9),
        ["altitude"] = Number(at.Z ?? 0),
        ["heading"] = Number(heading, 6),
        ["tilt"] = Number(tilt, 6),
        [lastName] = last,
    };

    private static JsonArray List<T>(IEnumerable<Placed<T>> all, Action<JsonObject, Placed<T>> addRest) => Array(all.Select(placed =>
    {
        var feature = placed.Feature;
        var item = new JsonObject { ["id"] = feature.Id, ["name"] = feature.Name?.Trim(), ["line"] = feature.Element.Location.Line, ["opacity"] = Number(placed.Opacity) };
        if (feature is AbstractOverlay overlay && placed.Placement is not RegionState)
            (item["href"], item["drawOrder"]) = (overlay.Icon?.Href?.Trim(), overlay.DrawOrderOrDefault);
        addRest(item, placed);
        return item;
    }));

    private static void AddRegion(JsonObject item, Placed<RegionState> region) =>
        (item["active"], item["inView"], item["pixels"]) = (region.Placement.IsActive, region.Placement.IsInView, Number(region.Placement.Pixels, 1));

    private static void AddRectangle(JsonObject item, Placed<ScreenPlacement> overlay)
    {
        var box = overlay.Placement;
        (item["left"], item["bottom"], item["width"], item["height"], item["rotation"]) = (Number(box.Left), Number(box.Bottom), Number(box.Width), Number(box.Height), Number(box.Rotation));
        item["corners"] = Array(box.Corners.Select(corner => new JsonArray(Number(corner.X), Number(corner.Y))));
    }

    private static void AddModel(JsonObject item, Placed<ModelPlacement> placed)
    {
        var (placement, model) = (placed.Placement, placed.Placement.Model);
        (item["href"], item["origin"]) = (model.Link?.Href?.Trim(), Of(placement.Origin));
        item["axes"] = new JsonObject { ["x"] = Of(placement.PositionOf(1, 0, 0)), ["y"] = Of(placement.PositionOf(0, 1, 0)), ["z"] = Of(placement.PositionOf(0, 0, 1)) };
        item["resources"] = Array(model.Descendants<Alias>().Select(alias => new JsonObject { ["source"] = alias.SourceHref?.Trim(), ["target"] = alias.TargetHref?.Trim() }));
    }

    private static void AddPhoto(JsonObject item, Placed<PhotoPlacement> placed, Viewport viewport)
    {
        var (placement, photo) = (placed.Placement, (PhotoOverlay)placed.Feature);
        item["shape"] = photo.ShapeOrDefault.ToString().ToLowerInvariant();
        (item["centre"], item["corners"]) = (Of(placement.PositionOf(0.5, 0.5)), Array(PictureCorners.Select(corner => Of(placement.PositionOf(corner.X, corner.Y)))));
        item["maxLevel"] = placement.Pyramid?.MaxLevel ?? 0;
        item["tiles"] = Array(placement.TilesIn(viewport).Select(tile => new JsonObject { ["level"] = tile.Level, ["x"] = tile.X, ["y"] = tile.Y, ["href"] = tile.Href(photo.Icon?.Href ?? "") }));
    }
}
