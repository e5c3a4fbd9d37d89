using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Anything that a viewer lists: a container, placemark, overlay, link or tour (KML 2.3, 9.1).</summary>
[Element(Clause = "9.1")]
public abstract partial class AbstractFeature : AbstractObject
{
    [Child] public partial string? Name { get; set; }
    [Child(Default = true)] public partial bool? Visibility { get; set; }
    [Child(Default = false)] public partial bool? Open { get; set; }
    [Child] public partial AtomAuthor? Author { get; set; }
    [Child] public partial AtomLink? AtomLink { get; set; }
    [Child] public partial string? Address { get; set; }
    [Child] public partial AddressDetails? AddressDetails { get; set; }
    [Child] public partial string? PhoneNumber { get; set; }
    [Child("Snippet", Choice = "snippet")] public partial Snippet? Snippet { get; set; }
    [Child("snippet", Choice = "snippet")] public partial string? PlainSnippet { get; set; }
    [Child] public partial string? Description { get; set; }
    [Child] public partial AbstractView? View { get; set; }
    [Child] public partial AbstractTimePrimitive? TimePrimitive { get; set; }
    [Child(Xsd = "anyURI")] public partial string? StyleUrl { get; set; }
    [Child] public partial ViewList<AbstractStyleSelector> StyleSelectors { get; }
    [Child] public partial Region? Region { get; set; }
    [Child(Choice = "data")] public partial Metadata? Metadata { get; set; }
    [Child(Choice = "data")] public partial ExtendedData? ExtendedData { get; set; }
    [Child("gx:balloonVisibility", "balloonVisibility", Default = true, Extends = "feature")] public partial bool? BalloonVisibility { get; set; }
    [Child("gx:rank", Default = 0, Extends = "feature")] public partial double? Rank { get; set; }
}

/// <summary>A feature that holds others (KML 2.3, 9.8).</summary>
[Element(Clause = "9.8")]
public abstract partial class AbstractContainer : AbstractFeature;

/// <summary>A container that may also hold shared styles and schemas (KML 2.3, 9.9).</summary>
[Element(Clause = "9.9")]
public sealed partial class Document : AbstractContainer
{
    [Child] public partial ViewList<Schema> Schemas { get; }
    [Child] public partial ViewList<AbstractFeature> Features { get; }
}

/// <summary>A container that arranges features in a hierarchy (KML 2.3, 9.13).</summary>
[Element(Clause = "9.13")]
public sealed partial class Folder : AbstractContainer
{
    [Child] public partial ViewList<AbstractFeature> Features { get; }
}

/// <summary>A feature with a geometry (KML 2.3, 9.14).</summary>
[Element(Clause = "9.14")]
public sealed partial class Placemark : AbstractFeature
{
    [Child] public partial AbstractGeometry? Geometry { get; set; }
}

/// <summary>A feature that stands for another KML file (KML 2.3, 9.15).</summary>
[Element(Clause = "9.15")]
public sealed partial class NetworkLink : AbstractFeature
{
    [Child(Default = false)] public partial bool? RefreshVisibility { get; set; }
    [Child(Default = false)] public partial bool? FlyToView { get; set; }
    [Child("Link", "Url")] public partial Link? Link { get; set; }
}

/// <summary>A short description, with the most lines to show of it (KML 2.3, 16.24).</summary>
[Element("Snippet", "linkSnippet", Clause = "16.24")]
public sealed partial class Snippet : ElementView
{
    [Attr(Default = 2)] public partial int? MaxLines { get; set; }
    [Content] public partial string? Text { get; set; }
}
