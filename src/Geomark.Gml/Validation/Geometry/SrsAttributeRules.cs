using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>
/// The Schematron rules <c>CRSLabels</c> and <c>Count</c> (GML 3.1, 9.1.2.2, 9.1.2.3 and 9.1.3.2). The schemas have them as reports, which fire
/// on what is right; their words and the clauses show that they are meant as assertions.
/// </summary>
internal sealed class SrsAttributeRules(Inspection inspection)
{
    // Nearly all data with heights has srsDimension on a posList and srsName further out.
    private readonly bool _mayInherit = inspection.Run.Options is { Level: null, Rules.Count: 0 };
    private readonly HashSet<(string Given, string Needed)> _told = [];

    /// <summary>Takes each element, and what it inherits.</summary>
    public void Check(Element element, SrsContext inherited)
    {
        foreach (var (name, _) in element.Attributes)
        {
            if (name is not { LocalName: "srsDimension" or "axisLabels" or "uomLabels" or "count", Namespace: "" })
                continue;
            var given = name.LocalName;
            if (given is "axisLabels" or "uomLabels")
                Require(element, given, given == "axisLabels" ? "uomLabels" : "axisLabels");
            // Where there is no srsName to inherit, the rule on a CRS for every position says so.
            if (given != "count" && !_mayInherit)
                Require(element, given, "srsName");
            if (given == "count" && element.Is(GmlVocabulary.PosList) && !(_mayInherit && inherited.Dimension > 0))
                Require(element, given, "srsDimension");
        }
    }

    /// <summary>Each kind of lack is one habit of the producer, so it is told once.</summary>
    private void Require(Element element, string given, string needed)
    {
        if (element.Attribute(needed) is null && (element.Name.IsGml() || Shapes.ViewOf(element) is not null) && _told.Add((given, needed)))
            inspection.Report(GmlSuite.SrsAttributes, element, $"{element} has {given} but no {needed}, here and perhaps later. Add {needed}, or remove {given}.");
    }
}
