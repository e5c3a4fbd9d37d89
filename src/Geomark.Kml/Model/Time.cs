using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>When a feature exists, or the time of a view (KML 2.3, 15.1).</summary>
[Element(Clause = "15.1")]
public abstract partial class AbstractTimePrimitive : AbstractObject;

/// <summary>A period, which may be open at one end (KML 2.3, 15.2).</summary>
[Element("TimeSpan", "gx:TimeSpan", Clause = "15.2")]
public sealed partial class KmlTimeSpan : AbstractTimePrimitive
{
    [Child] public partial TimePosition? Begin { get; set; }
    [Child] public partial TimePosition? End { get; set; }
}

/// <summary>A moment (KML 2.3, 15.3).</summary>
[Element("TimeStamp", "gx:TimeStamp", Clause = "15.3")]
public sealed partial class TimeStamp : AbstractTimePrimitive
{
    [Child] public partial TimePosition? When { get; set; }
}
