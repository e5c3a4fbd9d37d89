namespace Geomark.Geodesy;

/// <summary>An anticlockwise turn of a plane about its origin.</summary>
internal readonly struct Rotation(double radians)
{
    private readonly double _sin = Math.Sin(radians);
    private readonly double _cos = Math.Cos(radians);

    public (double X, double Y) Apply(double x, double y) => (x * _cos - y * _sin, x * _sin + y * _cos);

    public (double X, double Y) Undo(double x, double y) => (x * _cos + y * _sin, y * _cos - x * _sin);
}
