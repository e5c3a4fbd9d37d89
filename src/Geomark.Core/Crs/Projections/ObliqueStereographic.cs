using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>The double projection: conformally onto Gauss's sphere, and from the antipode of the origin onto a plane.</summary>
internal readonly struct ObliqueStereographic : IProjectionMethod
{
    private readonly GaussSphere _sphere;
    private readonly Rotation _tilt;
    private readonly double _diameter;

    public ObliqueStereographic(ProjectionParameters parameters)
    {
        _sphere = new(parameters.Ellipsoid, parameters.Latitude);
        _tilt = new(_sphere.CentreLatitude);
        _diameter = 2 * _sphere.Radius * parameters.Scale;
    }

    public (double Easting, double Northing) Forward(double longitude, double latitude)
    {
        var (x, east, z) = _sphere.FromGeodetic(longitude, latitude);
        var (up, north) = _tilt.Undo(x, z);
        return (_diameter * east / (1 + up), _diameter * north / (1 + up));
    }

    public (double Longitude, double Latitude) Inverse(double easting, double northing)
    {
        var (east, north) = (easting / _diameter, northing / _diameter);
        var scale = 2 / (1 + east * east + north * north);
        var (x, z) = _tilt.Apply(scale - 1, north * scale);
        return _sphere.ToGeodetic(x, east * scale, z);
    }
}
