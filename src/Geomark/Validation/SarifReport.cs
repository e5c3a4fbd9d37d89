using System.Text.Json;
using Geomark.Resources;

namespace Geomark.Validation;

/// <summary>The report in OASIS SARIF 2.1.0: one run, with a result for each finding.</summary>
internal static class SarifReport
{
    public static void Write(IEnumerable<ValidationResult> results, Stream output) => JsonReport.WriteObject(output, json =>
    {
        var rules = new OrderedDictionary<string, ValidationRule>();
        json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        json.WriteString("version", "2.1.0");
        json.WriteStartArray("runs");
        json.WriteStartObject();
        json.WriteString("columnKind", "utf16CodeUnits");
        json.WriteStartArray("results");
        foreach (var result in results)
        {
            foreach (var rule in result.Rules)
                rules.TryAdd(rule.Id, rule);
            foreach (var finding in result.Findings)
                WriteResult(json, finding);
        }
        json.WriteEndArray();
        WriteTool(json, rules.Values);
        json.WriteEndObject();
        json.WriteEndArray();
    });

    private static void WriteTool(Utf8JsonWriter json, IEnumerable<ValidationRule> rules)
    {
        json.WriteStartObject("tool");
        json.WriteStartObject("driver");
        json.WriteString("name", "geomark");
        json.WriteStartArray("rules");
        foreach (var rule in rules)
        {
            json.WriteStartObject();
            json.WriteString("id", rule.Id);
            WriteWrapped(json, "shortDescription", "text", rule.Title);
            WriteWrapped(json, "fullDescription", "text", $"{rule.Description} See {rule.Clause}.");
            WriteWrapped(json, "defaultConfiguration", "level", rule.Severity.Word());
            json.WriteEndObject();
        }
        json.WriteEndArray();
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteResult(Utf8JsonWriter json, Finding finding)
    {
        json.WriteStartObject();
        json.WriteString("ruleId", finding.Rule);
        // A result that is not a failure has no level (3.27.10).
        json.WriteString("kind", finding.Ran ? "fail" : "open");
        json.WriteString("level", !finding.Ran ? "none" : finding.Severity == Severity.Info ? "note" : finding.Severity.Word());
        WriteWrapped(json, "message", "text", finding.Wording());
        json.WriteStartArray("locations");
        json.WriteStartObject();
        json.WriteStartObject("physicalLocation");
        WriteWrapped(json, "artifactLocation", "uri", UriOf(finding.Location.File));
        if (finding.Location.Line > 0)
        {
            json.WriteStartObject("region");
            json.WriteNumber("startLine", finding.Location.Line);
            json.WriteNumber("startColumn", Math.Max(1, finding.Location.Column));
            json.WriteEndObject();
        }
        json.WriteEndObject();
        json.WriteEndObject();
        json.WriteEndArray();
        JsonReport.EndItem(json);
    }

    private static string UriOf(string path) => Path.IsPathFullyQualified(path) ? LocalPath.ToUri(path).AbsoluteUri : LocalPath.Escape(path);

    private static void WriteWrapped(Utf8JsonWriter json, string outer, string inner, string value)
    {
        json.WriteStartObject(outer);
        json.WriteString(inner, value);
        json.WriteEndObject();
    }
}
