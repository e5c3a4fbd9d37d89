namespace Geomark.Resources;

internal static class ResourceRules
{
    public static readonly Rule Unreadable = new("file/unreadable", Severity.Error);
    public static readonly Rule Unwritable = new("file/unwritable", Severity.Error);
    public static readonly Rule Exists = new("file/exists", Severity.Error);
    public static readonly Rule Truncated = new("file/truncated", Severity.Error);
    public static readonly Rule UnknownFormat = new("file/format", Severity.Error);
    public static readonly Rule Encoding = new("file/encoding", Severity.Warning, Effect.Repaired);
    public static readonly Rule DamagedArchive = new("archive/damaged", Severity.Error);
    public static readonly Rule UnsafeEntry = new("archive/unsafe-entry", Severity.Error);
    public static readonly Rule EntrySkipped = new("archive/entry-skipped", Severity.Warning, Effect.Lost);
    public static readonly Rule LinkNotFollowed = new("link/not-followed", Severity.Warning, Effect.Lost);
    public static readonly Rule LinkCycle = new("link/cycle", Severity.Error);
}
