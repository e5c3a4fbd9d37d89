using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>One suite at work on one file: which rules are selected, and every finding. Findings may come from several threads.</summary>
internal sealed class ValidationRun
{
    private readonly ValidationSuite _suite;
    private readonly ValidationSuite? _companion;
    private readonly HashSet<string> _selected;
    private readonly List<Finding> _findings = [];
    private readonly List<Resource> _covered = [];
    private readonly HashSet<(string Rule, string Message)> _notRun = [];

    // One mistake of a program is repeated in each feature that it wrote.
    private readonly HashSet<string> _messages = [];

    /// <param name="suite">The suite for the file.</param>
    /// <param name="context">The job.</param>
    /// <param name="options">Which rules run.</param>
    /// <param name="companion">A further suite for something that the file holds.</param>
    public ValidationRun(ValidationSuite suite, ReadContext context, ValidationOptions options, ValidationSuite? companion = null)
    {
        (_suite, _companion, Context, Options) = (suite, companion, context, options);
        Rules = [.. suite.Rules.Concat(companion?.Rules ?? []).Where(rule => options.Rules.Count > 0 ? options.Rules.Contains(rule.Id) : rule.Level <= (options.Level ?? int.MaxValue))];
        _selected = [.. Rules.Select(rule => rule.Id)];
    }

    public ValidationSuite Suite => _suite;

    public ReadContext Context { get; }

    public ValidationOptions Options { get; }

    public IReadOnlyList<ValidationRule> Rules { get; }

    /// <summary>What has been found so far, in that order. No other thread may be at work.</summary>
    public IReadOnlyList<Finding> Findings => _findings;

    /// <summary>Whether rules were named, so that the root may be any element.</summary>
    public bool AllowsFragments => Options.Rules.Count > 0;

    public bool IsSelected(ValidationRule rule) => _selected.Contains(rule.Id);

    /// <summary>A reader whose repairs are errors.</summary>
    public ElementReader Read(Resource document) => new(document, Context.Limits, new FindingLog { Listener = Malformed });

    /// <summary>Names more documents that findings may be in, so that those are sorted and quoted too.</summary>
    public void Cover(IEnumerable<Resource> documents) => _covered.AddRange(documents);

    /// <summary>Records a fault, if its rule is selected.</summary>
    /// <param name="rule">The rule that is broken.</param>
    /// <param name="location">Where.</param>
    /// <param name="message">The cause and the remedy.</param>
    /// <param name="feature">The name or id of the feature around it.</param>
    /// <param name="severity">Another one than the rule's.</param>
    public void Report(ValidationRule rule, Location location, string message, string? feature = null, Severity? severity = null)
    {
        if (IsSelected(rule))
            Add(new Finding(rule.Id, severity ?? rule.Severity, Effect.None, location, message) { Feature = feature });
    }

    /// <summary>Records that a rule could not be run at a place. Each reason is recorded once.</summary>
    public void NotRun(ValidationRule rule, Location location, string reason, string? feature = null)
    {
        lock (_findings)
        {
            if (IsSelected(rule) && _notRun.Add((rule.Id, reason)))
                Add(new Finding(rule.Id, Severity.Info, Effect.None, location, $"Not run: {reason}.") { Feature = feature, Ran = false });
        }
    }

    /// <summary>Whether a rule has found a fault so far.</summary>
    public bool HasFailed(ValidationRule rule) => _findings.Exists(finding => finding.Rule == rule.Id && finding.Severity != Severity.Info);

    /// <summary>Whether a rule is selected, and has been run wherever it applies so far.</summary>
    public bool HasRun(ValidationRule rule) => IsSelected(rule) && !_notRun.Any(each => each.Rule == rule.Id);

    /// <summary>Records that no rule but <paramref name="cause"/> could be run.</summary>
    public void SkipAllBut(ValidationRule? cause, Location location, string reason)
    {
        foreach (var rule in Rules.Where(rule => rule != cause))
            NotRun(rule, location, reason);
    }

    /// <summary>Checks every document of the input. One that cannot be read to its end gives a finding.</summary>
    public ValidationResult Complete(string path)
    {
        var documents = new List<Resource>();
        Attempt(() => documents.AddRange(_suite.Documents(Context)));
        foreach (var document in documents)
            Attempt(() => _suite.Validate(document, this));
        if (_companion is not null)
            Attempt(() => _companion.Validate(Context.Input, this));
        foreach (var id in Options.Rules.Distinct().Where(id => !_selected.Contains(id)))
            Add(new Finding(id, Severity.Info, Effect.None, new Location(path), $"Not run: the file is held to {_suite.Name}, which has no such rule.") { Ran = false });
        documents.AddRange(_covered.Except(documents));
        var places = documents.Index().DistinctBy(each => each.Item.Name).ToDictionary(each => each.Item.Name, each => each.Index);
        List<Finding> findings = [.. _findings.OrderBy(finding => places.GetValueOrDefault(finding.Location.File))
            .ThenBy(finding => finding.Location.Line).ThenBy(finding => finding.Location.Column)];
        return new ValidationResult(path, _suite.Name, Options.Level, Rules, findings) { Excerpts = Excerpt.Read(documents, findings) };
    }

    private void Attempt(Action work)
    {
        try
        {
            work();
        }
        catch (GeomarkException refusal)
        {
            var fault = refusal.Finding;
            var isMalformed = fault.Rule == XmlRules.WellFormed.Id || fault.Rule == ResourceRules.Truncated.Id;
            if (isMalformed)
                Malformed(fault);
            else
                Add(fault);
            SkipAllBut(isMalformed ? _suite.WellFormed : null, fault.Location, "the file cannot be read past this point");
        }
    }

    // Whichever rules are selected, a file that is not XML never passes.
    private void Malformed(Finding fault) =>
        Add(fault with { Rule = IsSelected(_suite.WellFormed) ? _suite.WellFormed.Id : fault.Rule, Severity = Severity.Error, Effect = Effect.None });

    private void Add(Finding finding)
    {
        lock (_findings)
        {
            if (_messages.TryGetValue(finding.Message, out var known))
                finding = finding with { Message = known };
            else
                _messages.Add(finding.Message);
            _findings.Add(finding);
        }
    }
}
