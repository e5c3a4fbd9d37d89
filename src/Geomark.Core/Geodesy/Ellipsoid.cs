namespace Geomark.Geodesy;

/// <summary>An oblate ellipsoid of revolution, or a sphere. Lengths are in metres and angles in degrees.</summary>
internal sealed class Ellipsoid(double semiMajorAxis, double flattening)
{
    public static Ellipsoid Wgs84 { get; } = FromInverseFlattening(6378137, 298.257223563);

    public double SemiMajorAxis { get; } = semiMajorAxis;

    public double Flattening { get; } = flattening;

    public double SemiMinorAxis { get; } = semiMajorAxis * (1 - flattening);

    public double EccentricitySquared { get; } = flattening * (2 - flattening);

    public double Eccentricity { get; } = Math.Sqrt(flattening * (2 - flattening));

    public double SecondEccentricitySquared => EccentricitySquared / (1 - EccentricitySquared);

    /// <summary>(a - b) / (a + b), the n in which series converge fastest.</summary>
    public double ThirdFlattening => Flattening / (2 - Flattening);

    /// <summary>The radius of the sphere whose meridians are as long as the ellipsoid's.</summary>
    public double RectifyingRadius =>
        SemiMajorAxis / (1 + ThirdFlattening) * (1 + Math.Pow(ThirdFlattening, 2) / 4 + Math.Pow(ThirdFlattening, 4) / 64);

    /// <summary>An inverse flattening of 0 stands for a sphere, as it does in WKT.</summary>
    public static Ellipsoid FromInverseFlattening(double semiMajorAxis, double inverseFlattening) =>
        new(semiMajorAxis, inverseFlattening == 0 ? 0 : 1 / inverseFlattening);

    /// <summary>Whether another is the same, but for the rounding of the numbers that define them.</summary>
    public bool IsLike(Ellipsoid other) => Math.Abs(SemiMajorAxis - other.SemiMajorAxis) + Math.Abs(SemiMinorAxis - other.SemiMinorAxis) < 0.01;

    /// <summary>The shortest path between two positions.</summary>
    public GeodesicSolution Inverse(double lon1, double lat1, double lon2, double lat2) =>
        new Geodesic(this).Inverse(lon1, lat1, lon2, lat2);

    /// <summary>Where a geodesic ends that starts at a position with an azimuth, clockwise from north.</summary>
    public (double Longitude, double Latitude) Direct(double lon, double lat, double azimuth, double distance) =>
        new Geodesic(this).Direct(lon, lat, azimuth, distance);

    /// <summary>The radius of curvature at right angles to the meridian (ν).</summary>
    public double PrimeVerticalRadius(double sinLatitude) =>
        SemiMajorAxis / Math.Sqrt(1 - EccentricitySquared * sinLatitude * sinLatitude);

    /// <summary>The radius of curvature of the meridian (ρ).</summary>
    public double MeridianRadius(double sinLatitude) =>
        PrimeVerticalRadius(sinLatitude) * (1 - EccentricitySquared) / (1 - EccentricitySquared * sinLatitude * sinLatitude);

    public (double X, double Y, double Z) ToGeocentric(double longitude, double latitude, double height)
    {
        var (sinLongitude, cosLongitude) = Math.SinCos(longitude * Angle.RadiansPerDegree);
        var (sinLatitude, cosLatitude) = Math.SinCos(latitude * Angle.RadiansPerDegree);
        var radius = PrimeVerticalRadius(sinLatitude);
        var fromAxis = (radius + height) * cosLatitude;
        return (fromAxis * cosLongitude, fromAxis * sinLongitude, (radius * (1 - EccentricitySquared) + height) * sinLatitude);
    }

    /// <summary>Bowring's closed formula, good to a micrometre within 10 km of the surface.</summary>
    public (double Longitude, double Latitude, double Height) ToGeographic(double x, double y, double z)
    {
        var fromAxis = Math.Sqrt(x * x + y * y);
        var (sinReduced, cosReduced) = Angle.Normalize(z * SemiMajorAxis, fromAxis * SemiMinorAxis);
        var (sinLatitude, cosLatitude) = Angle.Normalize(
            z + SecondEccentricitySquared * SemiMinorAxis * sinReduced * sinReduced * sinReduced,
            fromAxis - EccentricitySquared * SemiMajorAxis * cosReduced * cosReduced * cosReduced);
        var height = fromAxis * cosLatitude + z * sinLatitude - SemiMajorAxis * SemiMajorAxis / PrimeVerticalRadius(sinLatitude);
        return (Angle.Of(y, x) * Angle.DegreesPerRadian, Angle.Of(sinLatitude, cosLatitude) * Angle.DegreesPerRadian, height);
    }
}
