using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using Geomark.Validation;
using Geomark.Xml;
using static Geomark.Tests.Validation.Validated;

namespace Geomark.Tests.Validation;

public sealed class StructureTests
{
    private const string Rich = """
        <Document id="d"><name>All</name><open>1</open><Snippet maxLines="1">s</Snippet>
        <LookAt><gx:horizFov>60</gx:horizFov><gx:TimeStamp><when>2024</when></gx:TimeStamp><longitude>8</longitude><tilt>9</tilt><gx:altitudeMode>clampToSeaFloor</gx:altitudeMode></LookAt>
        <Style id="s"><IconStyle><color>ff00ff00</color><scale>1</scale><Icon><href>a</href><gx:x>1</gx:x><gx:w>2</gx:w></Icon><hotSpot x="1" xunits="pixels"/></IconStyle>
        <LineStyle><gx:labelVisibility>1</gx:labelVisibility><width>2</width><gx:outerWidth>0.5</gx:outerWidth></LineStyle>
        <BalloonStyle><bgColor>ffffffff</bgColor><text>t</text></BalloonStyle><ListStyle><ItemIcon><state>open error</state></ItemIcon></ListStyle></Style>
        <Schema id="c"><SimpleField name="a" type="int"/><gx:SimpleArrayField name="b" type="int"/></Schema>
        <Placemark><TimeSpan><begin>2024-02</begin></TimeSpan><Region><LatLonAltBox><north>1</north><east>2</east></LatLonAltBox><Lod/></Region>
        <ExtendedData><Data name="a"><value>1</value></Data><SchemaData><SimpleData name="a">1</SimpleData></SchemaData><x:a/></ExtendedData><gx:balloonVisibility>1</gx:balloonVisibility>
        <MultiGeometry><Polygon><gx:drawOrder>1</gx:drawOrder><extrude>0</extrude><altitudeMode>absolute</altitudeMode><outerBoundaryIs><LinearRing><coordinates>1,2</coordinates></LinearRing></outerBoundaryIs></Polygon>
        <gx:Track><when>2024-02-29</when><gx:coord>1 2 3</gx:coord><Model><Link><refreshMode>onExpire</refreshMode></Link></Model></gx:Track></MultiGeometry></Placemark>
        <GroundOverlay><drawOrder>1</drawOrder><Icon/><LatLonBox><rotation>1</rotation></LatLonBox><gx:LatLonQuad/></GroundOverlay>
        <gx:Tour><gx:Playlist><gx:AnimatedUpdate><gx:duration>1</gx:duration><Update><targetHref/><Change><Point targetId="p"/></Change></Update></gx:AnimatedUpdate></gx:Playlist></gx:Tour>
        </Document>
        """;

    private const string Address = """
        <Folder xmlns:a="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0"><a:AddressDetails Usage="u"><a:PostalServiceElements><a:Barcode>1</a:Barcode><a:SortingCode/></a:PostalServiceElements>
        <a:Country><a:CountryNameCode Scheme="s">AT</a:CountryNameCode><a:CountryName/><a:AdministrativeArea><a:AdministrativeAreaName/><a:SubAdministrativeArea><a:Locality>
        <a:AddressLine/><a:LocalityName/><a:PostOffice><a:PostOfficeNumber/><a:PostalRoute><a:PostalRouteName/></a:PostalRoute><a:PostBox><a:PostBoxNumber/></a:PostBox></a:PostOffice>
        <a:Thoroughfare><a:ThoroughfareNumberRange RangeType="Odd"><a:ThoroughfareNumberFrom><a:ThoroughfareNumber/></a:ThoroughfareNumberFrom>
        <a:ThoroughfareNumberTo><a:ThoroughfareNumber/></a:ThoroughfareNumberTo></a:ThoroughfareNumberRange><a:ThoroughfareName/><a:DependentThoroughfare/></a:Thoroughfare>
        <a:Premise><a:PremiseNumber/><a:BuildingName/><a:SubPremise><a:SubPremiseLocation/><a:Firm><a:Department><a:MailStop><a:MailStopNumber/></a:MailStop></a:Department></a:Firm></a:SubPremise></a:Premise>
        <a:DependentLocality><a:LargeMailUser/></a:DependentLocality><a:PostalCode><a:PostalCodeNumber/><a:PostTown><a:PostTownName/></a:PostTown></a:PostalCode>
        </a:Locality></a:SubAdministrativeArea></a:AdministrativeArea></a:Country></a:AddressDetails></Folder>
        """;

    private static readonly string[] Values =
        ["", " ", "0", " 1 ", "TRUE", "-1", "1.5", "1,5", "1e2", "181", "2147483648", "INF", "absolute", " absolute", "#ff00ff00", "2023-02-29", "2024-03-31T24:00:00", "2024-03-31T12:00", "open"];

    /// <summary>
    /// Each file has one change: an element moved, copied or removed, or another value or attribute. libxml2 misses some faults of
    /// order and count beside substitution groups and wildcards, so where it differs from us the base library's validator decides.
    /// </summary>
    [Theory, InlineData(Rich), InlineData(Address)]
    public void Damaged_files_get_the_verdict_of_xmllint(string content)
    {
        var schemas = Folders.Shared("schemas");
        using var scratch = new Scratch();
        var random = new Random(4);
        string[] files = [.. Enumerable.Range(0, 1000).Select(index => scratch.Write($"{index}.kml", Damaged(content, random)))];

        var judged = Judges.Xmllint($"{schemas}/developers.google.com/kml/schema/kml22gx.xsd", files).Errors.Split('\n');

        var results = Validator.ValidateAll(files, new() { Suite = "kml-2.2", Rules = ["kml-2.2/ATC-2"] }).ToList();
        Assert.InRange(results.Count(result => result.IsValid), 100, 900);
        var disputed = results.FindAll(result => result.IsValid != judged.Contains($"{result.Path} validates"));
        var official = OfficialSchemas(schemas);
        Assert.InRange(disputed.Count, 0, 20);
        Assert.All(disputed, result =>
        {
            var isValid = true;
            XDocument.Load(result.Path).Validate(official, (_, _) => isValid = false);
            Assert.True(isValid == result.IsValid, $"We: {string.Join('\n', result.Findings)} xmllint: {Array.Find(judged, line => line.StartsWith(result.Path, StringComparison.Ordinal))}");
        });
    }

    [Theory]
    [InlineData("<Placemark><Point/><name/></Placemark>", "<name> must come before <Point>", null)]
    [InlineData("<Placemark><x:a/></Placemark>", "Move it into <ExtendedData>", null)]
    [InlineData("<Placemark x:a='1'/>", "attribute x:a is not allowed", null)]
    [InlineData("<Placemark><Track/></Placemark>", "came with KML 2.3", null)]
    [InlineData("<GroundOverlay><LatLonBox><east>190</east></LatLonBox></GroundOverlay>", "from -180 to 180", null)]
    [InlineData("<Placemark><Point><altitudeMode/><gx:altitudeMode>clampToSeaFloor</gx:altitudeMode></Point></Placemark>", "may have only one", null)]
    [InlineData("<Placemark><TimeStamp><when>0000-01-01</when></TimeStamp></Placemark>", "should be a date", null)]
    [InlineData("<Placemark><Name/></Placemark>", "Write it as <name>", "Write it as <name>")]
    [InlineData("<Placemark><MultiPolygon/></Placemark>", "Write it as <MultiGeometry>", "Write it as <MultiGeometry>")]
    [InlineData("<Placemark><Snippet/><snippet/></Placemark>", "may have only one", "may have only one")]
    [InlineData("<Folder id='a'>\n<Placemark id='a'/></Folder>", "used on line 1", "used on line 1")]
    [InlineData("<Folder>stray</Folder>", "may hold no text", "may hold no text")]
    [InlineData("<Folder><description><b>x</b></description></Folder>", "CDATA", "CDATA")]
    [InlineData("<Folder><ExtendedData><x:a><open>yes</open></x:a></ExtendedData></Folder>", "should be 0, 1", "should be 0, 1")]
    public void The_versions_differ_as_their_schemas_do(string content, string in22, string? in23)
    {
        Assert.Contains(in22, Assert.Single(Validate(InKml(content), new() { Rules = ["kml-2.2/ATC-2"] }).Faults()).Message, StringComparison.Ordinal);
        var faults = Validate(InKml(content, "version='2.3'"), new() { Rules = ["kml-2.3/ATC-102"] }).Faults();
        Assert.Equal(in23 is null ? [] : [true], faults.Select(fault => fault.Message.Contains(in23 ?? "", StringComparison.Ordinal)));
    }

    [Fact]
    public void Google_s_elements_are_foreign_content_in_KML_2_3()
    {
        var result = Validate(InKml("<Placemark><gx:Track><gx:altitudeMode>absolute</gx:altitudeMode><gx:coord/><name/></gx:Track></Placemark>", "version='2.3'"));

        Assert.Equal(["kml/extension", "kml/extension"], result.Faults().Select(fault => fault.Rule));
    }

    [Theory]
    [InlineData("<Placemark><name/><x:rank>3</x:rank><Point/></Placemark>", "")]
    [InlineData("<Folder><x:Sign><name>Stop</name></x:Sign></Folder>", "")]
    [InlineData("<Placemark><x:rank>high</x:rank></Placemark>", "kml/extension")]
    [InlineData("<Placemark><Point/><x:rank>3</x:rank></Placemark>", "kml-2.2/ATC-2")]
    [InlineData("<Placemark><Point><x:rank>3</x:rank></Point></Placemark>", "kml-2.2/ATC-2")]
    [InlineData("<Folder><a:AddressDetails xmlns:a='urn:oasis:names:tc:ciq:xsdschema:xAL:2.0'><a:Country/></a:AddressDetails></Folder>", "")]
    [InlineData("<Folder><a:AddressDetails xmlns:a='urn:oasis:names:tc:ciq:xsdschema:xAL:2.0'><a:Premise/></a:AddressDetails></Folder>", "kml-2.2/ATC-2")]
    public void A_profile_s_elements_stand_where_its_schema_puts_them(string content, string rules)
    {
        using var scratch = new Scratch();
        scratch.Write("x.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:kml="http://www.opengis.net/kml/2.2" targetNamespace="urn:x">
              <import namespace="http://www.opengis.net/kml/2.2" schemaLocation="http://schemas.opengis.net/kml/2.2.0/ogckml22.xsd"/>
              <element name="rank" type="int" substitutionGroup="kml:AbstractFeatureSimpleExtensionGroup"/>
              <element name="Sign" substitutionGroup="kml:AbstractFeatureGroup">
                <complexType><complexContent><extension base="kml:AbstractFeatureType"/></complexContent></complexType>
              </element>
            </schema>
            """);
        var path = scratch.Write("a.kml", InKml(content, "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:x x.xsd'"));

        Assert.All([null, Folders.Shared("schemas")], catalog =>
        {
            var result = Validator.Validate(path, new() { Suite = "kml-2.2", Rules = ["kml-2.2/ATC-2", "kml/extension"], Access = new() { SchemaFolder = catalog } });
            Assert.True(rules == string.Join(' ', result.Findings.Select(finding => finding.Rule)), string.Join('\n', result.Findings));
        });
    }

    [Theory]
    [InlineData("glide", RuleOutcome.Passed)]
    [InlineData("crawl", RuleOutcome.Failed)]
    public void A_profile_of_KML_2_3_may_add_an_enumeration(string mode, RuleOutcome outcome)
    {
        using var scratch = new Scratch();
        scratch.Write("x.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:kml="http://www.opengis.net/kml/2.2" targetNamespace="urn:x">
              <import namespace="http://www.opengis.net/kml/2.2" schemaLocation="http://schemas.opengis.net/kml/2.3/ogckml23.xsd"/>
              <element name="mode" substitutionGroup="kml:abstractFlyToMode">
                <simpleType><restriction base="kml:enumBaseType"><enumeration value="glide"/></restriction></simpleType>
              </element>
            </schema>
            """);
        var hint = "version='2.3' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:x x.xsd'";

        var result = Validator.Validate(scratch.Write("a.kml", InKml($"<Tour><Playlist><FlyTo><x:mode>{mode}</x:mode></FlyTo></Playlist></Tour>", hint)), new() { Rules = ["kml/extension"] });

        Assert.Equal(("kml-2.3", outcome), (result.Suite, result.OutcomeOf(result.Rules[0])));
    }

    private static XmlSchemaSet OfficialSchemas(string folder)
    {
        const string Ogc = "schemas.opengis.net/kml/2.2.0";
        var set = new XmlSchemaSet { XmlResolver = null };
        foreach (var path in new[] { $"{Ogc}/ogckml22.xsd", $"{Ogc}/atom-author-link.xsd", "docs.oasis-open.org/election/external/xAL.xsd", "developers.google.com/kml/schema/kml22gx.xsd" })
        {
            using var reader = XmlReader.Create(Path.Combine(folder, path));
            set.Add(null, reader);
        }
        return set;
    }

    private static string Damaged(string content, Random random)
    {
        var file = Geomark.Kml.KmlFile.Parse(InKml(content));
        var elements = file.Root.Element.Descendants().ToList();
        var (element, other) = (elements[random.Next(elements.Count)], elements[random.Next(elements.Count)]);
        var parent = element.Parent!;
        switch (random.Next(6))
        {
            case 0:
                other.Parent!.Insert(element.Clone(), other);
                break;
            case 1:
                parent.Insert(element.Clone(), element);
                break;
            case 2:
                parent.Remove(element);
                parent.Insert(element, parent.Elements.ElementAtOrDefault(random.Next(4)));
                break;
            case 3:
                parent.Remove(element);
                break;
            case 4:
                element.SetAttribute(new XmlName(random.GetItems(["id", "targetId", "name", "x", "uom", "Type", "Code", "Indicator"], 1)[0]), Values[random.Next(Values.Length)]);
                break;
            default:
                element.Text = Values[random.Next(Values.Length)];
                break;
        }
        return file.ToXml();
    }
}
