using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>
/// Hotine's oblique Mercator: Mercator's projection of Gauss's sphere, with the initial line for an equator. The Swiss
/// and Hungarian grids are the case in which that line runs due east.
/// </summary>
internal readonly struct ObliqueMercator : IProjectionMethod
{
    private readonly GaussSphere _sphere;
    private readonly Rotation _tilt;
    private readonly Rotation _heading;
    private readonly Rotation _grid;
    private readonly double _radius;
    private readonly double _centreArc;

    /// <param name="parameters">Those of either variant.</param>
    /// <param name="startsAtCentre">True for variant B. Variant A counts from where the initial line crosses the sphere's equator.</param>
    public ObliqueMercator(ProjectionParameters parameters, bool startsAtCentre)
    {
        _sphere = new(parameters.Ellipsoid, parameters.Latitude);
        (_tilt, _heading, _grid) = (new(_sphere.CentreLatitude), new(parameters.Azimuth), new(parameters.GridAngle));
        _radius = _sphere.Radius * parameters.Scale;
        _centreArc = startsAtCentre ? 0 : Math.Atan2(Math.Tan(_sphere.CentreLatitude), Math.Cos(parameters.Azimuth));
    }

    public (double Easting, double Northing) Forward(double longitude, double latitude)
    {
        var (x, east, z) = _sphere.FromGeodetic(longitude, latitude);
        var (up, north) = _tilt.Undo(x, z);
        var (across, along) = _heading.Apply(east, north);
        return _grid.Undo(_radius * Math.Atanh(across), _radius * (Angle.Of(along, up) + _centreArc));
    }

    public (double Longitude, double Latitude) Inverse(double easting, double northing)
    {
        var (v, u) = _grid.Apply(easting / _radius, northing / _radius);
        var (sin, cos) = Math.SinCos(u - _centreArc);
        var scale = 1 / Math.Cosh(v);
        var (east, north) = _heading.Undo(Math.Tanh(v), sin * scale);
        var (x, z) = _tilt.Apply(cos * scale, north);
        return _sphere.ToGeodetic(x, east, z);
    }
}
