using System.Globalization;
using System.Text.RegularExpressions;

namespace Geomark.Time;

/// <summary>
/// A year, month, day or instant, which keeps its spelling (KML 2.3, 16.11; GML 3.1, clause 14). The year may have a minus sign and up to
/// eleven digits, and counts as in ISO 8601 and XML Schema 1.1: 0000 is 1 BC.
/// </summary>
public readonly partial record struct TimePosition : Xml.IXmlValue<TimePosition>
{
    // The Gregorian calendar repeats itself, so a far year is held as a near one and the cycles between them.
    private const int CycleYears = 400, NearCycle = 5;
    private const long CycleTicks = 146_097 * TimeSpan.TicksPerDay;

    // A longer number by itself is far more often a spreadsheet's day, a date without separators or Unix time than a year to come.
    private const int LongestBareYear = 4;

    private readonly DateTimeOffset _near;
    private readonly int _cycles, _days;

    private TimePosition(string text, DateTimeOffset near, int cycles = 0, int days = 0)
    {
        if (cycles != 0 && IsHeld(near.UtcTicks + ((Int128)cycles * CycleTicks)) && IsHeld(near.Ticks + ((Int128)cycles * CycleTicks)))
            (near, cycles) = (near.AddTicks(cycles * CycleTicks), 0);
        (Text, _near, _cycles, _days) = (text, near, cycles, days);
    }

    /// <summary>Orders positions by the instants at which they begin, in any year.</summary>
    public static IComparer<TimePosition> ByStart { get; } = Comparer<TimePosition>.Create((one, other) => one.FirstTick.CompareTo(other.FirstTick));

    /// <summary>The position in ISO 8601, as precise as it was written.</summary>
    public string Text { get; }

    /// <summary>
    /// The instant at which it begins. A position without a zone counts as UTC. Outside the years 1 to 9999 it is the nearest instant in them;
    /// <see cref="ByStart"/> and <see cref="TimeExtent.Overlaps(TimePosition)"/> are exact there too.
    /// </summary>
    public DateTimeOffset Start => _cycles == 0 ? _near : Nearest(FirstTick);

    /// <summary>The last instant that it stands for: the end of a year, month or day, and otherwise <see cref="Start"/>.</summary>
    public DateTimeOffset End => _days == 0 ? Start : Nearest(LastTick);

    /// <summary>Its start, counted as <see cref="DateTimeOffset.UtcTicks"/> are but without their bounds.</summary>
    internal Int128 FirstTick => _cycles == 0 ? _near.UtcTicks : _near.UtcTicks + ((Int128)_cycles * CycleTicks);

    internal Int128 LastTick => _days == 0 ? FirstTick : FirstTick + (_days * TimeSpan.TicksPerDay) - 1;

    /// <summary>Whether it begins outside the years that <see cref="Start"/> can hold.</summary>
    internal bool IsFar => _cycles != 0;

    /// <summary>The instant at which it begins, spelled in full.</summary>
    internal TimePosition FirstInstant => Of(_near, _cycles);

    static string Xml.IXmlValue<TimePosition>.Expected => "a date or time such as 2024, 2024-03-31 or 2024-03-31T14:30:00Z";

    /// <summary>An instant, spelled with its zone and to the precision that it has.</summary>
    public static TimePosition Of(DateTimeOffset instant) => Of(instant, 0);

    /// <inheritdoc cref="TryParse"/>
    /// <exception cref="FormatException">It is not a date or time.</exception>
    public static TimePosition Parse(string text) =>
        TryParse(text, out var position) ? position : throw new FormatException($"{Quote.Of(text)} is not a date or time such as 2024, 2024-03-31 or 2024-03-31T14:30:00Z.");

    /// <summary>
    /// Reads ISO 8601. A space for the <c>T</c>, slashes and single digits are put right. A year after 9999 needs a month or a zone, or it
    /// could not be told from a date without separators.
    /// </summary>
    public static bool TryParse(string text, out TimePosition position)
    {
        if (TryParseUsual(text, out position))
            return true;
        if (Pattern().Match(text) is not { Success: true } match)
            return false;
        int Part(string name, int absent) => match.Groups[name] is { Success: true } part ? int.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : absent;
        string Spell(string lead, string name) => match.Groups[name] is { Success: true } part ? lead + part.Value.PadLeft(2, '0') : "";
        var (hour, minute, second) = (Part("h", -1), Part("m", 0), Part("s", 0));
        if (minute > 59 || Part("zm", 0) > 59 || second > 60 || hour > 24 || (hour == 24 && minute + second > 0))
            return false;
        var digits = match.Groups["Y"];
        var (year, month, day) = (long.Parse(digits.ValueSpan, CultureInfo.InvariantCulture), Part("M", -1), Part("D", -1));
        var zone = match.Groups["z"].Success ? $"{match.Groups["z"]}{Spell("", "zh")}:{Part("zm", 0):00}" : match.Groups["utc"].Success ? "Z" : "";
        if (year > 0 && digits.Length > LongestBareYear && month < 0 && zone.Length == 0)
            return false;
        // A zone or the hour 24 may take the first and the last year out of range.
        var cycles = year is > 1 and < 9999 ? 0 : (int)(year / CycleYears) - NearCycle;
        var nearYear = (int)(year - ((long)cycles * CycleYears));
        try
        {
            var fraction = match.Groups["f"].Value.Replace(',', '.');
            var offset = new TimeSpan(Part("zh", 0), Part("zm", 0), 0) * (zone.StartsWith('-') ? -1 : 1);
            var start = new DateTimeOffset(nearYear, Math.Abs(month), Math.Abs(day), 0, 0, 0, offset) + new TimeSpan(Math.Max(hour, 0), minute, second)
                + TimeSpan.FromSeconds(double.Parse("0" + fraction, CultureInfo.InvariantCulture));
            var days = hour >= 0 ? 0 : day >= 0 ? 1 : month >= 0 ? DateTime.DaysInMonth(nearYear, month) : DateTime.IsLeapYear(nearYear) ? 366 : 365;
            position = new($"{digits}{Spell("-", "M")}{Spell("-", "D")}{Spell("T", "h")}{Spell(":", "m")}{Spell(":", "s")}{fraction}{zone}", start, cycles, days);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Text;

    /// <summary>The instant, in UTC, that lies a share of the way from the start of one position to that of another.</summary>
    internal static TimePosition Between(TimePosition from, TimePosition to, double share)
    {
        var (cycles, ticks) = Int128.DivRem(from.FirstTick + (Int128)Math.Round((double)(to.FirstTick - from.FirstTick) * share), CycleTicks);
        return Of(new DateTimeOffset((long)ticks + (NearCycle * CycleTicks), TimeSpan.Zero), (int)cycles - NearCycle);
    }

    private static TimePosition Of(DateTimeOffset near, int cycles)
    {
        var text = near.ToString(near.Offset == TimeSpan.Zero ? "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'" : "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture);
        return new(cycles == 0 ? text : string.Create(CultureInfo.InvariantCulture, $"{near.Year + ((long)cycles * CycleYears):0000}{text.AsSpan(4)}"), near, cycles);
    }

    // Nearly every time in a file is a day or a second of UTC that needs no repair, and the pattern takes many times longer.
    private static bool TryParseUsual(string text, out TimePosition position)
    {
        position = default;
        if (text is not ([_, _, _, _, '-', _, _, '-', _, _] or [_, _, _, _, '-', _, _, '-', _, _, 'T', _, _, ':', _, _, ':', _, _, 'Z']))
            return false;
        int Pair(int at) => at >= text.Length ? 0 : char.IsAsciiDigit(text[at]) && char.IsAsciiDigit(text[at + 1]) ? (10 * (text[at] - '0')) + text[at + 1] - '0' : 10_000;
        var (year, month, day, hour, minute, second) = ((100 * Pair(0)) + Pair(2), Pair(5), Pair(8), Pair(11), Pair(14), Pair(17));
        if (year is < 1 or > 9999 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month) || hour > 23 || minute > 59 || second > 59)
            return false;
        position = new(text, new DateTimeOffset(year, month, day, hour, minute, second, TimeSpan.Zero), days: text.Length == 10 ? 1 : 0);
        return true;
    }

    private static bool IsHeld(Int128 ticks) => ticks >= 0 && ticks <= DateTimeOffset.MaxValue.Ticks;

    private static DateTimeOffset Nearest(Int128 ticks) => new((long)Int128.Clamp(ticks, 0, DateTimeOffset.MaxValue.Ticks), TimeSpan.Zero);

    // After a year or a month, only the strict form of a zone can be told from the next field.
    [GeneratedRegex("""
        ^\s*(?<Y>[0-9]{4}|-(?!0000)[0-9]{4}|-?[1-9][0-9]{4,10})([-/](?<M>[0-9]{1,2})([-/](?<D>[0-9]{1,2})
        ([Tt\ ](?<h>[0-9]{1,2}):(?<m>[0-9]{2})(:(?<s>[0-9]{2})(?<f>[.,][0-9]+)?)?)?)?)?
        (?(D)|(?=Z|[+-][0-9]{2}:|\s*$))
        (\ ?((?<utc>[Zz]|UTC)|(?<z>[+-])(?<zh>[0-9]{2})(:?(?<zm>[0-9]{2}))?))?\s*$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
