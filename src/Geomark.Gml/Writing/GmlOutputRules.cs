namespace Geomark.Gml;

internal static class GmlOutputRules
{
    public static readonly Rule Name = new("gml/name-escaped", Severity.Info);
    public static readonly Rule Id = new("gml/id-replaced", Severity.Info);
    public static readonly Rule IdDropped = new("gml/id-dropped", Severity.Warning, Effect.Lost);
    public static readonly Rule Reshaped = new("gml/value-reshaped", Severity.Info, Effect.Lost);
    public static readonly Rule MixedTypes = new("gml/mixed-types", Severity.Warning, Effect.Lost);
    public static readonly Rule Character = new("gml/character-replaced", Severity.Warning, Effect.Lost);
    public static readonly Rule NoSchema = new("gml/schema-not-written", Severity.Warning, Effect.Lost);
    public static readonly Rule NoCrs = new("gml/crs-not-written", Severity.Warning);
    public static readonly Rule Upgraded = new("gml/upgraded", Severity.Info);
    public static readonly Rule NotUpgraded = new("gml/not-upgraded", Severity.Warning);
    public static readonly Rule LinkUnresolved = new("link/unresolved", Severity.Warning);
    public static readonly Rule LinkKept = new("link/kept", Severity.Info);
}
