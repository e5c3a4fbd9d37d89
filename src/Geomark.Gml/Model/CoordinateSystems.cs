using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>One axis, with its direction and unit (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class CoordinateSystemAxis : IdentifiedObject
{
    [Attr("uom", "gml:uom", Required = true)] public partial string? Uom { get; set; }
    [Child("axisAbbrev", Required = true)] public partial Code? Abbreviation { get; set; }
    [Child("axisDirection", Required = true)] public partial Code? Direction { get; set; }
    [Child] public partial double? MinimumValue { get; set; }
    [Child] public partial double? MaximumValue { get; set; }
    [Child("rangeMeaning")] public partial Code? RangeMeaning { get; set; }
}

/// <summary>Axes in the order of their ordinates (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public abstract partial class AbstractCoordinateSystem : IdentifiedObject
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("axis", "usesAxis", Required = true)] public partial ViewList<Property<CoordinateSystemAxis>> Axes { get; }
}

/// <summary>Latitude, longitude and perhaps height (GML 3.1, clause 12).</summary>
[Element("EllipsoidalCS", Clause = "12")]
public sealed partial class EllipsoidalCs : AbstractCoordinateSystem;

/// <summary>One to three straight axes at right angles (GML 3.1, clause 12).</summary>
[Element("CartesianCS", Clause = "12")]
public sealed partial class CartesianCs : AbstractCoordinateSystem;

/// <summary>Two or three straight axes at any angles (GML 3.1, clause 12).</summary>
[Element("AffineCS", "ObliqueCartesianCS", Clause = "12")]
public sealed partial class AffineCs : AbstractCoordinateSystem;

/// <summary>One axis up or down (GML 3.1, clause 12).</summary>
[Element("VerticalCS", Clause = "12")]
public sealed partial class VerticalCs : AbstractCoordinateSystem;

/// <summary>One axis of time (GML 3.1, clause 12).</summary>
[Element("TimeCS", "TemporalCS", Clause = "12")]
public sealed partial class TimeCs : AbstractCoordinateSystem;

/// <summary>One axis along a line (GML 3.1, clause 12).</summary>
[Element("LinearCS", Clause = "12")]
public sealed partial class LinearCs : AbstractCoordinateSystem;

/// <summary>Two or three axes of any other kind (GML 3.1, clause 12).</summary>
[Element("UserDefinedCS", Clause = "12")]
public sealed partial class UserDefinedCs : AbstractCoordinateSystem;

/// <summary>A distance and two angles (GML 3.1, clause 12).</summary>
[Element("SphericalCS", Clause = "12")]
public sealed partial class SphericalCs : AbstractCoordinateSystem;

/// <summary>A distance and an angle (GML 3.1, clause 12).</summary>
[Element("PolarCS", Clause = "12")]
public sealed partial class PolarCs : AbstractCoordinateSystem;

/// <summary>A polar system with a straight axis through it (GML 3.1, clause 12).</summary>
[Element("CylindricalCS", Clause = "12")]
public sealed partial class CylindricalCs : AbstractCoordinateSystem;
