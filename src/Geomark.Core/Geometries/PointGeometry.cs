namespace Geomark.Geometries;

/// <summary>One position.</summary>
public sealed class PointGeometry : Geometry
{
    /// <summary>The point at a list's only position.</summary>
    public PointGeometry(PositionList positions) =>
        Positions = positions is { Count: 1 } ? positions : throw new ArgumentException("A point has one position.", nameof(positions));

    /// <summary>A list of one position.</summary>
    public PositionList Positions { get; }

    /// <inheritdoc/>
    public override int Dimension => 0;

    internal override IEnumerable<PositionList> PositionLists => [Positions];

    internal override long PositionCount => 1;

    internal override Geometry Map(IGeometryMapper mapper) => mapper.Map(this);
}
