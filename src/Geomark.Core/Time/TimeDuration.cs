using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Geomark.Time;

/// <summary>A length of time (GML 3.1, 14.2.3.7). How long its years and months are depends on when it starts.</summary>
/// <param name="Years">Gregorian years.</param>
/// <param name="Months">Gregorian months.</param>
/// <param name="Seconds">Its days, hours, minutes and seconds together.</param>
public readonly partial record struct TimeDuration(decimal Years, decimal Months, decimal Seconds) : Xml.IXmlValue<TimeDuration>
{
    private const decimal MeanYear = 365.2425m * Moment.SecondsPerDay;

    static string Xml.IXmlValue<TimeDuration>.Expected => "a duration such as P1Y, P5DT14H30M or PT0.5S";

    /// <summary>Its seconds, with years and months of average length.</summary>
    internal decimal MeanSeconds => (Years * MeanYear) + (Months * MeanYear / 12) + Seconds;

    /// <summary>Reads an ISO 8601 duration, such as <c>P5DT14H30M</c> or <c>P2W</c>.</summary>
    public static bool TryParse(string text, out TimeDuration duration)
    {
        var match = Pattern().Match(text);
        decimal Part(string name) => match.Groups[name] is { Success: true } part ? decimal.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
        var seconds = (((Part("W") * 7) + Part("D")) * Moment.SecondsPerDay) + (Part("h") * 3600) + (Part("m") * 60) + Part("s");
        duration = new TimeDuration(Part("Y"), Part("M"), seconds).Times(match.Groups["minus"].Success ? -1 : 1);
        return match.Success;
    }

    /// <summary>One of GML's units from <c>year</c> to <c>second</c>, or a common one such as <c>other:week</c>; null if it is not known.</summary>
    public static TimeDuration? OfUnit(string unit)
    {
        ArgumentNullException.ThrowIfNull(unit);
        var name = unit.Trim().Replace("other:", "", StringComparison.Ordinal);
        return name.ToUpperInvariant().TrimEnd('S') switch
        {
            _ when name is "ka" or "Ma" or "Ga" => new(name is "ka" ? 1e3m : name is "Ma" ? 1e6m : 1e9m, 0, 0),
            "MILLENNIUM" => new(1000, 0, 0),
            "CENTURY" => new(100, 0, 0),
            "DECADE" => new(10, 0, 0),
            "YEAR" => new(1, 0, 0),
            "MONTH" => new(0, 1, 0),
            "WEEK" => new(0, 0, 7 * Moment.SecondsPerDay),
            "DAY" => new(0, 0, Moment.SecondsPerDay),
            "HOUR" => new(0, 0, 3600),
            "MINUTE" => new(0, 0, 60),
            "SECOND" => new(0, 0, 1),
            "MILLISECOND" => new(0, 0, 1e-3m),
            "MICROSECOND" => new(0, 0, 1e-6m),
            "NANOSECOND" => new(0, 0, 1e-9m),
            _ => null,
        };
    }

    /// <summary>The whole years and months from one moment to another, and the seconds that are left.</summary>
    public static TimeDuration Between(Moment begin, Moment end)
    {
        if (end < begin)
            return Between(end, begin).Times(-1);
        var months = (long)((end.UnixSeconds - begin.UnixSeconds) / (MeanYear / 12)) + 1;
        while (CalendarRules.Gregorian.AddMonths(begin, months) > end)
            months--;
        return new(months / 12, months % 12, end.UnixSeconds - CalendarRules.Gregorian.AddMonths(begin, months).UnixSeconds);
    }

    /// <summary>A multiple of it.</summary>
    public TimeDuration Times(decimal factor) => new(Years * factor, Months * factor, Seconds * factor);

    /// <summary>How many of another length it is; null if only one of them is in years or months, which have no fixed length.</summary>
    public decimal? In(TimeDuration unit) => ((Years * 12) + Months, (unit.Years * 12) + unit.Months) switch
    {
        (0, 0) when unit.Seconds != 0 => Seconds / unit.Seconds,
        (var months, not 0 and var unitMonths) when Seconds == 0 && unit.Seconds == 0 => months / unitMonths,
        _ => null,
    };

    /// <summary>The moment that lies this long after another. Part of a year or month is a part of the one that it falls in.</summary>
    /// <exception cref="OverflowException">It lies more than a hundred billion years away.</exception>
    public Moment After(Moment start)
    {
        if (Math.Abs(MeanSeconds + start.UnixSeconds) > Moment.MostYears * MeanYear)
            throw new OverflowException("The time lies more than a hundred billion years away.");
        if (Years == 0 && Months == 0)
            return start.Plus(Seconds);
        var (count, step) = Months == 0 ? (Years, 12) : ((Years * 12) + Months, 1);
        var whole = (long)decimal.Floor(count);
        var (from, to) = (CalendarRules.Gregorian.AddMonths(start, whole * step), CalendarRules.Gregorian.AddMonths(start, (whole + 1) * step));
        return from.Plus(((count - whole) * (to.UnixSeconds - from.UnixSeconds)) + Seconds);
    }

    /// <summary>As ISO 8601 spells it.</summary>
    public override string ToString()
    {
        if (MeanSeconds < 0)
            return $"-{Times(-1)}";
        var text = new StringBuilder("P");
        void Add(decimal number, char mark) => text.Append(number == 0 ? "" : Moment.Spell(number) + mark);
        Add(Years, 'Y');
        Add(Months, 'M');
        Add(decimal.Truncate(Seconds / Moment.SecondsPerDay), 'D');
        var rest = Seconds % Moment.SecondsPerDay;
        text.Append(rest == 0 ? "" : "T");
        Add(decimal.Truncate(rest / 3600), 'H');
        Add(decimal.Truncate(rest % 3600 / 60), 'M');
        Add(rest % 60, 'S');
        return text.Length == 1 ? "PT0S" : text.ToString();
    }

    /// <summary>How many times it fits between two moments; the inverse of <see cref="Times"/> and <see cref="After"/>.</summary>
    internal decimal CountBetween(Moment start, Moment end)
    {
        if (Years == 0 && Months == 0)
            return (end.UnixSeconds - start.UnixSeconds) / Seconds;
        var (unit, size) = Months == 0 ? (new TimeDuration(1, 0, 0), Years) : (new TimeDuration(0, 1, 0), (Years * 12) + Months);
        var whole = decimal.Floor((end.UnixSeconds - start.UnixSeconds) / unit.MeanSeconds) + 1;
        while (unit.Times(whole).After(start) > end)
            whole--;
        var (from, to) = (unit.Times(whole).After(start).UnixSeconds, unit.Times(whole + 1).After(start).UnixSeconds);
        return (whole + ((end.UnixSeconds - from) / (to - from))) / size;
    }

    [GeneratedRegex("""
        \A\s*(?<minus>-)?P(?=T?[0-9])((?<Y>[0-9]{1,11})Y)?((?<M>[0-9]{1,12})M)?((?<W>[0-9]{1,13})W)?((?<D>[0-9]{1,14})D)?
        (T(?=[0-9])((?<h>[0-9]{1,15})H)?((?<m>[0-9]{1,17})M)?((?<s>[0-9]{1,19}([.,][0-9]+)?)S)?)?\s*\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
