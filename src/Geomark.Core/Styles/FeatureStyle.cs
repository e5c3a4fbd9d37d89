using System.Globalization;

namespace Geomark.Styles;

/// <summary>A colour with its opacity, in the order that CSS uses.</summary>
/// <param name="Red">0 to 255.</param>
/// <param name="Green">0 to 255.</param>
/// <param name="Blue">0 to 255.</param>
/// <param name="Alpha">0 is transparent and 255 opaque.</param>
public readonly record struct RgbaColor(byte Red, byte Green, byte Blue, byte Alpha = 255)
{
    /// <summary>The colour as <c>#rrggbb</c>, without its opacity.</summary>
    public string ToHex() => $"#{Red:x2}{Green:x2}{Blue:x2}";

    /// <summary>The opaque colour <c>#rrggbb</c> or <c>#rgb</c>; null for any other text.</summary>
    public static RgbaColor? FromHex(string text) => text?.Trim() switch
    {
        ['#', var red, var green, var blue] => FromHex($"#{red}{red}{green}{green}{blue}{blue}"),
        ['#', .. { Length: 6 } digits] when int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var bits) =>
            new((byte)(bits >> 16), (byte)(bits >> 8), (byte)bits),
        _ => null,
    };
}

/// <summary>How a feature is drawn. Null leaves a part to whoever draws it.</summary>
public sealed record FeatureStyle
{
    /// <summary>The colour of lines and outlines.</summary>
    public RgbaColor? Stroke { get; init; }

    /// <summary>The width of lines and outlines, in pixels.</summary>
    public double? StrokeWidth { get; init; }

    /// <summary>The colour inside polygons.</summary>
    public RgbaColor? Fill { get; init; }

    /// <summary>False if polygons are drawn hollow.</summary>
    public bool? IsFilled { get; init; }

    /// <summary>False if polygons are drawn without an outline.</summary>
    public bool? IsOutlined { get; init; }

    /// <summary>The colour of a point's marker or icon.</summary>
    public RgbaColor? Marker { get; init; }

    /// <summary>The address of a point's icon, as written.</summary>
    public string? Icon { get; init; }

    /// <summary>The icon's size, where 1 is normal.</summary>
    public double? IconScale { get; init; }

    /// <summary>The icon's rotation, in degrees clockwise from north.</summary>
    public double? IconHeading { get; init; }

    /// <summary>The colour of the label.</summary>
    public RgbaColor? Label { get; init; }

    /// <summary>The label's size, where 1 is normal.</summary>
    public double? LabelScale { get; init; }

    /// <summary>What else the source's style says, if it is read for a picture.</summary>
    internal Features.Display? Details { get; init; }
}
