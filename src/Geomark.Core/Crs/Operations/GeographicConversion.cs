using Geomark.Geodesy;

namespace Geomark.Crs.Operations;

/// <summary>A change of angular unit and prime meridian. With degrees from Greenwich, no bit of a possible position changes.</summary>
internal sealed class GeographicConversion(double degreesPerUnit, double primeMeridian) : CoordinateConversion
{
    public bool IsDegreesFromGreenwich => degreesPerUnit == 1 && primeMeridian == 0;

    public override void ToGeographic(Span<double> ordinates, int dimension)
    {
        for (var i = 0; i < ordinates.Length; i += dimension)
        {
            var (longitude, latitude) = (ordinates[i] * degreesPerUnit, ordinates[i + 1] * degreesPerUnit);

            // Some data counts longitude from 0 to 360.
            var isPossible = Math.Abs(longitude) <= 360 && Math.Abs(latitude) <= 90;
            (ordinates[i], ordinates[i + 1]) = isPossible ? (Rotate(longitude, primeMeridian), latitude) : (double.NaN, double.NaN);
        }
    }

    public override void FromGeographic(Span<double> ordinates, int dimension)
    {
        if (IsDegreesFromGreenwich)
            return;
        for (var i = 0; i < ordinates.Length; i += dimension)
        {
            ordinates[i] = Rotate(ordinates[i], -primeMeridian) / degreesPerUnit;
            ordinates[i + 1] /= degreesPerUnit;
        }
    }

    private static double Rotate(double longitude, double by) => by == 0 ? longitude : Angle.Wrap(longitude + by);
}
