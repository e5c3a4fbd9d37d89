using Geomark.Crs.Operations;
using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>Runs a method over spans. Methods are structs, so each gets a loop of its own with no virtual call per position.</summary>
internal sealed class Projection<TMethod>(TMethod method, ProjectionParameters parameters, GridAxes axes) : CoordinateConversion
    where TMethod : struct, IProjectionMethod
{
    private const double MaxLatitude = 90 + 1e-9;

    private readonly double _originLongitude = parameters.Longitude + axes.PrimeMeridian;
    private readonly double _falseEasting = parameters.FalseEasting;
    private readonly double _falseNorthing = parameters.FalseNorthing;

    public override void ToGeographic(Span<double> ordinates, int dimension)
    {
        for (var i = 0; i < ordinates.Length; i += dimension)
        {
            var (easting, northing) = axes.ToMetres(ordinates[i], ordinates[i + 1]);
            var (longitude, latitude) = method.Inverse(easting - _falseEasting, northing - _falseNorthing);
            longitude = Angle.Wrap(longitude * Angle.DegreesPerRadian + _originLongitude);
            latitude *= Angle.DegreesPerRadian;
            (ordinates[i], ordinates[i + 1]) = double.IsFinite(longitude) && Math.Abs(latitude) <= MaxLatitude
                ? (longitude, Math.Clamp(latitude, -90, 90))
                : (double.NaN, double.NaN);
        }
    }

    public override void FromGeographic(Span<double> ordinates, int dimension)
    {
        for (var i = 0; i < ordinates.Length; i += dimension)
        {
            var longitude = Angle.Wrap(ordinates[i] - _originLongitude);
            var (easting, northing) = method.Forward(longitude * Angle.RadiansPerDegree, ordinates[i + 1] * Angle.RadiansPerDegree);
            (ordinates[i], ordinates[i + 1]) = double.IsFinite(easting + northing)
                ? axes.FromMetres(easting + _falseEasting, northing + _falseNorthing)
                : (double.NaN, double.NaN);
        }
    }
}
