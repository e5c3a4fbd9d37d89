using System.Globalization;
using Geomark.Time;

namespace Geomark.Gml;

/// <summary>Ordinal dates and week dates in the years 1 to 9999 (GML 3.3, clause 6).</summary>
public static class IsoDates
{
    /// <summary>Reads a day of the year, such as <c>2024-366</c>, if the year has that day.</summary>
    public static bool TryParseOrdinal(string text, out DateOnly date) => Take(YearDays.OfOrdinal(text), out date);

    /// <summary>Reads a day of a week, such as <c>2020-W53-5</c>, if the year has that week. A week without a day stands for its Monday.</summary>
    public static bool TryParseWeek(string text, out DateOnly date) => Take(YearDays.OfWeek(text), out date);

    /// <summary>A date as the day of its year.</summary>
    public static string ToOrdinal(DateOnly date) => string.Create(CultureInfo.InvariantCulture, $"{date.Year:0000}-{date.DayOfYear:000}");

    /// <summary>A date as the day of its week, whose year may be the one before or after.</summary>
    public static string ToWeek(DateOnly date) =>
        string.Create(CultureInfo.InvariantCulture, $"{ISOWeek.GetYear(date):0000}-W{ISOWeek.GetWeekOfYear(date):00}-{(date.DayOfWeek == DayOfWeek.Sunday ? 7 : (int)date.DayOfWeek)}");

    /// <summary>An ordinal date or a week date as year, month and day; null if it is neither.</summary>
    internal static string? ToCalendarDate(string text) => YearDays.Find(text)?.First.ToString("O", CultureInfo.InvariantCulture);

    private static bool Take(DateOnly? found, out DateOnly date)
    {
        date = found ?? default;
        return found is not null;
    }
}
