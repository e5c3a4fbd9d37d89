namespace Geomark.Gml;

/// <summary>What GML 3.2 calls the elements and types of GML 2 and 3.1, from a comparison of their official schemas.</summary>
internal static class Renames
{
    public static string OfElement(string name) => name switch
    {
        "Box" => "Envelope",
        "null" => "Null",
        "coord" => "pos",
        "outerBoundaryIs" => "exterior",
        "innerBoundaryIs" => "interior",
        "MultiLineString" => "MultiCurve",
        "MultiPolygon" => "MultiSurface",
        "GeometryCollection" => "MultiGeometry",
        "lineStringMember" => "curveMember",
        "polygonMember" => "surfaceMember",
        "lineStringProperty" => "curveProperty",
        "polygonProperty" or "coverage" => "surfaceProperty",
        "multiLineStringProperty" => "multiCurveProperty",
        "multiPolygonProperty" => "multiSurfaceProperty",
        "geometryProperty" => "geometryMember",
        "polygonPatches" or "trianglePatches" => "patches",
        "coordinateReferenceSystemRef" => "singleCRSRef",
        "_GeometryCollection" => "AbstractGeometricAggregate",
        "_association" => "abstractAssociationRole",
        "_strictAssociation" => "abstractStrictAssociationRole",
        "_reference" => "abstractReference",
        ['_', >= 'A' and <= 'Z', ..] => $"Abstract{name[1..]}",
        _ => name,
    };

    public static string OfType(string name) => name switch
    {
        "BoxType" => "EnvelopeType",
        "CoordType" => "DirectPositionType",
        "NullType" => "NilReasonType",
        "NullEnumeration" => "NilReasonEnumeration",
        "AssociationType" => "AssociationRoleType",
        "FeatureAssociationType" => "FeaturePropertyType",
        "GeometryAssociationType" => "GeometryPropertyType",
        "AbstractFeatureCollectionBaseType" => "AbstractFeatureType",
        "AbstractGeometryCollectionBaseType" => "AbstractGeometricAggregateType",
        "GeometryCollectionType" => "MultiGeometryType",
        "MultiLineStringType" => "MultiCurveType",
        "MultiPolygonType" => "MultiSurfaceType",
        "PolyhedralSurfaceType" or "TriangulatedSurfaceType" => "SurfaceType",
        "PolygonPatchArrayPropertyType" or "TrianglePatchArrayPropertyType" => "SurfacePatchArrayPropertyType",
        "GridCoverageType" or "RectifiedGridCoverageType" or "MultiPointCoverageType" or "MultiCurveCoverageType" or "MultiSurfaceCoverageType" or "MultiSolidCoverageType"
            or "AbstractDiscreteCoverageType" => "DiscreteCoverageType",
        "PointMemberType" => "PointPropertyType",
        "LinearRingMemberType" => "LinearRingPropertyType",
        "LineStringPropertyType" or "LineStringMemberType" or "CompositeCurvePropertyType" => "CurvePropertyType",
        "PolygonPropertyType" or "PolygonMemberType" or "CompositeSurfacePropertyType" => "SurfacePropertyType",
        "CompositeSolidPropertyType" => "SolidPropertyType",
        "MultiLineStringPropertyType" => "MultiCurvePropertyType",
        "MultiPolygonPropertyType" => "MultiSurfacePropertyType",
        _ => name.Replace("OrNull", "OrNilReason", StringComparison.Ordinal).Replace("RefType", name == "StringOrRefType" ? "RefType" : "PropertyType", StringComparison.Ordinal),
    };

    /// <summary>Whether GML 3.2 has dropped an element, or wants facts with it that the older versions do not give. Those of a CRS definition are left only in a type that an application derives.</summary>
    public static bool HasNoSuccessor(string name) => name
        is "srsID" or "srsName" or "csID" or "csName" or "axisID" or "datumID" or "datumName" or "ellipsoidID" or "ellipsoidName" or "meridianID" or "meridianName"
        or "coordinateOperationID" or "coordinateOperationName" or "methodID" or "methodName" or "parameterID" or "parameterName" or "groupID" or "groupName"
        or "validArea" or "IndexMap" or "CompassPoint" or "DirectionVector" or "doubleOrNullTupleList" or "isolated" or "container";
}
