namespace Geomark.Gml;

internal static class TinRules
{
    public static readonly Rule Element = new("tin/element", Severity.Warning, Effect.Assumed);
    public static readonly Rule Crossing = new("tin/crossing", Severity.Warning, Effect.Repaired);
    public static readonly Rule Heights = new("tin/heights", Severity.Warning, Effect.Repaired);
    public static readonly Rule Flat = new("tin/flat", Severity.Info);
    public static readonly Rule Hidden = new("tin/hidden", Severity.Info, Effect.Lost);
    public static readonly Rule Kept = new("tin/kept", Severity.Warning);
    public static readonly Rule Fields = new("tin/fields", Severity.Info, Effect.Lost);
    public static readonly Rule Empty = new("tin/empty", Severity.Error);
}
