using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

public class GmlFeatureTests
{
    private const string Square = "0 0 1 0 1 1 0 1 0 0";

    private static readonly string A = Located(Point("1 2"), "a");
    private static readonly string B = Located(Point("3 4"), "b");

    [Theory]
    [InlineData("<gml:FeatureCollection><gml:featureMember>{0}</gml:featureMember><gml:featureMembers>{1}</gml:featureMembers></gml:FeatureCollection>")]
    [InlineData("<gml:featureMembers>{0}{1}</gml:featureMembers>")]
    [InlineData("<app:Town gml:id='t'><app:hasMember>{0}</app:hasMember><app:hasMember>{1}</app:hasMember></app:Town>")]
    [InlineData("<app:Town gml:id='t'>{0}{1}</app:Town>")]
    [InlineData("<app:Town gml:id='t'><app:site>{0}</app:site><app:site>{1}</app:site></app:Town>")]
    [InlineData("<app:Export><app:Data><app:Sites>{0}</app:Sites><app:More>{1}</app:More></app:Data></app:Export>")]
    [InlineData("<wfs:FeatureCollection><wfs:member><wfs:Tuple><wfs:member>{0}</wfs:member></wfs:Tuple></wfs:member>"
        + "<wfs:additionalObjects><wfs:SimpleFeatureCollection><wfs:member>{1}</wfs:member></wfs:SimpleFeatureCollection></wfs:additionalObjects></wfs:FeatureCollection>")]
    [InlineData("<wfs:FeatureCollection><wfs:member><wfs:FeatureCollection gml:id='c'><wfs:member>{0}</wfs:member><wfs:member>{1}</wfs:member></wfs:FeatureCollection></wfs:member></wfs:FeatureCollection>")]
    public void Features_are_found_in_any_wrapping(string wrapping)
    {
        var result = FromText(Document(wrapping.Replace("{0}", A, StringComparison.Ordinal).Replace("{1}", B, StringComparison.Ordinal)));
        Assert.Equal(["a", "b"], result.Features.Select(feature => (string?)feature["id"]));
        Assert.Empty(result.Findings);
    }

    [Theory]
    [InlineData("<app:Site gml:id='a'><app:label>Mill</app:label><app:shape>{0}</app:shape></app:Site>")]
    [InlineData("<app:Site><app:label>Mill</app:label><app:shape>{0}</app:shape></app:Site>")]
    [InlineData("<app:Export><app:Site><app:label>Mill</app:label><app:shape>{0}</app:shape></app:Site></app:Export>")]
    public void A_lone_feature_needs_no_collection_and_no_id(string document)
    {
        var result = FromText(Document(document.Replace("{0}", Point("1 2"), StringComparison.Ordinal)));
        AssertJson("{'label':'Mill','layer':'Site'}", result.Properties);
        AssertJson("[1,2]", result.Geometry!["coordinates"]);
    }

    [Fact]
    public void A_lone_geometry_is_a_feature() => AssertJson(
        "{'type':'Feature','id':'p','properties':{'name':'Peg','layer':'Point'},'geometry':{'type':'Point','coordinates':[1,2]}}",
        FromText(Document($"<gml:Point gml:id='p' {LonLat}><gml:name>Peg</gml:name><gml:pos>1 2</gml:pos></gml:Point>")).Feature);

    [Fact]
    public void Values_stay_as_written_and_attributes_are_data() => AssertJson(
        """
        {'@status':'new','code':'007','area':'12.50','area@uom':'m2','end':null,'end@nilReason':'unknown','owner':null,'owner@href':'urn:x:1','use':['a','b'],
         'address':{'Address':{'@id':'ad1','street':'Row'}},'gml:name':'Title','name':'Field','layer':'mine','_layer':'Site'}
        """,
        FromText(Collection("""
            <app:Site gml:id="s1" status="new"><app:code>007</app:code><app:area uom="m2">12.50</app:area><app:end xsi:nil="true" nilReason="unknown"/>
            <app:owner xlink:type="simple" xlink:href="urn:x:1"/><app:use>a</app:use><app:address><app:Address gml:id="ad1"><app:street>Row</app:street></app:Address></app:address>
            <app:use>b</app:use><gml:name>Title</gml:name><app:name>Field</app:name><app:layer>mine</app:layer></app:Site>
            """)).Properties);

    [Fact]
    public void The_geometry_of_highest_dimension_is_the_main_one_and_the_rest_are_kept()
    {
        var document = Collection(Site($"<app:label>{Point("1 2")}</app:label><app:outline>{Polygon(Square, LonLat)}</app:outline>"));
        var result = FromText(document);
        Assert.Equal(("Polygon", "outline"), ((string?)result.Geometry!["type"], (string?)result.Feature["geometry_name"]));
        AssertJson("{'label':{'type':'Point','coordinates':[1,2]},'layer':'Site'}", result.Properties);

        var chosen = FromText(document, new() { GeometryProperty = "app:Label" });
        Assert.Equal(("Point", "Polygon"), ((string?)chosen.Geometry!["type"], (string?)chosen.Properties["outline"]!["type"]));
        Assert.EndsWith("label, outline.", Refusal(() => FromText(document, new() { GeometryProperty = "lable" })).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_building_without_a_solid_is_all_its_walls_at_the_highest_level_of_detail()
    {
        var wall = $"<app:boundedBy><app:WallSurface><app:lod2MultiSurface>{Polygon(Square, LonLat)}</app:lod2MultiSurface></app:WallSurface></app:boundedBy>";
        var result = FromText(Collection(Site($"<app:lod0FootPrint>{Polygon(Square, LonLat)}</app:lod0FootPrint>{wall}{wall}{wall}")));
        Assert.Equal(("MultiPolygon", 3), ((string?)result.Geometry!["type"], result.Geometry["coordinates"]!.AsArray().Count));
        Assert.Equal("Polygon", (string?)result.Properties["boundedBy"]![2]!["WallSurface"]!["lod2MultiSurface"]!["type"]);
    }

    [Fact]
    public void The_geometry_of_a_related_feature_is_not_joined_to_its_own() =>
        AssertJson("{'type':'Point','coordinates':[5,6]}", FromText(Collection(Site($"<app:near>{B}</app:near><app:shape>{Point("5 6")}</app:shape>"))).Geometry);

    [Fact]
    public void The_prototype_of_an_implicit_geometry_is_not_put_on_the_map()
    {
        var result = Convert($"<app:ImplicitGeometry><app:relativeGMLGeometry>{Polygon(Square)}</app:relativeGMLGeometry><app:referencePoint>{Point("7 8")}</app:referencePoint></app:ImplicitGeometry>");
        AssertJson("{'type':'Point','coordinates':[7,8]}", result.Geometry);
        Assert.Equal(["geometry/unsupported"], result.Rules);
    }

    [Fact]
    public void Generic_attributes_of_a_city_model_are_typed_fields() => AssertJson(
        "{'Code':'007','Floors':3,'Height':9.5,'Height@uom':'m','layer':'Site'}",
        FromText(Collection("""
            <app:Site xmlns:gen="http://www.opengis.net/citygml/generics/2.0" xmlns:new="http://www.opengis.net/citygml/generics/3.0">
            <gen:stringAttribute name="Code"><gen:value>007</gen:value></gen:stringAttribute><gen:intAttribute name="Floors"><gen:value>3</gen:value></gen:intAttribute>
            <app:genericAttribute><new:MeasureAttribute><new:name>Height</new:name><new:value uom="m">9.5</new:value></new:MeasureAttribute></app:genericAttribute></app:Site>
            """)).Properties);

    [Fact]
    public void What_a_collection_says_about_itself_goes_to_the_file()
    {
        var result = FromText(Document($"<gml:FeatureCollection gml:id='c'><gml:name>Sites</gml:name><gml:featureMember>{A}</gml:featureMember><app:licence>CC0</app:licence></gml:FeatureCollection>"));
        Assert.Equal(("Sites", "CC0"), ((string?)result.Json["name"], (string?)result.Json["licence"]));
    }

    [Fact]
    public void What_an_inner_wrapper_says_is_reported() =>
        Assert.Contains("<app:note>", FromText(Document($"<app:Export><app:Sites><app:note>old</app:note>{A}</app:Sites></app:Export>")).Finding("gml/not-converted").Message, StringComparison.Ordinal);

    [Fact]
    public void Many_records_without_ids_or_geometry_are_features() =>
        Assert.Equal(1500, FromText(Document($"<app:Export>{string.Concat(Enumerable.Repeat("<app:Row><app:a>1</app:a></app:Row>", 1500))}</app:Export>")).Features.Length);

    [Fact]
    public void Repeats_with_very_many_different_attributes_hold_their_own() => AssertJson(
        "{'@a39':'m','#text':'39'}", FromText(Collection(Site(string.Concat(Enumerable.Range(0, 40).Select(n => $"<app:p a{n}='m'>{n}</app:p>"))))).Properties["p"]![39]);

    [Fact]
    public void One_page_of_a_response_is_reported() => Assert.Contains(
        "matched 40", FromText(Document($"<wfs:FeatureCollection numberMatched='40' numberReturned='1'><wfs:member>{A}</wfs:member></wfs:FeatureCollection>")).Finding("wfs/partial-response").Message, StringComparison.Ordinal);

    [Fact]
    public void A_service_error_is_refused_with_its_text() => Assert.Contains(
        "Unknown type", Refusal(() => FromText("<ExceptionReport xmlns='http://www.opengis.net/ows'><Exception><ExceptionText>Unknown type</ExceptionText></Exception></ExceptionReport>")).Message, StringComparison.Ordinal);

    [Fact]
    public void A_truncated_file_is_refused_wherever_it_breaks_off()
    {
        var whole = Collection(A, B);
        for (var length = 1; length < whole.Length; length += 7)
            Assert.Equal("file/truncated", Refusal(() => FromText(whole[..length])).Rule);
    }

    [Theory]
    [InlineData("http://www.opengis.net/gml", "<gml:coordinates>1,2</gml:coordinates>", "2.1")]
    [InlineData("http://www.opengis.net/gml", "<gml:pos>1 2</gml:pos>", "3.1")]
    [InlineData("http://www.opengis.net/gml/3.2", "<gml:pos>1 2</gml:pos>", "3.2")]
    public void The_version_shows_in_the_names(string space, string position, string version)
    {
        using var scratch = new Scratch();
        using var reader = Geomark.Gml.GmlReader.Open(scratch.Write("a.gml", $"<gml:Point xmlns:gml='{space}'>{position}</gml:Point>"));
        Assert.Equal(("GML", version), (reader.Format, reader.Version));
        Assert.Null(Assert.Single(reader).Geometry!.Crs);
    }
}
