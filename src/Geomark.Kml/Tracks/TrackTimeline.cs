using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Time;

namespace Geomark.Kml;

/// <summary>The movement along a <see cref="Track"/> or <see cref="MultiTrack"/> (KML 2.3, 10.15 and 10.16). It does not follow later edits.</summary>
public sealed class TrackTimeline
{
    private readonly TrackLeg[] _legs;
    private readonly bool _joinsLegs;

    /// <summary>Reads a track. <paramref name="findings"/> is told of samples that are missing or do not pair up.</summary>
    /// <exception cref="GeomarkException">A position is malformed.</exception>
    public TrackTimeline(Track track, FindingLog? findings = null)
        : this(Read([track], findings), joinsLegs: false)
    {
    }

    /// <summary>Reads the tracks of one object. <paramref name="findings"/> is told of samples that are missing or do not pair up.</summary>
    /// <exception cref="GeomarkException">A position is malformed.</exception>
    public TrackTimeline(MultiTrack tracks, FindingLog? findings = null)
        : this(Read(tracks?.Tracks ?? throw new ArgumentNullException(nameof(tracks)), findings), tracks.InterpolateOrDefault)
    {
    }

    internal TrackTimeline(IEnumerable<TrackLeg> legs, bool joinsLegs)
    {
        (_legs, _joinsLegs) = ([.. legs.Where(leg => !leg.IsEmpty).OrderBy(leg => leg.Begin.FirstTick)], joinsLegs);
        if (_legs.Length > 0)
            Time = new(_legs[0].Begin, _legs.MaxBy(leg => leg.End.FirstTick)!.End);
    }

    /// <summary>From the first sample to the last; null if no position has a time.</summary>
    public TimeExtent? Time { get; }

    /// <summary>
    /// The state at an instant; null before the first sample and after the last. Between two tracks the object waits at the end
    /// of the first, unless they have <c>interpolate</c>.
    /// </summary>
    public TrackSample? At(DateTimeOffset time) => At(TimePosition.Of(time));

    /// <summary>The state at an instant, or at the first moment of a year, month or day that the tracks cover; null if they cover none.</summary>
    public TrackSample? At(TimePosition time) => FirstIn(TimeExtent.At(time));

    internal TrackSample? FirstIn(TimeExtent period)
    {
        if (Time?.Overlaps(period) != true)
            return null;
        var time = StartIn(period);
        var tick = time.FirstTick;
        if (Array.FindLast(_legs, leg => leg.Begin.FirstTick <= tick && tick <= leg.End.FirstTick) is { } current)
            return current.At(time);
        var (last, next) = (_legs.Where(leg => leg.End.FirstTick < tick).MaxBy(leg => leg.End.FirstTick), Array.Find(_legs, leg => leg.Begin.FirstTick > tick));
        return last is null || next is null ? null : _joinsLegs ? last.Towards(next, time) : last.At(last.End) with { Time = time.Start };
    }

    /// <summary>The first instant of a period that is not before the first sample.</summary>
    internal TimePosition StartIn(TimeExtent period) => period.Begin is { } begin && begin.FirstTick > _legs[0].Begin.FirstTick ? begin.FirstInstant : _legs[0].Begin;

    /// <summary>Null for a geometry that does not move.</summary>
    internal static TrackTimeline? Of(AbstractGeometry geometry, FindingLog? findings = null) => geometry switch
    {
        Track track => new(track, findings),
        MultiTrack tracks => new(tracks, findings),
        _ => null,
    };

    private static List<TrackLeg> Read(IEnumerable<Track> tracks, FindingLog? findings)
    {
        try
        {
            return [.. tracks.Select(track => new TrackLeg(track ?? throw new ArgumentNullException(nameof(tracks)), url => SchemaOf(track, url), findings ?? new()))];
        }
        catch (GeometryException fault)
        {
            throw fault.Refusal;
        }
    }

    private static Dictionary<string, PropertyKind>? SchemaOf(Track track, string url)
    {
        var (document, fragment) = LinkResolver.Split(url);
        var id = fragment.Length > 0 ? fragment : document;
        var schema = track.Ancestors<Document>().SelectMany(container => container.Schemas).FirstOrDefault(schema => schema.Id == id);
        return schema is null ? null : SharedDefinitions.KindsOf(schema);
    }
}
