namespace Geomark.Findings;

/// <summary>Puts users' text into a message.</summary>
internal static class Quote
{
    private const int MaxLength = 100;

    /// <summary>The text in quotes: short, on one line, and without characters that a terminal would obey.</summary>
    public static string Of(ReadOnlySpan<char> text) =>
        text.Length > MaxLength ? $"'{Printable(text[..(char.IsLowSurrogate(text[MaxLength]) ? MaxLength - 1 : MaxLength)].ToString())}…'" : $"'{Printable(text.ToString())}'";

    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;
}
