using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>The transform that SVG writes as <c>matrix(a b c d e f)</c>: x becomes ax + cy + e, and y becomes bx + dy + f.</summary>
internal readonly record struct Affine(double A, double B, double C, double D, double E, double F)
{
    public static Affine Identity => new(1, 0, 0, 1, 0, 0);

    public double Determinant => (A * D) - (B * C);

    public Affine Inverse => new(
        D / Determinant, -B / Determinant, -C / Determinant, A / Determinant, ((C * F) - (D * E)) / Determinant, ((B * E) - (A * F)) / Determinant);

    public static Affine Translation(double x, double y) => new(1, 0, 0, 1, x, y);

    public static Affine Scaling(double x, double y) => new(x, 0, 0, y, 0, 0);

    /// <summary>Clockwise on a picture, about the origin.</summary>
    public static Affine Rotation(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return new(cos, sin, -sin, cos, 0, 0);
    }

    /// <summary>Takes three corners of a rectangle at the origin to these places.</summary>
    public static Affine Onto(double width, double height, Pixel upperLeft, Pixel upperRight, Pixel lowerLeft) => new(
        (upperRight.X - upperLeft.X) / width,
        (upperRight.Y - upperLeft.Y) / width,
        (lowerLeft.X - upperLeft.X) / height,
        (lowerLeft.Y - upperLeft.Y) / height,
        upperLeft.X,
        upperLeft.Y);

    /// <summary>This transform first, and then the next.</summary>
    public Affine Then(Affine next) => new(
        (next.A * A) + (next.C * B),
        (next.B * A) + (next.D * B),
        (next.A * C) + (next.C * D),
        (next.B * C) + (next.D * D),
        (next.A * E) + (next.C * F) + next.E,
        (next.B * E) + (next.D * F) + next.F);

    public Pixel Apply(double x, double y) => new((A * x) + (C * y) + E, (B * x) + (D * y) + F);

    public Pixel Apply(Pixel pixel) => Apply(pixel.X, pixel.Y);

    /// <summary>The box around the transformed box.</summary>
    public Bounds Apply(Bounds box) => Boxes.Around(Apply(box.MinX, box.MinY), Apply(box.MaxX, box.MinY), Apply(box.MaxX, box.MaxY), Apply(box.MinX, box.MaxY));
}
