namespace Geomark.Time;

/// <summary>The months and leap years of a calendar, extended to all times. Years are astronomical here: 0 is 1 BC.</summary>
internal sealed class CalendarRules
{
    public static readonly CalendarRules Gregorian = new(skipsCenturies: true, dayOfYearZero: -719_468);
    public static readonly CalendarRules Julian = new(skipsCenturies: false, dayOfYearZero: -719_470);

    private readonly bool _skipsCenturies;

    // That of 1 March. A year that is counted from there has its leap day last.
    private readonly long _dayOfYearZero;

    private CalendarRules(bool skipsCenturies, long dayOfYearZero) => (_skipsCenturies, _dayOfYearZero) = (skipsCenturies, dayOfYearZero);

    /// <summary>The number of a day, counted from 1970-01-01. A month outside 1 to 12 runs on into other years.</summary>
    public long DayOf(long year, long month, int day)
    {
        var years = FloorDivide(month - 3, 12);
        var monthsSinceMarch = month - 3 - (years * 12);
        return FirstOfMarch(year + years) + (((153 * monthsSinceMarch) + 2) / 5) + day - 1;
    }

    public (long Year, int Month, int Day) DateOf(long day)
    {
        var year = (long)Math.Floor((day - _dayOfYearZero) / (_skipsCenturies ? 365.2425 : 365.25)) + 1;
        while (FirstOfMarch(year) > day)
            year--;
        var daysSinceMarch = (int)(day - FirstOfMarch(year));
        var monthsSinceMarch = ((5 * daysSinceMarch) + 2) / 153;
        var dayOfMonth = daysSinceMarch - (((153 * monthsSinceMarch) + 2) / 5) + 1;
        return monthsSinceMarch < 10 ? (year, monthsSinceMarch + 3, dayOfMonth) : (year + 1, monthsSinceMarch - 9, dayOfMonth);
    }

    public int DaysIn(long year, long month) => (int)(DayOf(year, month + 1, 1) - DayOf(year, month, 1));

    /// <summary>The same time on the same day of another month, or on its last day if it is too short (XML Schema Part 2, appendix E).</summary>
    public Moment AddMonths(Moment moment, long months)
    {
        var (year, month, day) = DateOf(moment.Day);
        return Moment.StartOf(DayOf(year, month + months, Math.Min(day, DaysIn(year, month + months)))).Plus(moment.SecondOfDay);
    }

    private static long FloorDivide(long number, long divisor) => (number / divisor) - (number % divisor < 0 ? 1 : 0);

    private long FirstOfMarch(long year) =>
        _dayOfYearZero + (year * 365) + FloorDivide(year, 4) + (_skipsCenturies ? FloorDivide(year, 400) - FloorDivide(year, 100) : 0);
}
