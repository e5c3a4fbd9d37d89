using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>The conformal plane at a pole: a cone whose constant is 1 in the north and -1 in the south.</summary>
internal readonly struct PolarStereographic(Ellipsoid ellipsoid, double equatorRadius) : IProjectionMethod
{
    private readonly ConformalLatitude _conformal = new(ellipsoid);
    private readonly Cone _cone = new(Math.CopySign(1, equatorRadius), 0);

    /// <summary>From the scale at the pole.</summary>
    public static PolarStereographic VariantA(ProjectionParameters parameters)
    {
        var e = parameters.Ellipsoid.Eccentricity;
        var radius = 2 * parameters.Ellipsoid.SemiMajorAxis * parameters.Scale / Math.Sqrt(Math.Pow(1 + e, 1 + e) * Math.Pow(1 - e, 1 - e));
        return new(parameters.Ellipsoid, Math.CopySign(radius, parameters.Latitude));
    }

    /// <summary>From a parallel of true scale.</summary>
    public static PolarStereographic VariantB(ProjectionParameters parameters)
    {
        var parallel = Math.Abs(parameters.FirstParallel);
        var radius = parameters.ParallelRadius(parallel) * Math.Exp(new ConformalLatitude(parameters.Ellipsoid).Isometric(parallel));
        return new(parameters.Ellipsoid, Math.CopySign(radius, parameters.FirstParallel));
    }

    public (double Easting, double Northing) Forward(double longitude, double latitude) =>
        _cone.ToGrid(longitude, equatorRadius * Math.Exp(-_cone.Constant * _conformal.Isometric(latitude)));

    public (double Longitude, double Latitude) Inverse(double easting, double northing)
    {
        var (longitude, radius) = _cone.FromGrid(easting, northing);
        return (radius == 0 ? 0 : longitude, _conformal.GeodeticFromIsometric(_cone.Constant * Math.Log(equatorRadius / radius)));
    }
}
