using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A version of GML.</summary>
public enum GmlVersion
{
    /// <summary>GML 2.1.2.</summary>
    Gml2,

    /// <summary>GML 3.1.1, which has the namespace of GML 2.</summary>
    Gml31,

    /// <summary>GML 3.2.1.</summary>
    Gml32,

    /// <summary>GML 3.2 with the additions of GML 3.3, which have namespaces of their own.</summary>
    Gml33,
}

/// <summary>Which of the declared names and members each version has.</summary>
internal static class GmlVersions
{
    public const string Namespace31 = "http://www.opengis.net/gml";
    public const string Namespace32 = "http://www.opengis.net/gml/3.2";

    public static string Namespace(this GmlVersion version) => version >= GmlVersion.Gml32 ? Namespace32 : Namespace31;

    /// <summary>The official address of its schema.</summary>
    public static string SchemaAddress(this GmlVersion version) =>
        "http://schemas.opengis.net/gml/" + version switch { GmlVersion.Gml2 => "2.1.2/gml.xsd", GmlVersion.Gml31 => "3.1.1/base/gml.xsd", _ => "3.2.1/gml.xsd" };

    /// <summary>The version that <see cref="GmlOutline.Version"/> spells.</summary>
    public static GmlVersion Parse(string? number) => number switch
    {
        "2.1" => GmlVersion.Gml2,
        "3.1" => GmlVersion.Gml31,
        "3.3" => GmlVersion.Gml33,
        _ => GmlVersion.Gml32,
    };

    /// <summary>Whether a version has an element, global or not.</summary>
    public static bool Has(this GmlVersion version, Symbol element) => element.Family != GmlVocabulary.Instance.Default
        ? version == GmlVersion.Gml33 || (element.Family?.Prefix == "smil20" && version != GmlVersion.Gml2)
        : DefinitionVersions.Has(version, element.LocalName) ?? TimeVersions.Has(version, element.LocalName) ?? CoverageVersions.Has(version, element.LocalName) ?? element.LocalName switch
        {
            "GeometryCollection" => false,
            "Box" or "null" or "geometryProperty" or "coverage" or "multiLineStringProperty" or "multiPolygonProperty" => version == GmlVersion.Gml2,
            "coord" or "X" or "Y" or "Z" or "outerBoundaryIs" or "innerBoundaryIs" or "MultiLineString" or "MultiPolygon" or "lineStringMember" or "polygonMember"
                or "lineStringProperty" or "polygonProperty" => version <= GmlVersion.Gml31,
            "row" or "columns" => version == GmlVersion.Gml31,
            "descriptionReference" or "identifier" or "Shell" or "Row" or "locationName" or "locationReference" => version >= GmlVersion.Gml32,
            "Point" or "LineString" or "LinearRing" or "Polygon" or "MultiPoint" or "MultiGeometry" or "coordinates" or "pointMember" or "geometryMember"
                or "description" or "name" or "boundedBy" or "featureMember" or "location" or "pointProperty" or "multiPointProperty" or "multiGeometryProperty"
                or "centerOf" or "position" or "extentOf" or "edgeOf" or "centerLineOf" or "multiLocation" or "multiCenterOf" or "multiPosition"
                or "multiCenterLineOf" or "multiEdgeOf" or "multiCoverage" or "multiExtentOf" => true,
            _ => version >= GmlVersion.Gml31,
        };

    /// <summary>Whether an element has an attribute in a version. The name is one of the member's <see cref="MemberDescriptor.Names"/>.</summary>
    public static bool HasAttribute(this GmlVersion version, ElementDescriptor owner, string name) => CrsVersions.HasAttribute(version, owner, name) ?? name switch
    {
        "fid" => version == GmlVersion.Gml2 && owner.Is(GmlVocabulary.AbstractFeature),
        "gid" => owner.Is(GmlVocabulary.AbstractGeometry) ? version <= GmlVersion.Gml31 : version == GmlVersion.Gml2 && owner.Is(GmlVocabulary.Envelope),
        "dimension" when owner.Is(GmlVocabulary.AbstractFeature) => version == GmlVersion.Gml31,
        "universal" or "axisOrder" => version >= GmlVersion.Gml32,
        "xml:lang" => version == GmlVersion.Gml33,
        "nilReason" or "owns" or "aggregationType" or "rows" or "columns" => version >= GmlVersion.Gml32,
        "interpolation" when owner == GmlVocabulary.Clothoid => version >= GmlVersion.Gml32,
        "knotType" when owner == GmlVocabulary.Bezier => false,
        "srsName" or "decimal" or "cs" or "ts" or "gml:remoteSchema" => true,
        _ => version >= GmlVersion.Gml31 || name.StartsWith("xlink:", StringComparison.Ordinal),
    };

    /// <summary>Whether an element may have a child of this name in a version.</summary>
    public static bool HasChild(this GmlVersion version, ElementDescriptor owner, Symbol child) =>
        version.Has(child) && owner.MemberOf(child) is not null && child.LocalName switch
        {
            _ when CrsVersions.HasChild(version, owner, child) is { } has => has,
            var name when DefinitionVersions.HasChild(version, owner, name) is { } has => has,
            "description" or "name" => version > GmlVersion.Gml2 || owner.Is(GmlVocabulary.AbstractFeature),
            "pointMember" or "lineStringMember" or "polygonMember" when owner == GmlVocabulary.MultiGeometry => version == GmlVersion.Gml2,
            var name when TimeVersions.HasChild(version, owner, name) is { } has => has,
            var name when CoverageVersions.HasChild(version, owner, name) is { } has => has,
            "isolated" => version == GmlVersion.Gml31 || owner == GmlVocabulary.TopoFace || owner == GmlVocabulary.TopoSolid,
            "container" => version == GmlVersion.Gml31 || owner == GmlVocabulary.TopoNode || owner == GmlVocabulary.TopoEdge,
            "solidProperty" when owner == GmlVocabulary.TopoSolid => version >= GmlVersion.Gml32,
            "startAngle" or "endAngle" when owner == GmlVocabulary.CircleByCenterPoint => version == GmlVersion.Gml31,
            "patches" or "polygonPatches" or "trianglePatches" when version == GmlVersion.Gml31 && owner != GmlVocabulary.Surface =>
                child.LocalName == (owner == GmlVocabulary.PolyhedralSurface ? "polygonPatches" : "trianglePatches"),
            _ => child.Descriptor?.Is(GmlVocabulary.AbstractPositions) is not true || Restrictions.AllowsPositions(owner, child.LocalName, version),
        };

    /// <summary>The name to write a child with: the first of the member's that the version has there. Null if it has none.</summary>
    public static Symbol? NameOf(this GmlVersion version, ElementDescriptor owner, MemberDescriptor member) =>
        member.Symbols.FirstOrDefault(symbol => version.HasChild(owner, symbol));
}
