using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>
/// Transverse Mercator by Krüger's series, to the sixth power of n. A position is the complex number ξ + iη: northing
/// and easting on the rectifying sphere. The series take it to and from the transverse Mercator of the conformal sphere.
/// </summary>
internal readonly struct TransverseMercator : IProjectionMethod
{
    // About 82° from the central meridian at the equator, where the series stop converging.
    private const double MaxEta = 2.6233;

    private readonly ConformalLatitude _conformal;
    private readonly SineSeries _fromSphere;
    private readonly SineSeries _toSphere;
    private readonly double _radius;
    private readonly double _originNorthing;

    public TransverseMercator(ProjectionParameters parameters)
    {
        var n = parameters.Ellipsoid.ThirdFlattening;
        _conformal = new(parameters.Ellipsoid);
        _radius = parameters.Scale * parameters.Ellipsoid.RectifyingRadius;
        _fromSphere = new(
            n,
            [1.0 / 2, -2.0 / 3, 5.0 / 16, 41.0 / 180, -127.0 / 288, 7891.0 / 37800],
            [13.0 / 48, -3.0 / 5, 557.0 / 1440, 281.0 / 630, -1983433.0 / 1935360],
            [61.0 / 240, -103.0 / 140, 15061.0 / 26880, 167603.0 / 181440],
            [49561.0 / 161280, -179.0 / 168, 6601661.0 / 7257600],
            [34729.0 / 80640, -3418889.0 / 1995840],
            [212378941.0 / 319334400]);
        _toSphere = new(
            n,
            [1.0 / 2, -2.0 / 3, 37.0 / 96, -1.0 / 360, -81.0 / 512, 96199.0 / 604800],
            [1.0 / 48, 1.0 / 15, -437.0 / 1440, 46.0 / 105, -1118711.0 / 3870720],
            [17.0 / 480, -37.0 / 840, -209.0 / 4480, 5569.0 / 90720],
            [4397.0 / 161280, -11.0 / 504, -830251.0 / 7257600],
            [4583.0 / 161280, -108847.0 / 3991680],
            [20648693.0 / 638668800]);
        _originNorthing = Forward(0, parameters.Latitude).Northing;
    }

    public (double Easting, double Northing) Forward(double longitude, double latitude)
    {
        var tangent = Math.Sinh(_conformal.Isometric(latitude));
        var (sinLongitude, cosLongitude) = Math.SinCos(longitude);
        var scale = 1 / Math.Sqrt(tangent * tangent + cosLongitude * cosLongitude);
        var sinh = sinLongitude * scale;
        var (deltaXi, deltaEta) = _fromSphere.Sum(tangent * scale, cosLongitude * scale, sinh, Math.Sqrt(1 + sinh * sinh));
        var eta = Math.Asinh(sinh) + deltaEta;
        return Math.Abs(eta) <= MaxEta
            ? (_radius * eta, _radius * (Angle.Of(tangent, cosLongitude) + deltaXi) - _originNorthing)
            : (double.NaN, double.NaN);
    }

    public (double Longitude, double Latitude) Inverse(double easting, double northing)
    {
        var (xi, eta) = ((northing + _originNorthing) / _radius, easting / _radius);
        if (!(Math.Abs(eta) <= MaxEta && Math.Abs(xi) <= Math.PI))
            return (double.NaN, double.NaN);

        var (sin, cos) = Math.SinCos(xi);
        var exp = Math.Exp(eta);
        var (sinh, cosh) = ((exp - 1 / exp) / 2, (exp + 1 / exp) / 2);
        var (deltaXi, deltaEta) = _toSphere.Sum(sin, cos, sinh, cosh);

        // The corrections are small, so the addition theorems and a few Taylor terms save three calls to the library.
        var (sinDelta, cosDelta) = Taylor(deltaXi, -deltaXi * deltaXi);
        var (sinhDelta, coshDelta) = Taylor(deltaEta, deltaEta * deltaEta);
        (sin, cos) = (sin * cosDelta - cos * sinDelta, cos * cosDelta + sin * sinDelta);
        (sinh, cosh) = (sinh * coshDelta - cosh * sinhDelta, cosh * coshDelta - sinh * sinhDelta);

        var sech = 1 / cosh;
        return (Angle.Of(sinh, cos), _conformal.Geodetic(sin * sech, Math.Sqrt(sinh * sinh + cos * cos) * sech));
    }

    /// <summary>sinh x and cosh x when given x², or sin x and cos x when given -x².</summary>
    private static (double Odd, double Even) Taylor(double x, double square) =>
        (x + x * square * (1.0 / 6 + square * (1.0 / 120)), 1 + square * (1.0 / 2 + square * (1.0 / 24)));
}
