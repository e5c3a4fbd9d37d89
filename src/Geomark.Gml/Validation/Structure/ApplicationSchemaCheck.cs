using Geomark.Resources;
using Geomark.Validation;

namespace Geomark.Gml.Validation;

/// <summary>Holds the application schemas of a document to conformance class B (GML 3.1, A.1.2).</summary>
internal static class ApplicationSchemaCheck
{
    public static void Run(Inspection inspection, SchemaChoice choice)
    {
        var (rule, root) = (GmlSuite.ApplicationSchema, inspection.Outline.Root);
        if (!inspection.Run.IsSelected(rule))
            return;
        if (choice.Schemas.Problem.Length > 0)
            inspection.NotRun(rule, root, "the application schema is not at hand, or does not compile");
        // Even CityGML and AIXM break some of these rules, and who writes a file in them cannot mend that.
        var severity = inspection.Run.Options is { Level: null, Rules.Count: 0 } ? Severity.Info : rule.Severity;
        foreach (var address in choice.Applications)
        {
            try
            {
                if (new SchemaLocator(inspection.Context).Locate(inspection.Document, address).Resource is { } schema && ErrorsIn(schema, inspection) is [var first, ..] errors)
                {
                    inspection.Run.Report(rule, root.Location,
                        $"The schema {Quote.Of(address)} breaks the rules for application schemas {(errors.Count == 1 ? "once" : $"{errors.Count} times")}; 'geomark schema check' lists how. "
                        + $"At {Path.GetFileName(first.Location.File)}:{first.Location.Line}: {first.Message}", severity: severity);
                }
            }
            catch (GeomarkException refusal) when (refusal.Limit is not null)
            {
                inspection.NotRun(rule, root, $"the schema {Quote.Of(address)} passes the limit '{refusal.Limit}'");
            }
        }
    }

    private static List<Finding> ErrorsIn(Resource schema, Inspection inspection)
    {
        var set = new XsdSet(inspection.Context, schema, inspection.Context.PeekXml);
        // A schema without objects is that of something inside the features, such as an address.
        if (set.Entry.Namespace != inspection.Outline.Root.Name.Namespace && !set.OwnParts.Any(part => part.IsXsd("complexType") && set.KindOf(set.Type(part)) != ObjectKind.None))
            return [];
        // It has compiled already.
        var rules = SchemaSuite.Application.Rules.Where(rule => rule.Level == 1 && rule != SchemaRules.Compiles).Select(rule => rule.Id);
        var run = new ValidationRun(SchemaSuite.Application, inspection.Context, new() { Rules = [.. rules] });
        SchemaSuite.Application.Check(set, run);
        return [.. run.Findings.Where(finding => finding.Severity == Severity.Error)];
    }
}
