using Geomark.Xml;

namespace Geomark.Kml;

[Element(Clause = "9.1")]
internal abstract partial class AbstractFeature : AbstractObject
{
    [Child] public partial string? Name { get; set; }
    [Child(Default = true)] public partial bool? Visibility { get; set; }
    [Child(Default = false)] public partial bool? Open { get; set; }
    [Child] public partial string? Description { get; set; }
    [Child] public partial AbstractTimePrimitive? TimePrimitive { get; set; }
    [Child] public partial string? StyleUrl { get; set; }
    [Child] public partial ViewList<AbstractStyleSelector> StyleSelectors { get; }
    [Child] public partial ExtendedData? ExtendedData { get; set; }
}

[Element(Clause = "9.8")]
internal abstract partial class AbstractContainer : AbstractFeature;

[Element(Clause = "9.9")]
internal sealed partial class Document : AbstractContainer
{
    [Child] public partial ViewList<Schema> Schemas { get; }
    [Child] public partial ViewList<AbstractFeature> Features { get; }
}

[Element(Clause = "9.13")]
internal sealed partial class Folder : AbstractContainer
{
    [Child] public partial ViewList<AbstractFeature> Features { get; }
}

[Element(Clause = "9.14")]
internal sealed partial class Placemark : AbstractFeature
{
    [Child] public partial AbstractGeometry? Geometry { get; set; }
}

[Element(Clause = "9.15")]
internal sealed partial class NetworkLink : AbstractFeature
{
    [Child("Link", "Url")] public partial Link? Link { get; set; }
}

[ComplexType(Clause = "13.1")]
internal sealed partial class Link : AbstractObject
{
    [Child] public partial string? Href { get; set; }
}
