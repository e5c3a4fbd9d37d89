using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Geomark.Features;

/// <summary>An open file. Enumerating it reads one feature at a time, so memory does not grow with the file.</summary>
/// <remarks>Input that cannot be read throws <see cref="GeomarkException"/>, also part-way through.</remarks>
[SuppressMessage("Naming", "CA1710", Justification = "It reads a file; it does not hold a collection.")]
public abstract class FeatureReader : IEnumerable<Feature>, IDisposable
{
    private protected FeatureReader(ReadContext context) => Context = context;

    /// <summary><c>KML</c>, <c>KMZ</c>, <c>GML</c>, <c>GeoJSON</c>, <c>GeoJSONSeq</c>, <c>GeoPackage</c>, <c>Shapefile</c>, <c>CSV</c>, or <c>Mixed</c> for several files that differ; final once all features are read.</summary>
    public string Format { get; private protected set; } = "";

    /// <summary>The format's version as far as the file shows it; final once all features are read.</summary>
    public string? Version { get; private protected set; }

    /// <summary>What the file says about itself, such as its <c>name</c>; final once all features are read.</summary>
    public PropertyMap Properties { get; private set; } = new();

    /// <summary>What was wrong, repaired, assumed or lost so far.</summary>
    public FindingLog Findings => Context.Findings;

    internal ReadContext Context { get; }

    /// <summary>The reader of the one document that the file is or holds; null for an archive of several.</summary>
    internal virtual FeatureReader? OnlyDocument => this;

    /// <summary>Why each of several inputs was left out, where the job keeps going.</summary>
    internal virtual IReadOnlyList<Finding> Failures => [];

    /// <summary>How many of several inputs an earlier run had finished.</summary>
    internal int SkippedCount { get; private protected set; }

    /// <inheritdoc/>
    public IEnumerator<Feature> GetEnumerator()
    {
        Properties = new PropertyMap();
        return Read().GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public void Dispose()
    {
        Context.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected abstract IEnumerable<Feature> Read();
}
