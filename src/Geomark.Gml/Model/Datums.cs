using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What ties a coordinate system to the earth or to an object (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public abstract partial class AbstractDatum : IdentifiedObject
{
    [Child("domainOfValidity")] public partial ViewList<Property<AbstractObject>> DomainsOfValidity { get; }
    [Child("validArea")] public partial ValidArea? ValidArea { get; set; }
    [Child("scope")] public partial ViewList<UsageScope> Scopes { get; }
    [Child("anchorDefinition", "anchorPoint")] public partial Code? Anchor { get; set; }
    [Child(Xsd = "date")] public partial string? RealizationEpoch { get; set; }
}

/// <summary>An ellipsoid in its place (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class GeodeticDatum : AbstractDatum
{
    [Child("primeMeridian", "usesPrimeMeridian", Required = true)] public partial Property<PrimeMeridian>? PrimeMeridian { get; set; }
    [Child("ellipsoid", "usesEllipsoid", Required = true)] public partial Property<EllipsoidDefinition>? Ellipsoid { get; set; }
}

/// <summary>The surface that heights start from (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class VerticalDatum : AbstractDatum
{
    [Child("verticalDatumType")] public partial Code? VerticalDatumType { get; set; }
}

/// <summary>The origin of a site or a vehicle (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class EngineeringDatum : AbstractDatum;

/// <summary>Where in a pixel its coordinates lie (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class ImageDatum : AbstractDatum
{
    [Child("pixelInCell", Required = true)] public partial Code? PixelInCell { get; set; }
}

/// <summary>The moment that time is counted from (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class TemporalDatum : AbstractDatum
{
    [Child(Required = true, Xsd = "dateTime")] public partial string? Origin { get; set; }
}

/// <summary>The figure of the earth (GML 3.1, clause 12).</summary>
[Element("Ellipsoid", Clause = "12")]
public sealed partial class EllipsoidDefinition : IdentifiedObject
{
    [Child("semiMajorAxis", Required = true)] public partial Measure? SemiMajorAxis { get; set; }
    [Child("secondDefiningParameter", Required = true)] public partial SecondDefiningParameter? SecondParameter { get; set; }
}

/// <summary>How flat an ellipsoid is. GML 3.2 wraps it in an element of the same name (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class SecondDefiningParameter : ElementView
{
    [Child("SecondDefiningParameter")] public partial SecondDefiningParameter? Inner { get; set; }
    [Child("inverseFlattening", Required = true, Choice = "flattening")] public partial Measure? InverseFlattening { get; set; }
    [Child("semiMinorAxis", Choice = "flattening")] public partial Measure? SemiMinorAxis { get; set; }
    [Child(Choice = "flattening")] public partial string? IsSphere { get; set; }
}

/// <summary>The meridian that longitudes start from (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class PrimeMeridian : IdentifiedObject
{
    [Child("greenwichLongitude", Required = true)] public partial AngleChoice? GreenwichLongitude { get; set; }
}

/// <summary>An angle, which GML 3.1 gives in a child (GML 3.1, clause 12).</summary>
[ComplexType(Clause = "12")]
public sealed partial class AngleChoice : ElementView
{
    [Attr] public partial string? Uom { get; set; }
    [Child("angle", Required = true, Choice = "angle")] public partial Measure? Angle { get; set; }
    [Child("dmsAngle", Choice = "angle")] public partial DmsAngle? DmsAngle { get; set; }
}
