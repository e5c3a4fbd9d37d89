using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Follows links to styles and symbols, which may lie in any XML document and have any kind of id.</summary>
internal sealed class StyleLinks(ReadContext context, Resource main)
{
    private readonly Dictionary<string, Dictionary<string, Element>> _indexes = [];
    private readonly Dictionary<string, Resource> _documents = new() { [main.Name] = main };
    private readonly Dictionary<(string File, string Href), (Element?, Resource?)> _followed = [];

    /// <summary>What a property holds or links to: an element, or a file that is not XML. Neither, with a finding, if the link leads nowhere.</summary>
    public (Element? Element, Resource? File) ValueOf(Element property)
    {
        if (property.Href() is not { } href)
            return (property.FirstElement, null);
        var key = (property.Location.File, href);
        if (!_followed.TryGetValue(key, out var found))
            _followed[key] = found = Follow(property, href);
        return found is (null, null) ? (property.FirstElement, null) : found;
    }

    private static bool IsStyling(Element element) => element.Name.Namespace == SvgSymbols.Namespace || element.Name.LocalName is "svg" or "defaultStyle"
        || element.Is(GmlVocabulary.AbstractStyle) || element.Is(GmlVocabulary.GmlFeatureStyle) || element.Is(GmlVocabulary.AbstractStyleDescriptor)
        || element.Is(GmlVocabulary.StyleSymbol);

    private (Element?, Resource?) Follow(Element property, string href)
    {
        var (path, fragment) = LinkResolver.Split(href);
        var from = _documents.GetValueOrDefault(property.Location.File, main);
        var target = path.Length == 0 ? new LinkTarget(from) : context.Links.Resolve(from, path);
        if (target.Resource is { } document)
        {
            if (ContentSniffer.SyntaxOf(document) != Syntax.Xml)
                return (null, document);
            if (IndexOf(document).TryGetValue(GeometryLinks.IdIn(fragment), out var element))
                return (element, null);
        }
        var problem = target.Resource is null ? target.Refusal : "no style or symbol has that id. Correct the link";
        context.Findings.Add(StyleRules.Link.At(property.Location, $"The link {Quote.Of(href)} in {property} is not followed: {problem}."));
        return default;
    }

    private Dictionary<string, Element> IndexOf(Resource document)
    {
        if (_indexes.TryGetValue(document.Key, out var index))
            return index;
        if (_indexes.Count >= context.Limits.Links)
            throw Limits.Exceeded("links", main.Location, $"The styles lead to over {context.Limits.Links} documents");
        (_indexes[document.Key], _documents[document.Name]) = (index = [], document);
        using var reader = context.PeekXml(document);
        void Walk(Element element)
        {
            if (!IsStyling(element))
            {
                while (reader.ReadChild(element) is { } child)
                    Walk(child);
                return;
            }
            reader.ReadContent(element);
            // A link without a fragment means the document's first style or drawing.
            index.TryAdd("", element);
            foreach (var each in element.Descendants().Prepend(element))
            {
                if ((each.Id() ?? each.Attribute("id")) is { } id)
                    index.TryAdd(id, each);
            }
        }

        Walk(reader.ReadRoot());
        return index;
    }
}
