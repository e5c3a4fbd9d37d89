namespace Geomark.Findings;

/// <summary>How much a finding matters.</summary>
public enum Severity
{
    /// <summary>Worth knowing; nothing is wrong with the input.</summary>
    Info,

    /// <summary>The job went on, but its result needs a look.</summary>
    Warning,

    /// <summary>The input is invalid or the job failed.</summary>
    Error,
}
