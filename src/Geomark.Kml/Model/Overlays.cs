using Geomark.Xml;

namespace Geomark.Kml;

[Element(Clause = "11.1")]
internal abstract partial class AbstractOverlay : AbstractFeature
{
    [Child(Default = "ffffffff")] public partial KmlColor? Color { get; set; }
    [Child(Default = 0)] public partial int? DrawOrder { get; set; }
    [Child("Icon")] public partial Link? Icon { get; set; }
}

[Element(Clause = "11.2")]
internal sealed partial class GroundOverlay : AbstractOverlay
{
    [Child(Default = 0)] public partial double? Altitude { get; set; }
    [Child] public partial AbstractExtent? Extent { get; set; }
}

[Element(Clause = "9.17")]
internal abstract partial class AbstractExtent : AbstractObject;

[Element(Clause = "11.3")]
internal sealed partial class LatLonBox : AbstractExtent
{
    [Child(Default = 90)] public partial double? North { get; set; }
    [Child(Default = -90)] public partial double? South { get; set; }
    [Child(Default = 180)] public partial double? East { get; set; }
    [Child(Default = -180)] public partial double? West { get; set; }
    [Child(Default = 0)] public partial double? Rotation { get; set; }
}

[Element("LatLonQuad", "gx:LatLonQuad", Clause = "11.4")]
internal sealed partial class LatLonQuad : AbstractExtent
{
    [Child] public partial Coordinates? Coordinates { get; set; }
}

[Element(Clause = "11.5")]
internal sealed partial class PhotoOverlay : AbstractOverlay
{
    [Child(Default = 0)] public partial double? Rotation { get; set; }
    [Child] public partial Point? Point { get; set; }
}
