using Geomark.Resources;

namespace Geomark.Features;

/// <summary>Which ordinate comes first in a GML position.</summary>
public enum AxisOrder
{
    /// <summary>As the spelling of the CRS's name says.</summary>
    Auto,

    /// <summary>Longitude or easting first.</summary>
    EastNorth,

    /// <summary>Latitude or northing first.</summary>
    NorthEast,
}

/// <summary>How a file is read.</summary>
public record ReadOptions
{
    /// <summary>The CRS of GML or GeoJSON coordinates, in place of what the file says or fails to say.</summary>
    public string? SourceCrs { get; init; }

    /// <summary>The order of GML and GeoJSON ordinates, in place of what the file implies.</summary>
    public AxisOrder AxisOrder { get; init; }

    /// <summary>The GML property that gives the main geometry; by default the one of highest dimension.</summary>
    public string? GeometryProperty { get; init; }

    /// <summary>Files of code lists, as GML dictionaries or SKOS, for codes whose own list is not at hand.</summary>
    public IReadOnlyList<string> CodeLists { get; init; } = [];

    /// <summary>What links may reach.</summary>
    public AccessOptions Access { get; init; } = new();

    /// <summary>Bounds on the input.</summary>
    public Limits Limits { get; init; } = new();

    /// <summary>Where findings go; by default a new log.</summary>
    public FindingLog? Findings { get; init; }

    /// <summary>Is told, from any thread, how far into the file the reading is: 0 to 1. A second pass starts again at 0.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the job.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether <see cref="SourceCrs"/> is only for GML that names no CRS, as it must be where positions are written back.</summary>
    internal bool KeepsNamedCrs { get; init; }
}
