using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Walks the containers of one KML document and gives its features in document order.</summary>
internal sealed class DocumentWalker
{
    private readonly Resource _document;
    private readonly ReadContext _context;
    private readonly SharedDefinitions _definitions;
    private readonly FeatureBuilder _builder;
    private readonly Func<NetworkLink, Inherited, IEnumerable<Feature>> _follow;
    private readonly PropertyMap? _fileProperties;
    private readonly Stack<Scope> _scopes = [];

    /// <param name="document">The KML.</param>
    /// <param name="library">The styles and schemas of other documents.</param>
    /// <param name="follow">Gives the features behind a link.</param>
    /// <param name="fileProperties">Takes what the outermost <c>Document</c> says about itself; null for a linked document.</param>
    public DocumentWalker(Resource document, DefinitionLibrary library, Func<NetworkLink, Inherited, IEnumerable<Feature>> follow, PropertyMap? fileProperties)
    {
        (_document, _context, _follow, _fileProperties) = (document, library.Context, follow, fileProperties);
        _definitions = new SharedDefinitions(document, library);
        _builder = new FeatureBuilder(_definitions, _context);
    }

    private FindingLog Findings => _context.Findings;

    /// <summary>What features take from inside a container or link that has this name, time and visibility.</summary>
    public static Inherited Within(Inherited outer, string? name, AbstractTimePrimitive? time, bool? isVisible) => outer with
    {
        Layer = string.IsNullOrWhiteSpace(name) ? outer.Layer : outer.Layer is null ? name.Trim() : $"{outer.Layer}/{name.Trim()}",
        Time = KmlTime.Of(time) ?? outer.Time,
        IsHidden = outer.IsHidden || isVisible == false,
    };

    public IEnumerable<Feature> Walk(Inherited inherited)
    {
        _scopes.Push(new Scope(null, inherited, isFile: false));
        foreach (var (step, element, _) in KmlScanner.Scan(() => _context.ReadXml(_document)).ReadAhead(item => item.Weight))
        {
            var view = step == Step.Leave ? null : KmlVocabulary.Instance.View(element);
            if (step == Step.Leave)
            {
                Leave(_scopes.Pop());
            }
            else if (step == Step.Enter)
            {
                var isFile = _fileProperties is not null && view is Document && _scopes.All(scope => scope.Container is null);
                _scopes.Push(new Scope(view as AbstractContainer, Current(), isFile));
            }
            else if (view is Placemark placemark)
            {
                var strays = StrayFeatures.TakeFrom(element);
                yield return _builder.Build(placemark, Current());
                if (strays is null)
                    continue;
                foreach (var feature in Misplaced(strays))
                    yield return feature;
            }
            else
            {
                foreach (var feature in Child(element, view))
                    yield return feature;
            }
        }
    }

    private static bool HasNoPlace(Symbol symbol) => symbol.LocalName is "NetworkLinkControl" or "Update" or "ScreenOverlay" or "Tour";

    private static bool IsPlacemarkByShape(Element element) => element.Elements.Any(KmlVocabulary.Placemark_Geometry.Matches);

    private IEnumerable<Feature> Child(Element element, ElementView? view)
    {
        var symbol = element.Name.In(KmlVocabulary.Instance);
        // A misplaced container or an unknown wrapper may hold styles beside its features, so all its children count.
        if (view is null or AbstractContainer && !HasNoPlace(symbol) && !IsPlacemarkByShape(element) && element.Descendants().Any(KmlVocabulary.Folder_Features.Matches))
            return Misplaced([.. element.Elements]);
        var strays = StrayFeatures.TakeFrom(element);
        return Own(element, view, symbol).Concat(Misplaced(strays ?? []));
    }

    private IEnumerable<Feature> Own(Element element, ElementView? view, Symbol symbol)
    {
        switch (view)
        {
            case Schema or AbstractStyleSelector:
            case null when IdIndex.IsCascadingStyle(symbol):
                _definitions.Define(element);
                return [];
            case NetworkLink link:
                return _follow(link, Current());
            case AbstractGeometry geometry:
                return [_builder.Build(geometry, Current())];
            case Placemark or GroundOverlay or PhotoOverlay:
                return [_builder.Build((AbstractFeature)view, Current())];
            case ScreenOverlay overlay when _context.IsDrawing:
                return [new Feature { Layer = Current().Layer, Location = element.Location, Time = KmlTime.Of(overlay.TimePrimitive) ?? Current().Time, Display = new KmlDisplay(overlay, _document, Current()) }];
            case var _ when HasNoPlace(symbol):
                Findings.Add(KmlRules.NotConverted.At(element.Location, $"{element} has no place of its own on the map, and is not converted."));
                return [];
            // Up to KML 2.1 a Schema could give placemarks a name of its own.
            case null when IsPlacemarkByShape(element):
                Findings.Add(KmlRules.Structure.At(element.Location, $"{element} is not a KML element, but has a geometry and was read as a <Placemark>."));
                return [_builder.Build(new Placemark(element), Current())];
            default:
                AddToContainer(element, view, symbol);
                return [];
        }
    }

    private IEnumerable<Feature> Misplaced(List<Element> elements)
    {
        if (elements.Count > 0)
            Findings.Add(KmlRules.Structure.At(elements[0].Location, $"Features stand inside {elements[0].Parent}; they were read all the same. Put them in a <Folder>."));
        return elements.SelectMany(element => Child(element, KmlVocabulary.Instance.View(element)));
    }

    private void AddToContainer(Element element, ElementView? view, Symbol symbol)
    {
        var scope = _scopes.Peek();
        var isName = KmlVocabulary.AbstractFeature_Name.Matches(symbol);
        var isEarly = scope.Inherited is null && scope.Container is not null && element.Parent == scope.Container.Element;
        var isPassedOn = isEarly;
        if (isEarly && view is Region region)
            scope.Region = region;
        if (isEarly && isName && scope.Name is null)
            scope.Name = XmlProperties.TextOf(element);
        else if (isEarly && view is AbstractTimePrimitive time && scope.Time is null)
            (scope.Time = time).ReportFaults(Findings, "it is ignored");
        else if (isEarly && KmlVocabulary.AbstractFeature_Visibility.Matches(symbol) && SimpleTypes.Boolean.TryParse(element.Text, out var isVisible))
            scope.IsVisible = isVisible;
        else
            isPassedOn = isName && XmlProperties.TextOf(element) == scope.Name;

        if (scope.IsFile)
            _builder.AddToFile(element, _fileProperties!);
        else if (isPassedOn || (element.FirstElement is null && element.Attributes.IsEmpty && string.IsNullOrWhiteSpace(element.Text)))
            return;
        else if (symbol.LocalName is "open" or "visibility" or "styleUrl" or "LookAt" or "Camera" or "Region" or "Snippet" or "snippet")
            KmlRules.ReportDisplayOnly(element, Findings);
        else
            Findings.Add(KmlRules.NotConverted.At(element.Location, $"{element} in {element.Parent} is not converted: only placemarks, overlays and the outermost <Document> have properties."));
    }

    private void Leave(Scope scope)
    {
        if (scope is { Inherited: null, IsFile: false, Name: { Length: > 0 } name })
            Findings.Add(KmlRules.DisplayOnly.At(scope.Container!.Element.Location, $"The folder {Quote.Of(name)} is empty, so it gives no layer."));
    }

    /// <summary>What the innermost container passes on, which is settled by its first feature.</summary>
    private Inherited Current()
    {
        var scope = _scopes.Peek();
        if (scope is { Inherited: null, Name: null, Container: Folder folder })
            scope.Name = _definitions.LateNameOf(folder.Element);
        return scope.Inherited ??= Within(scope.Outer, scope.IsFile ? null : scope.Name, scope.Time, scope.IsVisible) with { Region = scope.Region ?? scope.Outer.Region };
    }

    private sealed class Scope(AbstractContainer? container, Inherited outer, bool isFile)
    {
        public AbstractContainer? Container => container;

        public Inherited Outer => outer;

        /// <summary>The outermost <c>Document</c> stands for the file, and is not a layer.</summary>
        public bool IsFile => isFile;

        public string? Name { get; set; }

        public AbstractTimePrimitive? Time { get; set; }

        public bool? IsVisible { get; set; }

        public Region? Region { get; set; }

        public Inherited? Inherited { get; set; }
    }
}
