namespace Geomark.Geometries;

internal static class GeometryRules
{
    public static readonly Rule Invalid = new("geometry/invalid", Severity.Warning, Effect.Lost);
    public static readonly Rule Unsupported = new("geometry/unsupported", Severity.Warning, Effect.Lost);
    public static readonly Rule RingClosed = new("geometry/ring-closed", Severity.Warning, Effect.Repaired);
    public static readonly Rule Ordinates = new("geometry/extra-ordinates", Severity.Warning, Effect.Lost);
    public static readonly Rule Linearised = new("geometry/linearised", Severity.Info, Effect.Lost);
    public static readonly Rule TooManyPoints = new("geometry/too-many-points", Severity.Warning, Effect.Lost);
    public static readonly Rule SolidAsFaces = new("geometry/solid-as-faces", Severity.Info, Effect.Lost);
    public static readonly Rule Antimeridian = new("geometry/antimeridian", Severity.Info, Effect.Assumed);
    public static readonly Rule PastPole = new("geometry/past-pole", Severity.Warning, Effect.Repaired);
    public static readonly Rule MissingCrs = new("crs/missing", Severity.Error);
    public static readonly Rule OutOfRange = new("crs/out-of-range", Severity.Error);
    public static readonly Rule OutsideArea = new("crs/outside-area", Severity.Warning);

    /// <summary>The positions as a ring, closed with a finding if they are open; null if they enclose nothing.</summary>
    /// <param name="positions">The ring as it was read.</param>
    /// <param name="report">Is given the message of a <see cref="RingClosed"/> finding.</param>
    public static LineGeometry? Ring(PositionList positions, Action<string> report)
    {
        if (positions.Count < (positions.IsClosed ? 4 : 3))
            return null;
        if (positions.IsClosed)
            return new LineGeometry(positions);
        report(OpenRing(positions[0], positions[positions.Count - 1]));
        return new LineGeometry(positions.Closed());
    }

    public static string OpenRing(Position start, Position end) => $"A ring starts at {start} but ends at {end}; it was closed. Repeat its first position.";
}
