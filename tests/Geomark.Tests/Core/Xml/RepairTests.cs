using Geomark.Findings;

namespace Geomark.Tests.Core.Xml;

public sealed class RepairTests
{
    [Theory]
    [InlineData("<a>\nR & D</a>", "\nR & D", "xml/ampersand", 2, 3)]
    [InlineData("<a>?x=1&y=2</a>", "?x=1&y=2", "xml/ampersand", 1, 8)]
    [InlineData("<a>caf&eacute;</a>", "café", "xml/ampersand", 1, 7)]
    [InlineData("<a>&#xD83D;&#xDE00;</a>", "😀", "xml/ampersand", 1, 4)]
    [InlineData("<a>x&#0;y</a>", "x y", "xml/ampersand", 1, 5)]
    [InlineData("<a>\r\n x\u000by</a>", "\n x y", "xml/character", 2, 3)]
    [InlineData("\n <?xml version='1.0'?><a>x</a>", "x", "xml/declaration", 2, 2)]
    [InlineData("<a xmlns:p='u' xmlns:p='u'>x</a>", "x", "xml/prefix", 1, 16)]
    [InlineData("<a>x\n<gx:b/></a>", "x\n", "xml/prefix", 2, 2)]
    public void A_fault_with_one_obvious_repair_is_mended_and_located(string xml, string text, string rule, int line, int column)
    {
        var log = new FindingLog();
        Assert.Equal(text, Trees.Load(xml, log).Root.Text);
        Assert.Equal((rule, Effect.Repaired, new Location("input", line, column)), (log.Findings[0].Rule, log.Findings[0].Effect, log.Findings[0].Location));
    }

    [Theory]
    [InlineData("<a><![CDATA[&nbsp;]]><!-- & --><?p & ?>&amp;&#65;</a>", "&nbsp;&A")]
    [InlineData("<!DOCTYPE a [<!ENTITY own 'text'>]><a>&own;</a>", "text")]
    [InlineData("<!DOCTYPE a SYSTEM 'absent.dtd'><a>x</a>", "x")]
    [InlineData("<?xml version='1.1'?><a>x</a>", "x")]
    public void Legal_XML_is_left_alone(string xml, string text)
    {
        var log = new FindingLog();
        Assert.Equal(text, Trees.Load(xml, log).Root.Text);
        Assert.Empty(log.Findings);
    }

    // The piece has a length that shares no factor with a buffer's, so that some buffer ends at each place in it.
    [Fact]
    public void Repairs_hold_across_the_ends_of_buffers()
    {
        var log = new FindingLog();
        var root = Trees.Load($"<a>{string.Concat(Enumerable.Repeat("é&amp;<![CDATA[&]]>& &uuml;<!--&-->€", 40_000))}</a>", log).Root;
        Assert.Equal(string.Concat(Enumerable.Repeat("é&&& ü€", 40_000)), root.Text);
        Assert.Equal(80_000, log.Count("xml/ampersand"));
    }

    [Fact]
    public void Repairs_that_are_made_ahead_are_reported_only_up_to_a_fault()
    {
        const string Line = "<Placemark><name>R & D</name></Placemark>\n";
        var (lines, log) = (string.Concat(Enumerable.Repeat(Line, 20_000)), new FindingLog());

        var refusal = Converted.Refusal(() => Converted.FromText($"<kml><Folder><name>F</name>{lines}</a>{new string('\n', 20_000)}{lines}</Folder></kml>", new() { Findings = log }));

        Assert.Equal((20_001, 20_000), (refusal.Location.Line, log.Count("xml/ampersand")));
    }

    [Theory]
    [InlineData("<a>\n<b></a>", 2)]
    [InlineData("<a/>\n\n<a/>", 3)]
    [InlineData("<a>1 < 2</a>", 1)]
    public void Other_faults_are_refused_at_their_line(string xml, int line)
    {
        var refusal = Refusal(xml);
        Assert.Equal(("xml/well-formed", line), (refusal.Rule, refusal.Location.Line));
    }

    [Theory]
    [InlineData("<a>&e9;</a>")]
    [InlineData("<a b='&e9;'/>")]
    public void An_entity_bomb_is_refused(string root)
    {
        var entities = Enumerable.Range(1, 9).Select(level => $"<!ENTITY e{level} '{string.Concat(Enumerable.Repeat($"&e{level - 1};", 10))}'>");
        Assert.Equal("limit/entities", Refusal($"<!DOCTYPE a [<!ENTITY e0 '{new string('x', 1000)}'>{string.Concat(entities)}]>{root}").Rule);
    }

    [Fact]
    public void An_external_entity_is_never_read()
    {
        using var scratch = new Scratch();
        Assert.Equal("xml/external-entity", Refusal($"<!DOCTYPE a [<!ENTITY e SYSTEM '{new Uri(scratch.Write("a.txt", "secret"))}'>]><a>&e;</a>").Rule);
    }

    [Fact]
    public void An_external_DTD_is_never_read()
    {
        using var scratch = new Scratch();
        var address = new Uri(scratch.Write("a.dtd", "<!ENTITY e 'secret'>"));
        Assert.Equal("&e;", Trees.Load($"<!DOCTYPE a SYSTEM '{address}' [<!ENTITY % p SYSTEM '{address}'>%p;]><a>&e;</a>").Root.Text);
    }

    private static Finding Refusal(string xml) => Assert.Throws<GeomarkException>(() => Trees.Load(xml)).Finding;
}
