using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Changes to a file that was loaded before (KML 2.3, 13.5).</summary>
[Element(Clause = "13.5")]
public sealed partial class Update : ElementView
{
    [Child(Required = true, Xsd = "anyURI")] public partial string? TargetHref { get; set; }
    [Child(Required = true)] public partial ViewList<AbstractUpdateOption> Operations { get; }
}

/// <summary>One step of an update (KML 2.3, 13.5).</summary>
[Element(Clause = "13.5")]
public abstract partial class AbstractUpdateOption : ElementView;

/// <summary>Adds children to the containers and collections that it names (KML 2.3, 13.6).</summary>
[Element(Clause = "13.6")]
public sealed partial class Create : AbstractUpdateOption
{
    [Child] public partial ViewList<AbstractContainer> Containers { get; }
    [Child(Since = "2.3")] public partial ViewList<MultiTrack> MultiTracks { get; }
    [Child(Since = "2.3")] public partial ViewList<MultiGeometry> MultiGeometries { get; }
}

/// <summary>Removes the features and geometries that it names (KML 2.3, 13.7).</summary>
[Element(Clause = "13.7")]
public sealed partial class Delete : AbstractUpdateOption
{
    [Child] public partial ViewList<AbstractFeature> Features { get; }
    [Child(Since = "2.3")] public partial ViewList<AbstractGeometry> Geometries { get; }
}

/// <summary>Replaces values in the objects that it names (KML 2.3, 13.8).</summary>
[Element(Clause = "13.8")]
public sealed partial class Change : AbstractUpdateOption
{
    [Child] public partial ViewList<AbstractObject> Objects { get; }
}
