using System.IO.Compression;
using Geomark.Features;
using Geomark.Findings;
using Geomark.Kml;
using Geomark.Tests.Core.Resources;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class KmzTests : IDisposable
{
    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public void Packing_gathers_every_kind_of_link()
    {
        foreach (var name in new[] { "in/a b.png", "in/photo.jpg", "in/cue.mp3", "in/m/wall.jpg", "in/real.jpg", "in/t/0_0_0.jpg", "in/t/1_0_0.jpg", "in/t/1_1_0.jpg", "lib/roof.jpg", "lib/pin.png" })
            _files.Write(name, name);
        _files.Write("in/m/house.dae", "<COLLADA><image><init_from>wall.jpg</init_from></image><image><init_from><ref>../../lib/roof.jpg</ref></init_from></image><image><init_from>x.jpg</init_from></image></COLLADA>");
        _files.Write("in/part.kml", Document(Overlay("../lib/pin.png") + LinkTo("a.kml")));
        var findings = Pack(_files.Write("in/a.kml", Document($"""
            <description><![CDATA[<IMG alt="x" src='photo.jpg'><a href="https://example.com/">]]></description>{Overlay("a%20b.png")}{LinkTo("part.kml")}
            <gx:Tour><gx:Playlist><gx:SoundCue><href>cue.mp3</href></gx:SoundCue></gx:Playlist></gx:Tour>
            <PhotoOverlay><Icon><href>t/$[level]_$[x]_$[y].jpg</href></Icon><ImagePyramid><maxWidth>300</maxWidth><maxHeight>200</maxHeight></ImagePyramid></PhotoOverlay>
            <Placemark><Model><Link><href>m/house.dae</href></Link><ResourceMap><Alias><targetHref>real.jpg</targetHref><sourceHref>x.jpg</sourceHref></Alias></ResourceMap></Model></Placemark>
            """)), new() { Access = new() { AllowedPaths = [_files["lib"]] } }, out var entries);

        Assert.Empty(findings.Findings);
        Assert.Equal(
            ["doc.kml", "photo.jpg", "a b.png", "files/part.kml", "cue.mp3", "files/photo/0_0_0.jpg", "files/photo/1_0_0.jpg", "files/photo/1_1_0.jpg", "m/house.dae", "real.jpg", "m/wall.jpg", "files/roof.jpg", "files/pin.png"],
            entries.Keys);
        Assert.Contains("<targetHref>files/roof.jpg</targetHref><sourceHref>../../lib/roof.jpg</sourceHref>", entries["doc.kml"]);
        Assert.Contains("<href>files/photo/$[level]_$[x]_$[y].jpg</href>", entries["doc.kml"]);
        Assert.Matches("<href>pin.png</href>.*<href>../doc.kml</href>", entries["files/part.kml"]);

        File.Move(_files["out.kmz"], _files["again.kmz"]);
        Assert.Empty(Pack(_files["again.kmz"], new(), out var again).Findings);
        Assert.Equal(entries, again);
    }

    [Fact]
    public void Packing_reaches_only_what_is_allowed()
    {
        using var server = new LoopbackServer(path => LoopbackServer.Ok(path));
        File.CreateSymbolicLink(Path.ChangeExtension(_files.Write("in/link.txt", "-"), "png"), _files.Write("outside.png", "private"));
        var path = _files.Write("in/a.kml", Document(string.Concat(new[] { "../outside.png", "link.png", "none.png", $"{server.Address}/a/i.png", $"{server.Address}/b/I.png" }.Select(Overlay))));
        Assert.Equal(5, Pack(path, new(), out var entries).Count("kml/not-gathered"));
        Assert.Equal(("doc.kml", 0), (entries.Keys.Single(), server.Connections));

        Assert.Equal(3, Pack(path, new() { Access = new() { AllowNetwork = true, AllowedHosts = ["127.0.0.1"] } }, out entries).Count("kml/not-gathered"));
        Assert.Equal(("/a/i.png", "/b/I.png"), (entries["files/i.png"], entries["files/I-2.png"]));
    }

    [Fact]
    public void Of_entries_with_one_name_the_first_is_kept()
    {
        var findings = Pack(_files.Write("a.kmz", Scratch.Zip(("doc.kml", Document(Named("first"))), ("a.png", "1"), ("doc.kml", Document("")), ("a.png", "2"))), new(), out var entries);

        Assert.Equal((2, 2, "1"), (findings.Count("archive/entry-skipped"), entries.Count, entries["a.png"]));
        Assert.Contains("first", entries["doc.kml"]);
    }

    [Theory]
    [InlineData("<PhotoOverlay><Icon><href>$[level]_$[x]_$[y].jpg</href></Icon><ImagePyramid/></PhotoOverlay>", "<maxWidth>")]
    [InlineData("<Placemark><Model><Link><href>hut.x3d</href></Link></Model></Placemark>", "textures may be missing")]
    public void Packing_says_where_it_cannot_know_all_the_files(string feature, string cause)
    {
        _files.Write("0_0_0.jpg", "tile");
        _files.Write("hut.x3d", "<X3D><ImageTexture url='wall.jpg'/></X3D>");

        Assert.Contains(cause, Assert.Single(Pack(_files.Write("a.kml", Document(feature)), new(), out _).Findings).Message);
    }

    [Theory]
    [InlineData("../x")]
    [InlineData("a/../../x")]
    [InlineData("..\\x")]
    [InlineData("C:\\x")]
    [InlineData("DOC.kml")]
    [InlineData("doc.kml/x")]
    public void An_unsafe_name_stops_all_unpacking(string name)
    {
        Assert.Equal("archive/unsafe-entry", Refusal(Scratch.Zip(("doc.kml", "1"), (name, "2"))));
        Assert.Equal([_files["a.kmz"]], Directory.GetFileSystemEntries(_files.Folder));
    }

    [Theory]
    [InlineData("files", "elsewhere")]
    [InlineData("doc.kml", "elsewhere/new")]
    public void Symbolic_links_are_not_written_through(string link, string target)
    {
        Directory.CreateDirectory(_files["elsewhere"]);
        File.CreateSymbolicLink(Path.Join(Directory.CreateDirectory(_files["out"]).FullName, link), _files[target]);
        Assert.Equal("archive/unsafe-entry", Refusal(Scratch.Zip(("doc.kml", "1"), ("files/x", "2")), overwrite: true));
        Assert.Empty(Directory.GetFileSystemEntries(_files["elsewhere"]));
    }

    [Fact]
    public void Files_are_replaced_only_on_request_and_all_together()
    {
        _files.Write("out/doc.kml", "old");
        Assert.Equal("file/exists", Refusal(Scratch.Zip(("x", "1"), ("doc.kml", "new"))));
        Assert.Equal("file/unwritable", Refusal(Scratch.Zip(("doc.kml", "new"), ("a/b", "1"), (new string('n', 300), "2")), overwrite: true));
        Assert.Equal("limit/zip-ratio", Refusal(Scratch.Zip(("doc.kml", new byte[70 << 20])), overwrite: true));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(_files["out"]))));

        Assert.Equal(["doc.kml", "top/x"], KmzFile.Unpack(_files.Write("a.kmz", Scratch.Zip(("doc.kml", "new"), ("/top/x", "1"))), _files["out"], overwrite: true));
        Assert.Equal(("new", "1"), (File.ReadAllText(_files["out/doc.kml"]), File.ReadAllText(_files["out/top/x"])));
    }

    private static string Overlay(string href) => $"<GroundOverlay><Icon><href>{href}</href></Icon></GroundOverlay>";

    private string Refusal(byte[] zip, bool overwrite = false) =>
        Assert.Throws<GeomarkException>(() => KmzFile.Unpack(_files.Write("a.kmz", zip), _files["out"], overwrite)).Finding.Rule;

    private FindingLog Pack(string path, ReadOptions options, out OrderedDictionary<string, string> entries)
    {
        var file = KmlFile.Load(path, options);
        file.Pack(_files["out.kmz"]);
        using var zip = ZipFile.OpenRead(_files["out.kmz"]);
        entries = new(zip.Entries.Select(entry => KeyValuePair.Create(entry.FullName, new StreamReader(entry.Open()).ReadToEnd())));
        return file.Findings;
    }
}
