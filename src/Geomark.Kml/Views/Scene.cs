using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Time;

namespace Geomark.Kml;

/// <summary>A feature in a scene, and where it is.</summary>
/// <param name="Feature">The feature.</param>
/// <param name="Opacity">From 0 to 1, as its own or inherited region fades it.</param>
/// <param name="Placement">Where it is.</param>
public sealed record Placed<T>(AbstractFeature Feature, double Opacity, T Placement);

/// <summary>
/// What a viewer would draw of a file: the features that are visible, exist at the time and are in no inactive region.
/// Network links are not followed. What cannot be placed is reported in the file's findings.
/// </summary>
public sealed class Scene
{
    private readonly List<Placed<RegionState>> _regions = [];
    private readonly List<AbstractFeature> _features = [];
    private readonly List<Placed<ScreenPlacement>> _screenOverlays = [];
    private readonly List<Placed<IReadOnlyList<Position>>> _groundOverlays = [];
    private readonly List<Placed<PhotoPlacement>> _photos = [];
    private readonly List<Placed<ModelPlacement>> _models = [];

    /// <summary>Looks at a file at a time. Without one, the view's own time holds (KML 2.3, 14.1.3.1), or else all times do.</summary>
    public Scene(KmlFile file, Viewport viewport, TimePosition? time = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(viewport);
        (Viewport, Time) = (viewport, time is { } given ? TimeExtent.At(given) : KmlTime.Of(viewport.View.TimePrimitive));
        viewport.View.ReportFaults(file.Findings, "the default is used");
        using var links = file.OpenLinks(out var document, cancellation);
        var states = new Dictionary<Region, RegionState>();
        foreach (var scope in KmlInheritance.Walk(file))
        {
            cancellation.ThrowIfCancellationRequested();
            var feature = scope.Feature;
            if (scope.Region is { } own && !states.ContainsKey(own))
            {
                own.ReportFaults(file.Findings, "the default is used");
                states[own] = own.StateIn(viewport);
                _regions.Add(new(feature, states[own].Opacity, states[own]));
            }
            var (_, _, isActive, opacity) = scope.Region is null ? new(true, 0, true, 1) : states[scope.Region];
            try
            {
                if (feature is not (Placemark or AbstractOverlay) || !scope.IsVisible || !isActive || (Time is not null && !scope.ExistsAt(Time)))
                    continue;
                _features.Add(feature);
                Place(feature, opacity, links.Findings, href => file.Resolve(links, document, href));
            }
            catch (GeomarkException fault) when (fault.Limit is null)
            {
                file.Findings.Add(fault.Finding with { Severity = Severity.Warning, Effect = Effect.Lost });
            }
        }
    }

    /// <summary>The screen and its view.</summary>
    public Viewport Viewport { get; }

    /// <summary>The time that is shown; null for all times.</summary>
    public TimeExtent? Time { get; }

    /// <summary>Every region, active or not, with the feature that declares it.</summary>
    public IReadOnlyList<Placed<RegionState>> Regions => _regions;

    /// <summary>The placemarks and overlays that are drawn, on the screen or off it.</summary>
    public IReadOnlyList<AbstractFeature> Features => _features;

    /// <summary>The rectangles of screen overlays. A picture's size is read from its file where that is needed.</summary>
    public IReadOnlyList<Placed<ScreenPlacement>> ScreenOverlays => _screenOverlays;

    /// <summary>The lower left, lower right, upper right and upper left corners of ground overlays.</summary>
    public IReadOnlyList<Placed<IReadOnlyList<Position>>> GroundOverlays => _groundOverlays;

    /// <summary>The photo overlays.</summary>
    public IReadOnlyList<Placed<PhotoPlacement>> Photos => _photos;

    /// <summary>The models. One on a track is where it is at the start of the time, or else of the track.</summary>
    public IReadOnlyList<Placed<ModelPlacement>> Models => _models;

    private static PixelSize PictureSize(ScreenOverlay overlay, Func<string, LinkTarget> resolve)
    {
        var href = overlay.Icon?.Href?.Trim() ?? "";
        var target = href.Length == 0 ? LinkTarget.Refused("it names none") : resolve(LinkResolver.Split(href).Document);
        using var picture = target.Resource?.Open();
        return (picture is null ? null : PictureHeader.SizeOf(picture)) ?? throw KmlRules.Incomplete.Refuse(
            overlay.Element.Location,
            $"A <ScreenOverlay> takes its size from its picture {Quote.Of(href)}, but {(picture is null ? target.Refusal : "that is not a PNG, JPEG, GIF or BMP")}. Without the picture, it needs a <size> with both sides.");
    }

    private void Place(AbstractFeature feature, double opacity, FindingLog findings, Func<string, LinkTarget> resolve)
    {
        var terrain = Viewport.Terrain;
        if (feature is AbstractOverlay)
            feature.ReportFaults(findings, "the default is used");
        switch (feature)
        {
            case ScreenOverlay overlay:
                var screen = new PixelSize(Viewport.Width, Viewport.Height);
                _screenOverlays.Add(new(feature, opacity, overlay.Place(screen) ?? overlay.Place(screen, PictureSize(overlay, resolve))!));
                break;
            case GroundOverlay ground:
                _groundOverlays.Add(new(feature, opacity, [ground.PositionOf(0, 0, terrain), ground.PositionOf(1, 0, terrain), ground.PositionOf(1, 1, terrain), ground.PositionOf(0, 1, terrain)]));
                break;
            case PhotoOverlay photo:
                _photos.Add(new(feature, opacity, new(photo, terrain)));
                break;
            case Placemark { Geometry: { } geometry }:
                _models.AddRange(ModelsIn(geometry, findings).OfType<ModelPlacement>().Select(model => new Placed<ModelPlacement>(feature, opacity, model)));
                break;
        }
    }

    private IEnumerable<ModelPlacement?> ModelsIn(AbstractGeometry geometry, FindingLog findings)
    {
        if (geometry is MultiGeometry multi)
            return multi.Geometries.SelectMany(member => ModelsIn(member, findings));
        if (geometry is not Model model)
            return geometry.Descendants<Model>().Any() ? [TrackTimeline.Of(geometry, findings)?.FirstIn(Time ?? new(null, null))?.PlaceModel(Viewport.Terrain)] : [];
        model.ReportFaults(findings, "the default is used");
        return [model.Place(Viewport.Terrain)];
    }
}
