using Geomark.Text;

namespace Geomark.Csv;

/// <summary>Keeps a spreadsheet from running a text as a formula, by an apostrophe before it that reading takes off again.</summary>
internal static class Formulas
{
    public static string Guard(string text) => NeedsGuard(text) ? "'" + text : text;

    public static string Unguard(string cell) => cell is ['\'', .. var text] && NeedsGuard(text) ? text : cell;

    // A text that has apostrophes there already gets one more, or it would come back with one fewer.
    private static bool NeedsGuard(string text) => text.AsSpan().TrimStart('\'') is var rest
        && (rest is ['\t' or '\r', ..] || rest.TrimStart() is ['=' or '+' or '-' or '@', ..]) && !DecimalText.TryParse(text, out _);
}
