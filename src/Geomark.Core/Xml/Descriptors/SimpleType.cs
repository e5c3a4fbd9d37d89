using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using Geomark.Text;

namespace Geomark.Xml;

/// <summary>A value that parses and prints itself, and so can be the type of a declared member.</summary>
internal interface IXmlValue<TSelf>
    where TSelf : struct, IXmlValue<TSelf>
{
    /// <summary>What a right value looks like, to complete "should be".</summary>
    static abstract string Expected { get; }

    static virtual bool IsNumber => false;

    static abstract bool TryParse(string text, out TSelf value);
}

/// <summary>A simple type, whatever its values are.</summary>
internal interface ISimpleType
{
    /// <summary>What a right value looks like, to complete "should be".</summary>
    string Expected { get; }

    /// <summary>The .NET type of its values.</summary>
    Type ValueType { get; }

    bool IsNumber { get; }

    /// <summary>The words of an enumeration; empty for any other type.</summary>
    IReadOnlyList<string> Words { get; }

    /// <summary>Whether a lenient reading finds a value in the text.</summary>
    bool Accepts(string text);
}

/// <summary>How values of one type are spelled in XML.</summary>
internal sealed class SimpleType<T>(string expected, SimpleType<T>.Parser parse, Func<T, string> print) : ISimpleType
{
    public delegate bool Parser(string text, [MaybeNullWhen(false)] out T value);

    public string Expected => expected;

    public Type ValueType => typeof(T);

    public bool IsNumber { get; init; } = typeof(T) == typeof(double) || typeof(T) == typeof(int);

    public IReadOnlyList<string> Words { get; init; } = [];

    public bool Accepts(string text) => parse(text, out _);

    public bool TryParse(string text, [MaybeNullWhen(false)] out T value) => parse(text, out value);

    public string Print(T value) => print(value);
}

/// <summary>The simple types that declarations can use.</summary>
internal static class SimpleTypes
{
    public static readonly SimpleType<string> String = new("text", TakeText, text => text);

    public static readonly SimpleType<double> Double = new(
        "a number", (text, out value) => DecimalText.TryParse(text, out value), DecimalText.Spell);

    public static readonly SimpleType<int> Int32 = new(
        "a whole number",
        (text, out value) => int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out value),
        value => value.ToString(CultureInfo.InvariantCulture));

    public static readonly SimpleType<bool> Boolean = new("0 or 1", TryParseBoolean, value => value ? "1" : "0");

    public static SimpleType<T> Of<T>()
        where T : struct, IXmlValue<T> => new(T.Expected, T.TryParse, value => value.ToString()!) { IsNumber = T.IsNumber };

    public static SimpleType<T> Enumeration<T>(string[] names, T[] values)
        where T : struct, Enum => new(
        $"one of {string.Join(", ", names)}",
        (text, out value) =>
        {
            var at = Array.IndexOf(names, text.Trim());
            value = at < 0 ? default : values[at];
            return at >= 0;
        },
        value => Array.IndexOf(values, value) is >= 0 and var at ? names[at] : throw new ArgumentOutOfRangeException(nameof(value)))
        { Words = names };

    /// <summary>A list of words, of which each sets one bit.</summary>
    public static SimpleType<T> Flags<T>(string[] names, T[] values)
        where T : struct, Enum => new(
        $"some of {string.Join(", ", names)}",
        (text, out value) =>
        {
            var places = Array.ConvertAll(text.Words(), word => Array.IndexOf(names, word));
            value = Unsafe.BitCast<int, T>(places.Where(at => at >= 0).Aggregate(0, (bits, at) => bits | Unsafe.BitCast<T, int>(values[at])));
            return !places.Contains(-1);
        },
        value => string.Join(' ', names.Where((_, at) => value.HasFlag(values[at]))))
        { Words = names };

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
