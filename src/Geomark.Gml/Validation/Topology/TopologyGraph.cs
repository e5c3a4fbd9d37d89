using Geomark.Validation;

namespace Geomark.Gml.Validation;

/// <summary>The topology of a whole document. A link that leads to nothing is left to the rule on links.</summary>
internal sealed class TopologyGraph(ValidationRun run)
{
    public ValidationRun Run => run;

    public Dictionary<string, PrimitiveRecord> Primitives { get; } = [];

    public Dictionary<string, ComplexRecord> Complexes { get; } = [];

    public List<ExpressionRecord> Expressions { get; } = [];

    /// <summary>The primitive that is meant, if it is in the document and of this dimension.</summary>
    public PrimitiveRecord? Find(Use use, int dimension) => Primitives.GetValueOrDefault(use.Key) is { } found && found.Dimension == dimension ? found : null;

    /// <summary>The primitives that are meant; null, with any finding, if one is not at hand or of another dimension.</summary>
    public List<(Use Use, PrimitiveRecord Part)>? Require(Use[] uses, int dimension, ValidationRule rule, string? feature)
    {
        var parts = new List<(Use, PrimitiveRecord)>(uses.Length);
        foreach (var use in uses)
        {
            if (Find(use, dimension) is { } part)
                parts.Add((use, part));
            else if (Primitives.GetValueOrDefault(use.Key) is { } other)
                run.Report(rule, use.Location, $"This property takes a primitive of dimension {dimension}, but leads to the {other}. Correct the link.", feature);
            else
                run.NotRun(rule, use.Location, "a link leads to no primitive in this file", feature);
        }
        return parts.Count == uses.Length ? parts : null;
    }

    public void Report(ValidationRule rule, PrimitiveRecord about, string message, Location? at = null) => run.Report(rule, at ?? about.Location, message, about.Key);
}
