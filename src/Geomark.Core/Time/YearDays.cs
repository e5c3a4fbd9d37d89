using System.Globalization;
using System.Text.RegularExpressions;

namespace Geomark.Time;

/// <summary>Days that are counted through a year or by its weeks, in the years 1 to 9999 (GML 3.3, clause 6).</summary>
internal static partial class YearDays
{
    /// <summary>Whether a text is spelled as one, whether or not its year has that day.</summary>
    public static bool HasForm(string text) => Ordinal().IsMatch(text) || Week().IsMatch(text);

    /// <summary>The first day that a text names and how many it names, which is 7 for a whole week; null if there is no such day.</summary>
    public static (DateOnly First, int Days)? Find(string text) =>
        OfOrdinal(text) is { } day ? (day, 1)
        : OfWeek(text) is { } first ? (first, Week().Match(text).Groups["day"].Success ? 1 : 7)
        : null;

    public static DateOnly? OfOrdinal(string text)
    {
        var match = Ordinal().Match(text);
        var (year, day) = (Part(match, "year"), Part(match, "day"));
        return year < 1 || day < 1 || day > (DateTime.IsLeapYear(year) ? 366 : 365) ? null : new DateOnly(year, 1, 1).AddDays(day - 1);
    }

    /// <summary>A week without a day gives its Monday.</summary>
    public static DateOnly? OfWeek(string text)
    {
        var match = Week().Match(text);
        var (year, week) = (Part(match, "year"), Part(match, "week"));
        if (year < 1 || week < 1 || week > ISOWeek.GetWeeksInYear(year))
            return null;
        var day = ISOWeek.ToDateOnly(year, week, DayOfWeek.Monday).DayNumber + Math.Max(0, Part(match, "day") - 1);
        return day > DateOnly.MaxValue.DayNumber ? null : DateOnly.FromDayNumber(day);
    }

    private static int Part(Match match, string name) => match.Groups[name] is { Success: true } part ? int.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"^\s*(?<year>[0-9]{4})-(?<day>[0-9]{3})\s*$")]
    private static partial Regex Ordinal();

    [GeneratedRegex(@"^\s*(?<year>[0-9]{4})-W(?<week>[0-9]{2})(-(?<day>[1-7]))?\s*$")]
    private static partial Regex Week();
}
