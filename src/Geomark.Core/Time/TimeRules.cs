namespace Geomark.Time;

internal static class TimeRules
{
    public static readonly Rule Position = new("time/position", Severity.Warning);
    public static readonly Rule System = new("time/system", Severity.Warning);
    public static readonly Rule Frame = new("time/frame", Severity.Warning);
    public static readonly Rule Link = new("time/link", Severity.Warning);
    public static readonly Rule Backwards = new("time/backwards", Severity.Info, Effect.Assumed);
    public static readonly Rule OutOfRange = new("time/out-of-range", Severity.Info);
    public static readonly Rule Slices = new("time/slices", Severity.Warning);
    public static readonly Rule NoBaseline = new("time/no-baseline", Severity.Warning);

    /// <summary>For a position that is in no file, or whose reader adds the place.</summary>
    public static GeomarkException Refusal(string message) => Position.Refuse(new Location(""), message);
}
