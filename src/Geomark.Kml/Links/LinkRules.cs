namespace Geomark.Kml;

internal static class LinkRules
{
    public static readonly Rule Snapshot = new("kml/link-snapshot", Severity.Info, Effect.Lost);
    public static readonly Rule Live = new("kml/link-live", Severity.Info);
    public static readonly Rule IdRenamed = new("kml/id-renamed", Severity.Info, Effect.Repaired);
    public static readonly Rule NotGathered = new("kml/not-gathered", Severity.Warning, Effect.Lost);
    public static readonly Rule AbsoluteEntry = new("archive/absolute-entry", Severity.Warning, Effect.Repaired);
}
