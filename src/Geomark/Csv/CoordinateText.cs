using System.Globalization;
using System.Text.RegularExpressions;
using Geomark.Text;

namespace Geomark.Csv;

/// <summary>Coordinates as people type them. What cannot be read throws <see cref="InvalidDataException"/>, with words that complete a sentence.</summary>
internal static partial class CoordinateText
{
    /// <summary>Decimal degrees with a point or a comma, or degrees, minutes and seconds, with a sign or a hemisphere.</summary>
    public static double Degrees(string text, bool isLatitude)
    {
        var most = isLatitude ? 90 : 360;
        var degrees = DecimalText.TryParse(text, out var plain) ? plain : Sexagesimal(text.Replace('−', '-').Replace(',', '.'), isLatitude);
        return Math.Abs(degrees) <= most ? degrees : throw new InvalidDataException($"a {(isLatitude ? "latitude" : "longitude")} is at most {most} degrees, so the columns may be swapped or in another CRS");
    }

    /// <summary>A number with a decimal point or comma, perhaps with its thousands set off.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="decimalMark">What the file uses, if that is known.</param>
    /// <returns>Null for a number such as 1,234 whose comma may have either meaning.</returns>
    public static double? Number(string text, char? decimalMark)
    {
        var digits = Spacing().Replace(text, "").Replace('−', '-');
        var mark = DecimalMarkOf(digits) ?? decimalMark ?? (digits.Contains(',', StringComparison.Ordinal) ? null : '.');
        if (mark is null)
            return Grouped().IsMatch(digits) ? null : throw new InvalidDataException("it is not a number");
        var (whole, rest) = digits.IndexOf(mark.Value, StringComparison.Ordinal) is >= 0 and var at ? (digits[..at], $".{digits[(at + 1)..]}") : (digits, "");
        return DecimalText.TryParse((Grouped().IsMatch(whole) ? whole.Replace(mark == ',' ? "." : ",", "", StringComparison.Ordinal) : whole) + rest, out var number)
            ? number
            : throw new InvalidDataException("it is not a number");
    }

    /// <summary>The decimal mark that a number's spelling proves; null if it has none or, like 1,234, leaves that open.</summary>
    public static char? DecimalMarkOf(string number)
    {
        var last = number.LastIndexOfAny(['.', ',']);
        if (last < 0 || number.Any(char.IsLetter))
            return null;
        var (mark, other) = (number[last], number[last] == '.' ? ',' : '.');
        return number.Contains(other, StringComparison.Ordinal) || !Grouped().IsMatch(number) ? mark : number.IndexOf(mark, StringComparison.Ordinal) < last ? other : null;
    }

    /// <summary>The two angles in one cell.</summary>
    public static (string First, string Second) Pair(string text) => PairPattern().Match(text.Trim('(', ')', '[', ']', ' ')) is { Success: true } pair
        ? (pair.Groups["a"].Value.Trim(), pair.Groups["b"].Value.Trim())
        : throw new InvalidDataException("it is not two angles with a comma between them");

    private static double Sexagesimal(string text, bool isLatitude)
    {
        var match = Packed().Match(text) is { Success: true } packed && packed.Groups["d"].Length == (isLatitude ? 2 : 3) ? packed : Angle().Match(text);
        if (!match.Success || match.Groups["h"].Captures.Count > 1)
            throw new InvalidDataException("it is not an angle such as 51.9556 or 51°57'20\"N");
        double Part(string name) => match.Groups[name] is { Success: true } part ? double.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : 0;
        var (degrees, minutes, seconds) = (Part("d"), Part("m"), Part("s"));
        if (minutes >= 60 || seconds >= 60 || (match.Groups["m"].Success && degrees % 1 != 0) || (match.Groups["s"].Success && minutes % 1 != 0))
            throw new InvalidDataException("minutes and seconds are below 60, and only the last part has decimals");
        var isNegative = match.Groups["sign"].Value == "-";
        var sign = (match.Groups["h"].Value.ToUpperInvariant(), isLatitude) switch
        {
            ("", _) => isNegative ? -1 : 1,
            ("S", true) or ("W", false) => -1,
            ("N", true) or ("E", false) => isNegative ? throw new InvalidDataException("its sign and its hemisphere disagree") : 1,
            ("O", false) => throw new InvalidDataException("O is east in German and Dutch but west in French and Spanish, so write E or W"),
            _ => throw new InvalidDataException($"its hemisphere is not that of a {(isLatitude ? "latitude" : "longitude")}, so the columns may be swapped"),
        };
        return sign * (match.Groups["m"].Success ? Math.Round(degrees + (minutes / 60) + (seconds / 3600), 10) : degrees);
    }

    // A small s straight after the seconds is their unit, if the minutes had a letter too.
    [GeneratedRegex("""
        ^(?<h>[NSEWOnsewo])?\s*(?<sign>[-+])?(?<d>[0-9]{1,9}(\.[0-9]+)?)
        ((\s*(?:[°º˚:dD-]|deg)\s*|\s+)(?<m>[0-9]{1,2}(\.[0-9]+)?)
          ((\s*(?<letter>m)\s*|\s*['′’´:-]\s*|\s+)(?<s>[0-9]{1,2}(\.[0-9]+)?)\s*(?(letter)s?|(["″”]|''|′′|’’)?)|\s*['′’´m]?)
        |\s*([°º˚dD]|deg)?)
        \s*(?<h>[NSEWOnsewo])?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Angle();

    /// <summary>As aviation writes it: 515720N and 0073015.5E.</summary>
    [GeneratedRegex(@"^(?<d>[0-9]{2,3})((?<m>[0-9]{2})(?<s>[0-9]{2}(\.[0-9]+)?)|(?<m>[0-9]{2}(\.[0-9]+)?))(?<h>[NSEW])$", RegexOptions.ExplicitCapture)]
    private static partial Regex Packed();

    [GeneratedRegex(@"^((?<a>[^;/]+)[;/](?<b>[^;/]+)|(?<a>[^,]+(,[0-9]+)?), (?<b>[^,]+(,[0-9]+)?)|(?<a>[^,]+),(?<b>[^,]+)|(?<a>[^NS]+[NS])(?<b>[^NS]+)|(?<a>\S+)\s+(?<b>\S+))$", RegexOptions.ExplicitCapture)]
    private static partial Regex PairPattern();

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}([.,][0-9]{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"(?<=[0-9])[\s'’](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex Spacing();
}
