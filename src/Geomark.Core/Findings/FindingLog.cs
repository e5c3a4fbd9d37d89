namespace Geomark.Findings;

/// <summary>
/// The one channel that readers and writers report to. It counts every finding but keeps only the first of each rule,
/// so a fault in each of a million features costs no memory. It may be used from several threads.
/// </summary>
public sealed class FindingLog
{
    private const int KeptPerRule = 100;
    private const int DistinctPerRule = 1000;

    private readonly Lock _gate = new();
    private readonly Dictionary<string, Tally> _tallies = [];
    private volatile bool _expectsRepeats;

    /// <summary>Is told of every finding, kept or not.</summary>
    internal Action<Finding>? Listener { get; init; }

    /// <summary>The kept findings by file and line: per rule the first 100, then up to 1000 that say something new.</summary>
    public IReadOnlyList<Finding> Findings
    {
        get
        {
            lock (_gate)
            {
                return [.. _tallies.Values.SelectMany(tally => tally.Kept)
                    .OrderBy(finding => finding.Location.File, StringComparer.Ordinal)
                    .ThenBy(finding => finding.Location.Line)
                    .ThenBy(finding => finding.Location.Column)
                    .ThenBy(finding => finding.Rule, StringComparer.Ordinal)];
            }
        }
    }

    /// <summary>How often a rule was reported, kept or not.</summary>
    public long Count(string rule)
    {
        lock (_gate)
            return _tallies.GetValueOrDefault(rule)?.Count ?? 0;
    }

    /// <summary>Records a finding.</summary>
    public void Add(Finding finding)
    {
        ArgumentNullException.ThrowIfNull(finding);
        if (_expectsRepeats && IsRepeat(finding))
            return;
        Listener?.Invoke(finding);
        lock (_gate)
        {
            if (!_tallies.TryGetValue(finding.Rule, out var tally))
                _tallies[finding.Rule] = tally = new Tally();
            tally.Count++;
            if (tally.Kept.Count < DistinctPerRule && (tally.Messages.Add(finding.Message) || tally.Kept.Count < KeptPerRule))
                tally.Kept.Add(finding);
        }
    }

    internal void Clear()
    {
        lock (_gate)
            _tallies.Clear();
    }

    internal Dictionary<string, long> Counts()
    {
        lock (_gate)
            return _tallies.ToDictionary(each => each.Key, each => each.Value.Count);
    }

    /// <summary>Passes over the findings that have come since some <see cref="Counts"/>, when work that is done again reports them again.</summary>
    internal void ExpectAgain(Dictionary<string, long> since)
    {
        lock (_gate)
        {
            foreach (var (rule, tally) in _tallies)
                tally.Repeats = tally.Count - since.GetValueOrDefault(rule);
            _expectsRepeats = true;
        }
    }

    // Where not all were kept, they are taken to come in the same order.
    private bool IsRepeat(Finding finding)
    {
        lock (_gate)
        {
            if (_tallies.GetValueOrDefault(finding.Rule) is not { Repeats: > 0 } tally || (tally.Count == tally.Kept.Count && !tally.Kept.Contains(finding)))
                return false;
            tally.Repeats--;
            return true;
        }
    }

    private sealed class Tally
    {
        public long Repeats { get; set; }

        public long Count { get; set; }

        public List<Finding> Kept { get; } = [];

        public HashSet<string> Messages { get; } = [];
    }
}
