namespace Geomark.Time;

/// <summary>The seconds since 1980-01-06, leap seconds included, so that it runs ahead of UTC.</summary>
internal sealed class GpsSystem() : TimeSystem("GPS time")
{
    private static readonly Moment Origin = Moment.StartOf(CalendarRules.Gregorian.DayOf(1980, 1, 6));

    // The months that a leap second came just before (IERS Bulletin C).
    private static readonly Moment[] Leaps = Array.ConvertAll(
        [198107, 198207, 198307, 198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701],
        (int month) => Moment.StartOf(CalendarRules.Gregorian.DayOf(month / 100, month % 100, 1)));

    private protected override TimeWindow Read(string position)
    {
        var moment = new TimeDuration(0, 0, NumberIn(position)).After(Origin);
        foreach (var leap in Leaps)
        {
            // The leap second itself has no place on an axis whose days are all alike, so time stands still during it.
            if (moment > leap)
                moment = new(Math.Max(leap.UnixSeconds, moment.UnixSeconds - 1));
        }
        return TimeWindow.At(moment);
    }

    private protected override string? Write(TimeWindow position) => position is { IsExact: true, IsDaily: false, Earliest: { } moment }
        ? Moment.Spell(moment.UnixSeconds - Origin.UnixSeconds + Leaps.Count(leap => leap <= moment))
        : null;
}
