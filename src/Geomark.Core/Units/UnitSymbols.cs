using System.Collections.Concurrent;
using System.Globalization;

namespace Geomark.Units;

/// <summary>The units that need no dictionary: UCUM codes, everyday symbols and names, and EPSG codes, alone or at the end of a URI.</summary>
internal static class UnitSymbols
{
    private const int MaxCached = 1024;
    private const int MaxLength = 500;

    private static readonly ConcurrentDictionary<string, Unit[]> Cache = new();

    /// <summary>Null unless the symbol is a known length.</summary>
    public static double? MetresPer(string? symbol) => symbol switch
    {
        "m" => 1,

        // Aviation means the nautical mile; nothing on a map is measured in nanometres.
        "nm" => 1852,
        _ => Find(symbol, Unit.Metre)?.FactorTo(Unit.Metre),
    };

    /// <summary>Null unless the symbol is a known angle.</summary>
    public static double? DegreesPer(string? symbol) => Find(symbol, Unit.Degree)?.FactorTo(Unit.Degree);

    public static Unit? Find(string? symbol, Unit? like)
    {
        var meanings = Meanings(symbol);
        return (like is null ? null : Array.Find(meanings, like.ConvertsTo)) ?? meanings.FirstOrDefault();
    }

    /// <summary>All that a symbol can mean, the likeliest first.</summary>
    public static Unit[] Meanings(string? symbol)
    {
        if (symbol is null or { Length: > MaxLength })
            return [];
        if (Cache.TryGetValue(symbol, out var known))
            return known;
        if (Cache.Count >= MaxCached)
            Cache.Clear();
        return Cache.GetOrAdd(symbol, [.. Read(symbol.Trim()).OfType<Unit>()]);
    }

    private static IEnumerable<Unit?> Read(string text)
    {
        var symbol = SymbolIn(text);
        if (int.TryParse(symbol, NumberStyles.None, CultureInfo.InvariantCulture, out var code) && (code > 9000 || text.Contains("EPSG", StringComparison.OrdinalIgnoreCase)))
            return [EpsgUnits.Find(code)];

        // The German survey authorities' "Grad" is the degree.
        if (symbol == "grad" && text.Contains(":adv:", StringComparison.OrdinalIgnoreCase))
            return [Unit.Degree];

        var plain = symbol.Replace('²', '2').Replace('³', '3').Replace('µ', 'u').Replace('μ', 'u').Replace('·', '.');
        plain = plain.Contains("10^", StringComparison.Ordinal) ? plain : plain.Replace("^", "", StringComparison.Ordinal);

        // By UCUM's rules these would be a femtotonne and a gigaradian.
        return plain.StartsWith("ft", StringComparison.Ordinal) || plain == "Grad"
            ? [Everyday(plain) ?? Ucum.Find("[ft_i]" + plain[2..])?.Named(symbol)]
            : [Ucum.Find(plain), Everyday(plain), EpsgUnits.Find(symbol)];
    }

    private static string SymbolIn(string text)
    {
        // An XPointer such as #xpointer(//*[@gml:id='m']).
        if (text.Contains("xpointer(", StringComparison.Ordinal) && text.Split('\'', '"') is [_, var id, _])
            return id;
        if (text.LastIndexOf('#') is >= 0 and var hash)
            return Uri.UnescapeDataString(text[(hash + 1)..]);

        // A UCUM code may have slashes of its own.
        if (text.IndexOf("/UCUM/", StringComparison.OrdinalIgnoreCase) is >= 0 and var register)
            return Uri.UnescapeDataString(text[(register + "/UCUM/".Length)..] is var rest && rest.StartsWith("0/", StringComparison.Ordinal) ? rest[2..] : rest);
        if (text.Contains("://", StringComparison.Ordinal))
            return Uri.UnescapeDataString(Path.GetFileNameWithoutExtension(text.TrimEnd('/')));
        return text.Contains(':', StringComparison.Ordinal) ? Uri.UnescapeDataString(text[(text.LastIndexOf(':') + 1)..]) : text;
    }

    private static Unit? Everyday(string symbol)
    {
        var word = symbol.ToUpperInvariant().Replace("METER", "METRE", StringComparison.Ordinal).Replace("LITER", "LITRE", StringComparison.Ordinal);

        // A flight level is a pressure, and only nominally a height.
        if (word == "FL")
            return Ucum.Find("[ft_i]")!.Through(symbol, Formula.Factor(100), isRough: true);
        return (Code(word) ?? (word is [_, _, _, .., 'S'] ? Code(word[..^1]) : null)) is { } code ? Ucum.Find(code)!.Named(symbol) : null;
    }

    /// <summary>Names, common abbreviations and the codes of AIXM, in upper case.</summary>
    private static string? Code(string word) => word switch
    {
        "M" or "METRE" => "m",
        "KM" or "KILOMETRE" => "km",
        "DM" or "DECIMETRE" => "dm",
        "CM" or "CENTIMETRE" => "cm",
        "MM" or "MILLIMETRE" => "mm",
        "NM" or "NMI" or "[NMI_I]" or "NAUTICAL MILE" => "[nmi_i]",
        "MI" or "MILE" or "[MI_I]" => "[mi_i]",
        "FT" or "FOOT" or "FEET" or "[FT_I]" => "[ft_i]",
        "FTUS" or "US-FT" or "FOOT_US" or "[FT_US]" => "[ft_us]",
        "IN" or "INCH" or "INCHES" => "[in_i]",
        "YD" or "YARD" => "[yd_i]",
        "M2" or "SQM" or "SQUARE METRE" => "m2",
        "KM2" or "SQKM" or "SQUARE KILOMETRE" => "km2",
        "FT2" or "SQFT" => "[sft_i]",
        "HA" or "HECTARE" => "har",
        "AC" or "ACRE" => "43560.[sft_i]",
        "M3" or "CUBIC METRE" => "m3",
        "FT3" => "[cft_i]",
        "LITRE" => "l",
        "DEG" or "DEGREE" or "°" or "DEGA" => "deg",
        "RAD" or "RADIAN" => "rad",
        "GON" or "GRAD" => "gon",
        "ARCMIN" => "'",
        "ARCSEC" => "''",
        "SR" or "STERADIAN" => "sr",
        "S" or "SEC" or "SECOND" => "s",
        "MILLISECOND" => "ms",
        "MIN" or "MINUTE" => "min",
        "H" or "HR" or "HOUR" => "h",
        "DAY" => "d",
        "WEEK" => "wk",
        "YR" or "YEAR" => "a",
        "M_SEC" or "M/S" or "MPS" => "m/s",
        "M_MIN" => "m/min",
        "KM_H" or "KM/H" or "KMH" or "KPH" or "KMPH" => "km/h",
        "KT" or "KTS" or "KN" or "KNOT" => "[kn_i]",
        "MPH" or "MI/H" => "[mi_i]/h",
        "FT_MIN" or "FT/MIN" => "[ft_i]/min",
        "FT_SEC" or "FT/S" => "[ft_i]/s",
        "KG" or "KILOGRAM" => "kg",
        "GRAM" => "g",
        "T" or "TONNE" => "t",
        "LB" or "LBS" or "POUND" => "[lb_av]",
        "OZ" or "OUNCE" => "[oz_av]",
        "KELVIN" => "K",
        "C" or "°C" or "DEGC" or "CELSIUS" or "DEGREESC" or "DEGREE CELSIUS" => "Cel",
        "F" or "°F" or "DEGF" or "FAHRENHEIT" => "[degF]",
        "HZ" or "HERTZ" => "Hz",
        "KHZ" => "kHz",
        "MHZ" => "MHz",
        "GHZ" => "GHz",
        "PA" or "PASCAL" => "Pa",
        "HPA" => "hPa",
        "MPA" => "MPa",
        "BAR" => "bar",
        "MBAR" or "MB" => "mbar",
        "PSI" => "[psi]",
        "INHG" => "[in_i'Hg]",
        "MMHG" => "mm[Hg]",
        "AMPERE" => "A",
        "MOLE" => "mol",
        "CANDELA" => "cd",
        "NEWTON" => "N",
        "JOULE" => "J",
        "WATT" => "W",
        "VOLT" => "V",
        "WH" => "W.h",
        "KWH" => "kW.h",
        "UNITY" => "1",
        "PERCENT" => "%",
        "PPM" => "[ppm]",
        "PPB" => "[ppb]",
        _ => null,
    };
}
