using Geomark.Crs.Operations;
using Geomark.Crs.Proj;

namespace Geomark.Crs;

/// <summary>Takes positions from one CRS to another. Several threads may use one at once.</summary>
internal abstract class CoordinateTransformation
{
    /// <summary>Whether every number stays as it is, so that <see cref="Transform"/> need not be called.</summary>
    public bool IsIdentity { get; protected init; }

    /// <exception cref="GeomarkException">A CRS is unknown, or the job needs PROJ and that is not installed.</exception>
    public static CoordinateTransformation Create(CoordinateReferenceSystem source, CoordinateReferenceSystem target, bool useProj, Location location)
    {
        var from = source.Horizontal ?? throw CrsFindings.UnknownCrs(source, "--source-crs", location);
        var to = target.Horizontal ?? throw CrsFindings.UnknownCrs(target, "--target-crs", location);
        if (useProj && ProjDefinitions.Obstacle is { } obstacle)
            throw CrsFindings.ProjCannot(source, target, $"{obstacle}. Or leave out --proj", location);
        if (from.Code == to.Code && (from.Code.IsRegistered || ReferenceEquals(from, to)) && (!useProj || source.Vertical == target.Vertical))
            return new HeightScaling(source, target);
        if (!useProj && from.Georeference is not null && to.Georeference is not null)
            return new EmbeddedTransformation(source, from.Georeference, target, to.Georeference);
        if (from.Code.IsRegistered && to.Code.IsRegistered)
            return new ProjTransformation(new(), source, target, location);
        return useProj
            ? throw CrsFindings.ProjCannot(source, target, "one of them is defined by a file, and has no code that PROJ knows. Leave out --proj, or name it by a code", location)
            : new ChainedTransformation(Create(source, CoordinateReferenceSystem.Wgs84, useProj, location), Create(CoordinateReferenceSystem.Wgs84, target, useProj, location));
    }

    /// <summary>
    /// Transforms interleaved x, y and perhaps z in place. Both sides are in GIS order and in their CRS's own units.
    /// A position that cannot be transformed gets NaN for x and y.
    /// </summary>
    public abstract void Transform(Span<double> ordinates, int dimension);

    /// <summary>What the user should know about the positions transformed so far.</summary>
    public abstract IEnumerable<Finding> FindingsAt(Location location);

    protected static void RequireWholePositions(ReadOnlySpan<double> ordinates, int dimension)
    {
        if (!(dimension == 2 ? ordinates.Length % 2 == 0 : dimension == 3 && ordinates.Length % 3 == 0))
            throw new ArgumentException($"{ordinates.Length} ordinates are not whole positions of dimension {dimension}, which must be 2 or 3.", nameof(ordinates));
    }

    protected static double MetresUpPerUnit(CoordinateReferenceSystem crs) => crs.Vertical?.MetresUpPerUnit ?? 1;

    protected static void ScaleHeights(Span<double> ordinates, int dimension, double factor)
    {
        if (dimension < 3 || factor == 1)
            return;

        // Adding zero keeps a depth of 0 from becoming a height of -0.
        for (var i = 2; i < ordinates.Length; i += dimension)
            ordinates[i] = ordinates[i] * factor + 0.0;
    }
}
