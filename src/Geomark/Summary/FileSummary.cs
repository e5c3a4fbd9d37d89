using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Time;

namespace Geomark;

/// <summary>What a set of features holds.</summary>
public abstract class FeatureSummary
{
    private protected FeatureSummary()
    {
    }

    /// <summary>How many features there are.</summary>
    public long FeatureCount { get; internal init; }

    /// <summary>The CRSs of the main geometries, in the order they are first met.</summary>
    public IReadOnlyList<CoordinateReferenceSystem> Crs { get; internal init; } = [];

    /// <summary>The box around the main geometries in WGS 84 degrees; null if none can be placed.</summary>
    public Bounds? Extent { get; internal init; }

    /// <summary>The box around the main geometries in their own coordinates, easting first; null if their CRSs differ.</summary>
    public Bounds? SourceExtent { get; internal init; }

    /// <summary>From the earliest to the latest time of any feature.</summary>
    public TimeExtent? Time { get; internal init; }
}

/// <summary>What a file holds.</summary>
public sealed class FileSummary : FeatureSummary
{
    internal FileSummary()
    {
    }

    /// <inheritdoc cref="FeatureReader.Format"/>
    public string Format { get; internal init; } = "";

    /// <inheritdoc cref="FeatureReader.Version"/>
    public string? Version { get; internal init; }

    /// <summary>The layers, in the order they are first met.</summary>
    public IReadOnlyList<LayerSummary> Layers { get; internal init; } = [];
}

/// <summary>What one feature type or KML folder holds.</summary>
public sealed class LayerSummary : FeatureSummary
{
    internal LayerSummary()
    {
    }

    /// <summary>Null for the features that are in no layer.</summary>
    public string? Name { get; internal init; }

    /// <summary>How many main geometries there are of each GeoJSON type.</summary>
    public IReadOnlyDictionary<string, long> GeometryTypes { get; internal init; } = new Dictionary<string, long>();

    /// <summary>The fields, in the order they are first met.</summary>
    public IReadOnlyList<FieldSummary> Fields { get; internal init; } = [];
}

/// <summary>One field of a layer.</summary>
/// <param name="Name">As the file spells it.</param>
/// <param name="Kind">The narrowest kind that holds all its values: a list if any is one, and text for any other mixture.</param>
public sealed record FieldSummary(string Name, PropertyKind Kind);
