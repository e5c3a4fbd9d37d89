namespace Geomark.Findings;

/// <summary>The input cannot be read at all, or the job cannot be done.</summary>
public sealed class GeomarkException : Exception
{
    internal GeomarkException(Finding finding, Exception? cause = null)
        : base(finding.ToString(), cause) => Finding = finding;

    /// <summary>The place, the cause and the remedy.</summary>
    public Finding Finding { get; }
}
