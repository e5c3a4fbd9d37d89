using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Geomark.Geometries;
using Geomark.Text;
using Geomark.Time;

namespace Geomark.Cli;

/// <summary>Reads the values of options that several commands have.</summary>
internal static class OptionValues
{
    public static readonly string FormatNames = string.Join(", ", OutputFormat.All);

    public static double? Number(string text) => DecimalText.TryParse(text, out var number) ? number : null;

    public static T? Refuse<T>(ArgumentResult result, string expected)
    {
        result.AddError($"{((OptionResult)result.Parent!).Option.Name} takes {expected}, not '{result.Tokens[0].Value}'.");
        return default;
    }

    /// <summary>Takes only some words, which its help lists.</summary>
    public static Option<string> OneOf(this Option<string> option, params string[] words)
    {
        option.CompletionSources.Add(words);
        option.CustomParser = result => words.Contains(result.Tokens[0].Value) ? result.Tokens[0].Value : Refuse<string>(result, $"one of {string.Join(", ", words)}");
        return option;
    }

    public static OutputFormat? ParseFormat(ArgumentResult result) => OutputFormat.Named(result.Tokens[0].Value) ?? Refuse<OutputFormat>(result, $"one of {FormatNames}");

    public static TimePosition? ParseTime(ArgumentResult result) =>
        TimePosition.TryParse(result.Tokens[0].Value, out var time) ? time : Refuse<TimePosition?>(result, "a date or time such as 2024, 2024-03-31 or 2024-03-31T14:30:00Z");

    public static double? ParseNumber(ArgumentResult result) => Number(result.Tokens[0].Value) ?? Refuse<double?>(result, "a number, such as -3.5");

    public static Position? ParsePosition(ArgumentResult result) => Array.ConvertAll(result.Tokens[0].Value.Split(','), Number) switch
    {
        [{ } x, { } y] => new(x, y),
        [{ } x, { } y, { } z] => new(x, y, z),
        _ => Refuse<Position?>(result, "two or three numbers with commas between them, such as 7.62,51.96"),
    };

    public static Bounds? ParseBox(ArgumentResult result) =>
        Array.ConvertAll(result.Tokens[0].Value.Split(','), Number) is [>= -180 and <= 180 and var west, >= -90 and var south, >= -180 and <= 180 and var east, <= 90 and var north] && south <= north
            ? new Bounds(west, south, east, north)
            : Refuse<Bounds?>(result, "west,south,east,north in degrees, such as 5.9,47.3,15.0,55.1");

    public static Bounds? ParsePictureBox(ArgumentResult result) =>
        Array.ConvertAll(result.Tokens[0].Value.Split(','), Number) is [{ } west, { } south, { } east, { } north] && south < north && west != east ? new Bounds(west, south, east, north)
            : Refuse<Bounds?>(result, "west,south,east,north, such as 5.9,47.3,15.0,55.1");

    public static (int?, int?) ParsePictureSize(ArgumentResult result)
    {
        // A number too large to hold is left for the limit on pixels to refuse.
        static int? Side(string text) => text.Length == 0 ? null : text.All(char.IsAsciiDigit) ? (int)Math.Min(double.Parse(text, CultureInfo.InvariantCulture), int.MaxValue) : 0;
        var sides = Array.ConvertAll(result.Tokens[0].Value.Split('x', 'X', '×'), side => Side(side.Trim()));
        return sides.Length <= 2 && !sides.Contains(0) && sides.Any(side => side is not null) ? (sides[0], sides.ElementAtOrDefault(1))
            : Refuse<(int?, int?)>(result, "a width and a height in pixels, such as 1600x900");
    }

    public static double? ParseMetres(ArgumentResult result) => Number(result.Tokens[0].Value) is > 0 and var metres ? metres : Refuse<double?>(result, "metres above zero, such as 0.05");

    public static double? ParseMoment(ArgumentResult result) => Number(result.Tokens[0].Value) is >= 0 and var seconds ? seconds : Refuse<double?>(result, "seconds from the tour's start, such as 12.5");
}
