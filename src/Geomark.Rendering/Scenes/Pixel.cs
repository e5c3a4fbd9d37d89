using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>A place on a picture. Pixels are counted from its upper left corner, so the middle of the first is at 0.5, 0.5.</summary>
/// <param name="X">To the right.</param>
/// <param name="Y">Down.</param>
public readonly record struct Pixel(double X, double Y)
{
    internal double DistanceTo(Pixel other) => double.Hypot(other.X - X, other.Y - Y);

    internal Pixel Towards(Pixel other, double share) => new(X + ((other.X - X) * share), Y + ((other.Y - Y) * share));

    internal Position ToPosition() => new(X, Y);
}
