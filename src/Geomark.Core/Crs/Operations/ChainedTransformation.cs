namespace Geomark.Crs.Operations;

/// <summary>One transformation after another: between a CRS that a file defines and one that only PROJ knows, the two meet in WGS 84.</summary>
internal sealed class ChainedTransformation(CoordinateTransformation first, CoordinateTransformation second) : CoordinateTransformation
{
    public override void Transform(Span<double> ordinates, int dimension)
    {
        first.Transform(ordinates, dimension);
        second.Transform(ordinates, dimension);
    }

    public override IEnumerable<Finding> FindingsAt(Location location) => first.FindingsAt(location).Concat(second.FindingsAt(location));
}
