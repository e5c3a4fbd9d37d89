using System.Globalization;

namespace Geomark.Time;

/// <summary>
/// A point on the one axis that all temporal reference systems are tied to. It has 28 digits: picoseconds in historic times,
/// and nanoseconds at the age of the Earth. Every day has 86,400 seconds.
/// </summary>
/// <param name="UnixSeconds">The seconds since 1970-01-01T00:00:00Z.</param>
public readonly record struct Moment(decimal UnixSeconds) : IComparable<Moment>
{
    internal const int SecondsPerDay = 86_400;

    /// <summary>How many years from now a moment may lie.</summary>
    internal const long MostYears = 99_999_999_999;

    private const decimal JulianDateOfOrigin = 2_440_587.5m;

    /// <summary>The days since noon on 1 January 4713 BC in the Julian calendar (GML 3.1, 14.4.1).</summary>
    public decimal JulianDate => JulianDateOfOrigin + (UnixSeconds / SecondsPerDay);

    /// <summary>The number of its day, counted from 1970-01-01.</summary>
    internal long Day => (long)((UnixSeconds - SecondOfDay) / SecondsPerDay);

    internal decimal SecondOfDay => UnixSeconds % SecondsPerDay is var rest && rest < 0 ? rest + SecondsPerDay : rest;

    /// <summary>Whether the first is earlier.</summary>
    public static bool operator <(Moment left, Moment right) => left.UnixSeconds < right.UnixSeconds;

    /// <summary>Whether the first is later.</summary>
    public static bool operator >(Moment left, Moment right) => left.UnixSeconds > right.UnixSeconds;

    /// <summary>Whether the first is not later.</summary>
    public static bool operator <=(Moment left, Moment right) => left.UnixSeconds <= right.UnixSeconds;

    /// <summary>Whether the first is not earlier.</summary>
    public static bool operator >=(Moment left, Moment right) => left.UnixSeconds >= right.UnixSeconds;

    /// <summary>The moment of an instant.</summary>
    public static Moment Of(DateTimeOffset instant) => new((decimal)(instant.UtcTicks - DateTimeOffset.UnixEpoch.Ticks) / TimeSpan.TicksPerSecond);

    /// <summary>The moment with this <see cref="JulianDate"/>.</summary>
    public static Moment OfJulianDate(decimal julianDate) => new((julianDate - JulianDateOfOrigin) * SecondsPerDay);

    /// <summary>The instant in UTC, cut to 100 nanoseconds; null outside the years 1 to 9999.</summary>
    public DateTimeOffset? ToDateTimeOffset() => this >= Of(DateTimeOffset.MinValue) && this <= Of(DateTimeOffset.MaxValue)
        ? DateTimeOffset.UnixEpoch.AddTicks((long)decimal.Floor(UnixSeconds * TimeSpan.TicksPerSecond))
        : null;

    /// <inheritdoc/>
    public int CompareTo(Moment other) => UnixSeconds.CompareTo(other.UnixSeconds);

    /// <summary>The Gregorian date and the time in UTC, as XML Schema spells them.</summary>
    public override string ToString() => $"{WrittenDate.Of(this, CalendarRules.Gregorian)}Z";

    internal static Moment StartOf(long day) => new((decimal)day * SecondsPerDay);

    /// <summary>A number without an exponent and without zeros at the end of its fraction.</summary>
    internal static string Spell(decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture);

    internal Moment Plus(decimal seconds) => new(UnixSeconds + seconds);
}
