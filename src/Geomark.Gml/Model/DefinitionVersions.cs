using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>How definitions differ between GML 3.1 and 3.2. Each answer is null where <see cref="GmlVersions"/> or <see cref="Restrictions"/> has the general one.</summary>
internal static class DefinitionVersions
{
    /// <inheritdoc cref="GmlVersions.Has"/>
    public static bool? Has(GmlVersion version, string element) => element switch
    {
        "quantityTypeReference" => version >= GmlVersion.Gml32,
        "absoluteExternalPositionalAccuracy" or "axisID" or "boundingBox" or "boundingPolygon" or "columnIndex" or "coordinateOperationID" or "coordinateOperationName"
            or "coordinateReferenceSystemRef" or "covariance" or "covarianceMatrix" or "csID" or "csName" or "datumID" or "datumName" or "ellipsoidID" or "ellipsoidName" or "groupID"
            or "groupName" or "includesCRS" or "includesElement" or "measureDescription" or "meridianID" or "meridianName" or "methodID" or "methodName" or "parameterID"
            or "parameterName" or "parameterValueGroup" or "relativeInternalPositionalAccuracy" or "result" or "rowIndex" or "srsID" or "srsName" or "temporalExtent" or "validArea"
            or "version" or "verticalDatumType" or "verticalExtent" => version == GmlVersion.Gml31,
        "AffineCS" or "GeodeticCRS" or "ParameterValue" or "ParameterValueGroup" or "SecondDefiningParameter" or "TimeCS" or "affineCS" or "anchorDefinition" or "axis"
            or "baseGeodeticCRS" or "baseGeographicCRS" or "cartesianCS" or "componentReferenceSystem" or "conversion" or "coordOperation" or "coordinateOperationAccuracy"
            or "coordinateSystem" or "cylindricalCS" or "ellipsoid" or "ellipsoidalCS" or "engineeringDatum" or "formulaCitation" or "generalOperationParameter" or "geodeticDatum"
            or "imageDatum" or "includesSingleCRS" or "linearCS" or "maximumValue" or "method" or "minimumValue" or "operationParameter" or "parameter" or "polarCS"
            or "primeMeridian" or "rangeMeaning" or "singleCRSRef" or "sphericalCS" or "temporalDatum" or "timeCS" or "userDefinedCS" or "usesAffineCS" or "usesTimeCS"
            or "verticalCS" or "verticalDatum" => version >= GmlVersion.Gml32,
        _ => null,
    };

    /// <inheritdoc cref="GmlVersions.HasChild"/>
    public static bool? HasChild(GmlVersion version, ElementDescriptor owner, string child) => child switch
    {
        "remarks" when owner.Is(GmlVocabulary.Definition) => version >= GmlVersion.Gml32 || owner.Is(GmlVocabulary.IdentifiedObject),
        _ => null,
    };

    /// <inheritdoc cref="Restrictions.Occurs"/>
    public static (int Min, int Max)? Occurs(ElementDescriptor owner, MemberDescriptor member, GmlVersion version) => member.Property switch
    {
        _ when !owner.Is(GmlVocabulary.Definition) => null,
        nameof(Definition.Identifier) => (1, 1),
        nameof(Definition.Names) when version == GmlVersion.Gml31 => (1, Restrictions.Unbounded),
        nameof(UnitDefinition.QuantityType) when version == GmlVersion.Gml31 => (1, 1),
        _ => null,
    };
}
