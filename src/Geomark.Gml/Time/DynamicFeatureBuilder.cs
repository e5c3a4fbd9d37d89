using Geomark.Features;
using Geomark.Geometries;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Builds features with their times: a valid time, a track as a line with <c>times</c>, or the state of a history at the time that is asked for.</summary>
/// <param name="builder">Builds a feature or a slice without regard to time.</param>
/// <param name="links">Leads to times and frames.</param>
/// <param name="context">Says which time is asked for.</param>
internal sealed class DynamicFeatureBuilder(GmlFeatureBuilder builder, GeometryLinks links, ReadContext context)
{
    private readonly FindingLog _findings = context.Findings;
    private readonly TimeWindow? _asked = context.Moment is { } moment ? TimeSystem.Iso8601.Locate(moment.Text) : null;
    private readonly Dictionary<string, List<Element>> _changes = [];

    /// <summary>Whether a name is one that gives a feature a time.</summary>
    public static bool IsOfTime(XmlName name) => name.LocalName is "validTime" or "EnvelopeWithTimePeriod" && name.IsGml();

    /// <summary>Takes in the changes that stand apart from their baseline, as another member with the same <c>gml:identifier</c>.</summary>
    public void Gather(IEnumerable<Element> features)
    {
        var withBaseline = new HashSet<string>();
        foreach (var feature in features)
        {
            if (IdentifierOf(feature) is not { } identifier || SlicesIn(feature).ToList() is not [_, ..] slices)
                continue;
            if (!IsOnlyChanges(slices))
                withBaseline.Add(identifier);
            else if (!_changes.TryAdd(identifier, slices))
                _changes[identifier].AddRange(slices);
        }
        foreach (var identifier in _changes.Keys.Except(withBaseline).ToList())
            _changes.Remove(identifier);
    }

    /// <summary>Null if it does not exist at the time that is asked for.</summary>
    public Feature? Build(Element source, SrsContext srs)
    {
        links.Objects.Start(source);
        var (own, elements) = (OwnTimeOf(source), SlicesIn(source).ToList());
        if (_asked is not null && own is not null && own.FirstIn(_asked) is null)
            return null;
        if (_asked is not null && IdentifierOf(source) is { } identifier && _changes.TryGetValue(identifier, out var changes) && elements.Count > 0)
        {
            if (IsOnlyChanges(elements))
                return null;
            elements.AddRange(changes.Select(change => change.Clone()));
        }
        var slices = TimeSlices.Current(elements.Select(slice => new TimeSlice(slice, TimeIn(TimeSlices.ValidTimeOf(slice)))));
        if (_asked is not null && slices.Count > 0)
            return TimeSlices.InForce(slices, _asked) is [_, ..] inForce ? State(source, srs, inForce) : null;
        var times = slices.ConvertAll(slice => slice.Time!.ToTimeExtent());
        var isTrack = slices.Count == elements.Count && slices.Count > 0 && times.TrueForAll(time => time is { IsInstant: true }) && slices.TrueForAll(slice => slice.Element.Is(GmlVocabulary.MovingObjectStatus));
        var feature = (isTrack ? Track(source, srs, source.Name.IsGenerated() ? InParts(slices) : slices) : null) ?? builder.Build(source, srs);
        feature.Time ??= own is not null ? ExtentOf(own, source) : times.Count > 0 && !times.Contains(null) ? Union(times!, isTrack) : null;
        return feature;
    }

    private static IEnumerable<Element> SlicesIn(Element feature) => feature.Elements.Where(TimeSlices.IsHolder).SelectMany(holder => holder.Elements);

    private static string? IdentifierOf(Element feature) => GmlVocabulary.AbstractGml_Identifier.Find(feature)?.Text.Trim();

    private static bool IsOnlyChanges(List<Element> slices) => slices.TrueForAll(slice => new TimeSlice(slice, null).Interpretation is "TEMPDELTA" or "PERMDELTA");

    /// <summary>From the first time to the last. The last change of a feature lasts, but a track ends.</summary>
    private static TimeExtent? Union(List<TimeExtent> times, bool isTrack)
    {
        var end = times.Exists(time => time.End is null) || (times[^1].IsInstant && !isTrack) ? null : times.MaxBy(time => time.End!.Value.LastTick)!.End;
        return isTrack && times.Count == 1 ? times[0] : (times[0].Begin ?? end) is null ? null : new(times[0].Begin, end);
    }

    /// <summary>The one value in a map of maps, so that a bearing or the like fits in a list of texts.</summary>
    private static PropertyValue Leaf(PropertyValue value) => value.Map is { Count: 1 } map && Leaf(map[0].Value) is { Text: not null } leaf ? leaf : value;

    /// <summary>A list of values, or one for each part if the geometry has several with a position for each value.</summary>
    private static PropertyValue ByPart(List<PropertyValue> values, Geometry geometry)
    {
        var (counts, start) = (geometry.PositionLists.Select(part => part.Count).ToList(), 0);
        return PropertyValue.Of(counts.Count > 1 && counts.Sum() == values.Count ? counts.ConvertAll(count => PropertyValue.Of(values[start..(start += count)])) : values);
    }

    /// <summary>geomark writes a history for each part of a track whose parts overlap in time, in the order of the geometry's.</summary>
    private static List<TimeSlice> InParts(List<TimeSlice> slices)
    {
        var byHistory = slices.ToLookup(slice => slice.Element.Parent);
        return [.. ((Element)slices[0].Element.Parent!.Parent!).Elements.SelectMany(history => byHistory[history])];
    }

    private static void RemoveSlices(Element feature) => feature.Elements.Where(TimeSlices.IsHolder).ToList().ForEach(feature.Remove);

    private TimeInterval? OwnTimeOf(Element feature) => TimeSlices.ValidTimeOf(feature) is { } property ? TimeIn(property)
        : feature.Elements.FirstOrDefault(SrsContext.IsBoundedBy)?.FirstElement is { Name.LocalName: "EnvelopeWithTimePeriod" } envelope ? Try(() => links.Times.Read(new EnvelopeWithTimePeriod(envelope))) : null;

    private TimeInterval? TimeIn(Element? property) => Try(() => links.Times.TimeIn(property));

    private TimeInterval? Try(Func<TimeInterval?> read)
    {
        try
        {
            return read();
        }
        catch (GeomarkException refusal) when (refusal.IsOfTime())
        {
            _findings.Add(refusal.Finding with { Severity = Severity.Warning, Effect = Effect.None, Message = $"{refusal.Finding.Message} It is kept as text, and gives the feature no time." });
            return null;
        }
    }

    private TimeExtent? ExtentOf(TimeInterval time, Element feature)
    {
        if (time.ToTimeExtent() is null && (time.Begin.Earliest ?? time.End.Latest) is not null)
            _findings.Add(TimeRules.OutOfRange.At(feature.Location, $"The time {time} is no date that a feature can have, so it stays among the properties only."));
        return time.ToTimeExtent();
    }

    /// <summary>A slice as a feature. A status may give its place as a bare position.</summary>
    private Feature BuildSlice(Element slice, SrsContext srs)
    {
        if (slice.Is(GmlVocabulary.MovingObjectStatus) && GmlVocabulary.MovingObjectStatus_Pos.Find(slice) is { } position)
        {
            Element property = new(slice.Name.WithLocalName("position")), point = new(slice.Name.WithLocalName("Point"));
            slice.Remove(position);
            point.Add(position);
            property.Add(point);
            slice.Add(property);
        }
        return builder.Build(slice, srs);
    }

    private Feature State(Element source, SrsContext srs, List<TimeSlice> inForce)
    {
        if (inForce[0] is { Interpretation: not null, IsWhole: false })
            _findings.Add(TimeRules.NoBaseline.At(source.Location, $"{source.Title()} has changes but no baseline, so its state is only what changed. Put its baseline in the same file."));
        var state = BuildSlice(TimeSlices.Merge(inForce), srs.Within(source));
        RemoveSlices(source);
        var feature = builder.Build(source, srs);
        foreach (var (name, value) in state.Properties)
            feature.Properties[name] = value;
        if (state.Geometry is not null && feature.Geometry is not null && !source.Name.IsGenerated())
            feature.Properties.AddGivingWay(feature.GeometryName ?? "geometry", PropertyValue.Of(feature.Geometry));
        (feature.Geometry, feature.GeometryName) = state.Geometry is null ? (feature.Geometry, feature.GeometryName) : (state.Geometry, state.GeometryName);
        feature.Time ??= TimeExtent.At(context.Moment!.Value);
        return feature;
    }

    /// <summary>Null unless each status has a point, and all are in one CRS.</summary>
    private Feature? Track(Element source, SrsContext srs, List<TimeSlice> slices)
    {
        var states = slices.ConvertAll(slice => BuildSlice(slice.Element, srs.Within(source)));
        if (!states.TrueForAll(state => state.Geometry is PointGeometry point && point.Crs?.Name == states[0].Geometry!.Crs?.Name))
            return null;
        RemoveSlices(source);
        var feature = builder.Build(source, srs);
        var line = PositionList.Of(states.ConvertAll(state => ((PointGeometry)state.Geometry!).Positions[0]), states[0].Geometry!.Crs);
        // geomark writes the line beside its track, for programs that know no tracks.
        if (feature.Geometry is null || !source.Name.IsGenerated())
        {
            if (feature.Geometry is not null)
                feature.Properties.AddGivingWay(feature.GeometryName ?? "geometry", PropertyValue.Of(feature.Geometry));
            (feature.Geometry, feature.GeometryName) = (line.Count > 1 ? new LineGeometry(line) : new PointGeometry(line), null);
        }
        feature.Properties.AddGivingWay("times", ByPart(slices.ConvertAll(slice => PropertyValue.Of(slice.Time!.ToTimeExtent()!.Begin!.Value.Text)), feature.Geometry));
        foreach (var name in states.SelectMany(state => state.Properties.Select(field => field.Key)).Distinct().Where(name => name != "validTime").ToList())
            feature.Properties.AddGivingWay(name, PropertyValue.Of(states.ConvertAll(state => Leaf(state.Properties[name]))));
        return feature;
    }
}
