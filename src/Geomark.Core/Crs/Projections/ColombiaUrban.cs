using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>The plane of a Colombian city, at the city's height. Its two directions agree only near the origin.</summary>
internal readonly struct ColombiaUrban : IProjectionMethod
{
    private readonly Ellipsoid _ellipsoid;
    private readonly double _latitude;
    private readonly double _height;
    private readonly double _meridianRadius;
    private readonly double _eastScale;
    private readonly double _parallelBend;

    public ColombiaUrban(ProjectionParameters parameters)
    {
        (_ellipsoid, _latitude, _height) = (parameters.Ellipsoid, parameters.Latitude, parameters.Height);
        var radius = _ellipsoid.PrimeVerticalRadius(Math.Sin(_latitude));
        _meridianRadius = _ellipsoid.MeridianRadius(Math.Sin(_latitude));
        _eastScale = 1 + _height / radius;
        _parallelBend = Math.Tan(_latitude) / (2 * _meridianRadius * radius);
    }

    public (double Easting, double Northing) Forward(double longitude, double latitude)
    {
        var arc = longitude * ParallelRadius(latitude);
        var northScale = 1 + _height / _ellipsoid.MeridianRadius(Math.Sin((latitude + _latitude) / 2));
        return (_eastScale * arc, northScale * _meridianRadius * (latitude - _latitude + _parallelBend * arc * arc));
    }

    public (double Longitude, double Latitude) Inverse(double easting, double northing)
    {
        var arc = easting / (1 + _height / _ellipsoid.SemiMajorAxis);
        var northScale = 1 + _height / _ellipsoid.MeridianRadius(0);
        var latitude = _latitude + northing / (northScale * _meridianRadius) - _parallelBend * arc * arc;
        return (arc / ParallelRadius(latitude), latitude);
    }

    private double ParallelRadius(double latitude) => _ellipsoid.PrimeVerticalRadius(Math.Sin(latitude)) * Math.Cos(latitude);
}
