using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>An address. Google's extensions name a part of the picture there, in pixels. See KML 2.3, 12.13.</summary>
[ComplexType(Clause = "12.13")]
public partial class BasicLink : AbstractObject
{
    [Child] public partial string? Href { get; set; }
    [Child("gx:x", Default = 0, Xsd = "integer", Extends = "link")] public partial int? X { get; set; }
    [Child("gx:y", Default = 0, Xsd = "integer", Extends = "link")] public partial int? Y { get; set; }
    [Child("gx:w", Default = -1, Xsd = "integer", Extends = "link")] public partial int? W { get; set; }
    [Child("gx:h", Default = -1, Xsd = "integer", Extends = "link")] public partial int? H { get; set; }
}

/// <summary>An address, with when and how it is fetched again (KML 2.3, 13.1).</summary>
[Element("Link", "Icon", "Url", Clause = "13.1")]
public sealed partial class Link : BasicLink
{
    [Child(Default = Kml.RefreshMode.OnChange)] public partial RefreshMode? RefreshMode { get; set; }
    [Child(Default = 4)] public partial double? RefreshInterval { get; set; }
    [Child(Default = Kml.ViewRefreshMode.Never)] public partial ViewRefreshMode? ViewRefreshMode { get; set; }
    [Child(Default = 4)] public partial double? ViewRefreshTime { get; set; }
    [Child(Default = 1)] public partial double? ViewBoundScale { get; set; }
    [Child] public partial string? ViewFormat { get; set; }
    [Child] public partial string? HttpQuery { get; set; }
}

/// <summary>What a server tells the network link that fetched it (KML 2.3, 13.4).</summary>
[Element(Clause = "13.4")]
public sealed partial class NetworkLinkControl : ElementView
{
    [Child(Default = 0)] public partial double? MinRefreshPeriod { get; set; }
    [Child(Default = -1)] public partial double? MaxSessionLength { get; set; }
    [Child] public partial string? Cookie { get; set; }
    [Child] public partial string? Message { get; set; }
    [Child] public partial string? LinkName { get; set; }
    [Child] public partial string? LinkDescription { get; set; }
    [Child("linkSnippet")] public partial Snippet? LinkSnippet { get; set; }
    [Child] public partial TimePosition? Expires { get; set; }
    [Child] public partial Update? Update { get; set; }
    [Child] public partial AbstractView? View { get; set; }
}
