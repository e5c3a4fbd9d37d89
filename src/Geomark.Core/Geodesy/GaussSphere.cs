namespace Geomark.Geodesy;

/// <summary>
/// The sphere that fits the ellipsoid best around one latitude, and the conformal mapping onto it. A position on it is a
/// unit vector with x towards longitude 0 on the equator and z towards the north pole. All angles are in radians.
/// </summary>
internal readonly struct GaussSphere
{
    private readonly ConformalLatitude _conformal;
    private readonly double _stretch;
    private readonly double _isometricOffset;

    public GaussSphere(Ellipsoid ellipsoid, double latitude)
    {
        var (sin, cos) = Math.SinCos(latitude);
        _conformal = new(ellipsoid);
        _stretch = Math.Sqrt(1 + ellipsoid.SecondEccentricitySquared * Math.Pow(cos, 4));
        _isometricOffset = Math.Atanh(sin / _stretch) - _stretch * _conformal.Isometric(latitude);
        Radius = Math.Sqrt(ellipsoid.MeridianRadius(sin) * ellipsoid.PrimeVerticalRadius(sin));
        CentreLatitude = Math.Asin(sin / _stretch);
    }

    public double Radius { get; }

    /// <summary>Where the latitude of best fit lies on the sphere.</summary>
    public double CentreLatitude { get; }

    public (double X, double Y, double Z) FromGeodetic(double longitude, double latitude)
    {
        var isometric = _stretch * _conformal.Isometric(latitude) + _isometricOffset;
        var (sin, cos) = Math.SinCos(_stretch * longitude);
        var fromAxis = 1 / Math.Cosh(isometric);
        return (fromAxis * cos, fromAxis * sin, Math.Tanh(isometric));
    }

    public (double Longitude, double Latitude) ToGeodetic(double x, double y, double z)
    {
        var isometric = Math.Asinh(z / Math.Sqrt(x * x + y * y));
        return (Angle.Of(y, x) / _stretch, _conformal.GeodeticFromIsometric((isometric - _isometricOffset) / _stretch));
    }
}
