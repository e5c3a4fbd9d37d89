using System.Xml;
using System.Xml.Schema;

namespace Geomark.Gml;

/// <summary>A class of the ISO 19100 standards, and what stands for it in a schema. Names without a prefix are those of XML Schema.</summary>
/// <param name="Name">Its name in UML.</param>
/// <param name="Property">The type of a property that holds one.</param>
/// <param name="Element">The element of GML that a subclass substitutes for, as GML 3.1 spells it; null if it has no identity.</param>
internal sealed record IsoType(string Name, string Property, string? Element = null)
{
    public string? BaseType => Element is null ? null : $"gml:{(Element[0] == '_' ? $"Abstract{Element[1..]}" : Element)}Type";

    /// <summary>Whether it is a simple type of XML Schema that has this value.</summary>
    public bool Allows(string value)
    {
        try
        {
            return XmlSchemaType.GetBuiltInSimpleType(new XmlQualifiedName(Property, XmlSchema.Namespace))?.Datatype?.ParseValue(value, null, null) is not null;
        }
        catch (XmlSchemaException)
        {
            return false;
        }
    }
}

/// <summary>The types that a model may use without defining them (GML 3.1, E.2.4.4 and Table 19). Of several with one form, the first is read back.</summary>
internal static class IsoTypes
{
    // ISO 19115 in the encoding that GML 3.2 itself imports.
    public const string MetadataPrefix = "gmd";
    public const string MetadataNamespace = "http://www.isotc211.org/2005/gmd";
    public const string MetadataSchema = "http://schemas.opengis.net/iso/19139/20070417/gmd/gmd.xsd";

    private static readonly IsoType[] All =
    [
        new("CharacterString", "string"), new("Integer", "integer"), new("Real", "double"), new("Decimal", "double"), new("Number", "double"), new("Date", "date"), new("Time", "time"),
        new("DateTime", "dateTime"), new("Boolean", "boolean"), new("URI", "anyURI"), new("TM_Duration", "duration"), new("Year", "gYear"), new("Binary", "base64Binary"),
        new("Character", "string"), new("TM_PeriodDuration", "duration"), new("String", "string"), new("int", "integer"), new("double", "double"), new("URL", "anyURI"), new("Any", "anyType"),
        new("GenericName", "gml:CodeType"), new("LocalName", "gml:CodeType"), new("ScopedName", "gml:CodeType"), new("Length", "gml:LengthType"), new("Distance", "gml:LengthType"),
        new("Velocity", "gml:SpeedType"), new("Speed", "gml:SpeedType"), new("TM_Position", "gml:TimePositionType"), new("GM_Envelope", "gml:EnvelopeType"),
        .. ((string[])["Vector", "Angle", "Scale", "Area", "Volume", "Measure", "Sign", "UnitOfMeasure", "Coordinates", "DirectPosition", "Null", "Reference"]).Select(name => new IsoType(name, $"gml:{name}Type")),
        .. ((string[])["boolean", "string", "Name", "double", "integer"]).Select(name => new IsoType($"{name}OrNull", $"gml:{name}OrNull")),
        .. ((string[])["boolean", "Name", "double", "integer"]).Select(name => new IsoType($"sequence<{name}OrNull>", $"gml:{name}OrNullList")),
        new("sequence<measureOrNull>", "gml:MeasureOrNullListType"),
        new("GM_Object", "gml:GeometryPropertyType", "_Geometry"), new("GM_Primitive", "gml:GeometricPrimitivePropertyType", "_GeometricPrimitive"), new("GM_Point", "gml:PointPropertyType", "Point"),
        .. ((string[])["Curve", "Surface", "Solid"]).Select(name => new IsoType($"GM_{name}", $"gml:{name}PropertyType", $"_{name}")),
        .. ((string[])["Curve", "Surface", "Solid"]).Select(name => new IsoType($"GM_Composite{name}", $"gml:{name}PropertyType", $"Composite{name}")),
        .. ((string[])["Point", "Curve", "Surface", "Solid"]).Select(name => new IsoType($"GM_Multi{name}", $"gml:Multi{name}PropertyType", $"Multi{name}")),
        new("GM_Aggregate", "gml:MultiGeometryPropertyType", "MultiGeometry"), new("GM_MultiPrimitive", "gml:MultiGeometryPropertyType", "MultiGeometry"), new("GM_CompositePoint", "gml:PointPropertyType", "Point"),
        new("GM_Position", "gml:DirectPositionType"), new("GM_PointArray", "gml:DirectPositionListType"), new("GM_Complex", "gml:GeometricComplexPropertyType", "GeometricComplex"),
        new("GM_LineString", "gml:CurvePropertyType", "LineString"), new("GM_Polygon", "gml:SurfacePropertyType", "Polygon"), new("GM_CurveSegment", "gml:CurveSegmentArrayPropertyType", "_CurveSegment"),
        .. new[] { ("Node", "Node"), ("Edge", "Edge"), ("Face", "Face"), ("Solid", "TopoSolid") }.SelectMany(each => ((string[])["", "Directed"]).Select(kind => new IsoType($"TP_{kind}{each.Item1}", $"gml:Directed{each.Item2}PropertyType", each.Item2))),
        new("TP_Complex", "gml:TopoComplexMemberType", "TopoComplex"), new("TM_Primitive", "gml:TimePrimitivePropertyType", "_TimePrimitive"),
        .. new[] { ("Instant", "Instant"), ("Period", "Period"), ("TopologicalComplex", "TopologyComplex"), ("Node", "Node"), ("Edge", "Edge") }.Select(each => new IsoType($"TM_{each.Item1}", $"gml:Time{each.Item2}PropertyType", $"Time{each.Item2}")),
        new("SI_LocationInstance", "gml:LocationPropertyType"), new("AnyFeature", "gml:FeaturePropertyType", "_Feature"),
        .. ((string[])["MD_Metadata", "MD_Identifier", "MD_Resolution", "CI_Citation", "CI_Date", "CI_ResponsibleParty", "CI_Contact", "CI_Address", "CI_OnlineResource", "EX_Extent", "LI_Lineage", "DQ_Element"])
            .Select(name => new IsoType(name, $"{MetadataPrefix}:{name}_PropertyType")),
    ];

    public static IsoType? Named(string name) => Array.Find(All, type => type.Name == name) ?? Array.Find(All, type => type.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The class that a type of XML Schema or GML stands for, as that of a property or as a base.</summary>
    public static IsoType? Of(string type) => Array.Find(All, each => Spelled(each.Property, GmlVersion.Gml32) == Spelled(type, GmlVersion.Gml32)) ?? Array.Find(All, each => each.BaseType == type) ?? type switch
    {
        "decimal" or "float" => Named("Real"),
        "int" or "long" or "short" or "byte" => Named("Integer"),
        "token" or "normalizedString" or "NCName" or "Name" or "ID" or "language" => Named("CharacterString"),
        _ => type.EndsWith("Integer", StringComparison.Ordinal) || type.StartsWith("unsigned", StringComparison.Ordinal) ? Named("Integer") : null,
    };

    public static bool IsMetadata(string type) => type.StartsWith($"{MetadataPrefix}:", StringComparison.Ordinal);

    // That encoding is bound to GML 3.2. In 3.1, metadata of any syntax goes in GML's own property type (7.5.8.1).
    public static string Spelled(string type, GmlVersion version) => version < GmlVersion.Gml32 && IsMetadata(type) ? "gml:MetaDataPropertyType"
        : version < GmlVersion.Gml32 || !type.StartsWith("gml:", StringComparison.Ordinal) ? type
        : type == "gml:TopoComplexMemberType" ? "gml:TopoComplexPropertyType" : $"gml:{Renames.OfType(type[4..])}";
}
