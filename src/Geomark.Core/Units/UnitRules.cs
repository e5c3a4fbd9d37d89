namespace Geomark.Units;

internal static class UnitRules
{
    public static readonly Rule Unknown = new("unit/unknown", Severity.Error);
    public static readonly Rule Kind = new("unit/kind", Severity.Error);
    public static readonly Rule Range = new("unit/range", Severity.Error);
    public static readonly Rule Rough = new("unit/rough", Severity.Warning, Effect.Assumed);
}
