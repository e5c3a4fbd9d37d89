namespace Geomark.Gml;

internal static class LinearRules
{
    public static readonly Rule Refused = new("linear/position", Severity.Error);
    public static readonly Rule Routes = new("linear/routes", Severity.Error);
    public static readonly Rule Columns = new("linear/columns", Severity.Error);
    public static readonly Rule NotPlaced = new("linear/not-placed", Severity.Warning, Effect.Lost);
    public static readonly Rule Stretched = new("linear/stretched", Severity.Warning, Effect.Assumed);
    public static readonly Rule Referent = new("linear/referent", Severity.Warning, Effect.Assumed);
    public static readonly Rule Method = new("linear/method", Severity.Warning, Effect.Assumed);
}
