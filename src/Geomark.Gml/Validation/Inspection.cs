using Geomark.Features;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>One document under validation. Findings are placed at an element, and name the feature around it.</summary>
internal sealed class Inspection(ValidationRun run, Resource document, GmlOutline outline)
{
    public ValidationRun Run => run;

    public ReadContext Context => run.Context;

    public Resource Document => document;

    public GmlOutline Outline => outline;

    public void Report(ValidationRule rule, Element at, string message, Severity? severity = null) => run.Report(rule, at.Location, message, FeatureAround(at), severity);

    public void Report(ValidationRule rule, Location location, Element inside, string message, Severity? severity = null) => run.Report(rule, location, message, FeatureAround(inside), severity);

    public void NotRun(ValidationRule rule, Element at, string reason) => run.NotRun(rule, at.Location, reason, FeatureAround(at));

    /// <summary>The id of the nearest feature that has one, or else that of the outermost geometry.</summary>
    public static string? FeatureAround(Element at)
    {
        string? geometry = null;
        for (var element = at; element is not null; element = element.Parent as Element)
        {
            if (element.Id() is not { } id)
                continue;
            if (Shapes.ViewOf(element) is null)
                return id;
            geometry = id;
        }
        return geometry;
    }
}
