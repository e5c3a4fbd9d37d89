namespace Geomark.Geometries;

/// <summary>A height in metres at a longitude and latitude in degrees.</summary>
public delegate double HeightFunction(double longitude, double latitude);

/// <summary>
/// The surfaces that KML's altitudes are measured from (KML 2.3, 6.2). Geomark has no elevation data or geoid of its own, so
/// each is 0 unless it is given.
/// </summary>
public sealed record Terrain
{
    /// <summary>The ground, the sea floor and the geoid all lie on the WGS 84 ellipsoid.</summary>
    public static Terrain Flat { get; } = new();

    /// <summary>The height of the ground, or of the water on it, above the geoid.</summary>
    public HeightFunction Ground { get; init; } = (_, _) => 0;

    /// <summary>The height of the sea floor above the geoid, and on land of the ground; by default <see cref="Ground"/>.</summary>
    public HeightFunction? SeaFloor { get; init; }

    /// <summary>The height of the EGM96 geoid above the ellipsoid.</summary>
    public HeightFunction Geoid { get; init; } = (_, _) => 0;

    /// <summary>The size in metres of the smallest landform. A line on the ground is probed at least this often.</summary>
    public double Resolution
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "The resolution must be above zero.");
    } = double.PositiveInfinity;
}
