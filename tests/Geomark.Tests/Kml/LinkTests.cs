using System.Text;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class LinkTests : IDisposable
{
    private static readonly string Inner = Document(Named("inner"));

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("files/a b.kml")]
    [InlineData("./files/a%20b.kml")]
    [InlineData(@"Files\A B.KML")]
    [InlineData("files/a b.kml?v=2#top")]
    public void A_link_in_a_kmz_gives_way_to_its_features(string href)
    {
        var converted = Kmz(("files/a b.kml", Inner), ("doc.kml", Document(Named("first") + LinkTo(href, "Part") + Named("last"))));
        Assert.Equal(["first", "inner", "last"], converted.Column("name"));
        Assert.Equal(["", "Part", ""], converted.Column("layer"));
        Assert.Empty(converted.Findings);
    }

    [Fact]
    public void An_entry_that_nothing_links_to_is_reported()
    {
        var converted = Kmz(("main.kml", Document(Named("a"))), ("other.kml", Inner));
        Assert.Equal(["a"], converted.Column("name"));
        Assert.EndsWith("a.kmz!/other.kml", converted.Finding("archive/entry-skipped").Location.File, StringComparison.Ordinal);
    }

    [Fact]
    public void A_document_that_is_linked_twice_is_read_once()
    {
        var converted = Kmz(("doc.kml", Document(LinkTo("a.kml") + LinkTo("a.kml"))), ("a.kml", Inner));
        Assert.Equal(["inner"], converted.Column("name"));
        Assert.Equal(["kml/link-repeated"], converted.Rules);
    }

    [Fact]
    public void A_cycle_is_refused_at_the_link_that_closes_it()
    {
        var refusal = Converted.Refusal(() => Kmz(("doc.kml", Document(LinkTo("a.kml"))), ("a.kml", Document("\n  " + LinkTo("doc.kml")))));
        Assert.Equal(("link/cycle", 2, 3), (refusal.Rule, refusal.Location.Line, refusal.Location.Column));
    }

    [Theory]
    [InlineData("link-depth")]
    [InlineData("links")]
    public void Chains_of_links_are_limited(string limit)
    {
        for (var i = 0; i < 5; i++)
            _scratch.Write($"{i}.kml", Document(LinkTo($"{i + 1}.kml")));
        Assert.Equal($"limit/{limit}", Converted.Refusal(() => Converted.FromFile(_scratch["0.kml"], new() { Limits = new Resources.Limits().With(limit, 3)! })).Rule);
    }

    [Fact]
    public void Linked_files_may_be_compressed()
    {
        _scratch.Write("a.kmz", Scratch.Zip(("doc.kml", Inner)));
        _scratch.Write("b.kml.gz", Scratch.Gzip(Encoding.UTF8.GetBytes(Inner)));
        Assert.Equal(["inner", "inner"], Converted.FromFile(_scratch.Write("main.kml", Document(LinkTo("a.kmz") + LinkTo("b.kml.gz")))).Column("name"));
    }

    [Theory]
    [InlineData("missing.kml", "missing or empty")]
    [InlineData("page.kml", "not KML")]
    [InlineData("", "<href>")]
    public void A_broken_link_costs_only_its_own_features(string href, string cause)
    {
        _scratch.Write("page.kml", "<!doctype html><title>Gone</title>");
        var converted = Converted.FromFile(_scratch.Write("main.kml", Document(LinkTo(href) + Named("a"))));
        Assert.Equal(["a"], converted.Column("name"));
        Assert.Contains(cause, converted.Finding("link/not-followed").Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("../data2/secret.kml")]
    [InlineData("%2e%2e/data2/secret.kml")]
    [InlineData(@"..\data2\secret.kml")]
    [InlineData("shortcut/secret.kml")]
    [InlineData("FOLDER/data2/secret.kml")]
    [InlineData("file://FOLDER/data2/secret.kml")]
    public void A_link_leaves_the_folder_only_when_allowed(string href)
    {
        _scratch.Write("data2/secret.kml", Inner);
        var input = _scratch.Write("data/main.kml", Document(LinkTo(href.Replace("FOLDER", _scratch.Folder, StringComparison.Ordinal))));
        Directory.CreateSymbolicLink(_scratch["data/shortcut"], _scratch["data2"]);

        var refused = Converted.FromFile(input);
        Assert.Empty(refused.Features);
        Assert.Contains("--allow-path", refused.Finding("link/not-followed").Message, StringComparison.Ordinal);
        Assert.Equal(["inner"], Converted.FromFile(input, new() { Access = new() { AllowedPaths = [_scratch["data2"]] } }).Column("name"));
    }

    [Fact]
    public void A_link_out_of_a_kmz_stays_in_its_folder()
    {
        _scratch.Write("secret.kml", Document(Named("secret")));
        _scratch.Write("data/beside.kml", Inner);
        var input = _scratch.Write("data/a.kmz", Scratch.Zip(("doc.kml", Document(LinkTo("../beside.kml") + LinkTo("../../secret.kml")))));
        Assert.Equal(["inner"], Converted.FromFile(input).Column("name"));
    }

    private Converted Kmz(params (string Name, string Text)[] entries) => Converted.FromFile(_scratch.Write("a.kmz", Scratch.Zip(entries)));
}
