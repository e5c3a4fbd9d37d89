using System.Globalization;

namespace Geomark.Time;

/// <summary>The Gregorian calendar with UTC, and the ordinal and week dates of GML 3.3 (clause 6).</summary>
internal sealed class IsoSystem() : TimeSystem("ISO 8601")
{
    private static readonly CalendarEra Common = new([], CalendarRules.Gregorian, 0);

    private protected override TimeWindow Read(string position)
    {
        if (WrittenDate.Parse(position) is { } date)
            return date.Locate(CalendarRules.Gregorian) with { Written = position };
        if (YearDays.Find(position) is var (first, days))
            return days == 1 ? Read(first.ToString("O", CultureInfo.InvariantCulture)) : new(StartOf(first), StartOf(first).Plus(days * Moment.SecondsPerDay));
        throw TimeRules.Refusal(YearDays.HasForm(position) ? $"{Quote.Of(position)} is no date, as that year has no such day or week. Correct it."
            : TryReadNumber(position, out _) ? $"{Quote.Of(position)} is a number, which means nothing without a coordinate system. Name one as its frame, or write a date such as 2024-03-31."
            : $"{Quote.Of(position)} is not a date or time such as 2024, 2024-03-31, 14:30:00Z or 2024-03-31T14:30:00Z. Write it so, or name the frame that it is in.");
    }

    private protected override string? Write(TimeWindow position) => Common.Write(position) is { } text ? text + (position.IsExact ? "Z" : ZoneOf(position)) : null;

    private static Moment StartOf(DateOnly date) => Moment.Of(new DateTimeOffset(date, TimeOnly.MinValue, TimeSpan.Zero));

    private static string ZoneOf(TimeWindow position) =>
        position.Zone == 0 ? "" : (position.Zone < 0 ? "-" : "+") + TimeSpan.FromSeconds(position.Zone).ToString(@"hh\:mm", CultureInfo.InvariantCulture);
}
