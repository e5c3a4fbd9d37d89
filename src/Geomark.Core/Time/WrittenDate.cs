using System.Globalization;
using System.Text.RegularExpressions;

namespace Geomark.Time;

/// <summary>The fields of a position in a calendar or on a clock, before any calendar's rules are applied (GML 3.1, 14.2.3.6).</summary>
/// <param name="Year">Astronomical, so the year that XML Schema 1.0 writes as -0001 is 0. Null for a time that recurs daily.</param>
/// <param name="Month">Null for a whole year.</param>
/// <param name="Day">Null for a whole month.</param>
/// <param name="Second">Since midnight; null for a whole day.</param>
/// <param name="Zone">Seconds east of Greenwich; null if none is written.</param>
internal readonly partial record struct WrittenDate(long? Year, int? Month = null, int? Day = null, decimal? Second = null, int? Zone = null)
{
    public static WrittenDate Of(Moment moment, CalendarRules rules)
    {
        var (year, month, day) = rules.DateOf(moment.Day);
        return new(year, month, day, moment.SecondOfDay);
    }

    /// <summary>Null if it has no such form. Spellings that <see cref="TimePosition"/> puts right, and those without separators, are read too.</summary>
    /// <param name="text">A position.</param>
    /// <param name="isGregorian">Whether it is in the calendar that <see cref="TimePosition"/> knows.</param>
    public static WrittenDate? Parse(string text, bool isGregorian = true) =>
        Match(text) ?? Match(Compact().Replace(text, Separated)) ?? (isGregorian && TimePosition.TryParse(text, out var position) ? Match(position.Text) : null);

    /// <summary>The whole of the year, month or day that it names, or its instant.</summary>
    /// <param name="rules">The calendar.</param>
    /// <param name="years">What has to be added to its year to get the calendar's.</param>
    /// <exception cref="GeomarkException">The calendar has no such date.</exception>
    public TimeWindow Locate(CalendarRules rules, long years = 0)
    {
        var zone = Zone ?? 0;
        if (Year + years is not { } year)
            return TimeWindow.Daily(Second!.Value - zone);
        if (Month is < 1 or > 12)
            throw TimeRules.Refusal($"{Quote.Of(ToString())} is no date, as a year has the months 01 to 12. Write the year, then the month, then the day.");
        if (Month is { } month && (Day < 1 || Day > rules.DaysIn(year, month)))
            throw TimeRules.Refusal($"{Quote.Of(ToString())} is no date, as that month has {rules.DaysIn(year, month)} days. Correct it.");
        var first = rules.DayOf(year, Month ?? 1, Day ?? 1);
        var next = Day is not null ? first + 1 : rules.DayOf(year, (Month ?? 12) + 1, 1);
        var start = Moment.StartOf(first).Plus((Second ?? 0) - zone);
        return new TimeWindow(start, Second is null ? Moment.StartOf(next).Plus(-zone) : start) { Zone = zone };
    }

    /// <summary>As XML Schema spells it, without the zone.</summary>
    public override string ToString()
    {
        var culture = CultureInfo.InvariantCulture;
        var date = Year is { } year ? (year > 0 ? year : year - 1).ToString("0000", culture) + Month?.ToString("'-'00", culture) + Day?.ToString("'-'00", culture) : "";
        if (Second is not { } second)
            return date;
        var minutes = (int)second / 60;
        return string.Create(culture, $"{date}{(Year is null ? "" : "T")}{minutes / 60:00}:{minutes % 60:00}:{second % 60:00.############}");
    }

    private static WrittenDate? Match(string text)
    {
        var groups = Pattern().Match(text).Groups;
        if (!groups[0].Success || !(groups["Y"].Success || groups["h"].Success))
            return null;
        decimal? Part(string name) => groups[name] is { Success: true } part ? decimal.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : null;
        var (year, month, second) = ((long?)Part("Y"), (int?)Part("M"), (Part("h") * 3600) + (Part("m") * 60) + (Part("s") ?? 0));
        var zone = groups["utc"].Success ? 0 : (int?)((Part("zh") * 3600) + (Part("zm") * 60)) * (groups["west"].Success ? -1 : 1);
        // A long number alone is a coordinate whose frame was forgotten, and not a year. Only a leap second passes midnight.
        if (year == 0 || (year > 9999 && month is null) || (second > Moment.SecondsPerDay && Part("h") > 23))
            return null;
        return new(year < 0 ? year + 1 : year, month, (int?)Part("D"), second, zone);
    }

    private static string Separated(Match match)
    {
        string Part(string lead, string name) => match.Groups[name] is { Success: true } part ? lead + part.Value : "";
        return Part("", "Y") + Part("-", "M") + Part("-", "D") + Part("T", "h") + Part(":", "m") + Part(":", "s") + Part("", "zone");
    }

    [GeneratedRegex("""
        \A((?<Y>-?[0-9]{4,11})(-(?<M>[0-9]{2})(-(?<D>[0-9]{2})(?<time>T)?)?)?)?
        (?(Y)(?(time)(?=[0-9])|(?![0-9])))
        ((?<h>[01][0-9]|2[0-4]):(?<m>[0-5][0-9])(:(?<s>([0-5][0-9]|60)(\.[0-9]+)?))?)?(?(time)(?(h)|(?!)))
        ((?<utc>Z)|(\+|(?<west>-))(?<zh>0[0-9]|1[0-4]):(?<zm>[0-5][0-9]))?\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();

    [GeneratedRegex(@"\A(?<Y>[0-9]{4})(?<M>[01][0-9])(?<D>[0-3][0-9])(T(?<h>[0-9]{2})(?<m>[0-9]{2})(?<s>[0-9]{2}(\.[0-9]+)?)?)?(?<zone>Z)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Compact();
}
