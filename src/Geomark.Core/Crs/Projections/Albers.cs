using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>Albers's equal-area cone, on which the square of a parallel's radius is linear in the sine of its authalic latitude.</summary>
internal readonly struct Albers : IProjectionMethod
{
    private readonly AuthalicLatitude _authalic;
    private readonly Cone _cone;
    private readonly double _squareAtEquator;
    private readonly double _squarePerSine;

    public Albers(ProjectionParameters parameters)
    {
        _authalic = new(parameters.Ellipsoid);
        var (first, second) = (parameters.ParallelRadius(parameters.FirstParallel), parameters.ParallelRadius(parameters.SecondParallel));
        var (firstSine, secondSine) = (Sine(parameters.FirstParallel), Sine(parameters.SecondParallel));
        var zone = 2 * _authalic.Radius * _authalic.Radius;
        var constant = firstSine == secondSine
            ? Math.Sin(parameters.FirstParallel)
            : (first * first - second * second) / (zone * (secondSine - firstSine));
        _squarePerSine = zone / constant;
        _squareAtEquator = Math.Pow(first / constant, 2) + _squarePerSine * firstSine;
        _cone = new(constant, Radius(parameters.Latitude));
    }

    public (double Easting, double Northing) Forward(double longitude, double latitude) => _cone.ToGrid(longitude, Radius(latitude));

    public (double Longitude, double Latitude) Inverse(double easting, double northing)
    {
        var (longitude, radius) = _cone.FromGrid(easting, northing);
        return (longitude, _authalic.GeodeticFromSine((_squareAtEquator - radius * radius) / _squarePerSine));
    }

    private double Sine(double latitude) => Math.Sin(_authalic.FromGeodetic(latitude));

    private double Radius(double latitude) => Math.CopySign(Math.Sqrt(_squareAtEquator - _squarePerSine * Sine(latitude)), _squarePerSine);
}
