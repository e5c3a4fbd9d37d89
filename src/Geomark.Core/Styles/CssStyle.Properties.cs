using System.Globalization;
using Geomark.Xml;

namespace Geomark.Styles;

public sealed partial class CssStyle
{
    /// <summary>The colour inside shapes and letters, with <c>fill-opacity</c> and <c>opacity</c> applied. <c>none</c> is transparent.</summary>
    public RgbaColor? Fill => Paint("fill", null);

    /// <summary>The colour of lines, with <c>stroke-opacity</c> and <c>opacity</c> applied. <c>none</c> is transparent.</summary>
    public RgbaColor? Stroke => Paint("stroke", null);

    /// <summary>The width of lines, in pixels.</summary>
    public double? StrokeWidth => Length("stroke-width");

    /// <summary>The lengths of dashes and gaps in pixels, an even number of them; none for a solid line.</summary>
    public IReadOnlyList<double> Dashes => DashesOf(this["stroke-dasharray"] ?? "none") ?? [];

    /// <summary>The size of text, in pixels.</summary>
    public double? FontSize => this["font-size"] is { } size ? CssValues.FontSize(size) : null;

    /// <summary>The font families in order of preference, without quotes.</summary>
    public IReadOnlyList<string> FontFamilies =>
        [.. (this["font-family"] ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(family => family.Trim('"', '\''))];

    /// <summary>Whether <c>font-weight</c> is bold, or 600 and above.</summary>
    public bool IsBold => Keyword("font-weight") is "bold" or "bolder" || Number("font-weight") >= 600;

    /// <summary>Whether <c>font-style</c> is italic or oblique.</summary>
    public bool IsItalic => Keyword("font-style") is "italic" or "oblique";

    /// <summary>Whether <c>display</c> or <c>visibility</c> says that nothing is drawn.</summary>
    public bool IsHidden => Keyword("display") is "none" || Keyword("visibility") is "hidden" or "collapse";

    /// <summary>A property's value in lower case.</summary>
    public string? Keyword(string name) => this[name]?.ToLowerInvariant();

    /// <summary>A property's value as a number; a percentage is a share of 1.</summary>
    public double? Number(string name) => this[name] is { } value ? CssValues.Share(value) : null;

    /// <summary>A property's value as a length in pixels, at 96 to the inch.</summary>
    public double? Length(string name) => this[name] is { } value ? CssValues.Length(value, FontSize ?? CssValues.MediumFont) : null;

    /// <summary>A property's value as a colour. <c>none</c> is transparent, and <c>currentColor</c> is that of <c>color</c>.</summary>
    public RgbaColor? Color(string name) => Keyword(name) switch
    {
        null => null,
        "currentcolor" => CssValues.Color(this["color"] ?? "black"),
        var value => PaintOf(value),
    };

    /// <summary>The colour of <c>fill</c> or <c>stroke</c>, or else a usual one, with its own opacity and the overall one applied.</summary>
    public RgbaColor? Paint(string name, RgbaColor? usual)
    {
        var opacity = Math.Clamp(Number($"{name}-opacity") ?? 1, 0, 1) * Math.Clamp(Number("opacity") ?? 1, 0, 1);
        return (Color(name) ?? usual) is { } colour ? colour with { Alpha = (byte)Math.Round(colour.Alpha * opacity) } : null;
    }

    /// <summary>A copy with <c>fill</c> or <c>stroke</c> set to a colour, and its opacity if it is not opaque.</summary>
    public CssStyle WithPaint(string name, RgbaColor colour) => With(name, colour.ToHex())
        .With($"{name}-opacity", colour.Alpha == 255 ? null : Math.Round(colour.Alpha / 255.0, 3).ToString(CultureInfo.InvariantCulture));

    /// <summary>What a property takes, if it is one that we read and the value is not of that kind.</summary>
    private static string? Expected(string name, string value) => (name, value.ToLowerInvariant()) switch
    {
        (_, "inherit" or "initial" or "unset") => null,
        ("fill" or "stroke" or "color" or "background-color" or "stop-color", var paint)
            when PaintOf(paint) is null && paint != "currentcolor" && !paint.StartsWith("url(", StringComparison.Ordinal) => "a colour such as navy, #036 or rgb(0, 51, 102)",
        ("opacity" or "fill-opacity" or "stroke-opacity", _) when CssValues.Share(value) is null => "a number from 0 to 1",
        ("stroke-width", _) when CssValues.Length(value) is not >= 0 => "a length such as 2, 2px or 0.5mm",
        ("font-size", _) when CssValues.FontSize(value) is not >= 0 => "a size such as 12px, 9pt or small",
        ("stroke-dasharray", _) when DashesOf(value) is null => "none, or lengths such as 4 2",
        ("font", _) when FontOf(value) is null => "a size and a family, such as bold 12px sans-serif",
        _ => null,
    };

    // A pattern or gradient, url(#name), may be followed by a colour for those who cannot draw it.
    private static RgbaColor? PaintOf(string value) => value == "none" ? default(RgbaColor)
        : CssValues.Color(value.StartsWith("url(", StringComparison.Ordinal) ? value[(value.IndexOf(')', StringComparison.Ordinal) + 1)..] : value);

    private static double[]? DashesOf(string value)
    {
        if (value.Equals("none", StringComparison.OrdinalIgnoreCase))
            return [];
        double[] lengths = [.. CssValues.Words(value).Select(word => CssValues.Length(word) ?? -1)];
        return lengths.Any(length => length < 0) ? null
            : lengths.Sum() == 0 ? []
            : lengths.Length % 2 == 0 ? lengths
            : [.. lengths, .. lengths];
    }

    private static List<CssDeclaration> Longhands(string name, string value) => (name == "font" ? FontOf(value) : null) ?? [new(name, value)];

    /// <summary>The parts of the shorthand <c>font</c> (CSS 2.1, 15.8): style and weight, size with line height, then families.</summary>
    private static List<CssDeclaration>? FontOf(string value)
    {
        var parts = new List<CssDeclaration>();
        var words = value.Words();
        for (var i = 0; i < words.Length - 1; i++)
        {
            var word = words[i].ToLowerInvariant();
            var size = word.Split('/')[0];
            if (word is "italic" or "oblique")
                parts.Add(new("font-style", word));
            else if (word is "bold" or "bolder" or "lighter" or [>= '1' and <= '9', '0', '0'])
                parts.Add(new("font-weight", word));
            else if (word is "small-caps")
                parts.Add(new("font-variant", word));
            else if (word is not "normal")
                return CssValues.FontSize(size) is null ? null : [.. parts, new("font-size", size), new("font-family", string.Join(' ', words[(i + 1)..]))];
        }
        return null;
    }
}
