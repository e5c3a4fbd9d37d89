namespace Geomark.Validation;

/// <summary>How a file fared under one rule.</summary>
public enum RuleOutcome
{
    /// <summary>It was run everywhere, and found nothing.</summary>
    Passed,

    /// <summary>It gave an error or a warning.</summary>
    Failed,

    /// <summary>It found nothing, but could not be run, or not everywhere.</summary>
    NotRun,
}

/// <summary>The verdict on one file.</summary>
public sealed class ValidationResult
{
    private readonly ILookup<string, Finding> _byRule;

    internal ValidationResult(string path, string? suite, int? level, IReadOnlyList<ValidationRule> rules, IReadOnlyList<Finding> findings)
    {
        (Path, Suite, Level, Rules, Findings) = (path, suite, level, rules, findings);
        _byRule = findings.ToLookup(finding => finding.Rule);
        IsValid = !findings.Any(finding => finding.Severity == Severity.Error) && !rules.Any(rule => FindingsOf(rule).Any(finding => Fails(rule, finding)));
    }

    /// <summary>The file as it was named.</summary>
    public string Path { get; }

    /// <summary>The name of the suite; null if the file could not be read far enough to choose one.</summary>
    public string? Suite { get; }

    /// <summary>The level that was asked for, if any.</summary>
    public int? Level { get; }

    /// <summary>The rules that were selected.</summary>
    public IReadOnlyList<ValidationRule> Rules { get; }

    /// <summary>Every finding, by document and line.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Whether there is no error, and no warning of level 2 or 3 that <see cref="Level"/> includes.</summary>
    public bool IsValid { get; }

    /// <summary>The text around each finding's place.</summary>
    internal IReadOnlyDictionary<Location, Excerpt> Excerpts { get; init; } = new Dictionary<Location, Excerpt>();

    /// <summary>The findings of one rule.</summary>
    public IEnumerable<Finding> FindingsOf(ValidationRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return _byRule[rule.Id];
    }

    /// <summary>How the file fared under a rule.</summary>
    public RuleOutcome OutcomeOf(ValidationRule rule) =>
        FindingsOf(rule).Any(finding => finding.Severity != Severity.Info) ? RuleOutcome.Failed
        : FindingsOf(rule).Any(finding => !finding.Ran) || !Rules.Contains(rule) ? RuleOutcome.NotRun
        : RuleOutcome.Passed;

    /// <summary>The verdict in one line, with the number of errors, warnings and rules that were not run.</summary>
    public override string ToString()
    {
        static string Some(int count, string thing) => $"{count} {thing}{(count == 1 ? "" : "s")}";
        int Count(Severity severity) => Findings.Count(finding => finding.Severity == severity);
        var notRun = Findings.Where(finding => !finding.Ran).DistinctBy(finding => finding.Rule).Count();
        return Quote.Printable($"{Path}: {(IsValid ? "valid" : "invalid")}{(Suite is null ? "" : $" {Suite}")}{(Level is null ? "" : $" at level {Level}")}"
            + $" ({Some(Count(Severity.Error), "error")}, {Some(Count(Severity.Warning), "warning")}{(notRun == 0 ? "" : $", {Some(notRun, "rule")} not run in full")})");
    }

    /// <summary>Whether a finding of a rule makes the file invalid.</summary>
    internal bool Fails(ValidationRule rule, Finding finding) =>
        finding.Severity == Severity.Error || (finding.Severity == Severity.Warning && rule.Level > 1 && rule.Level <= Level);
}
