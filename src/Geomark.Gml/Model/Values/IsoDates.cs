using System.Globalization;
using System.Text.RegularExpressions;

namespace Geomark.Gml;

/// <summary>Ordinal dates and week dates in the years 1 to 9999 (GML 3.3, clause 6).</summary>
public static partial class IsoDates
{
    /// <summary>Reads a day of the year, such as <c>2024-366</c>, if the year has that day.</summary>
    public static bool TryParseOrdinal(string text, out DateOnly date)
    {
        date = default;
        var match = Ordinal().Match(text);
        var (year, day) = (Part(match, "year"), Part(match, "day"));
        if (year < 1 || day < 1 || day > (DateTime.IsLeapYear(year) ? 366 : 365))
            return false;
        date = new DateOnly(year, 1, 1).AddDays(day - 1);
        return true;
    }

    /// <summary>Reads a day of a week, such as <c>2020-W53-5</c>, if the year has that week. A week without a day stands for its Monday.</summary>
    public static bool TryParseWeek(string text, out DateOnly date)
    {
        date = default;
        var match = Week().Match(text);
        var (year, week) = (Part(match, "year"), Part(match, "week"));
        if (year < 1 || week < 1 || week > ISOWeek.GetWeeksInYear(year))
            return false;
        var day = ISOWeek.ToDateOnly(year, week, DayOfWeek.Monday).DayNumber + Math.Max(0, Part(match, "day") - 1);
        if (day > DateOnly.MaxValue.DayNumber)
            return false;
        date = DateOnly.FromDayNumber(day);
        return true;
    }

    /// <summary>A date as the day of its year.</summary>
    public static string ToOrdinal(DateOnly date) => string.Create(CultureInfo.InvariantCulture, $"{date.Year:0000}-{date.DayOfYear:000}");

    /// <summary>A date as the day of its week, whose year may be the one before or after.</summary>
    public static string ToWeek(DateOnly date) =>
        string.Create(CultureInfo.InvariantCulture, $"{ISOWeek.GetYear(date):0000}-W{ISOWeek.GetWeekOfYear(date):00}-{(date.DayOfWeek == DayOfWeek.Sunday ? 7 : (int)date.DayOfWeek)}");

    /// <summary>An ordinal date or a week date as year, month and day; null if it is neither.</summary>
    internal static string? ToCalendarDate(string text) =>
        TryParseOrdinal(text, out var date) || TryParseWeek(text, out date) ? date.ToString("O", CultureInfo.InvariantCulture) : null;

    private static int Part(Match match, string name) => match.Groups[name] is { Success: true } part ? int.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"^\s*(?<year>[0-9]{4})-(?<day>[0-9]{3})\s*$")]
    private static partial Regex Ordinal();

    [GeneratedRegex(@"^\s*(?<year>[0-9]{4})-W(?<week>[0-9]{2})(-(?<day>[1-7]))?\s*$")]
    private static partial Regex Week();
}
