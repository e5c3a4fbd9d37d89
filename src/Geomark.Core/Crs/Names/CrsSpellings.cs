using System.Globalization;
using static Geomark.Crs.AxisConvention;

namespace Geomark.Crs.Names;

/// <summary>Reads the many ways in which files name a CRS. Nothing is fetched: an address is only a name.</summary>
internal static class CrsSpellings
{
    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    public static CrsReference? Read(string text)
    {
        var name = text.Trim().ToUpperInvariant();
        if (After(name, "/CRS-COMPOUND?") is { } query)
            return Compound(Parameter(query, "1"), Parameter(query, "2"));

        // The Finnish Meteorological Institute pairs a CRS with a time axis.
        if (After(name, "/COMPOUNDCRS.PHP?") is { } finnishQuery)
            return Code("EPSG", Parameter(finnishQuery, "CRS") ?? "", Authority);

        // OGC 07-092r3, 7.5: urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::5783.
        if (name.StartsWith("URN:", StringComparison.Ordinal) && name.Split(',', Tidy) is [_, var first, .. var others])
            return Compound(AsUrn(first), others is [var second, ..] ? AsUrn(second) : null);

        return name.Split('+', Tidy) is [var horizontal, var vertical] ? Compound(horizontal, vertical) : Single(name);
    }

    private static CrsReference? Compound(string? first, string? second)
    {
        var horizontal = first is null ? null : Single(first);
        if (second is null)
            return horizontal;

        // The OGC's own register has time and index axes, but no heights.
        var vertical = Single(second)?.Code;
        return vertical?.Authority == "OGC" ? horizontal : horizontal?.WithHeights(vertical);
    }

    private static CrsReference? Single(string name)
    {
        if ((NationalNames.Read(name) ?? AdvNames.Read(name)) is { } national)
            return national;
        if (After(name, "EPSG.XML#") is { } fragment)
            return Code("EPSG", fragment, EastFirst);
        if (After(name, "/DEF/CRS/") is { } path)
            return path.Split('/', Tidy) is [var register, .., var entry] ? Code(register, entry, Authority) : null;
        if (After(name, "/DEF/CRS?") is { } query)
            return Code(Parameter(query, "AUTHORITY") ?? "", Parameter(query, "CODE") ?? "", Authority);
        if ((After(name, "://EPSG.IO/") ?? After(name, "SPATIALREFERENCE.ORG/REF/EPSG/")) is { } page)
            return Code("EPSG", page.TrimEnd('/'), Ambiguous);

        return name.Split(':', Tidy) switch
        {
            ["URN", .. var middle, var code] => UrnAuthority(middle) is { } authority ? Code(authority, code, Authority) : null,
            ["CRS", var code] => Code("OGC", "CRS" + code, EastFirst),
            ["EPSG", _, var code] => Code("EPSG", code, Ambiguous),
            [var authority, var code] => Code(authority, code, Ambiguous),
            [var code] when code.StartsWith("CRS", StringComparison.Ordinal) => Code("OGC", code, EastFirst),
            [var code] => Code("EPSG", code, Ambiguous),
            _ => null,
        };
    }

    /// <summary>Drafts of the URN scheme put EPSG in several places; other authorities follow <c>crs</c>.</summary>
    private static string? UrnAuthority(ReadOnlySpan<string> parts) =>
        parts.Contains("EPSG") ? "EPSG" : parts[(parts.IndexOf("CRS") + 1)..] is [var authority, ..] && parts.Contains("CRS") ? authority : null;

    private static CrsReference? Code(string authority, string code, AxisConvention convention)
    {
        int? number = int.TryParse(code, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;
        return (authority, code, number) switch
        {
            ("OGC" or "EPSG", "CRS84" or "84", _) => CrsReference.Epsg(4326, EastFirst),
            ("OGC", "CRS84H", _) => CrsReference.Epsg(4979, EastFirst),
            // KML 2.3, Annex B.
            ("OGC", "LONLAT84", _) => CrsReference.Epsg(4326, EastFirst),
            ("OGC", "LONLAT84_5773", _) => CrsReference.Epsg(4326, EastFirst).WithHeights(new("EPSG", "5773")),
            ("OGC", "CRS83" or "83", _) => CrsReference.Epsg(4269, EastFirst),
            ("OGC", "CRS27" or "27", _) => CrsReference.Epsg(4267, EastFirst),
            ("EPSG" or "ESRI" or "OSGEO", _, 900913 or 102100 or 102113 or 3785 or 41001) => CrsReference.Epsg(3857, convention),
            ("EPSG", _, { } epsg) => CrsReference.Epsg(epsg, convention),
            _ when authority != "EPSG" && IsWord(authority) && IsWord(code) => new(new(authority, code), convention),
            _ => null,
        };
    }

    private static bool IsWord(string text) => text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.' or '-');

    private static string AsUrn(string part) => "URN:" + part;

    private static string? After(string text, string marker) =>
        text.IndexOf(marker, StringComparison.Ordinal) is >= 0 and var index ? text[(index + marker.Length)..] : null;

    private static string? Parameter(string query, string key) =>
        After("&" + query.Replace("&AMP;", "&", StringComparison.Ordinal), $"&{key}=") is { } rest
            ? Uri.UnescapeDataString(rest.Split('&')[0])
            : null;
}
