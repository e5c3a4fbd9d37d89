using Geomark.Geometries;
using SkiaSharp;

namespace Geomark.Rendering;

/// <summary>Lays an image on a picture, however it has to bend.</summary>
internal static class Draping
{
    /// <summary>How many cells a mesh has along each side.</summary>
    public const int Cells = 24;

    private const double Tolerance = 0.3;

    // Pixels beyond twice those that show would only make an SVG or a PDF large.
    private const double MostDensity = 2;

    /// <summary>The nodes of a mesh in rows from the top, as fractions of the image from its upper left corner.</summary>
    public static IEnumerable<(double Right, double Down)> Nodes =>
        Enumerable.Range(0, (Cells + 1) * (Cells + 1)).Select(i => (i % (Cells + 1) / (double)Cells, i / (Cells + 1) / (double)Cells));

    /// <summary>The image with each of the <see cref="Nodes"/> at a pixel; null if none of it is in the frame.</summary>
    public static ImageMark? Over(Raster image, Pixel[] mesh, Bounds frame)
    {
        if (Boxes.Around(mesh) is var box && (!box.Touches(frame) || !double.IsFinite(box.Width + box.Height)))
            return null;
        var even = Affine.Onto(1, 1, mesh[0], mesh[Cells], mesh[^(Cells + 1)]);
        return Nodes.Zip(mesh).All(node => even.Apply(node.First.Right, node.First.Down).DistanceTo(node.Second) < Tolerance)
            ? Flat(image, Affine.Scaling(1.0 / image.Width, 1.0 / image.Height).Then(even), frame)
            : Bent(image, mesh, box.Within(frame));
    }

    /// <summary>The image under a transform, without most of what does not show.</summary>
    public static ImageMark? Flat(Raster image, Affine transform, Bounds frame)
    {
        var whole = Boxes.At(0, 0, image.Width, image.Height);
        if (!double.IsNormal(transform.Determinant) || transform.Inverse.Apply(frame).Grown(2) is var seen && !seen.Touches(whole))
            return null;
        var part = seen.Within(whole);
        var source = new SKRect((int)part.MinX, (int)part.MinY, (int)Math.Ceiling(part.MaxX), (int)Math.Ceiling(part.MaxY));
        double Kept(float size, double step) => Math.Max(1, Math.Round(size * Math.Min(1, MostDensity * step)));
        var (width, height) = (Kept(source.Width, double.Hypot(transform.A, transform.B)), Kept(source.Height, double.Hypot(transform.C, transform.D)));
        if (source.IsEmpty || source.Width * source.Height == 0)
            return null;
        return 2 * width * height > (double)image.Width * image.Height ? new(image, transform)
            : new(image.Resampled(source, (int)width, (int)height), Affine.Scaling(source.Width / width, source.Height / height).Then(Affine.Translation(source.Left, source.Top)).Then(transform));
    }

    private static ImageMark Bent(Raster image, Pixel[] mesh, Bounds box)
    {
        var (left, top) = (Math.Floor(box.MinX), Math.Floor(box.MinY));
        var bent = new Raster((int)(box.MaxX - left) + 1, (int)(box.MaxY - top) + 1, isPremultiplied: true);
        var corners = Enumerable.Range(0, Cells * (Cells + 1)).Where(i => i % (Cells + 1) < Cells)
            .SelectMany(i => new[] { i, i + 1, i + Cells + 1, i + 1, i + Cells + 2, i + Cells + 1 }).Select(i => (ushort)i);
        using var vertices = SKVertices.CreateCopy(
            SKVertexMode.Triangles,
            Array.ConvertAll(mesh, node => new SKPoint((float)(node.X - left), (float)(node.Y - top))),
            [.. Nodes.Select(node => new SKPoint((float)(node.Right * image.Width), (float)(node.Down * image.Height)))],
            null,
            [.. corners]);
        using var source = image.OpenImage();
        using var shader = source.ToShader(SKShaderTileMode.Clamp, SKShaderTileMode.Clamp, Raster.Smooth);
        using var paint = new SKPaint { Shader = shader };
        using var surface = bent.OpenSurface();
        surface.Canvas.DrawVertices(vertices, SKBlendMode.Modulate, paint);
        return new(bent, Affine.Translation(left, top));
    }
}
