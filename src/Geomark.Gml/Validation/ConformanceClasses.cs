using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>Says of each conformance class of GML 3.3 that a document uses whether it holds.</summary>
internal sealed class ConformanceClasses(Inspection inspection)
{
    public static readonly ValidationRule Rule = new("gml/conformance-class", 2, "Conformance classes", "OGC GML 3.3, clause 2", "Tells whether each class of GML 3.3 that the file uses holds. It never fails a file by itself.");

    private const string Namespaces = "http://www.opengis.net/gml/3.3/";

    private static readonly ValidationRule[] Linear = [EvaluationRules.Position, EvaluationRules.Definition];
    private static readonly ValidationRule[] Grids = [EvaluationRules.Grid, EvaluationRules.GridSrs, EvaluationRules.GridCoverage];

    /// <summary>Each class for data, the one that it builds on, and the rules that it adds to the schema's.</summary>
    private static readonly (string Name, string? Base, ValidationRule[] Rules)[] Classes =
    [
        ("xbt", null, []), ("ce", null, [GmlSuite.PositionCount, GmlSuite.Planar, GmlSuite.Simple]), ("tin", null, [GmlSuite.PositionCount, EvaluationRules.Tin]),
        ("lr", null, Linear), ("lrtr", "lr", Linear), ("lro", "lr", Linear), ("lrov", "lro", Linear), ("grids", null, Grids), ("rgrid", "grids", Grids),
        ("definitions", null, [GmlSuite.CodeType, GmlSuite.CodeListType, GmlSuite.Definition]),
    ];

    private readonly HashSet<string> _used = [];

    /// <summary>Takes each name in the document.</summary>
    public void See(XmlName name)
    {
        if (name.Namespace.StartsWith(Namespaces, StringComparison.Ordinal))
            _used.Add(name.Namespace[Namespaces.Length..]);
        else if (name.IsGml() && name.LocalName is "limits" or "Dictionary" or "Definition")
            _used.Add(name.LocalName == "limits" ? "+grids" : "+definitions");
    }

    public void Finish()
    {
        // These two classes have no namespace, and bind only a document that is GML 3.3 by another.
        if (_used.All(name => name[0] == '+'))
            return;
        bool IsUsed(string name) => _used.Contains(name) || _used.Contains($"+{name}") || Classes.Any(other => other.Base == name && IsUsed(other.Name));
        foreach (var (name, _, own) in Classes.Where(each => IsUsed(each.Name)))
        {
            var rules = own.Prepend(GmlSuite.Schema).ToList();
            string? Names(Func<ValidationRule, bool> test) => string.Join(", ", rules.Where(test).Select(rule => rule.Id)) is { Length: > 0 } names ? names : null;
            var verdict = Names(inspection.Run.HasFailed) is { } broken ? $"does not hold: see {broken}"
                : Names(rule => !inspection.Run.HasRun(rule)) is { } open ? $"was not fully checked, as {open} did not run"
                : "holds";
            inspection.Report(Rule, inspection.Outline.Root, $"The conformance class {name} of GML 3.3 {verdict}.", Severity.Info);
        }
    }
}
