using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Schema;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>A simple type exactly as XML Schema spells its values (XML Schema Part 2, clause 3).</summary>
/// <param name="Expected">What a right value looks like, to complete "should be".</param>
/// <param name="Accepts">Whether a text is one.</param>
internal sealed partial record ExactType(string Expected, Func<string, bool> Accepts)
{
    public const string Space = " \t\r\n";

    private const string Zone = "(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))?";

    public static readonly ExactType String = new("text", _ => true);
    public static readonly ExactType Boolean = new("0, 1, false or true", text => Trim(text) is "0" or "1" or "false" or "true");
    public static readonly ExactType Double = new("a number with a decimal point, such as 2.5", text => TryReadDouble(text, out _));
    public static readonly ExactType Int = Whole(int.MinValue, int.MaxValue) with { Expected = "a whole number of 32 bits" };
    public static readonly ExactType NCName = new("a name that starts with a letter or _ and has only letters, digits, _, - and .", text => Trim(text).IsXmlName());

    /// <summary>The union of <c>dateTime</c>, <c>date</c>, <c>gYearMonth</c> and <c>gYear</c>.</summary>
    public static readonly ExactType AnyDate = new("a date or time such as 2024, 2024-03, 2024-03-31 or 2024-03-31T14:30:00Z", text => IsDate(Trim(text)));

    /// <summary>The built-in type of this name; null if there is none.</summary>
    public static ExactType? Named(string name) => name switch
    {
        "string" or "anyURI" or "anySimpleType" => String,
        "boolean" => Boolean,
        "double" or "float" => Double,
        "int" => Int,
        "ID" or "NCName" => NCName,
        "integer" => new("a whole number", text => Unsigned(Trim(text)) is { IsEmpty: false } digits && !digits.ContainsAnyExceptInRange('0', '9')),
        "long" => Whole(long.MinValue, long.MaxValue),
        "short" => Whole(short.MinValue, short.MaxValue),
        "unsignedInt" => Whole(0, uint.MaxValue),
        "unsignedShort" => Whole(0, ushort.MaxValue),
        "decimal" => new("a number without an exponent", text => IsDecimal(Trim(text))),
        "dateTime" => new("a date and time such as 2024-03-31T14:30:00Z", text => AnyDate.Accepts(text) && text.Contains('T', StringComparison.Ordinal)),
        "date" => new("a date such as 2024-03-31", text => AnyDate.Accepts(text) && DayPattern().IsMatch(Trim(text))),
        _ => XmlSchemaType.GetBuiltInSimpleType(new XmlQualifiedName(name, XmlSchema.Namespace))?.Datatype is { } type ? new($"an xsd:{name}", text => Parses(type, text)) : null,
    };

    public static ExactType Range(double least, double most) =>
        new($"a number from {DecimalText.Spell(least)} to {DecimalText.Spell(most)}", text => TryReadDouble(text, out var value) && value >= least && value <= most);

    /// <summary>An enumeration restricts <c>string</c>, so white space around a word is a fault.</summary>
    public static ExactType OneOf(IReadOnlyList<string> words) => new($"exactly one of {string.Join(", ", words)}", words.Contains);

    public static ExactType ListOf(IReadOnlyList<string> words) => new($"some of {string.Join(", ", words)}", text => Words(text).All(words.Contains));

    public static ExactType Matching(string pattern) => new($"of the form {pattern}", new Regex($@"\A(?:{pattern})\z", RegexOptions.NonBacktracking).IsMatch);

    public static ReadOnlySpan<char> Trim(string text) => text.AsSpan().Trim(Space);

    public static string[] Words(string text) => text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether a text with no white space is an <c>xsd:decimal</c>.</summary>
    public static bool IsDecimal(ReadOnlySpan<char> text)
    {
        var (digits, points) = (0, 0);
        foreach (var character in Unsigned(text))
        {
            if (char.IsAsciiDigit(character))
                digits++;
            else if (character != '.' || ++points > 1)
                return false;
        }
        return digits > 0;
    }

    private static bool TryReadDouble(string text, out double value)
    {
        var number = Trim(text);
        if (DecimalText.Read(number, out value, out _) == number.Length && !number.IsEmpty)
            return true;
        // What is left of the valid forms is not finite, and so in no range.
        value = double.NaN;
        return number is "INF" or "-INF" or "NaN" || ExponentPattern().IsMatch(number);
    }

    private static ReadOnlySpan<char> Unsigned(ReadOnlySpan<char> text) => text is ['+' or '-', .. var rest] ? rest : text;

    private static ExactType Whole(long least, long most) => new(
        string.Create(CultureInfo.InvariantCulture, $"a whole number from {least} to {most}"),
        text => long.TryParse(Trim(text), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most);

    private static bool IsDate(ReadOnlySpan<char> text)
    {
        if (!DatePattern().IsMatch(text))
            return false;
        var yearEnd = 1 + text[1..].IndexOfAnyExceptInRange('0', '9');
        if (yearEnd == 0 || text[yearEnd..] is not ['-', _, _, '-', '2' or '3', _, ..] rest || rest is [_, _, _, _, _, _, ':', ..])
            return true;
        // Leap years repeat every 400 years, so the last four digits decide.
        static int Number(ReadOnlySpan<char> digits) => int.Parse(digits, CultureInfo.InvariantCulture);
        return Number(rest[4..6]) <= DateTime.DaysInMonth(2000 + (Number(text[(yearEnd - 4)..yearEnd]) % 400), Number(rest[1..3]));
    }

    private static bool Parses(XmlSchemaDatatype type, string text)
    {
        try
        {
            var names = new NameTable();
            type.ParseValue(text, names, new XmlNamespaceManager(names));
            return true;
        }
        catch (XmlSchemaException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"\A[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex ExponentPattern();

    [GeneratedRegex(@"\A-?([0-9]{4}|[1-9][0-9]{4,})(-(0[1-9]|1[0-2])(-(0[1-9]|[12][0-9]|3[01])"
        + @"(T(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]+)?|24:00:00(\.0+)?))?)?)?" + Zone + @"\z", RegexOptions.ExplicitCapture)]
    private static partial Regex DatePattern();

    [GeneratedRegex(@"\A-?[0-9]+-[0-9]{2}-[0-9]{2}" + Zone + @"\z", RegexOptions.ExplicitCapture)]
    private static partial Regex DayPattern();
}
