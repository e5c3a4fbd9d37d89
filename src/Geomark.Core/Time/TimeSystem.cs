using System.Globalization;

namespace Geomark.Time;

/// <summary>
/// A temporal reference system (GML 3.1, 14.4). A position is converted by locating it in its own system and spelling it in another.
/// </summary>
public abstract class TimeSystem
{
    private const string Open = "..";

    private protected TimeSystem(string name) => Name = name;

    /// <summary>The Gregorian calendar with UTC, which is GML's default. A time without a zone counts as UTC.</summary>
    public static TimeSystem Iso8601 { get; } = new IsoSystem();

    /// <summary>What messages call it.</summary>
    public string Name { get; }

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

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static bool TryReadNumber(string text, out decimal number) => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    private protected abstract TimeWindow Read(string position);

    /// <summary>Null if it is not a single value here.</summary>
    private protected abstract string? Write(TimeWindow position);

    private string Bound(Moment? moment) => moment is { } known ? Write(TimeWindow.At(known))! : Open;
}
