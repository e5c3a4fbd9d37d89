using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>The shape of a placemark (KML 2.3, 10.1).</summary>
[Element(Clause = "10.1")]
public abstract partial class AbstractGeometry : AbstractObject
{
    [Child("gx:drawOrder", Default = 0, Xsd = "integer", Extends = "geometry")] public partial int? DrawOrder { get; set; }
}

/// <summary>Several geometries as one (KML 2.3, 10.2).</summary>
// GeometryCollection is KML 2.0's name. The others are not KML, but producers write them and GDAL reads them.
[Element("MultiGeometry", "GeometryCollection", "MultiPoint", "MultiLineString", "MultiPolygon", Clause = "10.2")]
public sealed partial class MultiGeometry : AbstractGeometry
{
    [Child] public partial ViewList<AbstractGeometry> Geometries { get; }
}

/// <summary>One position (KML 2.3, 10.3).</summary>
[Element(Clause = "10.3")]
public sealed partial class Point : AbstractGeometry, IHasAltitudeMode
{
    [Child("gx:altitudeOffset", Default = 0, Extends = "geometry")] public partial double? AltitudeOffset { get; set; }
    [Child(Default = false)] public partial bool? Extrude { get; set; }
    [Child(Default = Kml.AltitudeMode.ClampToGround, Choice = "mode")] public partial AltitudeMode? AltitudeMode { get; set; }
    [Child("gx:altitudeMode", "seaFloorAltitudeMode", Choice = "mode")] public partial SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
    [Child] public partial Coordinates? Coordinates { get; set; }
}

/// <summary>What a line string and a linear ring both have.</summary>
[ComplexType]
public abstract partial class AbstractLine : AbstractGeometry, IHasAltitudeMode
{
    [Child("gx:altitudeOffset", "altitudeOffset", Default = 0, Extends = "geometry")] public partial double? AltitudeOffset { get; set; }
    [Child(Default = false)] public partial bool? Extrude { get; set; }
    [Child(Default = false)] public partial bool? Tessellate { get; set; }
    [Child(Default = Kml.AltitudeMode.ClampToGround, Choice = "mode")] public partial AltitudeMode? AltitudeMode { get; set; }
    [Child("gx:altitudeMode", "seaFloorAltitudeMode", Choice = "mode")] public partial SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
    [Child] public partial Coordinates? Coordinates { get; set; }
}

/// <summary>A closed line (KML 2.3, 10.5).</summary>
[Element(Clause = "10.5")]
public sealed partial class LinearRing : AbstractLine;

/// <summary>A line through two or more positions (KML 2.3, 10.7).</summary>
[Element(Clause = "10.7")]
public sealed partial class LineString : AbstractLine;

/// <summary>The area inside a ring, less any holes (KML 2.3, 10.8).</summary>
[Element(Clause = "10.8")]
public sealed partial class Polygon : AbstractGeometry, IHasAltitudeMode
{
    [Child("gx:altitudeOffset", Default = 0, Extends = "geometry")] public partial double? AltitudeOffset { get; set; }
    [Child(Default = false)] public partial bool? Extrude { get; set; }
    [Child(Default = false)] public partial bool? Tessellate { get; set; }
    [Child(Default = Kml.AltitudeMode.ClampToGround, Choice = "mode")] public partial AltitudeMode? AltitudeMode { get; set; }
    [Child("gx:altitudeMode", "seaFloorAltitudeMode", Choice = "mode")] public partial SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
    [Child("outerBoundaryIs")] public partial Boundary? OuterBoundaryIs { get; set; }
    [Child("innerBoundaryIs")] public partial ViewList<Boundary> InnerBoundaryIs { get; }
}

/// <summary>The outer or an inner boundary of a polygon (KML 2.3, 10.8).</summary>
[Element("outerBoundaryIs", "innerBoundaryIs", Clause = "10.8")]
public sealed partial class Boundary : ElementView
{
    [Child] public partial LinearRing? LinearRing { get; set; }
}
