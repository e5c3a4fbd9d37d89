namespace Geomark.Geometries;

/// <summary>The surface inside a closed curve, less any holes.</summary>
public sealed class PolygonGeometry : Geometry
{
    private readonly CurveGeometry[] _rings;

    /// <summary>A polygon of closed rings: the exterior, then the holes.</summary>
    public PolygonGeometry(params ReadOnlySpan<CurveGeometry> rings) =>
        _rings = rings.IsEmpty ? throw new ArgumentException("A polygon has an exterior ring.", nameof(rings)) : rings.ToArray();

    /// <summary>The exterior ring, then the holes, each in the direction that the source gave it.</summary>
    public IReadOnlyList<CurveGeometry> Rings => _rings;

    /// <inheritdoc/>
    public override int Dimension => 2;

    internal override IEnumerable<PositionList> PositionLists => _rings.SelectMany(ring => ring.PositionLists);

    internal override long PositionCount => CountAll(_rings);

    internal override Geometry Map(IGeometryMapper mapper) => MapAll(_rings, mapper) is var rings && rings == _rings ? this : new PolygonGeometry(rings);
}
