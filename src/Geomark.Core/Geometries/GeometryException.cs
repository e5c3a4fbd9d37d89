using Geomark.Xml;

namespace Geomark.Geometries;

/// <summary>One geometry cannot be read. A reader catches this, reports it, and keeps the feature and the geometry's XML.</summary>
/// <param name="at">The element at fault.</param>
/// <param name="problem">What is wrong, as words that complete a sentence.</param>
/// <param name="rule">By default <see cref="GeometryRules.Invalid"/>.</param>
internal sealed class GeometryException(Element at, string problem, Rule? rule = null) : Exception(problem)
{
    public Finding Finding => (rule ?? GeometryRules.Invalid).At(at.Location, $"A geometry is left out: {Message}. Its XML is kept among the feature's properties.");

    /// <summary>For a caller that asked for this one geometry.</summary>
    public GeomarkException Refusal => (rule ?? GeometryRules.Invalid).Refuse(at.Location, $"A geometry cannot be read: {Message}.", this);
}
