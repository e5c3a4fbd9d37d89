using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A scripted flight (KML 2.3, 9.23).</summary>
[Element("gx:Tour", "Tour", Clause = "9.23")]
public sealed partial class Tour : AbstractFeature
{
    [Child] public partial Playlist? Playlist { get; set; }
}

/// <summary>The steps of a tour (KML 2.3, 9.24).</summary>
[Element("gx:Playlist", "Playlist", Clause = "9.24")]
public sealed partial class Playlist : AbstractObject
{
    [Child] public partial ViewList<AbstractTourPrimitive> Primitives { get; }
}

/// <summary>One step of a tour (KML 2.3, 9.25).</summary>
[Element(Clause = "9.25")]
public abstract partial class AbstractTourPrimitive : AbstractObject;

/// <summary>An update that takes effect over time, while the tour goes on (KML 2.3, 9.26).</summary>
[Element("gx:AnimatedUpdate", "AnimatedUpdate", Clause = "9.26")]
public sealed partial class AnimatedUpdate : AbstractTourPrimitive
{
    [Child("gx:duration", "duration", Default = 0)] public partial double? Duration { get; set; }
    [Child] public partial Update? Update { get; set; }
    [Child("gx:delayedStart", "delayedStart", Default = 0)] public partial double? DelayedStart { get; set; }
}

/// <summary>A flight to a view (KML 2.3, 9.27).</summary>
[Element("gx:FlyTo", "FlyTo", Clause = "9.27")]
public sealed partial class FlyTo : AbstractTourPrimitive
{
    [Child("gx:duration", "duration", Default = 0)] public partial double? Duration { get; set; }
    [Child("gx:flyToMode", "flyToMode", Default = Kml.FlyToMode.Bounce)] public partial FlyToMode? FlyToMode { get; set; }
    [Child] public partial AbstractView? View { get; set; }
}

/// <summary>A sound that plays while the tour goes on (KML 2.3, 9.29).</summary>
[Element("gx:SoundCue", "SoundCue", Clause = "9.29")]
public sealed partial class SoundCue : AbstractTourPrimitive
{
    [Child] public partial string? Href { get; set; }
    [Child("gx:delayedStart", "delayedStart", Default = 0)] public partial double? DelayedStart { get; set; }
}

/// <summary>A pause until the user goes on (KML 2.3, 9.30).</summary>
[Element("gx:TourControl", "TourControl", Clause = "9.30")]
public sealed partial class TourControl : AbstractTourPrimitive
{
    [Child("gx:playMode", "playMode", Default = Kml.PlayMode.Pause)] public partial PlayMode? PlayMode { get; set; }
}

/// <summary>A time in which the camera stands still (KML 2.3, 9.32).</summary>
[Element("gx:Wait", "Wait", Clause = "9.32")]
public sealed partial class Wait : AbstractTourPrimitive
{
    [Child("gx:duration", "duration", Default = 0)] public partial double? Duration { get; set; }
}
