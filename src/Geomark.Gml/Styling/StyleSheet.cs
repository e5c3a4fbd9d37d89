using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The default styles that reach beyond the feature that holds them: those of collections, and those with <c>about</c> (GML 3.1, 20.2.1).</summary>
internal sealed class StyleSheet
{
    private readonly Dictionary<(int Line, int Column), List<Element>> _ofCollections = [];
    private readonly Dictionary<string, List<Element>> _about = [];

    /// <summary>Null if the document has no styles.</summary>
    public static StyleSheet? Load(ReadContext context, Resource document)
    {
        // A style stands before or after the members of its collection.
        if (!WordSearch.Mentions(document, context.IsDrawing ? long.MaxValue : WordSearch.Window, "defaultStyle"))
            return null;
        var sheet = new StyleSheet();
        using var reader = context.PeekXml(document);
        sheet.Walk(reader, reader.ReadRoot());
        return sheet;
    }

    public static bool IsStyle(Element property) => property.Name.LocalName == "defaultStyle" && property.Name.IsGml();

    /// <summary>The <c>defaultStyle</c> properties that apply to a feature: the outermost collection's first, and its own last.</summary>
    public List<Element> For(Element feature)
    {
        var styles = feature.Elements.Where(child => IsStyle(child) && StyleCompiler.AboutOf(child) is null).ToList();
        for (var owner = feature; owner is not null; owner = owner.Parent as Element)
        {
            if (owner.Id() is { } id && _about.TryGetValue(id, out var aimed))
                styles.InsertRange(0, aimed);
            if (owner != feature && _ofCollections.TryGetValue((owner.Line, owner.Column), out var shared))
                styles.InsertRange(0, shared);
        }
        return styles;
    }

    /// <summary>Reads an element through, and says whether there are features below it.</summary>
    private bool Walk(ElementReader reader, Element element)
    {
        var (own, hasFeatures) = ((List<Element>?)null, false);
        while (reader.ReadChild(element) is { } child)
        {
            if (!IsStyle(child))
            {
                hasFeatures |= Walk(reader, child) | (child.Name.IsMemberName() && !child.Name.IsGml()) | child.Name.IsFeatureMember();
                continue;
            }
            reader.ReadContent(child);
            if (StyleCompiler.AboutOf(child) is not { } id)
                (own ??= []).Add(child);
            else if (!_about.TryAdd(id, [child]))
                _about[id].Add(child);
        }
        if (own is not null && (hasFeatures || element.Parent is not Element))
            _ofCollections[(element.Line, element.Column)] = own;
        return hasFeatures;
    }
}
