using Geomark.Features;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>Runs a suite over one document as it is read. One thread parses, the other checks, and only one feature is whole at a time.</summary>
internal sealed class DocumentValidator(KmlSuite suite, Resource document, ValidationRun run)
{
    private static readonly Vocabulary Kml = KmlVocabulary.Instance;

    private readonly (ValidationRule Rule, Action<ElementView, Inspection> Run)[]?[] _checksBySymbol = new (ValidationRule, Action<ElementView, Inspection>)[Kml.SymbolCount][];
    private readonly Stack<Outline> _containers = new();
    private StructureChecker? _structure;

    // Only KML 2.3 allows foreign attributes.
    private ProfileContent? _foreignAttributes;
    private Inspection _inspection = null!;
    private (Element? Feature, string? Name) _named;

    public void Run()
    {
        var isFirst = true;
        foreach (var (step, element, _) in KmlScanner.Scan(() => run.Read(document)).ReadAhead(item => item.Weight))
        {
            if (isFirst && !Start(element))
                return;
            isFirst = false;
            switch (step)
            {
                case Step.Enter:
                    Note(element);
                    _containers.Push(new Outline(element));
                    _structure?.Enter(element);
                    break;
                case Step.Child:
                    Note(element);
                    _inspection.Definitions.Note(element);
                    _structure?.Check(element);
                    Walk(element);
                    break;
                default:
                    _structure?.Leave(element);
                    Inspect(_containers.Peek().Element);
                    _containers.Pop();
                    break;
            }
        }
    }

    /// <summary>Checks the root, and says whether the other cases may run.</summary>
    private bool Start(Element root)
    {
        var rootRule = suite.Cases[DocumentCases.Root];
        if (DocumentCases.RootFault(root) is { } fault)
        {
            run.Report(rootRule, root.Location, fault);
            if (!run.AllowsFragments)
            {
                run.SkipAllBut(rootRule, root.Location, "the root is not that of KML");
                return false;
            }
        }
        _inspection = new(suite.Version, run, new LinkTargets(document, run.Context), new Definitions(document, run.Context), FeatureOf) { Rule = rootRule, Root = root };
        if (run.IsSelected(suite.WellFormed) || run.IsSelected(KmlSuite.Extension))
        {
            var foreign = new ProfileContent(suite, document, root, run, FeatureOf);
            _structure = new StructureChecker(suite.Grammar, (at, message) => run.Report(suite.WellFormed, at.Location, message, FeatureOf(at)), foreign);
            _foreignAttributes = suite.Version == KmlVersion.Kml23 && run.IsSelected(KmlSuite.Extension) ? foreign : null;
        }
        return true;
    }

    private void Note(Element child)
    {
        if (_containers.TryPeek(out var container))
            container.Note(child);
    }

    private void Walk(Element element)
    {
        Inspect(element);
        if (element.FirstElement is null)
            return;
        var wasInUpdate = _inspection.IsInUpdate;
        _inspection.IsInUpdate |= element.Kind() == KmlVocabulary.Update;
        foreach (var child in element.Elements)
            Walk(child);
        _inspection.IsInUpdate = wasInUpdate;
    }

    private void Inspect(Element element)
    {
        var symbol = element.Name.In(Kml);
        if (_foreignAttributes is not null && element.Name.Namespace == KmlVersions.Namespace)
            _foreignAttributes.CheckAttributes(element);
        if (symbol.Descriptor is not { } descriptor || (_checksBySymbol[symbol.Index] ??= ChecksFor(symbol, element)) is not { Length: > 0 } checks)
            return;
        // The vocabulary also reads elements without a namespace as KML, which those in a description or in Metadata are not.
        if (element.Name.Namespace is "" && _inspection.Root.Name.Namespace is not "")
            return;
        var view = descriptor.View(element);
        foreach (var (rule, check) in checks)
        {
            _inspection.Rule = rule;
            check(view, _inspection);
        }
    }

    // The cases speak of KML's own elements, so Google's are not held to them.
    private (ValidationRule, Action<ElementView, Inspection>)[] ChecksFor(Symbol symbol, Element sample) => symbol.Family?.Prefix == "gx" ? [] :
    [
        .. suite.Cases.Where(each => run.IsSelected(each.Value))
            .SelectMany(each => each.Key.ChecksFor(symbol.Descriptor!.View(sample)).Select(check => (each.Value, check))),
    ];

    private string? FeatureOf(Element element)
    {
        for (var at = element; at is not null; at = at.Parent as Element)
        {
            if (at.Kind()?.Is(KmlVocabulary.AbstractFeature) is not true)
                continue;
            if (_containers.FirstOrDefault(container => container.Source == at) is { } open)
                return NameOf(open.Element);
            // Looking for the name again for each fault of one feature would cost the square of its size.
            return (_named = _named.Feature == at ? _named : (at, NameOf(at))).Name;
        }
        return null;
    }

    private static string? NameOf(Element element)
    {
        var feature = (AbstractFeature)Kml.View(element)!;
        return feature.Name?.Trim() is { Length: > 0 } name ? name : feature.Id ?? feature.TargetId;
    }

    /// <summary>What the cases see of a container: its first child of each name. The parser's thread still writes to the element itself.</summary>
    private sealed class Outline(Element source)
    {
        private readonly bool[] _seen = new bool[Kml.SymbolCount];

        public Element Source => source;

        public Element Element { get; } = StartTag(source);

        public void Note(Element child)
        {
            ref var isSeen = ref _seen[child.Name.In(Kml).Index];
            if (!isSeen)
                Element.Add(child.Kind()?.Is(KmlVocabulary.AbstractFeature) is true ? StartTag(child) : child.Clone());
            isSeen = true;
        }

        private static Element StartTag(Element element) => new(element.Name, element.Attributes.ToArray(), element.Line, element.Column) { Parent = element.Parent };
    }
}
