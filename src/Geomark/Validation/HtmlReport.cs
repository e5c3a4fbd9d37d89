using System.Net;
using System.Text;

namespace Geomark.Validation;

/// <summary>The report as one page without scripts or links: for each file, a row for each rule.</summary>
internal static class HtmlReport
{
    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        <title>Validation report</title>
        <style>
        :root { color-scheme: light dark; }
        body { font: 15px/1.45 system-ui, sans-serif; max-width: 75rem; margin: 2rem auto; padding: 0 1rem; }
        summary { font-weight: 600; padding: .5rem 0; cursor: pointer; overflow-wrap: anywhere; }
        table { border-collapse: collapse; width: 100%; margin-bottom: 2rem; }
        th, td { text-align: left; vertical-align: top; padding: .35rem .6rem; border-top: 1px solid #8884; }
        td:not(:last-child) { white-space: nowrap; }
        ul { margin: .3rem 0; padding-left: 1.2rem; }
        li { overflow-wrap: anywhere; }
        pre { margin: .2rem 0 .5rem; padding: .3rem .5rem; background: #8882; white-space: pre-wrap; }
        small { opacity: .75; }
        .pass { color: light-dark(#166534, #86efac); }
        .fail { color: light-dark(#b91c1c, #fca5a5); font-weight: 600; }
        .not-run { color: light-dark(#854d0e, #fde047); }
        </style>
        </head>
        <body>
        <h1>Validation report</h1>
        """;

    public static void Write(IEnumerable<ValidationResult> results, Stream output)
    {
        using var page = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        page.WriteLine(Head);
        foreach (var (index, result) in results.Index())
        {
            page.WriteLine($"<details{(index == 0 || !result.IsValid ? " open=\"\"" : "")}><summary class=\"{(result.IsValid ? "pass" : "fail")}\">{Text(result.ToString())}</summary>");
            page.WriteLine("<table><thead><tr><th>Result</th><th>Rule</th><th>Level</th><th>What it demands</th></tr></thead><tbody>");
            foreach (var other in result.Others())
                WriteRow(page, result, other.Any(finding => finding.Ran) ? RuleOutcome.Failed : RuleOutcome.NotRun, $"<td>{Text(other.Key)}</td><td></td><td>", other);
            // What needs attention comes first.
            foreach (var rule in result.Rules.OrderBy(rule => result.OutcomeOf(rule) switch { RuleOutcome.Failed => 0, RuleOutcome.NotRun => 1, _ => 2 }))
            {
                var cells = $"<td>{Text(rule.Id)}</td><td>{rule.Level}</td><td><b>{Text(rule.Title)}.</b> {Text(rule.Description)} <small>{Text(rule.Clause)}</small>";
                WriteRow(page, result, result.OutcomeOf(rule), cells, result.FindingsOf(rule));
            }
            page.WriteLine("</tbody></table></details>");
        }
        page.WriteLine("</body>\n</html>");
    }

    private static void WriteRow(StreamWriter page, ValidationResult result, RuleOutcome outcome, string cells, IEnumerable<Finding> findings)
    {
        var word = outcome switch { RuleOutcome.Passed => "pass", RuleOutcome.Failed => "fail", _ => "not run" };
        page.Write($"<tr><td class=\"{word.Replace(' ', '-')}\">{word}</td>{cells}{(findings.Any() ? "<ul>" : "")}");
        foreach (var finding in findings)
        {
            var source = result.Excerpts.TryGetValue(finding.Location, out var excerpt) ? $"<pre>{Text(excerpt.Text)}</pre>" : "";
            page.WriteLine($"<li><code>{Text(finding.Location.ToString())}</code> {finding.Severity.Word()}: {Text(finding.Wording())}{source}</li>");
        }
        page.WriteLine($"{(findings.Any() ? "</ul>" : "")}</td></tr>");
    }

    private static string Text(string text) => WebUtility.HtmlEncode(Quote.Printable(text));
}
