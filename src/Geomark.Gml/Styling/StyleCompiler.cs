using System.Runtime.CompilerServices;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A feature style that is ready to be applied (GML 3.1, 20.3).</summary>
/// <param name="Source">The style.</param>
/// <param name="About">The id of the only feature or collection that it is for.</param>
/// <param name="Constraint">What a feature must meet.</param>
/// <param name="Shapes">Its geometry and topology styles.</param>
/// <param name="Labels">Its label styles.</param>
internal sealed record FeatureRule(GmlFeatureStyle Source, string? About, XPathQuery? Constraint, Descriptor[] Shapes, Descriptor[] Labels);

internal sealed record CompiledStyle(FeatureRule[] Rules, Descriptor? Graph);

/// <summary>Compiles each style once. It also takes descriptors that stand without their properties, as in the examples of GML 3.1, clause 20.</summary>
internal sealed class StyleCompiler(ReadContext context, Resource document)
{
    private readonly ConditionalWeakTable<Element, CompiledStyle> _styles = [];
    private readonly ConditionalWeakTable<Element, Descriptor> _descriptors = [];

    public FindingLog Findings => context.Findings;

    public StyleLinks Links { get; } = new(context, document);

    public XPathEvaluator XPath { get; } = new(context.Limits);

    /// <summary>The id that a property's <c>about</c> names; null if it is about its owner, or a whole document.</summary>
    public static string? AboutOf(Element property) =>
        property.Attribute("about") is { } about && GeometryLinks.IdIn(about.Contains('#', StringComparison.Ordinal) ? LinkResolver.Split(about).Fragment : "") is { Length: > 0 } id ? id : null;

    /// <summary>The style that a <c>defaultStyle</c> holds or links to.</summary>
    public CompiledStyle? StyleIn(Element property) => Links.ValueOf(property).Element is { } style ? _styles.GetValue(style, Compile) : null;

    public IEnumerable<Descriptor> DescriptorsIn(Element owner, params ElementDescriptor[] kinds) =>
        ValuesIn(owner, kinds).Select(value => _descriptors.GetValue(value.Element, Describe));

    /// <summary>An expression; null, with a finding, if it is faulty.</summary>
    public XPathQuery? Query(string text, Element at)
    {
        var query = XPathQuery.Parse(text, at, out var problem);
        if (query is null)
            Findings.Add(StyleRules.Expression.At(at.Location, $"What depends on {Quote.Of(text.Trim())} is not applied, as {problem}. Correct the expression."));
        return query;
    }

    private IEnumerable<(Element Element, string? About)> ValuesIn(Element owner, ElementDescriptor[] kinds)
    {
        foreach (var child in owner.Elements)
        {
            if (!Array.Exists(kinds, kind => child.Name.LocalName.Equals(kind.Names[0].LocalName, StringComparison.OrdinalIgnoreCase)))
                continue;
            var value = Array.Exists(kinds, child.Is) ? child : Links.ValueOf(child).Element;
            if (value is not null && Array.Exists(kinds, value.Is))
                yield return (value, AboutOf(child));
            else if (value is not null)
                Findings.Add(StyleRules.Link.At(child.Location, $"{child} is not applied, as its value is {value}. Give it a <{kinds[0].Names[0].LocalName}>."));
        }
    }

    private Descriptor Describe(Element element)
    {
        var source = (AbstractStyleDescriptor)GmlVocabulary.Instance.View(element)!;
        if (source is GraphStyle graph && (graph.Planar == true || graph.MinDistance is not null || graph.MinAngle is not null || graph.AestheticCriteria.Any()) && context.IsDrawing)
            Findings.Add(StyleRules.Layout.At(element.Location, "On a map nodes keep their places, so planar, minDistance, minAngle and aestheticCriteria move nothing."));
        return new(source, this);
    }

    private CompiledStyle Compile(Element style)
    {
        var rules = style.Is(GmlVocabulary.GmlFeatureStyle) ? [(style, null)] : ValuesIn(style, [GmlVocabulary.GmlFeatureStyle]);
        return new([.. rules.Select(rule => Compile(new GmlFeatureStyle(rule.Element), rule.About)).OfType<FeatureRule>()], DescriptorsIn(style, GmlVocabulary.GraphStyle).FirstOrDefault());
    }

    private FeatureRule? Compile(GmlFeatureStyle style, string? about)
    {
        var at = style.Element;
        if (style is { FeatureType: not null, BaseType: not null })
            Findings.Add(StyleRules.Selector.At(at.Location, $"{at} has both featureType and baseType, so a feature must match both. Keep one (GML 3.1, 20.3.1)."));
        XPathQuery? constraint = null;
        if (!string.IsNullOrWhiteSpace(style.FeatureConstraint))
        {
            // Every XPath expression is one of XQuery too.
            if (style.QueryGrammar == QueryGrammar.Other)
                Findings.Add(StyleRules.Expression.At(at.Location, $"{at} is not applied, as its constraint is in the grammar 'other'. Write it in XPath."));
            else
                constraint = Query(style.FeatureConstraint, GmlVocabulary.GmlFeatureStyle_FeatureConstraint.Find(at)!);
            if (constraint is null)
                return null;
        }
        return new(style, about, constraint, [.. DescriptorsIn(at, GmlVocabulary.GeometryStyle, GmlVocabulary.TopologyStyle)], [.. DescriptorsIn(at, GmlVocabulary.GmlLabelStyle)]);
    }
}
