using Geomark.Features;
using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Text;
using Geomark.Time;

namespace Geomark.Kml;

/// <summary>The arrays of one <c>Track</c>, read once so that any instant is found quickly.</summary>
internal sealed class TrackLeg
{
    private readonly Track _track;
    private readonly bool _isClamped;
    private readonly Series<Position> _positions;
    private readonly Series<Vector3D> _angles;
    private readonly List<(string Name, Series<PropertyValue> Values)> _arrays = [];

    /// <exception cref="GeometryException">A position is malformed.</exception>
    public TrackLeg(Track track, Func<string, Dictionary<string, PropertyKind>?> findSchema, FindingLog findings)
    {
        (_track, _isClamped) = (track, Altitudes.Of(track, Terrain.Flat).IsClamped);
        var times = track.When.Texts.Select(ParseTime).ToList();
        _positions = new(times, TrackPath.Of(track, findings).ToArray().Select(position => (Position?)position));
        _angles = new(times, track.Angles.Select(ParseAngles));
        foreach (var data in track.ExtendedData?.SchemaData.AsEnumerable() ?? [])
        {
            var kinds = data.SchemaUrl is { Length: > 0 } url ? findSchema(url) : null;
            foreach (var array in data.SimpleArrayData)
            {
                var name = array.Name ?? "SimpleArrayData";
                var values = Typed([.. array.Values.Select(XmlProperties.WithoutLayout)], kinds is not null && kinds.TryGetValue(name, out var kind) ? kind : null);
                if (values.Count != times.Count)
                    Report($"The array {Quote.Of(name)} has {values.Count} values for {times.Count} times, and they were paired in order. Give each time one value.");
                _arrays.Add((name, new(times, values)));
            }
        }
        var known = times.Take(track.Coord.Count()).OfType<TimePosition>().ToList();
        if (_positions.Count > 0)
            (Begin, End) = (known.Min(TimePosition.ByStart).FirstInstant, known.Max(TimePosition.ByStart).FirstInstant);

        void Report(string message) => findings.Add(KmlRules.Track.At(track.Element.Location, message));

        TimePosition? ParseTime(string text)
        {
            if (TimePosition.TryParse(text, out var time))
                return time;
            Report($"The track's time {Quote.Of(text.Trim())} is not a date or time, so its sample is passed over. Write it as 2024-03-31T14:30:00Z.");
            return null;
        }

        Vector3D? ParseAngles(string text)
        {
            var numbers = TrackPath.Numbers(text);
            if (numbers.Length > 3 || Array.Exists(numbers, double.IsNaN))
                Report($"The track's angles {Quote.Of(text.Trim())} are not heading, tilt and roll, so they count as missing. Write three numbers.");
            else if (numbers.Length > 0)
                return new(numbers[0], numbers.ElementAtOrDefault(1), numbers.ElementAtOrDefault(2));
            return null;
        }
    }

    /// <summary>Whether no position has a time.</summary>
    public bool IsEmpty => _positions.Count == 0;

    public TimePosition Begin { get; }

    public TimePosition End { get; }

    /// <summary>The state at an instant, which stands still beyond the ends.</summary>
    public TrackSample At(TimePosition time)
    {
        var data = new PropertyMap();
        foreach (var (name, values) in _arrays)
        {
            var (before, after, part) = values.Count == 0 ? default : values.Around(time);
            data[name] = Between(before, after, part);
        }
        var (from, to, share) = _positions.Around(time);
        var angles = Course(from, to);
        if (_angles.Count > 0 && _angles.Around(time) is var (first, second, turned))
            angles = Between(first, second, turned);
        return Sample(time, TrackPath.Between(from, to, share), angles, data);
    }

    /// <summary>The state in the gap between this track and the next, on the straight way from one to the other (10.16.3.5).</summary>
    public TrackSample Towards(TrackLeg next, TimePosition time)
    {
        var (from, to, share) = (At(End), next.At(next.Begin), (double)(time.FirstTick - End.FirstTick) / (double)(next.Begin.FirstTick - End.FirstTick));
        var data = new PropertyMap();
        foreach (var (name, value) in from.Data)
            data[name] = Between(value, to.Data[name], share);
        var angles = _angles.Count == 0 ? Course(from.Position, to.Position)
            : Between(new Vector3D(from.Heading, from.Tilt, from.Roll), new Vector3D(to.Heading, to.Tilt, to.Roll), share);
        return Sample(time, TrackPath.Between(from.Position, to.Position, share), angles, data);
    }

    // Without a schema, an array of nothing but numbers is one of numbers.
    private static List<PropertyValue?> Typed(List<string> texts, PropertyKind? declared)
    {
        var kind = declared ?? (texts.TrueForAll(text => string.IsNullOrWhiteSpace(text) || DecimalText.TryParse(text, out _)) ? PropertyKind.Real : PropertyKind.Text);
        return texts.ConvertAll<PropertyValue?>(text => string.IsNullOrWhiteSpace(text) ? null : PropertyValue.TryParse(text, kind, out var value) ? value : PropertyValue.Of(text));
    }

    // What is not a number holds until the next value.
    private static PropertyValue Between(PropertyValue from, PropertyValue to, double share) =>
        share == 1 ? to : share > 0 && from.Number is { } first && to.Number is { } second ? PropertyValue.Of(DecimalText.Tidy(double.Lerp(first, second, share))) : from;

    private static Vector3D Between(Vector3D from, Vector3D to, double share) =>
        from + (new Vector3D(Angle.Wrap(to.X - from.X), Angle.Wrap(to.Y - from.Y), Angle.Wrap(to.Z - from.Z)) * share);

    private Vector3D Course(Position from, Position to)
    {
        var way = Ellipsoid.Wgs84.Inverse(from.X, from.Y, to.X, to.Y);
        var climb = _isClamped ? 0 : (to.Z - from.Z) ?? 0;
        return new(way.Distance > 0 ? way.StartAzimuth : 0, double.RadiansToDegrees(Math.Atan2(-climb, way.Distance)), 0);
    }

    private TrackSample Sample(TimePosition time, Position position, Vector3D angles, PropertyMap data) =>
        new(_track, time.Start, position, KmlViews.Compass(angles.X), Math.Round(Angle.Wrap(angles.Y), 7) + 0.0, Math.Round(Angle.Wrap(angles.Z), 7) + 0.0, data);
}
