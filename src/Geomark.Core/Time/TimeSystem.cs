using System.Globalization;

namespace Geomark.Time;

/// <summary>
/// A temporal reference system (GML 3.1, 14.4). A position is converted by locating it in its own system and spelling it in another.
/// </summary>
public abstract class TimeSystem
{
    private const string Open = "..";
    private const int MostListed = 12;

    private protected TimeSystem(string name) => Name = name;

    /// <summary>The Gregorian calendar with UTC, which is GML's default. A time without a zone counts as UTC.</summary>
    public static TimeSystem Iso8601 { get; } = new IsoSystem();

    /// <summary>What messages call it.</summary>
    public string Name { get; }

    /// <summary>
    /// A system that needs no definition: <c>iso-8601</c>, <c>unix</c>, <c>gps</c>, <c>julian-date</c>, <c>modified-julian-date</c>, <c>julian-calendar</c>,
    /// <c>bp</c> (years before 1950) or <c>ma</c> (millions of them). Null for any other name.
    /// </summary>
    public static TimeSystem? Named(string name) => KnownSystems.Find(name ?? throw new ArgumentNullException(nameof(name)));

    /// <summary>
    /// An instant, or a period as two positions with <c>/</c> between them. A position may also be <c>now</c>, <c>unknown</c> or <c>..</c>,
    /// or have <c>before</c> or <c>after</c> in front of it, and one end of a period may be its duration.
    /// </summary>
    /// <exception cref="GeomarkException">It is no time in this system, or ends before it begins.</exception>
    public TimeInterval Parse(string time)
    {
        ArgumentNullException.ThrowIfNull(time);
        if (time.Split('/') is not [var first, var second])
            return TimeInterval.At(Qualified(time));
        var period = TimeDuration.TryParse(second, out var length) ? new(Qualified(first), Qualified(first).Plus(length))
            : TimeDuration.TryParse(first, out length) ? new(Qualified(second).Plus(length.Times(-1)), Qualified(second))
            : new TimeInterval(Qualified(first), Qualified(second));
        return period.IsReversed ? throw TimeRules.Period.Refuse(new("geomark"), $"The period {Quote.Of(time)} ends before it begins. Put the earlier position first.") : period;
    }

    /// <summary>What a position in this system stands for. In a calendar the name of an era may stand before the date.</summary>
    /// <exception cref="GeomarkException">It is no position in this system.</exception>
    public TimeWindow Locate(string position)
    {
        ArgumentNullException.ThrowIfNull(position);
        try
        {
            return Read(position.Trim());
        }
        catch (OverflowException)
        {
            throw TimeRules.Refusal($"{Quote.Of(position)} in {Name} lies more than a hundred billion years away. Correct it, or the interval of its system.");
        }
    }

    /// <summary>
    /// A position as this system writes it. One that is not a single value here, as a year is not in seconds, comes as its two bounds with
    /// <c>/</c> between them, and <c>..</c> for a bound that it lacks.
    /// </summary>
    /// <exception cref="GeomarkException">This system has no position for it.</exception>
    public string Spell(TimeWindow position)
    {
        ArgumentNullException.ThrowIfNull(position);
        try
        {
            if (Write(position) is { } whole)
                return whole;
            if (position.IsDaily)
                throw TimeRules.Refusal($"A time of day has no position in {Name}. Give a date with it.");
            if (position is { Earliest: null, Latest: null })
                throw TimeRules.Refusal($"The position is tied to no date, so it has none in {Name}. Give its era or node a position in time.");
            return $"{Bound(position.Earliest)}/{Bound(position.Latest)}";
        }
        catch (OverflowException)
        {
            throw TimeRules.Refusal($"{Quote.Of(position.ToString())} has more than 28 digits in {Name}. Use a system with a longer interval.");
        }
    }

    /// <summary>An instant as its position, and a period as the outer bounds of its two ends.</summary>
    /// <exception cref="GeomarkException">This system has no position for it.</exception>
    public string Spell(TimeInterval time)
    {
        ArgumentNullException.ThrowIfNull(time);
        string End(TimeWindow end, Moment? outer) => end is { Earliest: null, Latest: null, Place: null } ? Open : Spell(end) is var text && text.Contains('/', StringComparison.Ordinal) ? Bound(outer) : text;
        return time.IsInstant ? Spell(time.Begin) : $"{End(time.Begin, time.Begin.Earliest)}/{End(time.End, time.End.Latest)}";
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static bool TryReadNumber(string text, out decimal number) => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    private protected static string Listed(IEnumerable<string> names) => string.Join(", ", names.Take(MostListed + 1).Select((name, at) => at < MostListed ? Quote.Of(name) : "and so on"));

    private protected decimal NumberIn(string position) => TryReadNumber(position, out var number)
        ? number
        : throw TimeRules.Refusal($"{Quote.Of(position)} is no position in {Name}. Write a number of up to 28 digits, or name another frame.");

    private protected abstract TimeWindow Read(string position);

    /// <summary>Null if it is not a single value here.</summary>
    private protected abstract string? Write(TimeWindow position);

    private TimeWindow Qualified(string position) => position.Trim().Split(' ', 2) switch
    {
        [Open or "unknown"] => TimeWindow.Unknown,
        ["now"] => TimeWindow.Now(),
        ["before", var rest] => Locate(rest).Before(),
        ["after", var rest] => Locate(rest).After(),
        _ => Locate(position),
    };

    private string Bound(Moment? moment) => moment is { } known ? Write(TimeWindow.At(known))! : Open;
}
