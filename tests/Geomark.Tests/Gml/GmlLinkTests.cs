using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

public class GmlLinkTests
{
    private static string Linked(string href, string id = "s1") => Site($"<app:shape xlink:href=\"{href}\"/>", id);

    private static string Aggregate(string id, params string[] hrefs) =>
        $"<gml:MultiGeometry gml:id='{id}'>{string.Concat(hrefs.Select(href => $"<gml:geometryMember xlink:href='{href}'/>"))}</gml:MultiGeometry>";

    [Theory]
    [InlineData("#p")]
    [InlineData("#xpointer(id('p'))")]
    [InlineData("#xpointer(//*[@gml:id='p'])")]
    public void A_link_leads_forward_and_back(string href)
    {
        var result = FromText(Collection(Linked(href), Located(Point("1 2", $"gml:id='p' {LonLat}"), "s2"), Linked(href, "s3")));
        Assert.Equal([[1, 2], [1, 2], [1, 2]], result.Features.SelectMany(feature => Positions(feature["geometry"])));
        Assert.Empty(result.Findings);
    }

    [Fact]
    public void A_target_keeps_the_crs_that_it_inherits_where_it_stands()
    {
        var result = FromText(Collection(
            Located($"<gml:MultiPoint {LonLat}><gml:pointMember xlink:href='#p'/></gml:MultiPoint>"),
            Located($"<gml:MultiPoint gml:id='m' {LatLon}><gml:pointMember>{Point("1 2", "gml:id='p'")}</gml:pointMember></gml:MultiPoint>", "s2")));
        AssertJson("[[2,1]]", result.Features[0]["geometry"]!["coordinates"]);
    }

    [Fact]
    public void A_solid_takes_its_faces_from_the_walls_after_it()
    {
        var result = FromText(Collection(Site(
            "<app:lod2Solid><gml:Solid><gml:exterior><gml:Shell><gml:surfaceMember xlink:href='#w'/></gml:Shell></gml:exterior></gml:Solid></app:lod2Solid>"
            + $"<app:wall>{Polygon("0 0 1 0 1 1 0 0", $"gml:id='w' {LonLat}")}</app:wall>")));
        AssertJson("{'type':'MultiPolygon','coordinates':[[[[0,0],[1,0],[1,1],[0,0]]]]}", result.Geometry);
    }

    [Fact]
    public void Thousands_of_links_each_find_their_own_target()
    {
        var numbers = Enumerable.Range(0, 5000).ToList();
        var result = FromText(Collection([.. numbers.Select(n => Linked($"#p{n}", $"a{n}")), .. numbers.Select(n => Located(Point($"0 0 {n}", $"gml:id='p{n}' {LonLat}"), $"b{n}"))]));
        Assert.Equal(numbers, result.Features.Take(5000).Select(feature => (int)Positions(feature["geometry"])[0][2]));
    }

    [Fact]
    public void A_link_to_a_feature_stays_a_link()
    {
        var result = FromText(Collection(Linked("#s2"), Located(Point("1 2"), "s2")));
        AssertJson("{'type':'Feature','id':'s1','properties':{'shape':null,'shape@href':'#s2','layer':'Site'},'geometry':null}", result.Features[0]);
    }

    [Fact]
    public void A_member_that_is_a_link_gives_its_feature_once()
    {
        var result = FromText(Document($"""
            <wfs:FeatureCollection><wfs:member>{Site($"<app:near>{Located(Point("1 2"), "inner")}</app:near>", "outer")}</wfs:member>
            <wfs:member xlink:href="#inner"/><wfs:member xlink:href="#inner"/><wfs:member xlink:href="#outer"/><wfs:member xlink:href="#gone"/></wfs:FeatureCollection>
            """));
        Assert.Equal(["outer", "inner"], result.Features.Select(feature => (string?)feature["id"]));
        Assert.Contains("'#gone'", result.Finding("link/not-followed").Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("#gone", "nothing has that id")]
    [InlineData("https://example.org/a.gml#p", "--allow-network")]
    [InlineData("../a.gml#p", "--allow-path")]
    public void A_link_that_is_not_followed_is_reported_and_kept(string href, string remedy)
    {
        var result = Convert(Aggregate("m", href));
        Assert.Contains(remedy, result.Finding("link/not-followed").Message, StringComparison.Ordinal);
        Assert.Equal(href, (string?)result.Properties["shape"]!["geometryMember@href"]);
    }

    [Fact]
    public void A_link_leads_into_a_file_beside_the_input()
    {
        using var scratch = new Scratch();
        scratch.Write("shapes.gml", Collection(Located(Aggregate("m", "#p")), Located(Point("1 2", $"gml:id='p' {LatLon}"), "s2")));
        AssertJson("[[2,1]]", FromFile(scratch.Write("main.gml", Collection(Linked("shapes.gml#m")))).Geometry!["coordinates"]);
    }

    [Fact]
    public void A_cycle_is_refused() =>
        Assert.Equal("link/cycle", Refusal(() => FromText(Collection(Located(Aggregate("a", "#b")), Located(Aggregate("b", "#a"), "s2")))).Rule);

    [Theory]
    [InlineData(100, 1, "limit/link-depth")]
    [InlineData(40, 2, "limit/links")]
    public void Links_that_multiply_or_never_end_are_refused(int levels, int width, string rule)
    {
        var chain = Enumerable.Range(0, levels).Select(n => $"<app:shape>{Aggregate($"g{n}", [.. Enumerable.Repeat($"#g{n + 1}", width)])}</app:shape>");
        var document = Collection(Site($"{string.Concat(chain)}<app:shape>{Point("1 2", $"gml:id='g{levels}' {LonLat}")}</app:shape>"));
        Assert.Equal(rule, Refusal(() => FromText(document)).Rule);
    }
}
