using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>Arithmetic on the boxes of a picture, whose <c>MinY</c> is their top.</summary>
internal static class Boxes
{
    extension(Bounds box)
    {
        public double Width => box.MaxX - box.MinX;

        public double Height => box.MaxY - box.MinY;

        public Pixel Centre => new((box.MinX + box.MaxX) / 2, (box.MinY + box.MaxY) / 2);

        /// <summary>Clockwise from the upper left.</summary>
        public Pixel[] Corners => [new(box.MinX, box.MinY), new(box.MaxX, box.MinY), new(box.MaxX, box.MaxY), new(box.MinX, box.MaxY)];

        public Bounds Grown(double margin) => new(box.MinX - margin, box.MinY - margin, box.MaxX + margin, box.MaxY + margin);

        public bool Touches(Bounds other) => box.MinX <= other.MaxX && other.MinX <= box.MaxX && box.MinY <= other.MaxY && other.MinY <= box.MaxY;

        public bool Covers(Bounds other) => box.MinX <= other.MinX && other.MaxX <= box.MaxX && box.MinY <= other.MinY && other.MaxY <= box.MaxY;

        public bool Covers(Pixel pixel) => box.MinX <= pixel.X && pixel.X <= box.MaxX && box.MinY <= pixel.Y && pixel.Y <= box.MaxY;

        /// <summary>The part inside another box, which it touches.</summary>
        public Bounds Within(Bounds other) =>
            new(Math.Max(box.MinX, other.MinX), Math.Max(box.MinY, other.MinY), Math.Min(box.MaxX, other.MaxX), Math.Min(box.MaxY, other.MaxY));
    }

    public static Bounds At(double left, double top, double width, double height) => new(left, top, left + width, top + height);

    public static Bounds Around(params ReadOnlySpan<Pixel> pixels)
    {
        var (left, top, right, bottom) = (double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);
        foreach (var (x, y) in pixels)
            (left, top, right, bottom) = (Math.Min(left, x), Math.Min(top, y), Math.Max(right, x), Math.Max(bottom, y));
        return new(left, top, right, bottom);
    }
}
