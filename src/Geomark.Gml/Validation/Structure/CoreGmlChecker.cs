using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>Holds GML's own elements to the descriptors wherever they stand, and lets any other element pass.</summary>
internal sealed class CoreGmlChecker : IElementChecker, IForeignContent
{
    private readonly Inspection _inspection;
    private readonly GmlGrammar _grammar;
    private readonly StructureChecker _checker;

    public CoreGmlChecker(Inspection inspection, GmlVersion version)
    {
        (_inspection, _grammar) = (inspection, GmlGrammar.Of(version));
        _checker = new StructureChecker(_grammar, Report, this);
    }

    public void Enter(Element element)
    {
        CheckNames(element);
        _checker.Enter(element);
    }

    public void Check(Element element)
    {
        CheckNames(element);
        _checker.Check(element);
    }

    public void Leave(Element element) => _checker.Leave(element);

    // Without the schema, any foreign element may be a substitute for what a property holds.
    Slot? IForeignContent.SlotOf(ContentModel owner, Element element)
    {
        var symbol = element.Name.In(GmlVocabulary.Instance);
        if (_grammar.PropertyOf(owner.Descriptor) is not { } property)
            return symbol.Family is null && owner.Descriptor.Is(GmlVocabulary.AbstractFeatureCollection) ? new(int.MaxValue, 0, IsRepeated: true) : null;
        var mayBeUndeclared = property.Held == GmlVocabulary.AbstractObject || property.Held == GmlVocabulary.AbstractFeature || property.Held == GmlVocabulary.AbstractGeometry;
        return symbol.Family is null || (mayBeUndeclared && !GmlGrammar.Covers(symbol)) ? new(0, GmlGrammar.ValueBit, property.IsArray) : null;
    }

    void IForeignContent.Check(Element element)
    {
        // The structure's check goes on into it by itself.
    }

    /// <summary>Finds the elements in a namespace of GML that the structure's check would take for foreign.</summary>
    private void CheckNames(Element element)
    {
        var symbol = element.Name.In(GmlVocabulary.Instance);
        if (symbol.Family is not null && !GmlGrammar.Covers(symbol))
        {
            _inspection.NotRun(GmlSuite.Schema, element, $"{element} is not in the built-in part of GML. Check its spelling, and pass --schemas with GML's schemas");
            return;
        }
        if (GmlGrammar.IsTypedInPlace(element.Name))
            _inspection.NotRun(GmlSuite.Schema, element, $"what {element} holds depends on its xsi:type. Pass --schemas with GML's schemas");
        if (symbol.Descriptor is not null && !_grammar.Declares(element.Name) && element.Parent is Element parent && _grammar.Global(parent.Name) is null && !_grammar.Owns(parent.Name))
            Report(element, _grammar.Stranger(element));
        if (symbol.Family is not null && _grammar.Global(element.Name) is not null && element.IsShape())
            return;
        foreach (var child in element.Elements)
            CheckNames(child);
    }

    private void Report(Element at, string message)
    {
        var symbol = at.Name.In(GmlVocabulary.Instance);
        var isForeignRoot = at.Parent is not Element && (symbol.Family is null ? _inspection.Outline.IsGml : !GmlGrammar.Covers(symbol));
        if (!isForeignRoot)
            _inspection.Report(GmlSuite.Schema, at, message);
    }
}
