using Geomark.Xml;

namespace Geomark.Kml;

[Element(Clause = "10.1")]
internal abstract partial class AbstractGeometry : AbstractObject;

// GeometryCollection is KML 2.0's name. The others are not KML, but producers write them and GDAL reads them.
[Element("MultiGeometry", "GeometryCollection", "MultiPoint", "MultiLineString", "MultiPolygon", Clause = "10.2")]
internal sealed partial class MultiGeometry : AbstractGeometry
{
    [Child] public partial ViewList<AbstractGeometry> Geometries { get; }
}

[Element(Clause = "10.3")]
internal sealed partial class Point : AbstractGeometry
{
    [Child(Default = false)] public partial bool? Extrude { get; set; }
    [Child] public partial Coordinates? Coordinates { get; set; }
}

/// <summary>What a line string and a linear ring both have.</summary>
[ComplexType]
internal abstract partial class AbstractLine : AbstractGeometry
{
    [Child(Default = false)] public partial bool? Extrude { get; set; }
    [Child(Default = false)] public partial bool? Tessellate { get; set; }
    [Child] public partial Coordinates? Coordinates { get; set; }
    [Child("altitudeOffset", "gx:altitudeOffset", Default = 0)] public partial double? AltitudeOffset { get; set; }
}

[Element(Clause = "10.5")]
internal sealed partial class LinearRing : AbstractLine;

[Element(Clause = "10.7")]
internal sealed partial class LineString : AbstractLine;

[Element(Clause = "10.8")]
internal sealed partial class Polygon : AbstractGeometry
{
    [Child(Default = false)] public partial bool? Extrude { get; set; }
    [Child(Default = false)] public partial bool? Tessellate { get; set; }
    [Child] public partial Boundary? OuterBoundaryIs { get; set; }
    [Child] public partial ViewList<Boundary> InnerBoundaryIs { get; }
}

[ComplexType(Clause = "10.8")]
internal sealed partial class Boundary : ElementView
{
    [Child] public partial LinearRing? LinearRing { get; set; }
}

[Element(Clause = "10.9")]
internal sealed partial class Model : AbstractGeometry
{
    [Child] public partial ModelLocation? Location { get; set; }
    [Child] public partial Link? Link { get; set; }
}

[Element("Location", Clause = "10.10")]
internal sealed partial class ModelLocation : AbstractObject
{
    [Child(Default = 0)] public partial double? Longitude { get; set; }
    [Child(Default = 0)] public partial double? Latitude { get; set; }
    [Child(Default = 0)] public partial double? Altitude { get; set; }
}

[Element("Track", "gx:Track", Clause = "10.15")]
internal sealed partial class Track : AbstractGeometry
{
    [Child(Default = false)] public partial bool? Extrude { get; set; }
    [Child(Default = false)] public partial bool? Tessellate { get; set; }
    [Child] public partial ValueList<string> When { get; }
    [Child("coord", "gx:coord")] public partial ValueList<string> Coord { get; }
    [Child("angles", "gx:angles")] public partial ValueList<string> Angles { get; }
    [Child] public partial Model? Model { get; set; }
    [Child] public partial ExtendedData? ExtendedData { get; set; }
}

[Element("MultiTrack", "gx:MultiTrack", Clause = "10.16")]
internal sealed partial class MultiTrack : AbstractGeometry
{
    [Child("interpolate", "gx:interpolate", Default = false)] public partial bool? Interpolate { get; set; }
    [Child] public partial ViewList<Track> Tracks { get; }
}

[ComplexType(Clause = "16.10")]
internal sealed partial class Coordinates : ElementView
{
    [Content] public partial string? Tuples { get; set; }
}
