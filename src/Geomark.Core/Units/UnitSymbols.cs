namespace Geomark.Units;

/// <summary>Everyday units of length and angle, as UCUM symbols, plain words or EPSG codes, alone or at the end of a URI.</summary>
internal static class UnitSymbols
{
    public static double? MetresPer(string? unit) => Symbol(unit) switch
    {
        "M" or "METRE" or "METRES" or "METER" or "METERS" or "9001" => 1,
        "KM" or "KILOMETRE" or "KILOMETRES" or "KILOMETER" or "KILOMETERS" or "9036" => 1000,
        "CM" or "1033" => 0.01,
        "MM" or "1025" => 0.001,
        // Aviation writes NM for the nautical mile; no radius on a map is in nanometres.
        "[NMI_I]" or "NM" or "NMI" or "9030" => 1852,
        "[MI_I]" or "MI" or "9093" => 1609.344,
        "[FT_I]" or "FT" or "FOOT" or "FEET" or "9002" => 0.3048,
        "[FT_US]" or "9003" => 1200.0 / 3937,
        _ => null,
    };

    public static double? DegreesPer(string? unit) => Symbol(unit) switch
    {
        "DEG" or "DEGREE" or "DEGREES" or "°" or "9102" or "9122" => 1,
        "RAD" or "RADIAN" or "RADIANS" or "9101" => 180 / Math.PI,
        "GON" or "9105" => 0.9,
        _ => null,
    };

    private static string? Symbol(string? unit) => unit?[(unit.AsSpan().LastIndexOfAny(":/#") + 1)..].Trim().ToUpperInvariant();
}
