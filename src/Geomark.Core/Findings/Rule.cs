namespace Geomark.Findings;

/// <summary>One kind of finding. Its id is a promise to users' programs and never changes.</summary>
internal sealed record Rule(string Id, Severity Severity, Effect Effect = Effect.None)
{
    public Finding At(Location location, string message) => new(Id, Severity, Effect, location, message);

    /// <summary>The exception that ends the job for this rule, whatever its usual severity.</summary>
    public GeomarkException Refuse(Location location, string message, Exception? cause = null) =>
        new(new Finding(Id, Severity.Error, Effect.None, location, message), cause);
}
