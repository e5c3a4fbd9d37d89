using Geomark.Styles;

namespace Geomark.Rendering;

/// <summary>One thing on a picture, in pixels. A scene is a sequence of marks, each drawn over those before it.</summary>
internal abstract record Mark
{
    /// <summary>SMIL elements that become the mark's children in SVG. They are written as they are, so their maker must have made them safe.</summary>
    public string? Animation { get; init; }
}

/// <summary>An outline that is filled, and then stroked.</summary>
internal sealed record PathMark(Outline Outline, RgbaColor? Fill = null, Pen? Pen = null) : Mark
{
    /// <summary>Whether the fill rule is SVG's <c>evenodd</c>, and not <c>nonzero</c>.</summary>
    public bool IsEvenOdd { get; init; }

    /// <summary>The basic shape of SVG that the outline is, whose attributes an animation may change.</summary>
    public (string Name, (string Name, double Value)[] Attributes)? Shape { get; init; }

    public static PathMark Circle(Pixel centre, double radius, RgbaColor? fill, Pen? pen) =>
        new(Outline.Circle(centre, radius), fill, pen) { Shape = ("circle", [("cx", centre.X), ("cy", centre.Y), ("r", radius)]) };
}

/// <summary>Text with the upper left corner of its box at a pixel. The halo is stroked under it.</summary>
internal sealed record TextMark(ShapedText Text, Pixel Corner, RgbaColor Color, Pen? Halo = null) : Mark;

/// <summary>A raster, and the transform from its pixels to the picture's.</summary>
internal sealed record ImageMark(Raster Raster, Affine Transform) : Mark;

/// <summary>Marks that share a transform and an opacity.</summary>
internal sealed record GroupMark(IReadOnlyList<Mark> Marks) : Mark
{
    public Affine Transform { get; init; } = Affine.Identity;

    /// <summary>From 0 to 1.</summary>
    public double Opacity { get; init; } = 1;
}
