namespace Geomark.Tests.Gml;

/// <summary>Definitions in GML 3.1 that between them have each kind of object of clause 12, and each kind of child.</summary>
internal static class CrsText
{
    public const string Namespaces = "xmlns='http://www.opengis.net/gml' xmlns:gml='http://www.opengis.net/gml' xmlns:xlink='http://www.w3.org/1999/xlink'";

    public const string Box = "<boundingBox srsName='urn:ogc:def:crs:EPSG::4326'><lowerCorner>47 5</lowerCorner><upperCorner>55 15</upperCorner></boundingBox>";
    public const string Heights = "<verticalExtent><lowerCorner>-10</lowerCorner><upperCorner>3000</upperCorner></verticalExtent>";
    public const string Years = "<temporalExtent><beginPosition>1990</beginPosition><endPosition>2009</endPosition></temporalExtent>";

    private const string Use = "<validArea><description>A site</description></validArea><scope>Tests</scope>";
    private const string Ends = "<sourceCRS xlink:href='urn:ogc:def:crs:EPSG::4314'/><targetCRS xlink:href='urn:ogc:def:crs:EPSG::4326'/>";

    public static Dictionary<string, string> Definitions { get; } = new()
    {
        ["geographic"] = Object("GeographicCRS", "srs", $"<validArea><description>A land</description>{Box}{Heights}{Years}</validArea><scope>Maps</scope>"
            + $"<usesEllipsoidalCS>{Object("EllipsoidalCS", "cs", Axis("Geodetic latitude", "north", "deg") + Axis("Geodetic longitude", "east", "deg"))}</usesEllipsoidalCS><usesGeodeticDatum>"
            + Object("GeodeticDatum", "datum", $"<anchorPoint>A tower</anchorPoint><realizationEpoch>1989-01-01</realizationEpoch>{Use}"
                + $"<usesPrimeMeridian>{Object("PrimeMeridian", "meridian", "<greenwichLongitude><dmsAngle><degrees direction='W'>17</degrees><minutes>45</minutes></dmsAngle></greenwichLongitude>")}</usesPrimeMeridian>"
                + $"<usesEllipsoid>{Ellipsoid("<inverseFlattening uom='unity'>298.257</inverseFlattening>")}</usesEllipsoid>")
            + "</usesGeodeticDatum>"),
        ["sphere"] = Ellipsoid("<isSphere>sphere</isSphere>"),
        ["meridian"] = Object("PrimeMeridian", "meridian", "<greenwichLongitude><angle uom='deg'>2.5</angle></greenwichLongitude>"),
        ["geocentric"] = Object("GeocentricCRS", "srs", Links("usesSphericalCS", "usesGeodeticDatum")),
        ["projected"] = Object("ProjectedCRS", "srs", "<validArea><boundingBox srsName='EPSG:25832'><coordinates>3e5,53e5 7e5,60e5</coordinates></boundingBox></validArea>" + Links("baseCRS", "definedByConversion", "usesCartesianCS")),
        ["derived"] = Object("DerivedCRS", "srs", $"{Links("baseCRS", "definedByConversion")}<derivedCRSType codeSpace='urn:kinds'>engineering</derivedCRSType>{Links("usesCS")}"),
        ["compound"] = Object("CompoundCRS", "srs", $"<validArea>{Polygon("47 5 47 15 55 5 47 5")}</validArea>{Links("includesCRS", "includesCRS")}"),
        ["vertical"] = Object("VerticalCRS", "srs", $"{Links("usesVerticalCS")}<usesVerticalDatum>{Object("VerticalDatum", "datum", "<verticalDatumType codeSpace='urn:kinds'>geoidal</verticalDatumType>")}</usesVerticalDatum>"),
        ["engineering"] = Object("EngineeringCRS", "srs", $"<usesCS>{Object("PolarCS", "cs", Links("usesAxis"))}</usesCS><usesEngineeringDatum>{Object("EngineeringDatum", "datum", Use)}</usesEngineeringDatum>"),
        ["image"] = Object("ImageCRS", "srs", $"<usesObliqueCartesianCS>{Object("ObliqueCartesianCS", "cs", Links("usesAxis"))}</usesObliqueCartesianCS>"
            + $"<usesImageDatum>{Object("ImageDatum", "datum", "<pixelInCell codeSpace='urn:places'>cellCenter</pixelInCell>")}</usesImageDatum>"),
        ["temporal"] = Temporal,
        ["conversion"] = Object("Conversion", "coordinateOperation", Use + Links("usesMethod") + Value("<dmsAngleValue><degrees>9</degrees></dmsAngleValue>") + Value("<integerValue>3</integerValue>") + Value("<valueList uom='m'>1 2</valueList>")),
        ["transformation"] = Object("Transformation", "coordinateOperation", $"<operationVersion>1</operationVersion>{Use}"
            + "<absoluteExternalPositionalAccuracy><measureDescription>Circular error</measureDescription><result uom='km'>0.003</result></absoluteExternalPositionalAccuracy>"
            + "<covarianceMatrix><unitOfMeasure uom='m'/><includesElement><rowIndex>1</rowIndex><columnIndex>1</columnIndex><covariance>4</covariance></includesElement></covarianceMatrix>"
            + $"{Ends}<usesMethod xlink:href='urn:ogc:def:method:EPSG::9619'/>{Value("<value uom='deg'>1</value>", 8601)}{Value("<value uom='deg'>2</value>", 8602)}"),
        ["concatenated"] = Object("ConcatenatedOperation", "coordinateOperation", Ends + Links("usesSingleOperation", "usesSingleOperation")),
        ["pass-through"] = Object("PassThroughOperation", "coordinateOperation", $"<modifiedCoordinate>2</modifiedCoordinate>{Links("usesOperation")}"),
        ["method"] = Object("OperationMethod", "method", "<methodFormula>Add them</methodFormula><sourceDimensions>2</sourceDimensions><targetDimensions>2</targetDimensions><usesParameter>"
            + Object("OperationParameterGroup", "group", $"<maximumOccurs>2</maximumOccurs>{Links("includesParameter")}<includesParameter>{Object("OperationParameter", "parameter", "", "<minimumOccurs>0</minimumOccurs>")}</includesParameter>", "<minimumOccurs>1</minimumOccurs>")
            + "</usesParameter>"),
    };

    /// <summary>Days from the start of 2000.</summary>
    public static string Temporal => Object("TemporalCRS", "srs", $"<usesTemporalCS>{Object("TemporalCS", "cs", Axis("Time", "future", "d"))}</usesTemporalCS>"
        + "<usesTemporalDatum><TemporalDatum gml:id='epoch'><datumName>Epoch</datumName><origin>2000-01-01T00:00:00Z</origin></TemporalDatum></usesTemporalDatum>");

    public static string Document(string definition) => definition.Insert(definition.IndexOf(' ', StringComparison.Ordinal), $" {Namespaces}");

    /// <summary>An object whose id is its kind, with a name, an identifier and remarks.</summary>
    public static string Object(string kind, string stem, string content, string afterName = "") =>
        $"<{kind} gml:id='{kind}'><{stem}Name>My {kind}</{stem}Name>{afterName}<{stem}ID><name codeSpace='urn:register'>7</name><version>2.1</version></{stem}ID><remarks>Made up</remarks>{content}</{kind}>";

    public static string Polygon(string exterior, string? hole = null, string crs = "urn:ogc:def:crs:EPSG::4326") => $"<boundingPolygon srsName='{crs}'><exterior><LinearRing><posList>{exterior}</posList></LinearRing></exterior>"
        + $"{(hole is null ? "" : $"<interior><LinearRing><posList>{hole}</posList></LinearRing></interior>")}</boundingPolygon>";

    private static string Axis(string name, string direction, string uom) =>
        $"<usesAxis><CoordinateSystemAxis gml:id='{direction}' gml:uom='{uom}'><name>{name}</name><axisID><name>1</name></axisID><remarks xlink:href='urn:notes'>See there</remarks><axisAbbrev>a</axisAbbrev><axisDirection>{direction}</axisDirection></CoordinateSystemAxis></usesAxis>";

    private static string Ellipsoid(string second) => Object("Ellipsoid", "ellipsoid", $"<semiMajorAxis uom='m'>6378137</semiMajorAxis><secondDefiningParameter>{second}</secondDefiningParameter>");

    private static string Links(params string[] properties) => string.Concat(properties.Select(property => $"<{property} xlink:href='urn:elsewhere'/>"));

    private static string Value(string value, int parameter = 8801) => $"<usesValue>{value}<valueOfParameter xlink:href='urn:ogc:def:parameter:EPSG::{parameter}'/></usesValue>";
}
