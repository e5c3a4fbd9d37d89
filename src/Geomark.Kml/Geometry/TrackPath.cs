using Geomark.Crs;
using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Text;
using Geomark.Time;

namespace Geomark.Kml;

/// <summary>The positions of a track, one for each sample (KML 2.3, 10.15).</summary>
internal static class TrackPath
{
    public static PositionList Of(Track track, FindingLog findings)
    {
        List<Position?> samples = [.. track.Coord.Select(text => Parse(text, track))];
        var times = track.When.Texts.ToList();
        if (times.Count != samples.Count)
            findings.Add(KmlRules.Track.At(track.Element.Location, $"A track has {times.Count} times for {samples.Count} positions, so they do not pair up. Give each position one time."));
        if (samples.Contains(null) && samples.Exists(sample => sample is not null))
        {
            findings.Add(KmlRules.TrackInterpolated.At(track.Element.Location, "A track's empty positions were interpolated from their neighbours."));
            Interpolate(samples, times);
        }
        return CoordinateTuples.Checked(PositionList.Of([.. samples.OfType<Position>()], CoordinateReferenceSystem.Wgs84), track.Element);
    }

    /// <summary>The position a share of the way to another, evenly in each ordinate and the short way round.</summary>
    public static Position Between(Position from, Position to, double share) => share == 0 ? from : share == 1 ? to
        : new Position(Angle.Wrap(from.X + (Math.IEEERemainder(to.X - from.X, 360) * share)), double.Lerp(from.Y, to.Y, share), from.HeightTowards(to, share)).Rounded(inDegrees: true);

    /// <summary>The numbers of a <c>coord</c> or <c>angles</c>, with NaN for a word that is none.</summary>
    public static double[] Numbers(string text) =>
        Array.ConvertAll(text.Split([' ', '\t', '\r', '\n', ','], StringSplitOptions.RemoveEmptyEntries), word => DecimalText.TryParse(word, out var number) ? number : double.NaN);

    private static Position? Parse(string text, Track track)
    {
        var numbers = Numbers(text);
        if (numbers.Length is not (0 or 2 or 3) || Array.Exists(numbers, double.IsNaN))
            throw new GeometryException(track.Element, $"the track's position {Quote.Of(text.Trim())} is not longitude, latitude and altitude");
        return numbers.Length == 0 ? null : new Position(numbers[0], numbers[1], numbers.Length == 3 ? numbers[2] : null);
    }

    // By time where the times allow it, else evenly. Before the first known position and after the last, the track stands still.
    private static void Interpolate(List<Position?> samples, List<string> times)
    {
        double? Seconds(int index) => index < times.Count && TimePosition.TryParse(times[index], out var time) ? (double)time.FirstTick / 1e7 : null;
        var before = -1;
        for (var after = 0; after <= samples.Count; after++)
        {
            if (after < samples.Count && samples[after] is null)
                continue;
            for (var i = before + 1; i < after; i++)
            {
                if (before < 0 || after == samples.Count)
                {
                    samples[i] = samples[before < 0 ? after : before];
                    continue;
                }
                var (from, to) = (samples[before]!.Value, samples[after]!.Value);
                var share = (Seconds(i) - Seconds(before)) / (Seconds(after) - Seconds(before)) is >= 0 and <= 1 and { } byTime ? byTime : (double)(i - before) / (after - before);
                samples[i] = Between(from, to, share);
            }
            before = after;
        }
    }
}
