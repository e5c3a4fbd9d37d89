namespace Geomark.Validation;

/// <summary>The report for a terminal. Every fault is shown, but one that is repeated word for word is counted after a few.</summary>
internal static class TextReport
{
    private const int RepeatsShown = 10;
    private const int NotRunShown = 3;

    public static void Write(IEnumerable<ValidationResult> results, Stream output)
    {
        using var writer = new StreamWriter(output, new System.Text.UTF8Encoding(false), leaveOpen: true);
        foreach (var result in results)
        {
            WriteFindings(result, writer);
            writer.WriteLine(result);
        }
    }

    /// <summary>Writes the findings of one file, without the verdict.</summary>
    public static void WriteFindings(ValidationResult result, TextWriter writer)
    {
        var repeats = new OrderedDictionary<(string Rule, string Message), (Finding Last, int Count)>();
        foreach (var finding in result.Findings.Where(finding => finding.Ran))
        {
            var key = (finding.Rule, finding.Message);
            var count = repeats.GetValueOrDefault(key).Count + 1;
            repeats[key] = (finding, count);
            if (count > RepeatsShown)
                continue;
            writer.WriteLine(finding with { Message = finding.Wording() });
            if (result.Excerpts.TryGetValue(finding.Location, out var excerpt) && excerpt.Text.Length > 0)
                writer.WriteLine($"    {excerpt.Text}{writer.NewLine}    {new string(' ', excerpt.Caret)}^");
        }
        foreach (var (finding, count) in repeats.Values.Where(repeat => repeat.Count > RepeatsShown))
            writer.WriteLine(finding with { Location = new(finding.Location.File), Message = $"{count - RepeatsShown} more times: {finding.Message}" });
        WriteNotRun(result, writer);
    }

    // What stops one rule often stops all, and is then said once.
    private static void WriteNotRun(ValidationResult result, TextWriter writer)
    {
        var causes = result.Findings.Where(finding => !finding.Ran).GroupBy(finding => (finding.Location, finding.Message))
            .Select(same => same.Count() is > 1 and var count ? same.First() with { Rule = $"{same.First().Rule} and {count - 1} more" } : same.First());
        foreach (var ofRule in causes.GroupBy(finding => finding.Rule))
        {
            foreach (var finding in ofRule.Take(NotRunShown))
                writer.WriteLine(finding);
            if (ofRule.Count() - NotRunShown is > 0 and var more)
                writer.WriteLine(ofRule.First() with { Location = new(result.Path), Message = $"Not run in {more} more places." });
        }
    }
}
