namespace Geomark.Geometries;

/// <summary>How a KML geometry is placed in space. Its altitude mode and offset are applied, so every height is above the geoid.</summary>
public sealed record GeometryOptions
{
    /// <summary>Whether positions are added, so that straight lines in longitude, latitude and height follow KML 2.3, 6.3.</summary>
    public bool Tessellate { get; init; }

    /// <summary>Whether a geometry with <c>extrude</c> is joined to the ground: a point by a line, and lines and rings by walls.</summary>
    public bool Extrude { get; init; }

    /// <summary>How many metres a tessellated line may lie from the true one.</summary>
    public double MaxDeviation
    {
        get;
        init => field = value is > 0 and < double.PositiveInfinity ? value : throw new ArgumentOutOfRangeException(nameof(value), "The deviation must be above zero.");
    } = Lineariser.DefaultMaxDeviation;

    /// <summary>What altitudes are measured from.</summary>
    public Terrain Terrain { get; init; } = Terrain.Flat;

    /// <summary>Whether a model becomes the faces of its mesh, which takes a job that can follow its link.</summary>
    internal bool ReadsModels { get; init; }
}
