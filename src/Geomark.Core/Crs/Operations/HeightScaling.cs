namespace Geomark.Crs.Operations;

/// <summary>Between two CRSs that share their horizontal part, so that at most the unit of heights changes.</summary>
internal sealed class HeightScaling : CoordinateTransformation
{
    private readonly CoordinateReferenceSystem _source;
    private readonly CoordinateReferenceSystem _target;

    public HeightScaling(CoordinateReferenceSystem source, CoordinateReferenceSystem target) =>
        (_source, _target, IsIdentity) = (source, target, MetresUpPerUnit(source) == MetresUpPerUnit(target));

    public override void Transform(Span<double> ordinates, int dimension)
    {
        RequireWholePositions(ordinates, dimension);
        ScaleHeights(ordinates, dimension, MetresUpPerUnit(_source) / MetresUpPerUnit(_target));
    }

    public override IEnumerable<Finding> FindingsAt(Location location) => CrsFindings.ForHeights(_source, _target, location);
}
