using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>The EPSG code of a method, and its parameters in metres and radians.</summary>
internal sealed record ProjectionParameters(int Method, Ellipsoid Ellipsoid)
{
    /// <summary>Of the natural origin, the false origin or the projection centre, whichever the method has.</summary>
    public double Latitude { get; init; }

    /// <summary>Of the same origin, but in degrees from the prime meridian.</summary>
    public double Longitude { get; init; }

    public double FalseEasting { get; init; }

    public double FalseNorthing { get; init; }

    public double Scale { get; init; } = 1;

    public double FirstParallel { get; init; }

    public double SecondParallel { get; init; }

    /// <summary>Of the initial line; for Krovak, the co-latitude of the cone's axis.</summary>
    public double Azimuth { get; init; }

    /// <summary>From the rectified grid to the skew grid.</summary>
    public double GridAngle { get; init; }

    /// <summary>Of the projection plane above the ellipsoid.</summary>
    public double Height { get; init; }

    /// <summary>The radius of a parallel: Guidance Note 7-2's m, times the semi-major axis.</summary>
    public double ParallelRadius(double latitude) => Ellipsoid.PrimeVerticalRadius(Math.Sin(latitude)) * Math.Cos(latitude);
}
