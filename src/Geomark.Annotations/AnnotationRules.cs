namespace Geomark.Annotations;

internal static class AnnotationRules
{
    public static readonly Rule Structure = new("annotation/structure", Severity.Error);
    public static readonly Rule Selector = new("annotation/selector", Severity.Error);
    public static readonly Rule Id = new("annotation/id", Severity.Error);
    public static readonly Rule NotEditable = new("annotation/not-editable", Severity.Error);
    public static readonly Rule Boxes = new("jp2/boxes", Severity.Error);
    public static readonly Rule NotAnnounced = new("jp2/not-announced", Severity.Warning);
    public static readonly Rule NotRead = new("annotation/not-read", Severity.Warning, Effect.Lost);
    public static readonly Rule OtherContent = new("annotation/other-content", Severity.Warning, Effect.Lost);
    public static readonly Rule Outlined = new("annotation/outlined", Severity.Info, Effect.Lost);
    public static readonly Rule Renamed = new("annotation/renamed", Severity.Warning, Effect.Repaired);
    public static readonly Rule Unplaced = new("annotation/unplaced", Severity.Warning);
}
