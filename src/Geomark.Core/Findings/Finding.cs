namespace Geomark.Findings;

/// <summary>Something that is wrong, or was repaired, assumed or lost.</summary>
/// <param name="Rule">The rule's stable id, such as <c>geometry/ring-closed</c>.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Effect">What happened to the data.</param>
/// <param name="Location">Where in the input.</param>
/// <param name="Message">The cause, and what would be right.</param>
public sealed record Finding(string Rule, Severity Severity, Effect Effect, Location Location, string Message)
{
    /// <summary>The name or id of the feature that validation found it in, if there is one.</summary>
    public string? Feature { get; init; }

    /// <summary>False if it says that a rule of validation could not be run here.</summary>
    public bool Ran { get; init; } = true;

    /// <summary>The finding as <c>file:line:column: severity rule: message</c>.</summary>
    public override string ToString() => Quote.Printable($"{Location}: {Severity.ToString().ToLowerInvariant()} {Rule}: {Message}");
}
