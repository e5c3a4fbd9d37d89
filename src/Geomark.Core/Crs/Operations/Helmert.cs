using Geomark.Geodesy;

namespace Geomark.Crs.Operations;

/// <summary>A similarity transformation of geocentric coordinates: three translations, three small rotations and a scale.</summary>
internal sealed class Helmert
{
    private const double RadiansPerArcSecond = Angle.RadiansPerDegree / 3600;

    private readonly Vector translation;
    private readonly double scale;

    // Where the rotation takes each axis.
    private readonly Vector xAxis;
    private readonly Vector yAxis;
    private readonly Vector zAxis;

    private Helmert(Vector translation, double scale, Vector xAxis, Vector yAxis, Vector zAxis) =>
        (this.translation, this.scale, this.xAxis, this.yAxis, this.zAxis) = (translation, scale, xAxis, yAxis, zAxis);

    public static Helmert Identity { get; } = FromPositionVector([0, 0, 0]);

    /// <summary>EPSG method 9606: translations in metres, then perhaps rotations in arc-seconds and a scale difference in ppm.</summary>
    public static Helmert FromPositionVector(ReadOnlySpan<double> parameters)
    {
        Span<double> all = stackalloc double[7];
        parameters.CopyTo(all);
        var (x, y, z) = (all[3] * RadiansPerArcSecond, all[4] * RadiansPerArcSecond, all[5] * RadiansPerArcSecond);
        return new(new(all[0], all[1], all[2]), 1 + all[6] * 1e-6, new(1, z, -y), new(-z, 1, x), new(y, -x, 1));
    }

    public (double X, double Y, double Z) Apply(double x, double y, double z)
    {
        var result = Apply(new Vector(x, y, z));
        return (result.X, result.Y, result.Z);
    }

    /// <summary>The way back. The rotation is undone by its transpose, as a true rotation would be.</summary>
    public Helmert Reverse()
    {
        var linear = new Helmert(default, 1 / scale, new(xAxis.X, yAxis.X, zAxis.X), new(xAxis.Y, yAxis.Y, zAxis.Y), new(xAxis.Z, yAxis.Z, zAxis.Z));
        return new(linear.Apply(translation) * -1, linear.scale, linear.xAxis, linear.yAxis, linear.zAxis);
    }

    public Helmert Then(Helmert next) =>
        new(next.Apply(translation), scale * next.scale, next.Rotate(xAxis), next.Rotate(yAxis), next.Rotate(zAxis));

    private Vector Apply(Vector position) => Rotate(position) * scale + translation;

    private Vector Rotate(Vector position) => xAxis * position.X + yAxis * position.Y + zAxis * position.Z;

    private readonly record struct Vector(double X, double Y, double Z)
    {
        public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

        public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);
    }
}
