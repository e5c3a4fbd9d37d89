namespace Geomark.Kml;

internal static class UpdateRules
{
    public static readonly Rule Target = new("kml/update-target", Severity.Error);
    public static readonly Rule Content = new("kml/update-content", Severity.Error);
    public static readonly Rule Ignored = new("kml/update-ignored", Severity.Warning, Effect.Lost);
    public static readonly Rule Assumed = new("kml/update-assumed", Severity.Warning, Effect.Assumed);
}
