using System.Runtime.InteropServices;
using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>What a stretch of an <see cref="Outline"/> is.</summary>
internal enum StretchKind
{
    /// <summary>Starts a new part at its first pixel, and goes straight on through the rest.</summary>
    Start,

    /// <summary>Straight on through its pixels.</summary>
    Lines,

    /// <summary>A cubic Bézier curve: two control points and the end.</summary>
    Curve,

    /// <summary>Straight back to the start of the part.</summary>
    Close,
}

internal readonly record struct Stretch(StretchKind Kind, Pixel[] Pixels);

/// <summary>A path of straight lines and curves, in any number of parts.</summary>
internal sealed class Outline
{
    // How far along the tangents the control points of a quarter circle lie.
    private const double Kappa = 0.5522847498;

    private readonly List<Stretch> _stretches = new(2);

    public ReadOnlySpan<Stretch> Stretches => CollectionsMarshal.AsSpan(_stretches);

    /// <summary>The box around its pixels and control points.</summary>
    public Bounds Box => Boxes.Around([.. _stretches.SelectMany(stretch => stretch.Pixels)]);

    public static Outline Line(params Pixel[] pixels) => new Outline().Start(pixels);

    public static Outline Polygon(params Pixel[] corners) => Line(corners).Close();

    public static Outline Rectangle(Bounds box) => Polygon(box.Corners);

    public static Outline Circle(Pixel centre, double radius) => Ellipse(centre, radius, radius);

    public static Outline Ellipse(Pixel centre, double radiusX, double radiusY)
    {
        Pixel At(double x, double y) => new(centre.X + (x * radiusX), centre.Y + (y * radiusY));
        return Line(At(1, 0))
            .Curve(At(1, Kappa), At(Kappa, 1), At(0, 1))
            .Curve(At(-Kappa, 1), At(-1, Kappa), At(-1, 0))
            .Curve(At(-1, -Kappa), At(-Kappa, -1), At(0, -1))
            .Curve(At(Kappa, -1), At(1, -Kappa), At(1, 0))
            .Close();
    }

    /// <inheritdoc cref="StretchKind.Start"/>
    public Outline Start(params Pixel[] pixels) => Add(StretchKind.Start, pixels);

    /// <inheritdoc cref="StretchKind.Lines"/>
    public Outline Lines(params Pixel[] pixels) => Add(StretchKind.Lines, pixels);

    /// <inheritdoc cref="StretchKind.Curve"/>
    public Outline Curve(Pixel firstControl, Pixel secondControl, Pixel end) => Add(StretchKind.Curve, [firstControl, secondControl, end]);

    /// <inheritdoc cref="StretchKind.Close"/>
    public Outline Close() => Add(StretchKind.Close, []);

    private Outline Add(StretchKind kind, Pixel[] pixels)
    {
        _stretches.Add(new(kind, pixels));
        return this;
    }
}
