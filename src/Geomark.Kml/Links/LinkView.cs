namespace Geomark.Kml;

/// <summary>What a viewer tells a server through <c>viewFormat</c> and <c>httpQuery</c> (KML 2.3, 13.1). By default it sees the whole earth.</summary>
public sealed record LinkView
{
    /// <summary>The west edge of what is seen, in degrees. Above <see cref="East"/>, the view crosses the antimeridian.</summary>
    public double West { get; init; } = -180;

    /// <summary>The south edge.</summary>
    public double South { get; init; } = -90;

    /// <summary>The east edge.</summary>
    public double East { get; init; } = 180;

    /// <summary>The north edge.</summary>
    public double North { get; init; } = 90;

    /// <summary>The point that is looked at, whose altitude is taken for the terrain's; by default the middle of the edges.</summary>
    public LookAt? LookAt { get; init; }

    /// <summary>The eye; by default straight above the point that is looked at, at its range.</summary>
    public Camera? Camera { get; init; }

    /// <summary>The horizontal field of view, in degrees.</summary>
    public double HorizFov { get; init; } = 60;

    /// <summary>The vertical field of view, in degrees.</summary>
    public double VertFov { get; init; } = 60;

    /// <summary>The width of the view.</summary>
    public int HorizPixels { get; init; } = 1024;

    /// <summary>The height of the view.</summary>
    public int VertPixels { get; init; } = 1024;

    /// <summary>Whether the view shows terrain.</summary>
    public bool TerrainEnabled { get; init; }

    /// <summary>The name of the program.</summary>
    public string ClientName { get; init; } = "geomark";

    /// <summary>The version of the program.</summary>
    public string ClientVersion { get; init; } = "1";

    /// <summary>The version of KML that is asked for.</summary>
    public string KmlVersion { get; init; } = "2.3";

    /// <summary>The language that is asked for.</summary>
    public string Language { get; init; } = "en";
}
