using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Gives the flights of tours as features, whose <c>kind</c> is <c>path</c>, <c>camera</c> or the name of a primitive.</summary>
internal sealed class FlightReader : FeatureReader
{
    private readonly TourTimeline[] _tours;
    private readonly double _step;

    public FlightReader(ReadContext context, TourTimeline[] tours, double step)
        : base(context) => (_tours, _step, Format) = (tours, step, "Tour");

    private protected override IEnumerable<Feature> Read() => _tours.SelectMany(Read);

    private static Position PositionOf(Camera camera) => new(camera.LongitudeOrDefault, camera.LatitudeOrDefault, camera.AltitudeOrDefault);

    private static PositionList List(params Position[] positions) => PositionList.Of(positions, CoordinateReferenceSystem.Wgs84);

    private static Feature NewFeature(AbstractObject source, string layer, string kind, double seconds, Geometry? geometry)
    {
        var feature = new Feature { Layer = layer, Location = source.Element.Location, Geometry = geometry };
        feature.Properties["kind"] = PropertyValue.Of(kind);
        feature.Properties["seconds"] = PropertyValue.Of(seconds);
        if (geometry is not null)
            feature.Properties["altitudeMode"] = PropertyValue.Of("absolute");
        return feature;
    }

    private static Feature At(Camera? camera, AbstractObject source, string layer, string kind, double seconds)
    {
        var feature = NewFeature(source, layer, kind, seconds, camera is null ? null : new PointGeometry(List(PositionOf(camera))));
        if (camera is null)
            return feature;
        feature.Time = KmlTime.Of(camera.TimePrimitive);
        feature.Properties["heading"] = PropertyValue.Of(camera.HeadingOrDefault);
        feature.Properties["tilt"] = PropertyValue.Of(camera.TiltOrDefault);
        feature.Properties["roll"] = PropertyValue.Of(camera.RollOrDefault);
        if (camera.HorizFov is { } degrees)
            feature.Properties["horizFov"] = PropertyValue.Of(degrees);
        return feature;
    }

    private static Feature Of(TourCue cue, TourTimeline timeline, string layer)
    {
        var feature = At(timeline.ArrivalOf(cue) ?? timeline.CameraAt(cue.Start), cue.Primitive, layer, cue.Primitive.Element.Name.LocalName, cue.Start);
        feature.Properties["duration"] = PropertyValue.Of(cue.Duration);
        if (cue.Primitive is FlyTo flyTo)
            feature.Properties["flyToMode"] = PropertyValue.Of(flyTo.FlyToModeOrDefault == FlyToMode.Smooth ? "smooth" : "bounce");
        else if (cue.Primitive is SoundCue sound)
            feature.Properties["href"] = PropertyValue.Of(sound.Href?.Trim());
        else if (cue.Primitive is AnimatedUpdate update)
            feature.Properties["targets"] = PropertyValue.Of(string.Join(' ', update.Descendants<AbstractObject>().Select(target => target.TargetId).OfType<string>().Distinct()));
        return feature;
    }

    private IEnumerable<Feature> Read(TourTimeline timeline, int index)
    {
        var tour = timeline.Tour;
        var layer = tour.Name?.Trim() is { Length: > 0 } name ? name : tour.Id ?? $"Tour {index + 1}";
        var steps = Math.Ceiling(Math.Round(timeline.Duration / _step, 9));
        if (steps > Math.Min(Context.Limits.Points, Array.MaxLength / 4))
            throw Limits.Exceeded("points", tour.Element.Location, $"The tour has over {Context.Limits.Points} steps; a larger --step gives fewer");
        var moments = timeline.CameraAt(0) is null ? [] : Enumerable.Range(0, (int)steps + 1).Select(step => Math.Min(Math.Round(step * _step, 9), timeline.Duration));
        Camera CameraAt(double seconds)
        {
            Context.Options.Cancellation.ThrowIfCancellationRequested();
            return timeline.CameraAt(seconds)!;
        }

        // The path also goes through the stops that lie between two steps.
        var way = new List<Position>();
        var stops = timeline.Cues.Where(cue => cue.Primitive is FlyTo { View: not null }).Select(cue => cue.End);
        foreach (var position in moments.Concat(stops).Order().Select(seconds => PositionOf(CameraAt(seconds))))
        {
            if (way.Count == 0 || way[^1] != position)
                way.Add(position);
        }
        var path = NewFeature(tour, layer, "path", 0, way.Count == 0 ? null : way.Count == 1 ? new PointGeometry(List(way[0])) : new LineGeometry(List([.. way])));
        path.Properties.Prepend("name", PropertyValue.Of(layer));
        path.Properties["duration"] = PropertyValue.Of(timeline.Duration);
        return timeline.Cues.Select(cue => Of(cue, timeline, layer)).Prepend(path).Concat(moments.Select(seconds => At(CameraAt(seconds), tour, layer, "camera", seconds)));
    }
}
