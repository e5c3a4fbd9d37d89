using Geomark.Features;
using Geomark.Findings;
using Geomark.Kml;
using Geomark.Tests.Core.Resources;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class FlattenTests : IDisposable
{
    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public void A_link_becomes_a_folder_with_its_own_properties()
    {
        const string Own = "<name>L</name><TimeStamp><when>2001</when></TimeStamp><Region/>";
        _files.Write("b.kml", "<kml xmlns='http://earth.google.com/kml/2.1'><Placemark><!--c--></Placemark></kml>");
        var file = Flatten(_files.Write("a.kml", Document($"<NetworkLink id='l'>{Own}<flyToView>1</flyToView><Link><href>b.kml</href></Link></NetworkLink>")));
        Assert.Equal(KmlFile.Parse(Document($"<Folder id='l'>{Own}<Placemark><!--c--></Placemark></Folder>")).ToXml(), file.ToXml());
    }

    [Fact]
    public void Ids_that_collide_are_renamed_and_links_follow()
    {
        static string Part(int width) => $"""
            <Style id="s"><IconStyle><Icon><href>my pin.png</href></Icon></IconStyle><LineStyle><width>{width}</width></LineStyle>
            <BalloonStyle><text>$[T/f/displayName] $[description]</text></BalloonStyle></Style>
            <Schema id="t" name="T"><SimpleField name="f"><displayName>F{width}</displayName></SimpleField></Schema>
            <Placemark id="p"><description><![CDATA[<a href="#p;balloon"><img src=i.png>]]></description><styleUrl>#s</styleUrl>
            <ExtendedData><SchemaData schemaUrl="#t"/></ExtendedData></Placemark>
            <gx:Tour><gx:Playlist><gx:AnimatedUpdate><Update><targetHref/><Delete><Placemark targetId="p"/></Delete></Update></gx:AnimatedUpdate></gx:Playlist></gx:Tour>
            """;
        _files.Write("sub/b.kml", Document(Part(3)));
        var file = Flatten(_files.Write("a.kml", Document($"{Part(2)}{LinkTo("sub/b.kml")}<Placemark id='q'><styleUrl>sub/b.kml#s</styleUrl></Placemark>")), "out/flat.kml");
        Assert.Equal(
            [
                ("p", 2, "../my%20pin.png", "F2 <a href=\"#p;balloon\"><img src=\"../i.png\">"),
                ("p-2", 3, "../sub/my%20pin.png", "F3 <a href=\"#p-2;balloon\"><img src=\"../sub/i.png\">"),
                ("q", 3, "../sub/my%20pin.png", " "),
            ],
            file.Descendants<Placemark>().Where(each => each.Id is not null).Select(each => (each.Id, file.StyleOf(each).Line.Width, file.StyleOf(each).Icon.Href, file.BalloonOf(each))));
        Assert.Equal(["p", "p-2"], file.Descendants<Placemark>().Select(each => each.TargetId).OfType<string>());
    }

    [Theory]
    [InlineData("pictures/$[field name].png", "sub/pictures/$[field name].png")]
    [InlineData("$[url]", "$[url]")]
    [InlineData("..\\a b.png?v=1", "a%20b.png?v=1")]
    [InlineData("https://example.com/a b.png", "https://example.com/a b.png")]
    public void A_link_leads_from_the_new_place(string href, string expected)
    {
        _files.Write("sub/b.kml", Document($"<description><![CDATA[<img src=\"{href}\">]]></description>"));
        Assert.Equal($"<img src=\"{expected}\">", Flatten(_files.Write("a.kml", Document(LinkTo("sub/b.kml")))).Descendants<Document>().Last().Description);
    }

    [Theory]
    [InlineData("flat.kmz", "style/pin.png")]
    [InlineData("flat.kml", "a.kmz/style/pin.png")]
    public void The_entries_of_an_archive_are_still_reached(string output, string href)
    {
        var file = Flatten(_files.Write("a.kmz", Scratch.Zip(
            ("doc.kml", Document(LinkTo("layers/a.kml"))),
            ("layers/a.kml", Document("<Placemark><styleUrl>style/style.kml#s</styleUrl></Placemark>")),
            ("style/style.kml", Document("<Style id='s'><IconStyle><Icon><href>pin.png</href></Icon></IconStyle></Style>")),
            ("style/pin.png", "PIN"))), output);
        Assert.Equal(href, file.StyleOf(file.Descendants<Placemark>().Single()).Icon.Href);
        Assert.Equal("PIN"u8, file.ReadLinked(href, TestContext.Current.CancellationToken));
        Assert.DoesNotContain("layers/a.kml", file.Entries);
    }

    [Fact]
    public void A_server_is_asked_for_the_view_and_its_failures_stay_links()
    {
        using var server = new LoopbackServer(path => path switch
        {
            "/moved?BBOX=-180,-90,180,90" => LoopbackServer.Redirect("/maps/data.kml"),
            "/maps/data.kml" => LoopbackServer.Ok(Document($"<Placemark id='p'/><GroundOverlay><Icon><href>i.png</href></Icon></GroundOverlay>{LinkTo("news.kml")}")),
            "/maps/news.kml" => LoopbackServer.Ok("""
                <kml><NetworkLinkControl><linkName>News</linkName><Update><targetHref>data.kml</targetHref>
                <Change><Placemark targetId="p"><name>Changed</name></Placemark></Change></Update></NetworkLinkControl></kml>
                """),
            "/cut" => LoopbackServer.Ok("<kml><Document>"),
            "/slow" => null,
            _ => "HTTP/1.1 500 Oops\r\nConnection: close\r\nContent-Length: 0\r\n\r\n",
        });
        string[] failing = [$"{server.Address}/fails", $"{server.Address}/cut", $"{server.Address}/slow"];
        var file = KmlFile.Parse(
            Document($"<NetworkLink><Link><href>{server.Address}/moved</href><viewRefreshMode>onStop</viewRefreshMode></Link></NetworkLink>{string.Concat(failing.Select(href => LinkTo(href)))}"),
            Online with { Limits = new() { Timeout = 3 } });
        file.Flatten(cancellation: TestContext.Current.CancellationToken);
        Assert.Equal(failing, file.Descendants<NetworkLink>().Select(link => link.Link!.Href));
        Assert.Equal(3, file.Findings.Count("link/not-followed"));
        Assert.Equal(("Changed", "News"), (file.Descendants<Placemark>().Single().Name, file.Descendants<Folder>().Last().Name));
        Assert.Equal($"{server.Address}/maps/i.png", file.Descendants<GroundOverlay>().Single().Icon!.Href);
    }

    [Theory]
    [InlineData("/a", "link/cycle")]
    [InlineData("{0}x", "limit/link-depth")]
    public void Links_without_an_end_are_refused_and_change_nothing(string next, string rule)
    {
        using var server = new LoopbackServer(path => LoopbackServer.Ok(Document(LinkTo(next.Replace("{0}", path, StringComparison.Ordinal)))));
        var file = KmlFile.Parse(Document(LinkTo($"{server.Address}/b")), Online with { Limits = new() { LinkDepth = 8 } });
        var before = file.ToXml();
        Assert.Equal(rule, Assert.Throws<GeomarkException>(() => file.Flatten(cancellation: TestContext.Current.CancellationToken)).Finding.Rule);
        Assert.Equal(before, file.ToXml());
    }

    private static ReadOptions Online => new() { Access = new() { AllowNetwork = true, AllowedHosts = ["127.0.0.1"] } };

    private KmlFile Flatten(string path, string output = "flat.kml")
    {
        var file = KmlFile.Load(path);
        Directory.CreateDirectory(Path.GetDirectoryName(_files[output])!);
        file.Flatten(_files[output]);
        file.Save(_files[output]);
        return KmlFile.Load(_files[output]);
    }
}
