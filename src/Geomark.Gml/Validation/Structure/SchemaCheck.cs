using System.Xml.Schema;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>Holds a document to its application schema (GML 3.1, A.1), or without one to the descriptors of core GML.</summary>
internal sealed class SchemaCheck
{
    private static readonly string[] Numbers = ["2.1", "3.1", "3.2", "3.3"];

    /// <summary>The rules that need the schema, or the types that it gives.</summary>
    private static readonly ValidationRule[] Dependents = [GmlSuite.Schema, GmlSuite.ApplicationSchema, GmlSuite.LinkOrContent, MeaningRules.Units, .. CodeListCheck.Rules];

    private readonly Inspection _inspection;
    private readonly CodeListCheck? _codeLists;
    private readonly IElementChecker? _checker;
    private readonly XmlSchemaSet? _schemas;
    private readonly HashSet<string> _namespaces = [];

    public SchemaCheck(Inspection inspection)
    {
        var (run, root) = (inspection.Run, inspection.Outline.Root);
        _inspection = inspection;
        if (!Array.Exists(Dependents, run.IsSelected))
            return;
        var choice = SchemaChoice.For(inspection);
        ApplicationSchemaCheck.Run(inspection, choice);
        _schemas = choice.Schemas.Set;
        _codeLists = CodeListCheck.For(inspection, _schemas);
        if (_schemas is not null)
        {
            _checker = new XsdChecker(choice.Schemas, Report) { Typed = Typed, ChecksId = attribute => !attribute.IsId() || attribute.LocalName == "gid" };
            Note($"Checked against {string.Join(", ", choice.Addresses.Select(address => Quote.Of(address)))}.");
            return;
        }
        _checker = new CoreGmlChecker(inspection, choice.Version);
        if (choice.Schemas.Problem.Length > 0)
            inspection.NotRun(GmlSuite.Schema, root, $"{choice.Schemas.Problem}. Only GML's own elements were checked");
        else
            Note($"No application schema is named or at hand, so only GML's own elements were checked, against the built-in structure of GML {Numbers[(int)choice.Version]}.");
    }

    /// <summary>Null if they are not at hand, or if no selected rule needs them.</summary>
    public XmlSchemaSet? Schemas => _schemas;

    public void Check(Part part)
    {
        if (part.Kind == PartKind.Start)
            _checker?.Enter(part.Element);
        else if (part.Kind == PartKind.Whole)
            _checker?.Check(part.Element);
        else
            _checker?.Leave(part.Element);
        if (part.Kind == PartKind.Whole)
            _codeLists?.CheckDefinitions(part.Element);
    }

    private void Note(string message) => _inspection.Run.Report(GmlSuite.Schema, _inspection.Document.Location, message, severity: Severity.Info);

    private void Report(Element at, string message) => _inspection.Report(GmlSuite.Schema, at, $"{message} Make {at} match the schema.");

    private void Typed(Element element, XmlSchemaType? type)
    {
        if (type is not null)
        {
            _codeLists?.CheckType(element, type);
            MeaningRules.CheckType(_inspection, element, type);
        }
        // A wildcard lets in what no schema declares, which is valid, but which the user will have expected to be checked.
        else if (element.Id() is not null && _namespaces.Add(element.Name.Namespace) && !_schemas!.Contains(element.Name.Namespace))
            _inspection.Report(GmlSuite.Schema, element, $"No schema is named for {Quote.Of(element.Name.Namespace)}, so its elements were not checked. Name one in xsi:schemaLocation.", Severity.Info);
    }
}
