namespace Geomark.Time;

/// <summary>A scale that counts one interval from an origin (GML 3.1, 14.4.3). With a negative interval it counts into the past.</summary>
/// <param name="name">What messages call it.</param>
/// <param name="origin">Where it is zero.</param>
/// <param name="interval">Its step, which is not zero.</param>
/// <param name="zone">The seconds east of Greenwich in which months and years are counted.</param>
internal sealed class CoordinateSystem(string name, Moment origin, TimeDuration interval, int zone = 0) : TimeSystem(name)
{
    private const decimal Microsecond = 1e-6m;
    private const int MostDecimals = 24;

    private protected override TimeWindow Read(string position) => TimeWindow.At(interval.Times(NumberIn(position)).After(origin.Plus(zone)).Plus(-zone));

    // A third of a day has no last digit, so only the digits that tell a microsecond, or a millionth of a shorter step, are written.
    private protected override string? Write(TimeWindow position)
    {
        if (!position.IsExact || position.IsDaily)
            return null;
        var count = interval.CountBetween(origin.Plus(zone), position.Earliest!.Value.Plus(zone));
        var tolerance = Microsecond / Math.Max(1, Math.Abs(interval.MeanSeconds)) / 2;
        var decimals = 0;
        while (decimals < MostDecimals && Math.Abs(Math.Round(count, decimals) - count) > tolerance)
            decimals++;
        return Moment.Spell(Math.Round(count, decimals));
    }
}
