using Geomark.Time;

namespace Geomark.Kml;

/// <summary>The known values of one array of a track, in the order of their times (KML 2.3, 10.15.2.1).</summary>
internal sealed class Series<T>
    where T : struct
{
    private readonly (Int128 Ticks, T Value)[] _samples;

    /// <summary>Pairs values with times by their index, and leaves out those where either is missing.</summary>
    public Series(IEnumerable<TimePosition?> times, IEnumerable<T?> values) => _samples =
    [
        .. times.Zip(values).Where(pair => pair is (not null, not null)).Select(pair => (pair.First!.Value.FirstTick, pair.Second!.Value)).OrderBy(sample => sample.FirstTick),
    ];

    public int Count => _samples.Length;

    /// <summary>The samples on either side of an instant, and how far it is between them. Beyond the ends, those of the nearest step.</summary>
    public (T From, T To, double Share) Around(TimePosition time)
    {
        var (low, high, ticks) = (0, Count - 1, time.FirstTick);
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = _samples[middle].Ticks <= ticks ? (middle, high) : (low, middle);
        }
        var (from, to) = (_samples[low], _samples[high]);
        var share = ticks >= to.Ticks ? 1 : ticks <= from.Ticks ? 0 : (double)(ticks - from.Ticks) / (double)(to.Ticks - from.Ticks);
        return (from.Value, to.Value, share);
    }
}
