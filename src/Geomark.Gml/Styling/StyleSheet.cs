using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The default styles that reach beyond the feature that holds them: those of collections, and those with <c>about</c> (GML 3.1, 20.2.1).</summary>
internal sealed class StyleSheet
{
    private readonly Dictionary<(int Line, int Column), List<Element>> _ofCollections = [];
    private readonly Dictionary<string, List<Element>> _about = [];
    private (int Line, int Column)? _first;
    private Location? _firstShared;

    /// <summary>
    /// Whether a quick search finds styles. All of a file is searched for a map, on a second attempt, and in GML 3.1, whose clause
    /// this is, unless that means unpacking it twice or the job can begin again. Otherwise its ends are, where the styles of the outermost collection stand.
    /// </summary>
    public static bool IsExpected(ReadContext context, Resource document, string? version)
    {
        var isWhole = context.IsDrawing || context.SecondAttempt.IsUnderWay || (version == "3.1" && !context.SecondAttempt.IsOffered && IsUnpacked(document));
        return WordSearch.Mentions(document, isWhole ? long.MaxValue : WordSearch.Window, "defaultStyle");
    }

    public static StyleSheet Load(ReadContext context, Resource document)
    {
        var sheet = new StyleSheet();
        using var reader = context.PeekXml(document);
        sheet.Walk(reader, reader.ReadRoot());
        return sheet;
    }

    /// <summary>Loads styles that were not expected. If one is meant for earlier features, the job is begun again where it can be.</summary>
    public static StyleSheet LoadLate(ReadContext context, Resource document)
    {
        var sheet = Load(context, document);
        if (sheet._firstShared is not null)
            context.SecondAttempt.Request();
        return sheet;
    }

    public static bool IsStyle(XmlName name) => name.LocalName == "defaultStyle" && name.IsGml();

    public static bool IsStyle(Element property) => IsStyle(property.Name);

    /// <summary>Whether the first style stands before the end of a feature.</summary>
    public bool HasBegunBy(Element feature) => _first?.CompareTo((feature.Line, feature.Column)) < 0 || feature.Descendants().Any(IsStyle);

    /// <summary>Tells that styles which were not expected have missed the features before them.</summary>
    public void ReportLate(FindingLog findings)
    {
        if (_firstShared is { } place)
        {
            findings.Add(StyleRules.Late.At(place,
                "This style comes far into a large or compressed file, and the features before it had been passed on without it. Convert to a file, or move the style to the start of the outermost collection."));
        }
    }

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

    private static bool IsUnpacked(Resource document)
    {
        using var stream = document.Open();
        return stream.CanSeek;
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
            _first ??= (child.Line, child.Column);
            if (hasFeatures || StyleCompiler.AboutOf(child) is not null)
                _firstShared ??= child.Location;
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
