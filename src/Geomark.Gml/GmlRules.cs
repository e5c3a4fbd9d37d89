namespace Geomark.Gml;

internal static class GmlRules
{
    public static readonly Rule AxisOrder = new("crs/axis-order", Severity.Warning, Effect.Assumed);
    public static readonly Rule CrsAssumed = new("crs/assumed", Severity.Warning, Effect.Assumed);
    public static readonly Rule Dimension = new("gml/dimension", Severity.Warning, Effect.Assumed);
    public static readonly Rule Coordinates = new("gml/coordinates", Severity.Warning, Effect.Repaired);
    public static readonly Rule CurveGap = new("gml/curve-gap", Severity.Warning, Effect.Repaired);
    public static readonly Rule DegenerateArc = new("gml/degenerate-arc", Severity.Warning, Effect.Assumed);
    public static readonly Rule SplineWeights = new("gml/spline-weights", Severity.Warning, Effect.Assumed);
    public static readonly Rule CompactVersion = new("gml/compact-version", Severity.Error);
    public static readonly Rule Rewritten = new("gml/rewritten", Severity.Info);
    public static readonly Rule NotCompacted = new("gml/not-compacted", Severity.Info);
    public static readonly Rule NotExpanded = new("gml/not-expanded", Severity.Warning);
    public static readonly Rule Unit = new("gml/unit", Severity.Warning, Effect.Assumed);
    public static readonly Rule NotConverted = new("gml/not-converted", Severity.Warning, Effect.Lost);
    public static readonly Rule SchemaMissing = new("gml/schema-missing", Severity.Info);
    public static readonly Rule GeometryProperty = new("gml/geometry-property", Severity.Error);
    public static readonly Rule PartialResponse = new("wfs/partial-response", Severity.Warning);
    public static readonly Rule ExceptionReport = new("wfs/exception-report", Severity.Error);
}
