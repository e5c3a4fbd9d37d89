using Geomark.Geometries;
using Geomark.Styles;

namespace Geomark.Rendering;

/// <summary>A drawing whose origin goes on a point, and the box that it covers.</summary>
internal sealed record Marker(Mark Mark, Bounds Box)
{
    public static Marker Dot(double radius, RgbaColor? fill, Pen? pen) => new(PathMark.Circle(default, radius, fill, pen), new Bounds().Grown(radius + ((pen?.Width ?? 0) / 2)));

    public Marker Under(Affine transform) => transform == Affine.Identity ? this : new(new GroupMark([Mark]) { Transform = transform }, transform.Apply(Box));
}

/// <summary>How points, lines and areas are drawn, whatever format said so. What is null is not drawn.</summary>
internal sealed record Look
{
    public Marker? Marker { get; init; }

    public Pen? Line { get; init; }

    public RgbaColor? Fill { get; init; }

    public Pen? Outline { get; init; }

    /// <summary>A wider stroke under lines and outlines.</summary>
    public Pen? Casing { get; init; }

    /// <summary>Whether lines and areas are drawn as the marker too.</summary>
    public bool MarksAll { get; init; }

    /// <summary>Whether the outline of a small area may be thinner than its pen.</summary>
    public bool ThinsOutline { get; init; }

    /// <inheritdoc cref="Mark.Animation"/>
    public string? Animation { get; init; }

    /// <summary>Whether lines end in an arrowhead.</summary>
    public bool IsDirected { get; init; }

    /// <summary>Whether lines go straight from their start to their end.</summary>
    public bool IsStraight { get; init; }

    /// <summary>Whether lines go only across and down.</summary>
    public bool IsOrthogonal { get; init; }

    /// <summary>Whether points and bends lie on whole pixels.</summary>
    public bool IsOnGrid { get; init; }
}

/// <summary>The text of a label, and how it looks.</summary>
internal sealed record Caption(string Text, TextFont Font, RgbaColor Color)
{
    /// <summary>By default it contrasts with the text.</summary>
    public Pen? Halo { get; init; }

    /// <summary>Whether a style or the user wants it, so that it may stick out of its shape and is missed if there is no room.</summary>
    public bool IsAsked { get; init; }

    public bool IsOneLine { get; init; }

    public Affine Transform { get; init; } = Affine.Identity;

    /// <inheritdoc cref="Mark.Animation"/>
    public string? Animation { get; init; }
}

/// <summary>A geometry with the looks that are drawn on top of each other for it, and its labels.</summary>
internal sealed record Figure(Geometry Geometry, IReadOnlyList<Look> Looks, IReadOnlyList<Caption> Captions)
{
    public double Opacity { get; init; } = 1;
}
