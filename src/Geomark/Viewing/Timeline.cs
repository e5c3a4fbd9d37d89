using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Kml;
using Geomark.Rendering;
using Geomark.Time;

namespace Geomark.Viewing;

/// <summary>The moments at which a file looks different, and its features at each.</summary>
internal sealed class Timeline
{
    private const int MostStops = 300;

    // The steps in which something moves, in seconds. Each gives round times.
    private static readonly int[] Steps = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 10_800, 21_600, 43_200, 86_400];

    private readonly ViewedFile _file;
    private readonly Dictionary<MapItem, TrackTimeline> _tracks = [];
    private readonly HashSet<MapItem> _histories = [];
    private (DateTimeOffset Moment, Dictionary<Location, Feature> States, Dictionary<MapItem, MapItem?> Items)? _last;

    public Timeline(ViewedFile file)
    {
        _file = file;
        var (moments, moving) = (new HashSet<DateTimeOffset>(), (TimeExtent?)null);
        foreach (var item in file.Map.Items.Where(HasStops))
        {
            var (time, properties) = (item.Feature.Time!, item.Feature.Properties);
            moments.UnionWith(new[] { time.Begin, time.End }.OfType<TimePosition>().Where(position => !position.IsFar).Select(position => position.Start));
            if (item.Feature.Display is KmlDisplay { Source: Placemark { Geometry: { } geometry } } && TrackTimeline.Of(geometry) is { Time: not null } track)
                _tracks[item] = track;
            else if (item.Feature.Display is not KmlDisplay && SliceTimes(properties).ToList() is var slices && (slices.Count > 0 || IsTrack(item)) && _histories.Add(item))
                moments.UnionWith(slices);
            if (IsTrack(item))
                moving = TimeExtent.Around([moving?.Begin, moving?.End, time.Begin, time.End]);
        }
        var sorted = moments.Order().ToList();
        var kept = sorted.Count <= MostStops ? sorted : [.. Enumerable.Range(0, MostStops).Select(i => sorted[(int)(i * (sorted.Count - 1L) / (MostStops - 1))])];
        Stops = [.. kept.Concat(moving is null ? [] : StepsIn(moving)).Distinct().Order()];
    }

    /// <summary>In order: the times at which features come, go or change, and even steps while some move. Empty for a file without times.</summary>
    public IReadOnlyList<DateTimeOffset> Stops { get; }

    /// <summary>
    /// The items that exist from the stop at or before a moment until the next, so that no instant falls between two. What changes is in
    /// its state at that moment, and a track also keeps its whole line.
    /// </summary>
    public IEnumerable<MapItem> At(DateTimeOffset moment, IEnumerable<MapItem> items)
    {
        var next = Stops.TakeWhile(stop => stop <= moment).Count();
        var period = new TimeExtent(TimePosition.Of(next > 0 ? Stops[next - 1] : moment), TimePosition.Of(next > 0 && next < Stops.Count ? Stops[next].AddTicks(-1) : moment));
        foreach (var item in items.Where(item => !HasStops(item) || item.Feature.Time!.Overlaps(period)))
        {
            var state = _tracks.TryGetValue(item, out var track) ? StateOf(item, track, moment) : _histories.Contains(item) ? StateOf(item, moment) : item;
            if (state != item && IsTrack(item))
                yield return item;
            if (state is not null)
                yield return state;
        }
    }

    // Stops lie in the years 1 to 9999, so what begins and ends outside those is always shown.
    private static bool HasStops(MapItem item) => item.Feature.Time is { Begin.IsFar: false } or { End.IsFar: false };

    private static bool IsTrack(MapItem item) => item.Feature.Properties["times"].Kind == PropertyKind.List;

    private static IEnumerable<DateTimeOffset> StepsIn(TimeExtent time)
    {
        var (begin, end) = (time.Begin!.Value.Start.UtcTicks, time.End!.Value.Start.UtcTicks);
        var least = (end - begin) / MostStops;
        var step = Steps.Select(seconds => seconds * TimeSpan.TicksPerSecond).FirstOrDefault(ticks => ticks >= least, ((least / TimeSpan.TicksPerDay) + 1) * TimeSpan.TicksPerDay);
        for (var ticks = ((begin / step) + 1) * step; ticks < end; ticks += step)
            yield return new(ticks, TimeSpan.Zero);
    }

    /// <summary>The valid times of a feature's slices, which lie deeper in its properties than its own.</summary>
    private static IEnumerable<DateTimeOffset> SliceTimes(PropertyMap properties) =>
        properties.Where(property => property.Key != "validTime").SelectMany(property => TimesIn(property.Value, isValidTime: false));

    private static IEnumerable<DateTimeOffset> TimesIn(PropertyValue value, bool isValidTime) =>
        value.Map is { } map ? map.SelectMany(member => TimesIn(member.Value, isValidTime || member.Key == "validTime"))
        : value.List is { } list ? list.SelectMany(each => TimesIn(each, isValidTime))
        : isValidTime && value.Text is { } text && TimePosition.TryParse(text, out var time) && !time.IsFar ? [time.Start] : [];

    private MapItem? StateOf(MapItem item, TrackTimeline track, DateTimeOffset moment) => track.At(moment) is not { } sample ? null : _file.Map.StateOf(item, new Feature
    {
        Layer = item.Feature.Layer,
        Properties = item.Feature.Properties,
        Style = item.Feature.Style,
        Display = item.Feature.Display,
        Location = item.Feature.Location,
        Geometry = new PointGeometry(PositionList.Of([sample.Position], CoordinateReferenceSystem.Wgs84)),
    });

    // Only the reader knows how slices and changes add up, so it reads the file again for each moment.
    private MapItem? StateOf(MapItem item, DateTimeOffset moment)
    {
        if (_last?.Moment != moment)
        {
            using var job = _file.NewJob();
            var read = new Dictionary<Location, Feature>();
            try
            {
                foreach (var feature in _file.ReadAgain(job, new() { Time = TimePosition.Of(moment) }))
                    read.TryAdd(feature.Location, feature);
            }
            catch (GeomarkException) when (_file.Breakdown is not null)
            {
                // The viewer has said already where the file breaks off.
            }
            _last = (moment, read, []);
        }
        var (_, states, items) = _last.Value;
        return items.TryGetValue(item, out var known) ? known : items[item] = states.TryGetValue(item.Feature.Location, out var state) ? _file.Map.StateOf(item, state) : null;
    }
}
