using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A part of the definition of a CRS or an operation. GML 3.1 names and identifies each kind by elements of its own (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public abstract partial class IdentifiedObject : Definition
{
    [Child("srsName", "csName", "datumName", "ellipsoidName", "meridianName", "coordinateOperationName", "methodName", "parameterName", "groupName", Required = true)] public partial Code? PrimaryName { get; set; }
    [Child("srsID", "csID", "datumID", "ellipsoidID", "meridianID", "coordinateOperationID", "methodID", "parameterID", "groupID", "axisID")] public partial ViewList<ObjectIdentifier> Ids { get; }
}

/// <summary>An entry in a register (GML 3.1, clause 12).</summary>
[ComplexType(Clause = "12")]
public sealed partial class ObjectIdentifier : ElementView
{
    [Child("name", Required = true)] public partial Code? Name { get; set; }
    [Child] public partial string? Version { get; set; }
    [Child("remarks")] public partial StringOrRef? Remarks { get; set; }
}

/// <summary>What something may be used for (GML 3.1, clause 12).</summary>
[ComplexType(Clause = "12")]
public sealed partial class UsageScope : ElementView
{
    [Content] public partial string? Value { get; set; }
}

/// <summary>Where and when something is valid (GML 3.1, clause 12).</summary>
[ComplexType(Clause = "12")]
public sealed partial class ValidArea : ElementView
{
    [Child("description")] public partial StringOrRef? Description { get; set; }
    [Child("boundingBox")] public partial ViewList<Envelope> BoundingBoxes { get; }
    [Child("boundingPolygon")] public partial ViewList<Polygon> BoundingPolygons { get; }
    [Child("verticalExtent")] public partial ViewList<Envelope> VerticalExtents { get; }
    [Child("temporalExtent")] public partial ViewList<TimePeriod> TemporalExtents { get; }
}

/// <summary>A coordinate reference system (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public abstract partial class AbstractCrs : IdentifiedObject
{
    [Child("domainOfValidity")] public partial ViewList<Property<AbstractObject>> DomainsOfValidity { get; }
    [Child("validArea")] public partial ValidArea? ValidArea { get; set; }
    [Child("scope")] public partial ViewList<UsageScope> Scopes { get; }
}

/// <summary>Two or more CRSs whose ordinates follow each other (GML 3.1, clause 12).</summary>
[Element("CompoundCRS", Clause = "12")]
public sealed partial class CompoundCrsDefinition : AbstractCrs
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("componentReferenceSystem", "includesSingleCRS", "includesCRS", Required = true)] public partial ViewList<Property<AbstractCrs>> Components { get; }
}

/// <summary>A geographic or geocentric CRS, which GML 3.1 tells apart by name (GML 3.1, clause 12).</summary>
[Element("GeodeticCRS", "GeographicCRS", "GeocentricCRS", Clause = "12")]
public sealed partial class GeodeticCrs : AbstractCrs
{
    [Child("ellipsoidalCS", "usesEllipsoidalCS", "cartesianCS", "usesCartesianCS", "sphericalCS", "usesSphericalCS", Required = true)] public partial Property<AbstractCoordinateSystem>? CoordinateSystem { get; set; }
    [Child("geodeticDatum", "usesGeodeticDatum", Required = true)] public partial Property<GeodeticDatum>? Datum { get; set; }
}

/// <summary>Heights or depths (GML 3.1, clause 12).</summary>
[Element("VerticalCRS", Clause = "12")]
public sealed partial class VerticalCrsDefinition : AbstractCrs
{
    [Child("verticalCS", "usesVerticalCS", Required = true)] public partial Property<AbstractCoordinateSystem>? CoordinateSystem { get; set; }
    [Child("verticalDatum", "usesVerticalDatum", Required = true)] public partial Property<VerticalDatum>? Datum { get; set; }
}

/// <summary>A CRS that a conversion makes from another (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public abstract partial class AbstractGeneralDerivedCrs : AbstractCrs
{
    [Child("conversion", "definedByConversion", Required = true)] public partial Property<Conversion>? Conversion { get; set; }
    [Child("baseGeodeticCRS", "baseGeographicCRS", "baseCRS", Required = true)] public partial Property<AbstractCrs>? BaseCrs { get; set; }
}

/// <summary>A map projection of a geographic CRS (GML 3.1, clause 12).</summary>
[Element("ProjectedCRS", Clause = "12")]
public sealed partial class ProjectedCrs : AbstractGeneralDerivedCrs
{
    [Child("cartesianCS", "usesCartesianCS", Required = true)] public partial Property<AbstractCoordinateSystem>? CoordinateSystem { get; set; }
}

/// <summary>Any other CRS that keeps the datum of its base (GML 3.1, clause 12).</summary>
[Element("DerivedCRS", Clause = "12")]
public sealed partial class DerivedCrs : AbstractGeneralDerivedCrs
{
    [Child("derivedCRSType", Required = true)] public partial Code? DerivedCrsType { get; set; }
    [Child("coordinateSystem", "usesCS", Required = true)] public partial Property<AbstractCoordinateSystem>? CoordinateSystem { get; set; }
}

/// <summary>The CRS of a site or a vehicle (GML 3.1, clause 12).</summary>
[Element("EngineeringCRS", Clause = "12")]
public sealed partial class EngineeringCrs : AbstractCrs
{
    [Child("coordinateSystem", "usesCS", "affineCS", "usesAffineCS", "cartesianCS", "usesCartesianCS", "cylindricalCS", "linearCS", "polarCS", "sphericalCS", "usesSphericalCS", "userDefinedCS", Required = true)] public partial Property<AbstractCoordinateSystem>? CoordinateSystem { get; set; }
    [Child("engineeringDatum", "usesEngineeringDatum", Required = true)] public partial Property<EngineeringDatum>? Datum { get; set; }
}

/// <summary>The CRS of an image (GML 3.1, clause 12).</summary>
[Element("ImageCRS", Clause = "12")]
public sealed partial class ImageCrs : AbstractCrs
{
    [Child("cartesianCS", "usesCartesianCS", "affineCS", "usesAffineCS", "usesObliqueCartesianCS", Required = true)] public partial Property<AbstractCoordinateSystem>? CoordinateSystem { get; set; }
    [Child("imageDatum", "usesImageDatum", Required = true)] public partial Property<ImageDatum>? Datum { get; set; }
}

/// <summary>Time as an ordinate (GML 3.1, clause 12).</summary>
[Element("TemporalCRS", Clause = "12")]
public sealed partial class TemporalCrs : AbstractCrs
{
    [Child("timeCS", "usesTimeCS", "usesTemporalCS", Required = true)] public partial Property<AbstractCoordinateSystem>? CoordinateSystem { get; set; }
    [Child("temporalDatum", "usesTemporalDatum", Required = true)] public partial Property<TemporalDatum>? Datum { get; set; }
}
