namespace Geomark.Gml;

/// <summary>How a complex is built from features.</summary>
public sealed record TopologyOptions
{
    /// <summary>Positions within this many metres of each other, or of an edge, are taken to meet. Without a known CRS it is in the units of the coordinates.</summary>
    public double Tolerance
    {
        get;
        init => field = value is > 0 and < double.PositiveInfinity ? value : throw new ArgumentOutOfRangeException(nameof(value), "The tolerance must be above zero.");
    } = 0.001;

    /// <summary>Whether each node also lists its edges, each edge its faces, and each isolated node its container.</summary>
    public bool Coboundaries { get; init; }
}
