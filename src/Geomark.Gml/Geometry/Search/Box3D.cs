using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>A box in space whose sides are parallel to the axes.</summary>
internal readonly record struct Box3D(Vector3D Low, Vector3D High)
{
    // Not infinity, which a product with zero would make NaN.
    private const double Far = 1e30;

    public static readonly Vector3D[] Axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    public static Box3D Everything => At(default).Widened(Far);

    public Vector3D Size => High - Low;

    public Vector3D Middle => (Low + High) * 0.5;

    /// <summary>Gives the level metres from a position to a box in its CRS.</summary>
    public static Func<Box3D, double> MetresFrom(Position position, Metric metric)
    {
        var scale = metric.ScaleAt(position);
        return box =>
        {
            var (middle, reach) = (box.Middle, box.Size * 0.5);
            var step = metric.Step(position, new(middle.X, middle.Y));
            return new Vector3D(Math.Max(0, Math.Abs(step.X) - reach.X) * scale.X, Math.Max(0, Math.Abs(step.Y) - reach.Y) * scale.Y).Length;
        };
    }

    public static Box3D At(Vector3D place) => new(place, place);

    /// <summary>The number of the axis that a vector is nearest to.</summary>
    public static int AxisOf(Vector3D vector) => Math.Abs(vector.Z) >= Math.Max(Math.Abs(vector.X), Math.Abs(vector.Y)) ? 2 : Math.Abs(vector.X) >= Math.Abs(vector.Y) ? 0 : 1;

    public Box3D With(Box3D other) => new(
        new(Math.Min(Low.X, other.Low.X), Math.Min(Low.Y, other.Low.Y), Math.Min(Low.Z, other.Low.Z)),
        new(Math.Max(High.X, other.High.X), Math.Max(High.Y, other.High.Y), Math.Max(High.Z, other.High.Z)));

    public Box3D Widened(double by) => new(Low - new Vector3D(by, by, by), High + new Vector3D(by, by, by));

    /// <summary>The box without an end either way along one of <see cref="Axes"/>.</summary>
    public Box3D DrawnOut(Vector3D axis) => new(Low - (axis * Far), High + (axis * Far));

    public bool Meets(in Box3D other) =>
        Low.X <= other.High.X && other.Low.X <= High.X && Low.Y <= other.High.Y && other.Low.Y <= High.Y && Low.Z <= other.High.Z && other.Low.Z <= High.Z;
}
