using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>Cassini-Soldner, whose series hold only within a few degrees of the central meridian.</summary>
internal readonly struct Cassini(ProjectionParameters parameters) : IProjectionMethod
{
    private const int MaxCorrections = 20;
    private const double ToleranceMetres = 1e-6;

    private readonly Ellipsoid _ellipsoid = parameters.Ellipsoid;

    // The two projections share their central meridian, and differ little near it.
    private readonly TransverseMercator _mercator = new(parameters);

    public (double Easting, double Northing) Forward(double longitude, double latitude)
    {
        var (sin, cos) = Math.SinCos(latitude);
        var (a, tan, radius) = (longitude * cos, sin / cos, _ellipsoid.PrimeVerticalRadius(sin));
        var (a2, t, c) = (a * a, tan * tan, _ellipsoid.SecondEccentricitySquared * cos * cos);
        return (
            radius * a * (1 - t * a2 / 6 - (8 - t + 8 * c) * t * a2 * a2 / 120),
            _mercator.Forward(0, latitude).Northing + radius * tan * a2 * (0.5 + (5 - t + 6 * c) * a2 / 24));
    }

    /// <summary>Corrects a guess until it projects onto the position. Guidance Note 7-2's reverse series would not undo its forward ones exactly.</summary>
    public (double Longitude, double Latitude) Inverse(double easting, double northing)
    {
        var (x, y) = (easting, northing);
        for (var i = 0; i < MaxCorrections; i++)
        {
            var guess = _mercator.Inverse(x, y);
            var reached = Forward(guess.Longitude, guess.Latitude);
            var (east, north) = (easting - reached.Easting, northing - reached.Northing);
            if (Math.Abs(east) + Math.Abs(north) < ToleranceMetres)
                return guess;
            (x, y) = (x + east, y + north);
        }

        return (double.NaN, double.NaN);
    }
}
