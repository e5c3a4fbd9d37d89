using Geomark.Geodesy;

namespace Geomark.Crs.Operations;

/// <summary>Between X, Y, Z and longitude, latitude and ellipsoidal height. Two ordinates are no geocentric position.</summary>
internal sealed class GeocentricConversion(Ellipsoid ellipsoid, double primeMeridian) : CoordinateConversion
{
    public override void ToGeographic(Span<double> ordinates, int dimension)
    {
        if (dimension < 3)
        {
            ordinates.Fill(double.NaN);
            return;
        }

        for (var i = 0; i < ordinates.Length; i += dimension)
        {
            var (longitude, latitude, height) = ellipsoid.ToGeographic(ordinates[i], ordinates[i + 1], ordinates[i + 2]);
            (ordinates[i], ordinates[i + 1], ordinates[i + 2]) = Math.Abs(latitude) <= 90
                ? (Angle.Wrap(longitude + primeMeridian), latitude, height)
                : (double.NaN, double.NaN, double.NaN);
        }
    }

    public override void FromGeographic(Span<double> ordinates, int dimension)
    {
        if (dimension < 3)
        {
            ordinates.Fill(double.NaN);
            return;
        }

        for (var i = 0; i < ordinates.Length; i += dimension)
            (ordinates[i], ordinates[i + 1], ordinates[i + 2]) = ellipsoid.ToGeocentric(ordinates[i] - primeMeridian, ordinates[i + 1], ordinates[i + 2]);
    }
}
