using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>
/// Krovak's oblique conformal cone on Gauss's sphere, counted from its apex. The south-west form is the same map with
/// other <see cref="GridAxes"/>.
/// </summary>
internal readonly struct Krovak : IProjectionMethod
{
    private readonly GaussSphere _sphere;
    private readonly Rotation _tilt;
    private readonly Cone _cone;
    private readonly double _equatorRadius;

    public Krovak(ProjectionParameters parameters)
    {
        var (sin, cos) = Math.SinCos(parameters.FirstParallel);
        _sphere = new(parameters.Ellipsoid, parameters.Latitude);
        _tilt = new(parameters.Azimuth);
        _cone = new(sin, 0);
        _equatorRadius = parameters.Scale * _sphere.Radius * cos / sin * Math.Exp(sin * Math.Atanh(sin));
    }

    public (double Easting, double Northing) Forward(double longitude, double latitude)
    {
        var (x, y, z) = _sphere.FromGeodetic(longitude, latitude);
        (x, z) = _tilt.Apply(x, z);
        return _cone.ToGrid(Angle.Of(y, x), _equatorRadius * Math.Exp(-_cone.Constant * Math.Atanh(z)));
    }

    public (double Longitude, double Latitude) Inverse(double easting, double northing)
    {
        var (longitude, radius) = _cone.FromGrid(easting, northing);
        var isometric = Math.Log(_equatorRadius / radius) / _cone.Constant;
        var (sin, cos) = Math.SinCos(longitude);
        var fromAxis = 1 / Math.Cosh(isometric);
        var (x, z) = _tilt.Undo(fromAxis * cos, Math.Tanh(isometric));
        return _sphere.ToGeodetic(x, fromAxis * sin, z);
    }
}
