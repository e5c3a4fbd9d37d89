using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>Lambert's conformal cone, on which a parallel's radius falls exponentially with its isometric latitude.</summary>
internal readonly struct LambertConic : IProjectionMethod
{
    private readonly ConformalLatitude _conformal;
    private readonly Cone _cone;
    private readonly double _equatorRadius;

    public LambertConic(ProjectionParameters parameters, double firstParallel, double secondParallel)
    {
        _conformal = new(parameters.Ellipsoid);
        var (radius, isometric) = (parameters.ParallelRadius(firstParallel), _conformal.Isometric(firstParallel));
        var constant = firstParallel == secondParallel
            ? Math.Sin(firstParallel)
            : Math.Log(radius / parameters.ParallelRadius(secondParallel)) / (_conformal.Isometric(secondParallel) - isometric);
        _equatorRadius = parameters.Scale * radius / constant * Math.Exp(constant * isometric);
        _cone = new(constant, Radius(constant, parameters.Latitude));
    }

    public (double Easting, double Northing) Forward(double longitude, double latitude) =>
        _cone.ToGrid(longitude, Radius(_cone.Constant, latitude));

    public (double Longitude, double Latitude) Inverse(double easting, double northing)
    {
        var (longitude, radius) = _cone.FromGrid(easting, northing);
        return (longitude, _conformal.GeodeticFromIsometric(Math.Log(_equatorRadius / radius) / _cone.Constant));
    }

    // The tangent of a rounded right angle is finite, which would leave the apex metres from the pole.
    private double Radius(double constant, double latitude) => Math.Abs(latitude) < Math.PI / 2 - 1e-12
        ? _equatorRadius * Math.Exp(-constant * _conformal.Isometric(latitude))
        : latitude * constant > 0 ? 0 : double.NaN;
}
