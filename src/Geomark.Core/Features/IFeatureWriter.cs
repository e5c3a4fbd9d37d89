using Geomark.Crs;
using Geomark.Resources;

namespace Geomark.Features;

/// <summary>What every writer is told.</summary>
internal sealed record WriteSettings(CoordinateReferenceSystem TargetCrs, double MaxDeviation, bool UseProj, Limits Limits)
{
    /// <summary>The field that gives each feature its name, in a format that has a place for one.</summary>
    public string? NameField { get; init; }

    /// <summary>Whether no CRS was asked for, so that a format that can keeps the source's.</summary>
    public bool KeepsSourceCrs { get; init; }

    /// <summary>Takes the files that belong beside the output; null if that is a stream.</summary>
    public CompanionFiles? Companions { get; init; }

    public bool IsWgs84 => TargetCrs == CoordinateReferenceSystem.Wgs84;
}

/// <summary>The far end of the feature stream. A writer reports whatever its format cannot hold.</summary>
internal interface IFeatureWriter : IDisposable
{
    void Write(Feature feature);

    /// <summary>Writes all features in order. A writer with much to do may spread that over threads here.</summary>
    void WriteAll(IEnumerable<Feature> features)
    {
        foreach (var feature in features)
            Write(feature);
    }

    /// <summary>Ends the output with what the source said about itself, which is known only after its last feature.</summary>
    void Complete(PropertyMap properties, Location source);
}
