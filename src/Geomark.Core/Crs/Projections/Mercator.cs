using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>Mercator's cylinder, on which the poles are infinitely far away.</summary>
internal readonly struct Mercator(Ellipsoid ellipsoid, double radius) : IProjectionMethod
{
    private readonly ConformalLatitude _conformal = new(ellipsoid);

    /// <summary>Variant A states a scale on the equator, and variant B a parallel of true scale; each leaves the other at its default.</summary>
    public static Mercator Ellipsoidal(ProjectionParameters parameters) =>
        new(parameters.Ellipsoid, parameters.Scale * parameters.ParallelRadius(parameters.FirstParallel));

    /// <summary>The web's form, which puts ellipsoidal latitudes into the formulas for a sphere.</summary>
    public static Mercator Web(ProjectionParameters parameters) =>
        new(new(parameters.Ellipsoid.SemiMajorAxis, 0), parameters.Ellipsoid.SemiMajorAxis);

    public (double Easting, double Northing) Forward(double longitude, double latitude) =>
        (radius * longitude, radius * _conformal.Isometric(latitude));

    public (double Longitude, double Latitude) Inverse(double easting, double northing) =>
        (easting / radius, _conformal.GeodeticFromIsometric(northing / radius));
}
