using static Geomark.Tests.Gml.Schemas.SchemaTools;

namespace Geomark.Tests.Gml.Schemas;

public sealed class SchemaCheckTests : IDisposable
{
    private const string Gml = """
        <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:gml="http://www.opengis.net/gml" xmlns:a="urn:a" targetNamespace="urn:a" elementFormDefault="qualified">
        <import namespace="http://www.opengis.net/gml" schemaLocation="http://schemas.opengis.net/gml/3.1.1/base/gml.xsd"/>
        <element name="Road" type="a:RoadType" substitutionGroup="gml:_Feature"/>
        <complexType name="RoadType"><complexContent><extension base="gml:AbstractFeatureType">
        <sequence><element name="next" type="a:RoadPropertyType"/></sequence>
        </extension></complexContent></complexType>
        <complexType name="RoadPropertyType"><sequence><element ref="a:Road" minOccurs="0"/></sequence><attributeGroup ref="gml:AssociationAttributeGroup"/></complexType>
        </schema>
        """;

    private const string Kml = """
        <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:kml="http://www.opengis.net/kml/2.2" xmlns:a="urn:a" targetNamespace="urn:a" elementFormDefault="qualified">
        <import namespace="http://www.opengis.net/kml/2.2" schemaLocation="http://schemas.opengis.net/kml/2.2.0/ogckml22.xsd"/>
        <element name="rank" type="int" substitutionGroup="kml:PlacemarkSimpleExtensionGroup"/>
        <element name="Pin" type="a:PinType" substitutionGroup="kml:AbstractFeatureGroup"/>
        <complexType name="PinType"><complexContent><extension base="kml:AbstractFeatureType"><sequence><element name="size" type="int" minOccurs="0"/></sequence></extension></complexContent></complexType>
        </schema>
        """;

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData(Gml, "gml-schema")]
    [InlineData(Kml, "profile")]
    public void A_schema_that_follows_the_rules_has_no_findings(string schema, string suite) => Assert.Empty(Check(_files.Write("a.xsd", schema), suite).Findings);

    [Theory]
    [InlineData("a:RoadPropertyType\"/>", "a:Missing\"/>", "schema/xsd", 5)]
    [InlineData("http://schemas.opengis.net/gml/3.1.1/base/gml.xsd", "absent.xsd", "schema/import", 2)]
    [InlineData(" substitutionGroup=\"gml:_Feature\"", "", "schema/substitution", 3)]
    [InlineData("<element name=\"next\" type=\"a:RoadPropertyType\"/>", "<element ref=\"gml:Point\"/>", "schema/alternation", 5)]
    [InlineData("</extension>", "<attribute name=\"lanes\" type=\"int\"/></extension>", "schema/attribute", 6)]
    [InlineData(" minOccurs=\"0\"", "", "schema/property", 7)]
    [InlineData("\"next\"", "\"Next\"", "schema/name", 5)]
    public void A_broken_rule_of_clause_23_is_found_on_its_line(string before, string after, string rule, int line)
    {
        var findings = Check(_files.Write("a.xsd", Gml.Replace(before, after, StringComparison.Ordinal))).Findings;

        Assert.Contains((rule, line), findings.Select(each => (each.Rule, (int)each.Location.Line)));
    }

    [Theory]
    [InlineData(" minOccurs=\"0\"", "", "profile/kml-optional")]
    [InlineData("kml:AbstractFeatureType", "kml:AbstractObjectType", "schema/xsd")]
    [InlineData("</schema>", "<complexType name=\"LooseType\"><sequence><element name=\"x\" type=\"int\" minOccurs=\"0\"/></sequence></complexType></schema>", "profile/kml-derivation")]
    [InlineData("type=\"int\" substitutionGroup=\"kml:PlacemarkSimpleExtensionGroup\"", "type=\"string\" substitutionGroup=\"kml:name\"", "profile/kml-substitution")]
    public void A_broken_rule_for_KML_profiles_is_found(string before, string after, string rule) =>
        Assert.Contains(rule, Check(_files.Write("a.xsd", Kml.Replace(before, after, StringComparison.Ordinal)), "profile").Findings.Select(each => each.Rule));
}
