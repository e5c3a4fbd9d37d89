using Geomark.Features;
using Geomark.Geometries;
using Geomark.Time;

namespace Geomark.Kml;

/// <summary>Gathers the state of one feature's tracks at a time, for a conversion that gives them as points.</summary>
internal sealed class TrackSnapshot(TimePosition time, Func<string, Dictionary<string, PropertyKind>?> findSchema, FindingLog findings)
{
    private readonly List<TrackSample> _samples = [];
    private TimeExtent? _missed;
    private TimePosition _firstTime;

    public void Start()
    {
        _samples.Clear();
        _missed = null;
    }

    /// <summary>False for a track without times, which stays a line. The sample is null if the track is at another time.</summary>
    /// <exception cref="GeometryException">A position is malformed.</exception>
    public bool TryTake(AbstractGeometry geometry, out TrackSample? sample)
    {
        var tracks = geometry is MultiTrack multi ? multi.Tracks.AsEnumerable() : [(Track)geometry];
        var timeline = new TrackTimeline(tracks.Select(track => new TrackLeg(track, findSchema, findings)), geometry is MultiTrack { InterpolateOrDefault: true });
        sample = timeline.At(time);
        if (sample is not null && _samples.Count == 0)
            _firstTime = timeline.StartIn(TimeExtent.At(time));
        if (sample is not null)
            _samples.Add(sample);
        else
            _missed ??= timeline.Time;
        return timeline.Time is not null;
    }

    /// <summary>Gives the feature its angles and array values, and a time that overlaps the one asked for only if it is there then.</summary>
    public void AddTo(Feature feature, TimeExtent? inherited, FieldReader fields)
    {
        if (_samples.Count == 0)
        {
            if (feature.Geometry is null && _missed is not null)
                feature.Time = _missed;
            return;
        }
        feature.Time ??= inherited?.Overlaps(time) == false ? inherited : TimeExtent.At(_firstTime);
        KmlTime.AddPerTrack(_samples.ConvertAll(sample => FieldsOf(sample, fields)), feature.Properties);
    }

    private static PropertyMap FieldsOf(TrackSample sample, FieldReader reader)
    {
        var fields = new PropertyMap();
        if (sample.Track.ExtendedData is { } data)
            reader.Read(data, fields);
        foreach (var (name, value) in sample.Data)
            fields[name] = value;
        fields.AddGivingWay("heading", PropertyValue.Of(sample.Heading));
        fields.AddGivingWay("tilt", PropertyValue.Of(sample.Tilt));
        fields.AddGivingWay("roll", PropertyValue.Of(sample.Roll));
        return fields;
    }
}
