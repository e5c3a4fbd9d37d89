using Geomark.Crs.Operations;

namespace Geomark.Crs.Projections;

/// <summary>The projection methods of the embedded engine, by EPSG code. A south-oriented method differs only in its <see cref="GridAxes"/>.</summary>
internal static class ProjectionMethods
{
    /// <exception cref="NotSupportedException">The engine lacks the method.</exception>
    public static CoordinateConversion Create(ProjectionParameters parameters, GridAxes axes)
    {
        return parameters.Method switch
        {
            9807 or 9808 => Use(new TransverseMercator(parameters)),
            9804 or 9805 => Use(Mercator.Ellipsoidal(parameters)),
            1024 => Use(Mercator.Web(parameters)),
            9801 => Use(new LambertConic(parameters, parameters.Latitude, parameters.Latitude)),
            1102 => Use(new LambertConic(parameters, parameters.FirstParallel, parameters.FirstParallel)),
            9802 or 1051 => Use(new LambertConic(parameters, parameters.FirstParallel, parameters.SecondParallel)),
            9820 or 1027 => Use(new LambertAzimuthal(parameters)),
            9822 => Use(new Albers(parameters)),
            9809 => Use(new ObliqueStereographic(parameters)),
            9810 => Use(PolarStereographic.VariantA(parameters)),
            9829 => Use(PolarStereographic.VariantB(parameters)),
            9812 => Use(new ObliqueMercator(parameters, startsAtCentre: false)),
            9815 => Use(new ObliqueMercator(parameters, startsAtCentre: true)),
            9819 or 1041 => Use(new Krovak(parameters)),
            9806 => Use(new Cassini(parameters)),
            1052 => Use(new ColombiaUrban(parameters)),
            _ => throw new NotSupportedException($"The embedded engine has no projection method {parameters.Method}."),
        };

        CoordinateConversion Use<TMethod>(TMethod method)
            where TMethod : struct, IProjectionMethod => new Projection<TMethod>(method, parameters, axes);
    }
}
