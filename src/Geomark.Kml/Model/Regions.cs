using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A box that must be in view, at some size, for a feature to be shown (KML 2.3, 9.16).</summary>
[Element(Clause = "9.16")]
public sealed partial class Region : AbstractObject
{
    [Child] public partial LatLonAltBox? LatLonAltBox { get; set; }
    [Child] public partial Lod? Lod { get; set; }
}

/// <summary>An extent on the earth (KML 2.3, 9.17).</summary>
[Element(Clause = "9.17")]
public abstract partial class AbstractExtent : AbstractObject;

/// <summary>An extent between two parallels and two meridians (KML 2.3, 9.18).</summary>
[Element(Clause = "9.18")]
public abstract partial class AbstractLatLonBox : AbstractExtent
{
    [Child(Default = 90)] public partial Angle180? North { get; set; }
    [Child(Default = -90)] public partial Angle180? South { get; set; }
    [Child(Default = 180)] public partial Angle360? East { get; set; }
    [Child(Default = -180)] public partial Angle360? West { get; set; }
}

/// <summary>The box of a region (KML 2.3, 9.19).</summary>
[Element(Clause = "9.19")]
public sealed partial class LatLonAltBox : AbstractLatLonBox, IHasAltitudeMode
{
    [Child(Default = 0)] public partial double? MinAltitude { get; set; }
    [Child(Default = 0)] public partial double? MaxAltitude { get; set; }
    [Child(Default = Kml.AltitudeMode.ClampToGround, Choice = "mode")] public partial AltitudeMode? AltitudeMode { get; set; }
    [Child("gx:altitudeMode", "seaFloorAltitudeMode", Choice = "mode")] public partial SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
}

/// <summary>The range of sizes on the screen at which a region is active (KML 2.3, 9.22).</summary>
[Element(Clause = "9.22")]
public sealed partial class Lod : AbstractObject
{
    [Child(Default = 0)] public partial double? MinLodPixels { get; set; }
    [Child(Default = -1)] public partial double? MaxLodPixels { get; set; }
    [Child(Default = 0)] public partial double? MinFadeExtent { get; set; }
    [Child(Default = 0)] public partial double? MaxFadeExtent { get; set; }
}
