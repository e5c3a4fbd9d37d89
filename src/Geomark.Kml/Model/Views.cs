using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A viewpoint (KML 2.3, 14.1).</summary>
[Element(Clause = "14.1")]
public abstract partial class AbstractView : AbstractObject
{
    [Child("gx:horizFov", "horizFov", Extends = "view")] public partial AnglePos180? HorizFov { get; set; }
    [Child(Extends = "view objects")] public partial AbstractTimePrimitive? TimePrimitive { get; set; }
    [Child(Extends = "view objects")] public partial ViewerOptions? ViewerOptions { get; set; }
}

/// <summary>A viewpoint, by where the eye is and how it is turned (KML 2.3, 14.2).</summary>
[Element(Clause = "14.2")]
public sealed partial class Camera : AbstractView, IHasAltitudeMode
{
    [Child(Default = 0)] public partial Angle180? Longitude { get; set; }
    [Child(Default = 0)] public partial Angle90? Latitude { get; set; }
    [Child(Default = 0)] public partial double? Altitude { get; set; }
    [Child(Default = 0)] public partial Angle360? Heading { get; set; }
    [Child(Default = 0)] public partial AnglePos180? Tilt { get; set; }
    [Child(Default = 0)] public partial Angle180? Roll { get; set; }
    [Child(Default = Kml.AltitudeMode.ClampToGround, Choice = "mode")] public partial AltitudeMode? AltitudeMode { get; set; }
    [Child("gx:altitudeMode", "seaFloorAltitudeMode", Choice = "mode")] public partial SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
}

/// <summary>A viewpoint, by what is looked at and from where (KML 2.3, 14.3).</summary>
[Element(Clause = "14.3")]
public sealed partial class LookAt : AbstractView, IHasAltitudeMode
{
    [Child(Default = 0)] public partial Angle180? Longitude { get; set; }
    [Child(Default = 0)] public partial Angle90? Latitude { get; set; }
    [Child(Default = 0)] public partial double? Altitude { get; set; }
    [Child(Default = 0)] public partial Angle360? Heading { get; set; }
    [Child(Default = 0)] public partial AnglePos180? Tilt { get; set; }
    [Child(Default = 0)] public partial double? Range { get; set; }
    [Child(Default = Kml.AltitudeMode.ClampToGround, Choice = "mode")] public partial AltitudeMode? AltitudeMode { get; set; }
    [Child("gx:altitudeMode", "seaFloorAltitudeMode", Choice = "mode")] public partial SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
}

/// <summary>Google Earth's special modes, such as street view.</summary>
[Element("gx:ViewerOptions")]
public sealed partial class ViewerOptions : AbstractObject
{
    [Child(Required = true)] public partial ViewList<ViewerOption> Options { get; }
}

/// <summary>Turns one special mode on or off.</summary>
[Element("gx:option")]
public sealed partial class ViewerOption : ElementView
{
    [Attr] public partial string? Name { get; set; }
    [Attr] public partial bool? Enabled { get; set; }
}
