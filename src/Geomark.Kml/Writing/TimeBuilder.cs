using Geomark.Time;

namespace Geomark.Kml;

/// <summary>Spells a feature's time as a time primitive (KML 2.3, clause 15).</summary>
internal static class TimeBuilder
{
    /// <summary>Null if KML cannot hold it: a span must begin before it ends.</summary>
    public static AbstractTimePrimitive? Build(TimeExtent time) => time switch
    {
        _ when IsInYearZero(time.Begin?.Text) || IsInYearZero(time.End?.Text) => null,
        { IsInstant: true, Begin: { } instant } => new TimeStamp { When = Valid(instant) },
        { Begin: { } begin, End: { } end } when begin.FirstTick >= end.FirstTick => null,
        { Begin: null, End: null } => null,
        _ => new KmlTimeSpan { Begin = time.Begin is { } begin ? Valid(begin) : null, End = time.End is { } end ? Valid(end) : null },
    };

    /// <summary>XML Schema 1.0, and so KML 2.2, has no year 0000.</summary>
    public static bool IsInYearZero(string? time) => time?.StartsWith("0000", StringComparison.Ordinal) ?? false;

    /// <summary>ISO 8601 may leave out the seconds, and has leap seconds; XML Schema does neither.</summary>
    public static TimePosition Valid(TimePosition position) => position.Text.AsSpan(position.Text.IndexOf('T', StringComparison.Ordinal) is >= 0 and var at ? at : 0) switch
    {
        ['T', _, _, _, _, _, ':', '6', ..] => position.FirstInstant,
        ['T', _, _, _, _, _, .. var zone] and not [_, _, _, _, _, _, ':', ..] => TimePosition.Parse(position.Text.Insert(position.Text.Length - zone.Length, ":00")),
        _ => position,
    };
}
