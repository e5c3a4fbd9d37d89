namespace Geomark.Time;

/// <summary>The systems that need no definition, by a word or by their address in the OGC's register.</summary>
internal static class KnownSystems
{
    public const string Names = "iso-8601, unix, gps, julian-date, modified-julian-date, julian-calendar, bp or ma";

    private static readonly TimeDuration Day = new(0, 0, Moment.SecondsPerDay);
    private static readonly Moment Present = Moment.StartOf(CalendarRules.Gregorian.DayOf(1950, 1, 1));

    public static TimeSystem? Find(string name)
    {
        if (name.Contains("8601", StringComparison.Ordinal))
            return TimeSystem.Iso8601;
        // Anyone's address may end in "GPS" and mean a scale of their own.
        var word = name.Contains("opengis.net/def/", StringComparison.Ordinal) || name.StartsWith("urn:ogc:def:", StringComparison.OrdinalIgnoreCase)
            ? name[(name.AsSpan().LastIndexOfAny(":/") + 1)..]
            : name;
        return string.Concat(word.Where(letter => letter is not (' ' or '-' or '_' or '+' or '#'))).ToUpperInvariant() switch
        {
            "ISO" or "UTC" or "GREGORIAN" or "GREGORIANUTC" or "GREGORIANCALENDAR" => TimeSystem.Iso8601,
            "UNIX" or "UNIXTIME" => new CoordinateSystem("Unix time", new(0), new(0, 0, 1)),
            "GPS" or "GPSTIME" => new GpsSystem(),
            "JD" or "JULIANDATE" => new CoordinateSystem("Julian dates", Moment.OfJulianDate(0), Day),
            "MJD" or "MODIFIEDJULIANDATE" => new CoordinateSystem("modified Julian dates", Moment.OfJulianDate(2_400_000.5m), Day),
            "TRUNCATEDJULIANDATE" => new CoordinateSystem("truncated Julian dates", Moment.OfJulianDate(2_440_000.5m), Day),
            "JULIANCALENDAR" => new CalendarSystem("the Julian calendar", [new(["AD"], CalendarRules.Julian, 0)]),
            "BP" or "BEFOREPRESENTTIME" => new CoordinateSystem("years before present", Present, new(-1, 0, 0)),
            "MA" or "CHRONOMETRICGEOLOGICTIME" => new CoordinateSystem("millions of years ago", Present, new(-1_000_000, 0, 0)),
            _ => null,
        };
    }
}
