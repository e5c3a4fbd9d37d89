using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A way to give positions in time (GML 3.1, 14.4.2.1). As an element of its own, from GML 3.2 on, it only describes one.</summary>
[Element(Clause = "14.4.2.1")]
public partial class TimeReferenceSystem : Definition
{
    [Child(Required = true)] public partial string? DomainOfValidity { get; set; }
}

/// <summary>A scale that counts one interval from an origin (GML 3.1, 14.4.3.1).</summary>
[Element(Clause = "14.4.3.1")]
public sealed partial class TimeCoordinateSystem : TimeReferenceSystem
{
    [Child(Choice = "origin", Required = true)] public partial GmlTimePosition? OriginPosition { get; set; }
    [Child(Choice = "origin")] public partial Property<TimeInstant>? Origin { get; set; }
    [Child(Required = true)] public partial TimeIntervalLength? Interval { get; set; }
}

/// <summary>Dates that are counted in one or more eras (GML 3.1, 14.4.4.1).</summary>
[Element(Clause = "14.4.4.1")]
public sealed partial class TimeCalendar : TimeReferenceSystem
{
    [Child("referenceFrame", Required = true)] public partial ViewList<Property<TimeCalendarEra>> Eras { get; }
}

/// <summary>A count of years, tied to other calendars by the Julian date of one of its days (GML 3.1, 14.4.4.1).</summary>
[Element(Clause = "14.4.4.1")]
public sealed partial class TimeCalendarEra : Definition
{
    [Child("referenceEvent", Required = true)] public partial StringOrRef? ReferenceEvent { get; set; }

    /// <summary>The date of the event in this era's own count.</summary>
    [Child(Required = true, Default = "0001-01-01")] public partial string? ReferenceDate { get; set; }
    [Child(Required = true, Xsd = "decimal")] public partial double? JulianReference { get; set; }
    [Child(Required = true)] public partial Property<TimePeriod>? EpochOfUse { get; set; }
}

/// <summary>Times of day, tied to UTC by one of them (GML 3.1, 14.4.4.2).</summary>
[Element(Clause = "14.4.4.2")]
public sealed partial class TimeClock : TimeReferenceSystem
{
    [Child("referenceEvent", Required = true)] public partial StringOrRef? ReferenceEvent { get; set; }
    [Child(Required = true, Xsd = "time")] public partial string? ReferenceTime { get; set; }
    [Child(Required = true, Xsd = "time")] public partial string? UtcReference { get; set; }
    [Child("dateBasis")] public partial ViewList<Property<TimeCalendar>> Calendars { get; }
}

/// <summary>Named eras that follow each other, such as those of geology (GML 3.1, 14.4.5.1).</summary>
[Element(Clause = "14.4.5.1")]
public sealed partial class TimeOrdinalReferenceSystem : TimeReferenceSystem
{
    [Child("component", Required = true)] public partial ViewList<Property<TimeOrdinalEra>> Components { get; }
}

/// <summary>An era of an ordinal system, which shorter eras may divide (GML 3.1, 14.4.5.1).</summary>
[Element(Clause = "14.4.5.1")]
public sealed partial class TimeOrdinalEra : Definition
{
    [Child("relatedTime")] public partial ViewList<RelatedTime> RelatedTimes { get; }
    [Child] public partial Property<TimeNode>? Start { get; set; }
    [Child] public partial Property<TimeNode>? End { get; set; }
    [Child] public partial Property<TimePeriod>? Extent { get; set; }
    [Child("member")] public partial ViewList<Property<TimeOrdinalEra>> Members { get; }
    [Child] public partial Reference? Group { get; set; }
}
