namespace Geomark.Time;

/// <summary>A count of years (GML 3.1, 14.4.4.1).</summary>
/// <param name="Names">What it is called; the first is written.</param>
/// <param name="Rules">Its months and leap years.</param>
/// <param name="Years">What has to be added to one of its years to get that of <paramref name="Rules"/>.</param>
/// <param name="Use">When it was in use; null for always.</param>
internal sealed record CalendarEra(IReadOnlyList<string> Names, CalendarRules Rules, long Years, TimeInterval? Use = null)
{
    /// <summary>
    /// The era in which a day has this date. GML does not say what months a calendar has, so they are told by the date: null unless its month and day
    /// are those of the Gregorian or the Julian calendar.
    /// </summary>
    public static CalendarEra? Through(IReadOnlyList<string> names, WrittenDate date, Moment moment, TimeInterval? use)
    {
        foreach (var rules in (CalendarRules[])[CalendarRules.Gregorian, CalendarRules.Julian])
        {
            var (year, month, day) = rules.DateOf(moment.Day);
            if ((month, day) == (date.Month ?? 1, date.Day ?? 1))
                return new(names, rules, year - date.Year!.Value, use);
        }
        return null;
    }

    /// <summary>Whether some of a position may lie in the time that it was in use.</summary>
    public bool IsInUse(TimeWindow position) => Use is null || (position.ByMoments(Use.Begin) != Order.Earlier && position.ByMoments(Use.End) != Order.Later);

    /// <summary>An exact time, or the whole day, month or year that a position is; null if it is none of these. No zone is written.</summary>
    public string? Write(TimeWindow position)
    {
        if (!position.IsDeterminate)
            return null;
        var date = WrittenDate.Of(position.Earliest!.Value.Plus(position.IsExact ? 0 : position.Zone), Rules);
        date = date with { Year = date.Year - Years };
        if (position.IsExact)
            return (position.IsDaily ? new WrittenDate(null, Second: date.Second) : date).ToString();
        WrittenDate[] forms = [new(date.Year, date.Month, date.Day), new(date.Year, date.Month), new(date.Year)];
        return forms.Where(form => (form with { Zone = position.Zone }).Locate(Rules, Years).ByMoments(position) == Order.Same).Select(form => form.ToString()).FirstOrDefault();
    }
}
