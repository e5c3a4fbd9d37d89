using System.Globalization;

namespace Geomark.Crs.Names;

/// <summary>The names of the German survey authorities (AdV), such as <c>urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH</c>.</summary>
internal static class AdvNames
{
    /// <summary>Reads a name in upper case.</summary>
    public static CrsReference? Read(string name)
    {
        var isPrefixed = name.Contains("ADV:", StringComparison.Ordinal) || name.Contains("/ADV/", StringComparison.Ordinal);
        var parts = (isPrefixed ? name[(name.LastIndexOfAny([':', '/']) + 1)..] : name).Split('*');
        var horizontal = Horizontal(Words(parts[0]));
        return parts is [_, var heights] ? horizontal?.WithHeights(Vertical(Words(heights))) : horizontal;
    }

    private static string[] Words(string part) => (part.StartsWith("DE_", StringComparison.Ordinal) ? part[3..] : part).Split('_');

    // A further word names a state's realisation (NW101, BY120), which EPSG does not tell apart.
    private static CrsReference? Horizontal(string[] words) => words switch
    {
        ["ETRS89", "LAT-LON", ..] => CrsReference.Epsg(4258, AxisConvention.Authority),
        ["ETRS89", "LAT-LON-H", ..] => CrsReference.Epsg(4937, AxisConvention.Authority),
        ["ETRS89", "X-Y-Z", ..] => CrsReference.Epsg(4936, AxisConvention.Authority),
        ["DHDN", "LAT-LON", ..] => CrsReference.Epsg(4314, AxisConvention.Authority),
        ["42-83", "LAT-LON", ..] => CrsReference.Epsg(4178, AxisConvention.Authority),
        ["ETRS89", var zone, ..] when zone.EndsWith("-H", StringComparison.Ordinal) => Zone(zone[..^2], "UTM", 31, 25831, 25832, 25833)?.WithHeights(null),
        ["ETRS89", var zone, ..] => Zone(zone, "UTM", 31, 25831, 25832, 25833),
        ["DHDN" or "SOLDNER-BERLIN", "SOLDNER-BERLIN" or "SOLDNER", ..] or ["SOLDNER-BERLIN"] => CrsReference.Epsg(3068, AxisConvention.EastFirst),
        ["DHDN", var zone, ..] => Zone(zone, "3GK", 2, 31466, 31467, 31468, 31469),
        ["42-83", var zone, ..] => Zone(zone, "3GK", 3, 2397, 2398, 2399),
        ["RD-83", var zone, ..] => Zone(zone, "3GK", 4, 3398, 3399),
        ["PD-83", var zone, ..] => Zone(zone, "3GK", 3, 3396, 3397),
        _ => null,
    };

    private static CrsReference? Zone(string word, string prefix, int firstZone, params ReadOnlySpan<int> codes) =>
        word.StartsWith(prefix, StringComparison.Ordinal)
        && int.TryParse(word.AsSpan(prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out var zone)
        && zone >= firstZone && zone - firstZone < codes.Length
            ? CrsReference.Epsg(codes[zone - firstZone], AxisConvention.EastFirst)
            : null;

    private static CrsCode? Vertical(string[] words) => words[0] switch
    {
        "DHHN2016" => CrsCode.Epsg(7837),
        "DHHN92" => CrsCode.Epsg(5783),
        "DHHN85" => CrsCode.Epsg(5784),
        "DHHN12" => CrsCode.Epsg(7699),
        "SNN76" => CrsCode.Epsg(5785),
        _ => null,
    };
}
