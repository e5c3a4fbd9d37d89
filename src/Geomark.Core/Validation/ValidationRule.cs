namespace Geomark.Validation;

/// <summary>One thing that validation demands of a file.</summary>
/// <param name="Id">Its stable id, such as <c>kml-2.2/ATC-3</c>.</param>
/// <param name="Level">1 for what a file must do, 2 for what it should do, 3 for advice.</param>
/// <param name="Title">A few words that name it.</param>
/// <param name="Clause">The standard and clause that it comes from.</param>
/// <param name="Description">What it demands.</param>
public sealed record ValidationRule(string Id, int Level, string Title, string Clause, string Description)
{
    /// <summary>Errors at level 1, and warnings above.</summary>
    public Severity Severity => Level == 1 ? Severity.Error : Severity.Warning;
}
