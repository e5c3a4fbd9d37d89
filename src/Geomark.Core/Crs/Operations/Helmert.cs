using Geomark.Geodesy;
using Geomark.Geometries;

namespace Geomark.Crs.Operations;

/// <summary>A similarity transformation of geocentric coordinates: three translations, three small rotations and a scale.</summary>
internal sealed class Helmert
{
    private const double RadiansPerArcSecond = Angle.RadiansPerDegree / 3600;

    private readonly Vector3D _translation;
    private readonly double _scale;

    // Where the rotation takes each axis.
    private readonly Vector3D _xAxis;
    private readonly Vector3D _yAxis;
    private readonly Vector3D _zAxis;

    private Helmert(Vector3D translation, double scale, Vector3D xAxis, Vector3D yAxis, Vector3D zAxis) =>
        (_translation, _scale, _xAxis, _yAxis, _zAxis) = (translation, scale, xAxis, yAxis, zAxis);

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
        var result = Apply(new Vector3D(x, y, z));
        return (result.X, result.Y, result.Z);
    }

    /// <summary>The way back. The rotation is undone by its transpose, as a true rotation would be.</summary>
    public Helmert Reverse()
    {
        var linear = new Helmert(default, 1 / _scale, new(_xAxis.X, _yAxis.X, _zAxis.X), new(_xAxis.Y, _yAxis.Y, _zAxis.Y), new(_xAxis.Z, _yAxis.Z, _zAxis.Z));
        return new(linear.Apply(_translation) * -1, linear._scale, linear._xAxis, linear._yAxis, linear._zAxis);
    }

    public Helmert Then(Helmert next) =>
        new(next.Apply(_translation), _scale * next._scale, next.Rotate(_xAxis), next.Rotate(_yAxis), next.Rotate(_zAxis));

    private Vector3D Apply(Vector3D position) => Rotate(position) * _scale + _translation;

    private Vector3D Rotate(Vector3D position) => _xAxis * position.X + _yAxis * position.Y + _zAxis * position.Z;
}
