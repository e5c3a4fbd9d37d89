using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Geomark.Text;

namespace Geomark.Xml;

/// <summary>A value that parses and prints itself, and so can be the type of a declared member.</summary>
internal interface IXmlValue<TSelf>
    where TSelf : struct, IXmlValue<TSelf>
{
    /// <summary>What a right value looks like, to complete "should be".</summary>
    static abstract string Expected { get; }

    static abstract bool TryParse(string text, out TSelf value);
}

/// <summary>How values of one type are spelled in XML.</summary>
internal sealed class SimpleType<T>(string expected, SimpleType<T>.Parser parse, Func<T, string> print)
{
    public delegate bool Parser(string text, [MaybeNullWhen(false)] out T value);

    public string Expected => expected;

    public bool TryParse(string text, [MaybeNullWhen(false)] out T value) => parse(text, out value);

    public string Print(T value) => print(value);
}

/// <summary>The simple types that declarations can use.</summary>
internal static class SimpleTypes
{
    public static readonly SimpleType<string> String = new("text", TakeText, text => text);

    public static readonly SimpleType<double> Double = new(
        "a number", (text, out value) => DecimalText.TryParse(text, out value), value => value.ToString(CultureInfo.InvariantCulture));

    public static readonly SimpleType<int> Int32 = new(
        "a whole number",
        (text, out value) => int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out value),
        value => value.ToString(CultureInfo.InvariantCulture));

    public static readonly SimpleType<bool> Boolean = new("0 or 1", TryParseBoolean, value => value ? "1" : "0");

    public static SimpleType<T> Of<T>()
        where T : struct, IXmlValue<T> => new(T.Expected, T.TryParse, value => value.ToString()!);

    public static SimpleType<T> Enumeration<T>(string[] names, T[] values)
        where T : struct, Enum => new(
        $"one of {string.Join(", ", names)}",
        (text, out value) =>
        {
            var at = Array.IndexOf(names, text.Trim());
            value = at < 0 ? default : values[at];
            return at >= 0;
        },
        value => names[Array.IndexOf(values, value)]);

    private static bool TakeText(string text, out string value)
    {
        value = text;
        return true;
    }

    private static bool TryParseBoolean(string text, out bool value)
    {
        var word = text.AsSpan().Trim();
        value = word is "1";
        return word is "0" or "1" || bool.TryParse(word, out value);
    }
}
