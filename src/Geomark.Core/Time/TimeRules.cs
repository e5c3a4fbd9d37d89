namespace Geomark.Time;

internal static class TimeRules
{
    public static readonly Rule Position = new("time/position", Severity.Warning, Effect.Lost);
    public static readonly Rule Period = new("time/period", Severity.Warning, Effect.Lost);
    public static readonly Rule System = new("time/system", Severity.Warning, Effect.Lost);
    public static readonly Rule Frame = new("time/frame", Severity.Warning, Effect.Lost);
    public static readonly Rule Link = new("time/link", Severity.Warning, Effect.Lost);
    public static readonly Rule Topology = new("time/topology", Severity.Warning, Effect.Lost);
    public static readonly Rule Assumed = new("time/assumed", Severity.Info, Effect.Assumed);
    public static readonly Rule OutOfRange = new("time/out-of-range", Severity.Info);
    public static readonly Rule NoBaseline = new("time/no-baseline", Severity.Warning);

    /// <summary>For a position that is in no file, or whose reader adds the place.</summary>
    public static GeomarkException Refusal(string message) => Position.Refuse(new Location("geomark"), message);

    /// <summary>Whether it is one of these, and so concerns one time and not the whole job.</summary>
    public static bool IsOfTime(this GeomarkException refusal) => refusal.Finding.Rule.StartsWith("time/", StringComparison.Ordinal);
}
