using System.Globalization;
using System.Text.RegularExpressions;

namespace Geomark.Time;

/// <summary>A year, month, day or instant, which keeps its spelling (KML 2.3, 16.11; GML 3.1, clause 14).</summary>
public readonly partial record struct TimePosition : Xml.IXmlValue<TimePosition>
{
    private TimePosition(string text, DateTimeOffset start) => (Text, Start) = (text, start);

    /// <summary>The position in ISO 8601, as precise as it was written.</summary>
    public string Text { get; }

    /// <summary>The instant at which it begins. A position without a zone counts as UTC.</summary>
    public DateTimeOffset Start { get; }

    /// <summary>The last instant that it stands for: the end of a year, month or day, and otherwise <see cref="Start"/>.</summary>
    public DateTimeOffset End
    {
        get
        {
            var days = Text switch
            {
                { Length: 4 } => DateTime.IsLeapYear(Start.Year) ? 366 : 365,
                { Length: 7 } => DateTime.DaysInMonth(Start.Year, Start.Month),
                [_, _, _, _, _, _, _, _, _, _, 'T', ..] or null => 0,
                _ => 1,
            };
            return days == 0 ? Start : new(Math.Min(Start.UtcTicks + (days * TimeSpan.TicksPerDay) - 1, DateTimeOffset.MaxValue.Ticks), TimeSpan.Zero);
        }
    }

    static string Xml.IXmlValue<TimePosition>.Expected => "a date or time such as 2024, 2024-03-31 or 2024-03-31T14:30:00Z";

    /// <summary>An instant, spelled with its zone and to the precision that it has.</summary>
    public static TimePosition Of(DateTimeOffset instant) =>
        new(instant.ToString(instant.Offset == TimeSpan.Zero ? "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'" : "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture), instant);

    /// <inheritdoc cref="TryParse"/>
    /// <exception cref="FormatException">It is not a date or time.</exception>
    public static TimePosition Parse(string text) =>
        TryParse(text, out var position) ? position : throw new FormatException($"{Quote.Of(text)} is not a date or time such as 2024, 2024-03-31 or 2024-03-31T14:30:00Z.");

    /// <summary>Reads ISO 8601 in the years 1 to 9999. A space for the <c>T</c>, slashes and single digits are put right.</summary>
    public static bool TryParse(string text, out TimePosition position)
    {
        position = default;
        if (Pattern().Match(text) is not { Success: true } match)
            return false;
        int Part(string name, int absent) => match.Groups[name] is { Success: true } part ? int.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : absent;
        string Spell(string lead, string name) => match.Groups[name] is { Success: true } part ? lead + part.Value.PadLeft(2, '0') : "";
        var (hour, minute, second) = (Part("h", 0), Part("m", 0), Part("s", 0));
        if (minute > 59 || Part("zm", 0) > 59 || second > 60 || hour > 24 || (hour == 24 && minute + second > 0))
            return false;
        try
        {
            var fraction = match.Groups["f"].Value.Replace(',', '.');
            var zone = match.Groups["z"].Success ? $"{match.Groups["z"]}{Spell("", "zh")}:{Part("zm", 0):00}" : match.Groups["utc"].Success ? "Z" : "";
            var offset = new TimeSpan(Part("zh", 0), Part("zm", 0), 0) * (zone.StartsWith('-') ? -1 : 1);
            var start = new DateTimeOffset(Part("Y", 1), Part("M", 1), Part("D", 1), 0, 0, 0, offset) + new TimeSpan(hour, minute, second)
                + TimeSpan.FromSeconds(double.Parse("0" + fraction, CultureInfo.InvariantCulture));
            position = new($"{match.Groups["Y"]}{Spell("-", "M")}{Spell("-", "D")}{Spell("T", "h")}{Spell(":", "m")}{Spell(":", "s")}{fraction}{zone}", start);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Text;

    [GeneratedRegex("""
        ^\s*(?<Y>[0-9]{4})([-/](?<M>[0-9]{1,2})([-/](?<D>[0-9]{1,2})
        ([Tt\ ](?<h>[0-9]{1,2}):(?<m>[0-9]{2})(:(?<s>[0-9]{2})(?<f>[.,][0-9]+)?)?)?
        (\ ?((?<utc>[Zz]|UTC)|(?<z>[+-])(?<zh>[0-9]{2})(:?(?<zm>[0-9]{2}))?))?)?)?\s*$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
