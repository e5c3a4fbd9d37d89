using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// Chooses the styles of a feature and applies them to its geometries (GML 3.1, 20.3 to 20.6). The standard gives no priority among
/// feature styles that match, so for each geometry the last one that has something to say about it counts.
/// </summary>
internal sealed class FeatureStyler(StyleSheet sheet, ApplicationSchema schema, ReadContext context, Resource document)
{
    private static readonly ILookup<string, ElementDescriptor> KindsByName = GmlVocabulary.Instance.Descriptors
        .SelectMany(kind => kind.Names.Select(symbol => symbol.LocalName).Prepend(kind.TypeName), (kind, name) => (kind, name)).ToLookup(each => each.name, each => each.kind);

    private readonly StyleCompiler _compiler = new(context, document);
    private readonly Dictionary<XmlName, XmlName[]?> _types = [];

    public void Apply(Feature feature, Element source, List<FoundGeometry> found)
    {
        var parts = new OrderedDictionary<Geometries.Geometry, StyledGeometry>();
        var graph = Apply(source, sheet.For(source), found, feature.Geometry, parts);
        // An object inside the feature may have a style of its own, as the labels of GMLJP2's annotations do.
        foreach (var own in source.Descendants().Where(each => StyleSheet.IsStyle(each) && each.Parent != source && StyleCompiler.AboutOf(each) is null).GroupBy(each => (Element)each.Parent!))
        {
            var inside = found.FindAll(each => IsInside(each.Holder, own.Key));
            Apply(own.Key, [.. own], inside, MainGeometry.Choose(inside, null).Geometry, parts);
        }
        if (parts.Count == 0 && graph is null)
            return;
        var display = new GmlDisplay([.. parts.Values], graph);
        feature.Display = display;
        if (!context.IsDrawing)
            PlainStyles.Carry(display, feature, context.Findings);
    }

    private static bool IsInside(Element element, Element owner) => element == owner || (element.Parent is Element parent && IsInside(parent, owner));

    /// <summary>Whether a qualified name in a style is this one. Without a prefix, or with one that is not declared, it is in any namespace.</summary>
    private static bool Names(string wanted, XmlName name, Element at)
    {
        var (prefix, local) = wanted.Trim().Split(':') is [var first, var second] ? (first, second) : ("", wanted.Trim());
        return local == name.LocalName && (prefix.Length == 0 || at.NamespaceOf(prefix) is not { } address || address == name.Namespace || (name.IsGml() && new XmlName(local, address).IsGml()));
    }

    private static bool Suits(Descriptor descriptor, FoundGeometry found)
    {
        var value = Shapes.ViewOf(found.Holder) is null ? found.Holder.FirstElement : found.Holder;
        var view = value is null ? null : Shapes.ViewOf(value);
        var (property, type) = descriptor.Source is TopologyStyle topology ? (topology.TopologyProperty, topology.TopologyType)
            : (((GeometryStyle)descriptor.Source).GeometryProperty, ((GeometryStyle)descriptor.Source).GeometryType);
        // A link does not show what it leads to.
        return (view is null || view is AbstractTopoPrimitive or AbstractTopoExpression == descriptor.Source is TopologyStyle)
            && (property is null || Names(property, found.Holder.Name, descriptor.Source.Element))
            && (type is null || IsOfType(type.Trim().Split(':')[^1], value, view, found.Geometry!.Dimension));
    }

    private static bool IsOfType(string type, Element? value, ElementView? view, int dimension)
    {
        var name = (type.EndsWith("Type", StringComparison.Ordinal) ? type[..^4] : type).Replace("_", "Abstract", StringComparison.Ordinal);
        if (view is not null)
            return value!.Name.LocalName == name || (KindsByName[name].FirstOrDefault() is { } kind && view.Descriptor.Is(kind));
        string[] words = dimension switch { 0 => ["Point", "Node"], 1 => ["Curve", "Line", "Edge"], 2 => ["Surface", "Polygon", "Face"], _ => ["Solid", "Volume"] };
        return name == "AbstractGeometry" || Array.Exists(words, word => name.Contains(word, StringComparison.Ordinal));
    }

    private AppliedStyle? Apply(Element subject, List<Element> properties, List<FoundGeometry> found, Geometries.Geometry? main, OrderedDictionary<Geometries.Geometry, StyledGeometry> parts)
    {
        Descriptor? graph = null;
        foreach (var style in properties.Select(_compiler.StyleIn).OfType<CompiledStyle>())
        {
            graph = style.Graph ?? graph;
            foreach (var rule in style.Rules.Where(rule => Selects(rule, subject)))
            {
                foreach (var each in found.Where(each => each.Geometry is not null))
                {
                    if (Array.FindAll(rule.Shapes, descriptor => Suits(descriptor, each)) is not [_, ..] suited)
                        continue;
                    AppliedStyle[] labels = [.. suited.Select(descriptor => descriptor.Label?.For(subject)).OfType<AppliedStyle>()];
                    parts[each.Geometry!] = new(each.Geometry!, [.. suited.Select(descriptor => descriptor.For(subject))], labels.Length > 0 ? labels : parts.GetValueOrDefault(each.Geometry!)?.Labels ?? []);
                }
                if (rule.Labels.Length == 0 || main is null)
                    continue;
                // The label of a whole feature goes with its main geometry, unless only another is drawn.
                var anchor = parts.ContainsKey(main) ? main : parts.Keys.FirstOrDefault(drawn => found.Exists(each => each.Geometry == drawn)) ?? main;
                parts[anchor] = new(anchor, parts.GetValueOrDefault(anchor)?.Looks ?? [], [.. rule.Labels.Select(label => label.For(subject))]);
            }
        }
        return graph?.For(subject);
    }

    private bool Selects(FeatureRule rule, Element feature)
    {
        bool IsAimedAt(Element? owner) => owner is not null && (owner.Id() == rule.About || IsAimedAt(owner.Parent as Element));
        var style = rule.Source;
        return (rule.About is null || IsAimedAt(feature))
            && (style.FeatureType is not { } name || Names(name, feature.Name, style.Element))
            && (style.BaseType is not { } type || DerivesFrom(feature.Name, type, style.Element))
            && (rule.Constraint is null || _compiler.XPath.IsTrue(rule.Constraint, feature));
    }

    private bool DerivesFrom(XmlName feature, string type, Element at)
    {
        if (type.Trim().Split(':')[^1] is "AbstractFeatureType" or "AbstractGMLType")
            return true;
        if (!_types.TryGetValue(feature, out var types) && (_types[feature] = types = schema.TypesOf(feature)) is null)
            context.Findings.Add(StyleRules.Selector.At(at.Location, $"No schema tells what <{feature}> derives from, so for baseType its only type is {feature.LocalName}Type. Pass --schemas."));
        return Array.Exists(types ?? [feature.WithLocalName($"{feature.LocalName}Type")], each => Names(type, each, at));
    }
}
