namespace Geomark.Rendering;

internal static class RenderRules
{
    public static readonly Rule Font = new("render/font", Severity.Error);
    public static readonly Rule Box = new("render/bbox", Severity.Error);
    public static readonly Rule Image = new("image/unreadable", Severity.Error);
    public static readonly Rule NoOpenJpeg = new("image/openjpeg", Severity.Error);
    public static readonly Rule Damaged = new("image/damaged", Severity.Warning, Effect.Lost);
    public static readonly Rule TextCut = new("render/text-cut", Severity.Warning, Effect.Lost);
    public static readonly Rule MissingGlyph = new("render/missing-glyph", Severity.Warning, Effect.Lost);
    public static readonly Rule MissingIcon = new("render/missing-icon", Severity.Warning, Effect.Lost);
    public static readonly Rule MissingOverlay = new("render/missing-overlay", Severity.Warning, Effect.Lost);
    public static readonly Rule Unplaced = new("render/unplaced", Severity.Warning, Effect.Lost);
    public static readonly Rule PlainCoordinates = new("render/plain-coordinates", Severity.Info, Effect.Assumed);
    public static readonly Rule Empty = new("render/empty", Severity.Warning);
    public static readonly Rule Hidden = new("render/hidden", Severity.Info);
    public static readonly Rule LabelsLeftOut = new("render/labels-left-out", Severity.Info, Effect.Lost);
    public static readonly Rule Crowded = new("render/crowded", Severity.Warning);
    public static readonly Rule LabelField = new("render/label-field", Severity.Error);
    public static readonly Rule Unsafe = new("render/unsafe-symbol", Severity.Warning, Effect.Lost);
}
