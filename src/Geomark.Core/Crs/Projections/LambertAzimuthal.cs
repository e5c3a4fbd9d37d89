using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>Lambert's equal-area plane, in any aspect: the distance from the origin is the chord on the authalic sphere.</summary>
internal readonly struct LambertAzimuthal : IProjectionMethod
{
    private readonly AuthalicLatitude _authalic;
    private readonly Rotation _tilt;
    private readonly double _eastRadius;
    private readonly double _northRadius;

    public LambertAzimuthal(ProjectionParameters parameters)
    {
        _authalic = new(parameters.Ellipsoid);
        var origin = _authalic.FromGeodetic(parameters.Latitude);
        _tilt = new(origin);

        // Guidance Note 7-2's D, which makes the scale at the origin equal in all directions. At a pole it already is.
        var stretch = Math.Cos(origin) < 1e-9 ? 1 : parameters.ParallelRadius(parameters.Latitude) / (_authalic.Radius * Math.Cos(origin));
        (_eastRadius, _northRadius) = (_authalic.Radius * stretch, _authalic.Radius / stretch);
    }

    public (double Easting, double Northing) Forward(double longitude, double latitude)
    {
        var (sin, cos) = Math.SinCos(_authalic.FromGeodetic(latitude));
        var (sinLongitude, cosLongitude) = Math.SinCos(longitude);
        var (up, north) = _tilt.Undo(cos * cosLongitude, sin);
        var scale = Math.Sqrt(2 / (1 + up));
        return (_eastRadius * scale * cos * sinLongitude, _northRadius * scale * north);
    }

    public (double Longitude, double Latitude) Inverse(double easting, double northing)
    {
        var (east, north) = (easting / _eastRadius, northing / _northRadius);
        var chordSquared = east * east + north * north;
        var scale = Math.Sqrt(1 - chordSquared / 4);
        var (x, z) = _tilt.Apply(1 - chordSquared / 2, north * scale);
        var y = east * scale;
        return (Angle.Of(y, x), _authalic.ToGeodetic(Angle.Of(z, Math.Sqrt(x * x + y * y))));
    }
}
