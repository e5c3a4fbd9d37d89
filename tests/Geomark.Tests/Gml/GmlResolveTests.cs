using System.Xml.Linq;
using Geomark.Findings;
using Geomark.Gml;
using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

public sealed class GmlResolveTests : IDisposable
{
    private const string Uuid = "6118ba76-0d46-4ba7-af63-17f29755e890";

    // The point inherits its CRS, which has latitude first, from its feature's envelope.
    private static readonly string Target = Site(
        $"<gml:identifier codeSpace='urn:uuid:'>{Uuid}</gml:identifier><gml:boundedBy><gml:Envelope {LatLon}><gml:lowerCorner>0 0</gml:lowerCorner><gml:upperCorner>9 9</gml:upperCorner></gml:Envelope></gml:boundedBy>"
        + "<app:code>K 7</app:code><app:shape><gml:Point gml:id='p'><gml:identifier codeSpace='x'>urn:adv:oid:DE1</gml:identifier><gml:pos>2 1</gml:pos></gml:Point></app:shape>", "target");

    private readonly Scratch _files = new();

    public static TheoryData<string> Links =>
    [
        "#p", "#xpointer(id('p'))", "#xpointer(id(%27p%27))", "#element(p)", "#element(target/4/1)", "#element(/1/2/1/4/1)", "#xpointer(//gml:Point[@gml:id='p'])",
        "#xmlns(a=urn:app)xpointer(id('target')/a:shape/gml:Point)", "#xpointer(/wfs:FeatureCollection/wfs:member[2]/app:Site/app:shape/*)",
        "#xpointer(//app:Site[app:code='K 7']//gml:Point)", $"#xpointer(//app:Site[gml:identifier='{Uuid}']/app:shape/*)", "#element(gone)element(p)",
        "urn:adv:oid:DE1", $"urn:uuid:{Uuid.ToUpperInvariant()}", "#target", "other.gml#p", "other.gml#element(/1/1/1/4/1)",
        "#xpointer(//app:Site[starts-with(app:code, 'K') and not(app:closed)]//gml:Point)", "#xpointer(id('target')/app:code/following-sibling::*[1]/*)", "#xpointer((//gml:Point)[last()])",
        "#xpointer(/*/wfs:member/app:Site/app:shape/gml:Point)", "#xpointer(id('p')/gml:pos/..)", "other.gml#xpointer(//gml:pos/parent::*)", "#unknown(a^)b)xpointer(id('gone p'))",
        "#xmlns(a=urn:app)xmlns(g=http://www.opengis.net/gml/3.2)xpointer(//a:Site[a:code='K 7']//g:Point)", "#xmlns(g=http://www.opengis.net/gml/3.2)xpointer(//g:Point[@g:id='p'])",
    ];

    [Theory, MemberData(nameof(Links))]
    public void Every_form_of_link_finds_its_target_with_its_own_crs(string href)
    {
        _files.Write("other.gml", Collection(Target));
        var path = _files.Write("in.gml", Collection(Located($"<gml:MultiPoint {Utm}><gml:pointMember xlink:href=\"{href}\"/></gml:MultiPoint>"), Target));
        AssertJson("[[1,2]]", FromFile(path).Features[0]["geometry"]!["coordinates"]);

        var file = GmlFile.Load(path);
        Assert.Equal("p", file.ValueOf(file.Descendants<MultiPoint>().Single().Members.First())?.Id);

        var (resolved, _) = Resolve(File.ReadAllText(path));
        Assert.DoesNotContain("href", resolved.ToString(), StringComparison.Ordinal);
        AssertJson("[[1,2]]", FromFile(_files["out.gml"]).Features[0]["geometry"]!["coordinates"]);
    }

    [Theory]
    [InlineData("0 0 1 0 2 1 3 0 4 0")]
    [InlineData("4 0 3 0 2 1 1 0 0 0")]
    public void A_member_that_links_to_a_border_takes_the_stretch_between_its_neighbours(string line)
    {
        var ring = $"<gml:Ring><gml:curveMember>{Line("3.5 0 2 5 0.5 0")}</gml:curveMember><gml:curveMember xlink:href='urn:uuid:{Uuid}'/></gml:Ring>";
        var result = FromText(Collection(
            Located($"<gml:Polygon {LonLat}><gml:exterior>{ring}</gml:exterior></gml:Polygon>"),
            Site($"<gml:identifier codeSpace='urn:uuid:'>{Uuid}</gml:identifier><app:border>{Line(line, LonLat)}</app:border>", "border")));
        AssertJson("[[[3.5,0],[2,5],[0.5,0],[1,0],[2,1],[3,0],[3.5,0]]]", result.Features[0]["geometry"]!["coordinates"]);
        Assert.Equal(["gml/border-cut"], result.Rules);
    }

    [Fact]
    public void Copies_get_ids_of_their_own_and_a_link_back_stays_a_link()
    {
        var (resolved, findings) = Resolve(Collection(Site(Link("#b") + Link("#gone"), "a"), Site(Link("#a"), "b")));
        Assert.Equal(["a", "b.n1", "b", "a.n2"], resolved.Descendants().Attributes().Where(each => each.Name.LocalName == "id").Select(each => each.Value));
        Assert.Equal(["#a", "#gone", "#b", "#gone"], resolved.Descendants().Attributes().Where(each => each.Name.LocalName == "href").Select(each => each.Value));
        Assert.Equal((2, 2), (findings.Count("link/kept"), findings.Count("link/unresolved")));
    }

    [Fact]
    public void Links_that_stay_in_a_copy_from_another_file_still_lead_there()
    {
        _files.Write("sub/other.gml", Collection(Site(Link("#c"), "b"), Site("<app:n>1</app:n>", "c")));
        Assert.Contains("href=\"sub/other.gml#c\"", Resolve(Collection(Site(Link("sub/other.gml#b"))), new() { Depth = 1 }).Document.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Identifiers_are_looked_for_in_the_files_that_are_named() =>
        Assert.Contains("K 7", Resolve(Collection(Site(Link($"urn:uuid:{Uuid}"))), new() { Targets = [_files.Write("base.gml", Collection(Target))] }).Document.ToString(), StringComparison.Ordinal);

    [Theory]
    [InlineData(100, 1, 0, "limit/link-depth")]
    [InlineData(40, 2, 0, "limit/links")]
    [InlineData(14, 2, 10_000, "limit/zip-ratio")]
    public void Links_that_multiply_or_never_end_are_refused(int levels, int width, int padding, string rule)
    {
        var chain = Enumerable.Range(0, levels).Select(n => Site(string.Concat(Enumerable.Repeat(Link($"#s{n + 1}"), width)), $"s{n}"));
        var text = Collection([.. chain, Site($"<app:n>{new string('x', padding)}</app:n>", $"s{levels}")]);
        Assert.Equal(rule, Assert.Throws<GeomarkException>(() => Resolve(text, limits: new() { Links = 50_000 })).Finding.Rule);
        Assert.Equal(["in.gml"], _files.Names);
    }

    [Fact]
    public void The_model_sees_objects_that_were_added_or_renamed()
    {
        var file = GmlFile.Parse(Collection(Target));
        file.Find("p")!.Id = "q";
        Assert.Null(file.Find("p"));
        Assert.IsType<Point>(file.Find("q"));
    }

    public void Dispose() => _files.Dispose();

    private static string Link(string href) => $"<app:near xlink:href='{href}'/>";

    private (XDocument Document, FindingLog Findings) Resolve(string text, ResolveOptions? options = null, Resources.Limits? limits = null)
    {
        using var reader = GeoFile.Open(_files.Write("in.gml", text), new() { Limits = limits ?? new() });
        reader.ResolveTo(_files["out.gml"], options);
        return (XDocument.Load(_files["out.gml"]), reader.Findings);
    }
}
