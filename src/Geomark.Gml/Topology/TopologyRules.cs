namespace Geomark.Gml;

internal static class TopologyRules
{
    public static readonly Rule NotRealised = new("topology/not-realised", Severity.Warning, Effect.Lost);
    public static readonly Rule StraightEdge = new("topology/straight-edge", Severity.Info, Effect.Assumed);
    public static readonly Rule Orientation = new("topology/orientation", Severity.Warning, Effect.Repaired);
    public static readonly Rule PrimitivesLeftOut = new("topology/primitives-left-out", Severity.Info);
    public static readonly Rule Built = new("topology/built", Severity.Info);
    public static readonly Rule Noded = new("topology/noded", Severity.Info);
    public static readonly Rule Overlap = new("topology/overlap", Severity.Warning);
    public static readonly Rule Heights = new("topology/heights", Severity.Warning, Effect.Lost);
    public static readonly Rule KeptAsGeometry = new("topology/kept-as-geometry", Severity.Warning);
    public static readonly Rule CannotBuild = new("topology/cannot-build", Severity.Error);
}
