using Geomark.Features;
using Geomark.Time;

namespace Geomark.GeoJson;

/// <summary>A feature's time as the properties <c>timestamp</c>, or <c>begin</c> and <c>end</c>, which GDAL uses too.</summary>
internal static class TimeProperties
{
    public static readonly string[] Names = ["timestamp", "begin", "end"];

    public static TimeExtent? Read(PropertyMap properties)
    {
        // Only what is spelled in ISO 8601 counts, so that writing the time again changes nothing.
        TimePosition? Position(string name) => properties[properties.NameAfterGivingWay(name)] is { Kind: PropertyKind.Text, Text: { } text }
            && TimePosition.TryParse(text, out var position) && position.Text == text ? position : null;

        if (Position("timestamp") is { } instant)
            return TimeExtent.At(instant);
        var (begin, end) = (Position("begin"), Position("end"));
        return begin is null && end is null ? null : new(begin, end);
    }
}
