using Geomark.Time;

namespace Geomark.Kml;

/// <summary>Spells a feature's time as a time primitive (KML 2.3, clause 15).</summary>
internal static class TimeBuilder
{
    /// <summary>Null if KML cannot hold it: a span must begin before it ends.</summary>
    public static AbstractTimePrimitive? Build(TimeExtent time) => time switch
    {
        { IsInstant: true, Begin: { } instant } => new TimeStamp { When = Valid(instant) },
        { Begin: { } begin, End: { } end } when begin.Start >= end.Start => null,
        { Begin: null, End: null } => null,
        _ => new KmlTimeSpan { Begin = time.Begin is { } begin ? Valid(begin) : null, End = time.End is { } end ? Valid(end) : null },
    };

    /// <summary>ISO 8601 may leave out the seconds, and has leap seconds; XML Schema does neither.</summary>
    public static TimePosition Valid(TimePosition position) => position.Text switch
    {
        { Length: >= 16 } text when text[10] == 'T' && (text.Length == 16 || text[16] != ':') => TimePosition.Parse(text.Insert(16, ":00")),
        { Length: >= 19 } text when text[10] == 'T' && text[17] == '6' => TimePosition.Of(position.Start),
        _ => position,
    };
}
