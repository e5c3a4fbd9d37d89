using System.Globalization;
using System.Text.RegularExpressions;

namespace Geomark.Units;

/// <summary>How an angle's degrees, minutes and seconds are packed into the digits of one number.</summary>
internal enum Packing
{
    None,

    /// <summary>DDD.MMSSsss, EPSG's unit 9110.</summary>
    Dms,

    /// <summary>DDD.MMm, EPSG's unit 9111.</summary>
    Dm,

    /// <summary>DDDMMSS.sss, EPSG's unit 9121.</summary>
    WholeDms,
}

/// <summary>Angles in degrees, minutes and seconds.</summary>
public static partial class Sexagesimal
{
    /// <summary>
    /// Reads decimal degrees from a text such as <c>35°45'21.98"S</c>, <c>S 35 45.43</c> or <c>-35:45:21.98</c>.
    /// Null if it is no such angle, or its minutes or seconds reach 60.
    /// </summary>
    public static double? Parse(string text)
    {
        if (Parts().Match(text) is not { Success: true } match || match.Groups["sign"].Captures.Count > 1)
            return null;
        var numbers = match.Groups["part"].Captures.Select(part => part.Value).ToArray();
        if (numbers[..^1].Any(part => part.Contains('.', StringComparison.Ordinal)))
            return null;
        double Part(int index) => index < numbers.Length ? double.Parse(numbers[index], CultureInfo.InvariantCulture) : 0;
        var size = Part(0) + Part(1) / 60 + Part(2) / 3600;
        return Part(1) >= 60 || Part(2) >= 60 ? null : match.Groups["sign"].Value is "-" or "−" or "S" or "W" or "s" or "w" ? -size : size;
    }

    /// <summary>Writes decimal degrees as <c>-35°45'21.98"</c>, to a millionth of a second.</summary>
    public static string Format(double degrees)
    {
        var (whole, minutes, seconds) = Split(degrees, 6);
        return string.Create(CultureInfo.InvariantCulture, $"{(degrees < 0 ? "-" : "")}{whole}°{minutes:00}'{seconds:00.######}\"");
    }

    /// <summary>NaN if the minutes or seconds reach 60.</summary>
    internal static double Unpack(double value, Packing packing)
    {
        if (!(Math.Abs(value) < 1e12))
            return double.NaN;

        // The digits are what counts, and a decimal has them as they were written.
        var digits = Math.Abs((decimal)value) / (packing == Packing.WholeDms ? 10000 : 1);
        var minutes = digits % 1 * 100;
        var seconds = packing == Packing.Dm ? 0 : minutes % 1 * 100;
        minutes -= seconds / 100;
        return minutes >= 60 || seconds >= 60 ? double.NaN : Math.CopySign((double)(decimal.Truncate(digits) + minutes / 60 + seconds / 3600), value);
    }

    internal static double Pack(double degrees, Packing packing)
    {
        var (whole, minutes, seconds) = Split(degrees, 8);
        var packed = packing switch
        {
            Packing.Dm => whole + (minutes + seconds / 60) / 100,
            Packing.Dms => whole + minutes / 100 + seconds / 10000,
            _ => whole * 10000 + minutes * 100 + seconds,
        };
        return Math.CopySign(packed, degrees);
    }

    // Rounding comes first, so that 59.9999999 seconds carry over into the minutes.
    private static (double Degrees, double Minutes, double Seconds) Split(double degrees, int decimals)
    {
        var seconds = Math.Round(Math.Abs(degrees) * 3600, decimals);
        return (Math.Floor(seconds / 3600), Math.Floor(seconds / 60) % 60, Math.Round(seconds % 60, decimals));
    }

    [GeneratedRegex("""^\s*(?<sign>[-−+NESWnesw])?\s*(?<part>[0-9]+(\.[0-9]+)?)((\s*[°ºd:]\s*|\s+)((?<part>[0-9]+(\.[0-9]+)?)((\s*['′’:]\s*|\s+)((?<part>[0-9]+(\.[0-9]+)?)\s*("|″|”|'')?)?)?)?)?\s*(?<sign>[NESW])?\s*$""", RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();
}
