using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>The positions of something that moves, each with its time (KML 2.3, 10.15).</summary>
[Element("gx:Track", "Track", Clause = "10.15")]
public sealed partial class Track : AbstractGeometry, IHasAltitudeMode
{
    [Child(Default = false)] public partial bool? Extrude { get; set; }
    [Child(Default = false)] public partial bool? Tessellate { get; set; }
    [Child(Default = Kml.AltitudeMode.ClampToGround, Choice = "mode")] public partial AltitudeMode? AltitudeMode { get; set; }
    [Child("gx:altitudeMode", "seaFloorAltitudeMode", Choice = "mode")] public partial SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
    [Child] public partial ValueList<TimePosition> When { get; }
    [Child("gx:coord", "coord")] public partial ValueList<string> Coord { get; }
    [Child("gx:angles", "angles")] public partial ValueList<string> Angles { get; }
    [Child] public partial Model? Model { get; set; }
    [Child] public partial ExtendedData? ExtendedData { get; set; }
}

/// <summary>Several tracks of one thing (KML 2.3, 10.16).</summary>
[Element("gx:MultiTrack", "MultiTrack", Clause = "10.16")]
public sealed partial class MultiTrack : AbstractGeometry, IHasAltitudeMode
{
    [Child(Default = Kml.AltitudeMode.ClampToGround, Choice = "mode")] public partial AltitudeMode? AltitudeMode { get; set; }
    [Child("gx:altitudeMode", "seaFloorAltitudeMode", Choice = "mode")] public partial SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
    [Child("gx:interpolate", "interpolate", Default = false)] public partial bool? Interpolate { get; set; }
    [Child] public partial ViewList<Track> Tracks { get; }
}
