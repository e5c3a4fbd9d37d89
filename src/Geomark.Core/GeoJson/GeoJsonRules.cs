namespace Geomark.GeoJson;

internal static class GeoJsonRules
{
    public static readonly Rule Syntax = new("geojson/syntax", Severity.Error);
    public static readonly Rule Structure = new("geojson/structure", Severity.Error);
    public static readonly Rule RepeatedName = new("geojson/repeated-name", Severity.Warning, Effect.Repaired);
    public static readonly Rule NonFinite = new("geojson/non-finite", Severity.Warning, Effect.Repaired);
    public static readonly Rule MemberDropped = new("geojson/member-dropped", Severity.Info, Effect.Lost);
    public static readonly Rule OtherCrs = new("geojson/other-crs", Severity.Warning);
}
