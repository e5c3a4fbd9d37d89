using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A feature that shows a picture (KML 2.3, 11.1).</summary>
[Element(Clause = "11.1")]
public abstract partial class AbstractOverlay : AbstractFeature
{
    [Child(Default = "ffffffff")] public partial KmlColor? Color { get; set; }
    [Child(Default = 0)] public partial int? DrawOrder { get; set; }
    [Child("Icon")] public partial Link? Icon { get; set; }
}

/// <summary>A picture draped on the ground, or level above it (KML 2.3, 11.2).</summary>
[Element(Clause = "11.2")]
public sealed partial class GroundOverlay : AbstractOverlay, IHasAltitudeMode
{
    [Child(Default = 0)] public partial double? Altitude { get; set; }
    [Child(Default = Kml.AltitudeMode.ClampToGround, Choice = "mode")] public partial AltitudeMode? AltitudeMode { get; set; }
    [Child("gx:altitudeMode", "seaFloorAltitudeMode", Choice = "mode")] public partial SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
    [Child] public partial AbstractExtent? Extent { get; set; }
}

/// <summary>The box of a ground overlay (KML 2.3, 11.3).</summary>
[Element(Clause = "11.3")]
public sealed partial class LatLonBox : AbstractLatLonBox
{
    [Child(Default = 0)] public partial Angle180? Rotation { get; set; }
}

/// <summary>The four corners of a ground overlay, anticlockwise from the picture's lower left (KML 2.3, 11.4).</summary>
[Element("gx:LatLonQuad", "LatLonQuad", Clause = "11.4")]
public sealed partial class LatLonQuad : AbstractExtent
{
    [Child] public partial Coordinates? Coordinates { get; set; }
}

/// <summary>A photograph, placed as its camera saw it (KML 2.3, 11.5).</summary>
[Element(Clause = "11.5")]
public sealed partial class PhotoOverlay : AbstractOverlay
{
    [Child(Default = 0)] public partial Angle180? Rotation { get; set; }
    [Child] public partial ViewVolume? ViewVolume { get; set; }
    [Child] public partial ImagePyramid? ImagePyramid { get; set; }
    [Child] public partial Point? Point { get; set; }
    [Child(Default = Kml.Shape.Rectangle)] public partial Shape? Shape { get; set; }
}

/// <summary>How much of the scene a photograph shows (KML 2.3, 11.7).</summary>
[Element(Clause = "11.7")]
public sealed partial class ViewVolume : AbstractObject
{
    [Child(Default = 0)] public partial Angle180? LeftFov { get; set; }
    [Child(Default = 0)] public partial Angle180? RightFov { get; set; }
    [Child(Default = 0)] public partial Angle90? BottomFov { get; set; }
    [Child(Default = 0)] public partial Angle90? TopFov { get; set; }
    [Child(Default = 0)] public partial double? Near { get; set; }
}

/// <summary>A very large photograph as levels of tiles (KML 2.3, 11.8).</summary>
[Element(Clause = "11.8")]
public sealed partial class ImagePyramid : AbstractObject
{
    [Child(Default = 256)] public partial int? TileSize { get; set; }
    [Child(Default = 0)] public partial int? MaxWidth { get; set; }
    [Child(Default = 0)] public partial int? MaxHeight { get; set; }
    [Child(Default = Kml.GridOrigin.LowerLeft)] public partial GridOrigin? GridOrigin { get; set; }
}

/// <summary>A picture fixed to the screen (KML 2.3, 11.10).</summary>
[Element(Clause = "11.10")]
public sealed partial class ScreenOverlay : AbstractOverlay
{
    [Child("overlayXY")] public partial Vec2? OverlayXY { get; set; }
    [Child("screenXY")] public partial Vec2? ScreenXY { get; set; }
    [Child("rotationXY")] public partial Vec2? RotationXY { get; set; }
    [Child("size")] public partial Vec2? Size { get; set; }
    [Child(Default = 0)] public partial Angle180? Rotation { get; set; }
}

/// <summary>A point on a picture or the screen, or a size (KML 2.3, 16.26).</summary>
[Element("hotSpot", "overlayXY", "screenXY", "rotationXY", "size", Clause = "16.26")]
public sealed partial class Vec2 : ElementView
{
    [Attr(Default = 1)] public partial double? X { get; set; }
    [Attr(Default = 1)] public partial double? Y { get; set; }
    [Attr("xunits", Default = Vec2Units.Fraction)] public partial Vec2Units? XUnits { get; set; }
    [Attr("yunits", Default = Vec2Units.Fraction)] public partial Vec2Units? YUnits { get; set; }
}
