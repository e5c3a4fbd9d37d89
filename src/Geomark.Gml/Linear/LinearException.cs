namespace Geomark.Gml;

/// <summary>A place cannot be found along a route.</summary>
/// <param name="problem">Why, as words that complete a sentence.</param>
internal sealed class LinearException(string problem) : Exception(problem)
{
    /// <summary>Whether the file is right, but does not say enough for coordinates.</summary>
    public bool IsUnknowable { get; init; }
}
