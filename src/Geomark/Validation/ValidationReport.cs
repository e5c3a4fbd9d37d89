namespace Geomark.Validation;

/// <summary>The forms of a report.</summary>
public enum ReportFormat
{
    /// <summary>Each finding with its source line, and a verdict for each file.</summary>
    Text,

    /// <summary>One JSON object.</summary>
    Json,

    /// <summary>OASIS SARIF 2.1.0, which code review tools show.</summary>
    Sarif,

    /// <summary>JUnit XML, with a test case for each rule.</summary>
    JUnit,

    /// <summary>One page that needs no other file, with a row for each rule.</summary>
    Html,
}

/// <summary>Writes the results of validation.</summary>
public static class ValidationReport
{
    /// <summary>Writes a report in UTF-8. The results are read once, so they may still be in the making.</summary>
    public static void Write(IEnumerable<ValidationResult> results, ReportFormat format, Stream output)
    {
        ArgumentNullException.ThrowIfNull(results);
        ArgumentNullException.ThrowIfNull(output);
        Action<IEnumerable<ValidationResult>, Stream> write = format switch
        {
            ReportFormat.Text => TextReport.Write,
            ReportFormat.Json => JsonReport.Write,
            ReportFormat.Sarif => SarifReport.Write,
            ReportFormat.JUnit => JUnitReport.Write,
            ReportFormat.Html => HtmlReport.Write,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        write(results, output);
    }

    /// <summary>The message, and the feature that it is about.</summary>
    internal static string Wording(this Finding finding) => finding.Feature is null ? finding.Message : $"{finding.Message} (In {Quote.Of(finding.Feature)}.)";

    internal static string Word(this Severity severity) => severity.ToString().ToLowerInvariant();

    /// <summary>The findings that belong to no selected rule, such as that the file cannot be opened.</summary>
    internal static IEnumerable<IGrouping<string, Finding>> Others(this ValidationResult result) =>
        result.Findings.GroupBy(finding => finding.Rule).Where(group => !result.Rules.Any(rule => rule.Id == group.Key));
}
