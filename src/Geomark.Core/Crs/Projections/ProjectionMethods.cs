using Geomark.Crs.Operations;

namespace Geomark.Crs.Projections;

/// <summary>The projection methods of the embedded engine, by EPSG code.</summary>
internal static class ProjectionMethods
{
    /// <exception cref="NotSupportedException">The engine lacks the method.</exception>
    public static CoordinateConversion Create(ProjectionParameters parameters, GridAxes axes)
    {
        return parameters.Method switch
        {
            9807 => Use(new TransverseMercator(parameters)),
            _ => throw new NotSupportedException($"The embedded engine has no projection method {parameters.Method}."),
        };

        CoordinateConversion Use<TMethod>(TMethod method)
            where TMethod : struct, IProjectionMethod => new Projection<TMethod>(method, parameters, axes);
    }
}
