using System.Diagnostics.CodeAnalysis;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A 3D object from a COLLADA file, placed on the earth (KML 2.3, 10.9).</summary>
[Element(Clause = "10.9")]
public sealed partial class Model : AbstractGeometry, IHasAltitudeMode
{
    [Child(Default = Kml.AltitudeMode.ClampToGround, Choice = "mode")] public partial AltitudeMode? AltitudeMode { get; set; }
    [Child("gx:altitudeMode", "seaFloorAltitudeMode", Choice = "mode")] public partial SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
    [Child] public partial ModelLocation? Location { get; set; }
    [Child] public partial Orientation? Orientation { get; set; }
    [Child] public partial Scale? Scale { get; set; }
    [Child("Link")] public partial Link? Link { get; set; }
    [Child] public partial ResourceMap? ResourceMap { get; set; }
}

/// <summary>Where a model's origin lies (KML 2.3, 10.10).</summary>
[Element("Location", Clause = "10.10")]
public sealed partial class ModelLocation : AbstractObject
{
    [Child(Default = 0)] public partial Angle180? Longitude { get; set; }
    [Child(Default = 0)] public partial Angle90? Latitude { get; set; }
    [Child(Default = 0)] public partial double? Altitude { get; set; }
}

/// <summary>How a model is turned (KML 2.3, 10.11).</summary>
[Element(Clause = "10.11")]
public sealed partial class Orientation : AbstractObject
{
    [Child(Default = 0)] public partial Angle360? Heading { get; set; }
    [Child(Default = 0)] public partial AnglePos180? Tilt { get; set; }
    [Child(Default = 0)] public partial Angle180? Roll { get; set; }
}

/// <summary>How a model is stretched along its axes (KML 2.3, 10.12).</summary>
[Element(Clause = "10.12")]
public sealed partial class Scale : AbstractObject
{
    [Child(Default = 1)] public partial double? X { get; set; }
    [Child(Default = 1)] public partial double? Y { get; set; }
    [Child(Default = 1)] public partial double? Z { get; set; }
}

/// <summary>Where a model's textures are (KML 2.3, 10.13).</summary>
[Element(Clause = "10.13")]
public sealed partial class ResourceMap : AbstractObject
{
    [Child] public partial ViewList<Alias> Aliases { get; }
}

/// <summary>Maps the path of a texture in a COLLADA file to where it really is (KML 2.3, 10.14).</summary>
[Element(Clause = "10.14")]
[SuppressMessage("Naming", "CA1716", Justification = "It is the standard's name.")]
public sealed partial class Alias : AbstractObject
{
    [Child(Xsd = "anyURI")] public partial string? TargetHref { get; set; }
    [Child(Xsd = "anyURI")] public partial string? SourceHref { get; set; }
}
