namespace Geomark.Cli;

/// <summary>Prints the first few findings of each rule, counts the rest, and ends with whatever stopped the job.</summary>
internal static class FindingPrinter
{
    private const int RepeatsShown = 3;
    private const int MostPerRule = 10;

    public static void Print(FindingLog log, TextWriter target)
    {
        var findings = log.Findings;
        if (findings.Count == 0)
            return;
        var shown = new OrderedDictionary<string, List<Finding>>();
        foreach (var finding in findings.Where(finding => finding.Severity != Severity.Error))
        {
            if (!shown.TryGetValue(finding.Rule, out var ofRule))
                shown[finding.Rule] = ofRule = [];
            if (ofRule.Count >= MostPerRule || (ofRule.Count >= RepeatsShown && ofRule.Exists(earlier => earlier.Message == finding.Message)))
                continue;
            ofRule.Add(finding);
            target.WriteLine(finding);
        }
        foreach (var (rule, ofRule) in shown)
        {
            if (log.Count(rule) - ofRule.Count is > 0 and var more)
                target.WriteLine(ofRule[^1] with { Location = new(ofRule[^1].Location.File), Message = $"{more} more like this." });
        }
        foreach (var error in findings.Where(finding => finding.Severity == Severity.Error))
            target.WriteLine(error);
    }
}
