using System.Text;
using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

public class GmlSchemaTests
{
    private static readonly string Counted = Schema("<xs:element name='Site'><xs:complexType><xs:sequence><xs:element name='n' type='xs:int'/></xs:sequence></xs:complexType></xs:element>");

    private static string Schema(string content, string target = "urn:app") =>
        $"<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:gml='http://www.opengis.net/gml/3.2' xmlns:app='urn:app' xmlns:base='urn:base' targetNamespace='{target}'>{content}</xs:schema>";

    private static string Naming(string address, string content = "<app:n>07</app:n>") =>
        Collection(Site(content)).Replace("<wfs:FeatureCollection ", $"<wfs:FeatureCollection xsi:schemaLocation='urn:app {address}' ", StringComparison.Ordinal);

    [Fact]
    public void Types_come_through_derivation_groups_references_includes_and_imports()
    {
        using var scratch = new Scratch();
        scratch.Write("xsd/base.xsd", Schema("""
            <xs:complexType name="Thing"><xs:complexContent><xs:extension base="gml:AbstractFeatureType">
              <xs:sequence><xs:element name="open" type="xs:boolean"/></xs:sequence><xs:attribute name="rank" type="xs:short"/>
            </xs:extension></xs:complexContent></xs:complexType>
            """, "urn:base"));
        scratch.Write("xsd/parts.xsd", Schema("""
            <xs:simpleType name="Share"><xs:restriction base="xs:decimal"/></xs:simpleType>
            <xs:element name="share" type="app:Share"/><xs:element name="stake" substitutionGroup="app:share"/>
            <xs:group name="Sizes"><xs:choice><xs:element name="area" type="gml:AreaType"/><xs:element ref="app:share"/></xs:choice></xs:group>
            <xs:element name="Part"><xs:complexType><xs:all><xs:element name="count" type="xs:long"/></xs:all></xs:complexType></xs:element>
            """));
        scratch.Write("xsd/app.xsd", Schema("""
            <xs:import namespace="http://www.opengis.net/gml/3.2" schemaLocation="http://schemas.opengis.net/gml/3.2.1/gml.xsd"/>
            <xs:import namespace="urn:base" schemaLocation="base.xsd"/><xs:include schemaLocation="parts.xsd"/>
            <xs:element name="Site" type="app:SiteType"/>
            <xs:complexType name="SiteType"><xs:complexContent><xs:extension base="base:Thing"><xs:sequence>
              <xs:element name="code" type="xs:string"/><xs:element name="blank" type="xs:int"/><xs:group ref="app:Sizes"/>
              <xs:element name="tag" type="xs:string" maxOccurs="unbounded"/><xs:element name="part"/>
              <xs:element name="levels"><xs:simpleType><xs:list itemType="xs:int"/></xs:simpleType></xs:element>
            </xs:sequence></xs:extension></xs:complexContent></xs:complexType>
            """));
        var result = FromFile(scratch.Write("a.gml", Naming("xsd/app.xsd", """
            <app:open>1</app:open><app:code>007</app:code><app:blank/><app:area uom="m2">+012.50</app:area><app:stake>.5</app:stake><app:tag>a</app:tag>
            <app:part><app:Part><app:count>12345678901234567890</app:count></app:Part></app:part><app:levels>1 2</app:levels>
            """).Replace("gml:id='s1'", "gml:id='s1' rank='3'", StringComparison.Ordinal)));
        AssertJson(
            "{'@rank':3,'open':true,'code':'007','blank':null,'area':12.5,'area@uom':'m2','stake':0.5,'tag':['a'],'part':{'Part':{'count':12345678901234567890}},'levels':[1,2],'layer':'Site'}",
            result.Properties);
        Assert.Empty(result.Findings);
    }

    [Theory]
    [InlineData("https://example.org/schemas/sites.xsd", "sites.xsd")]
    [InlineData("C:\\export\\sites.xsd", "sites.xsd")]
    [InlineData("https://example.org/wfs?request=DescribeFeatureType", "a.xsd")]
    public void A_schema_is_found_beside_the_file_whatever_its_address(string address, string name)
    {
        using var scratch = new Scratch();
        scratch.Write(name, Counted);
        var result = FromFile(scratch.Write("a.gml", Naming(address)));
        AssertJson("7", result.Properties["n"]);
        Assert.Empty(result.Findings);
    }

    [Fact]
    public void A_schema_is_found_through_the_catalog()
    {
        using var scratch = new Scratch();
        scratch.Write("store/catalog.xml", "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><rewriteURI uriStartString='https://example.org/' rewritePrefix='example/'/></catalog>");
        scratch.Write("store/example/v1/sites.xsd", Counted);
        AssertJson("7", FromFile(scratch.Write("a.gml", Naming("https://example.org/v1/sites.xsd")), new() { Access = new() { SchemaFolder = scratch["store"] } }).Properties["n"]);
    }

    [Fact]
    public void A_schema_is_found_in_the_same_archive() => AssertJson(
        "7", FromBytes(Scratch.Zip(("data/a.gml.gz", Scratch.Gzip(Encoding.UTF8.GetBytes(Naming("sites.xsd")))), ("data/sites.xsd", Encoding.UTF8.GetBytes(Counted)))).Properties["n"]);

    [Theory]
    [InlineData(null)]
    [InlineData("<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>")]
    [InlineData("<html/>")]
    public void A_missing_or_broken_schema_leaves_values_as_text(string? schema)
    {
        using var scratch = new Scratch();
        scratch.Write(schema is null ? "other.txt" : "sites.xsd", schema ?? "");
        var result = FromFile(scratch.Write("a.gml", Naming("sites.xsd")));
        AssertJson("'07'", result.Properties["n"]);
        Assert.Equal(["gml/schema-missing"], result.Rules);
    }

    [Fact]
    public void A_value_that_breaks_its_type_stays_text_with_a_finding()
    {
        using var scratch = new Scratch();
        scratch.Write("sites.xsd", Counted);
        var result = FromFile(scratch.Write("a.gml", Naming("sites.xsd", "<app:n>seven</app:n>")));
        AssertJson("'seven'", result.Properties["n"]);
        Assert.Equal(2, result.Finding("value/type").Location.Line);
    }

    [Fact]
    public void A_schema_that_runs_in_circles_ends()
    {
        using var scratch = new Scratch();
        scratch.Write("sites.xsd", Schema("""
            <xs:include schemaLocation="sites.xsd"/><xs:element name="Site" type="app:T"/><xs:element name="n" substitutionGroup="app:n"/>
            <xs:group name="G"><xs:sequence><xs:group ref="app:G"/></xs:sequence></xs:group>
            <xs:complexType name="T"><xs:complexContent><xs:extension base="app:T"><xs:group ref="app:G"/></xs:extension></xs:complexContent></xs:complexType>
            """));
        AssertJson("'07'", FromFile(scratch.Write("a.gml", Naming("sites.xsd"))).Properties["n"]);
    }
}
