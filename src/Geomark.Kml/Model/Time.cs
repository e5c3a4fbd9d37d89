using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Kml;

[Element(Clause = "15.1")]
internal abstract partial class AbstractTimePrimitive : AbstractObject;

[Element("TimeSpan", Clause = "15.2")]
internal sealed partial class KmlTimeSpan : AbstractTimePrimitive
{
    [Child] public partial TimePosition? Begin { get; set; }
    [Child] public partial TimePosition? End { get; set; }
}

[Element(Clause = "15.3")]
internal sealed partial class TimeStamp : AbstractTimePrimitive
{
    [Child] public partial TimePosition? When { get; set; }
}
