using Geomark.Kml;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class StyleOfTests
{
    private const string Styled = $"<Placemark><styleUrl>#m</styleUrl>{Line}</Placemark>";

    [Theory]
    [InlineData("<StyleMap id='m'><Pair><key>normal</key><styleUrl>#a</styleUrl></Pair><Pair><key>highlight</key><styleUrl>#b</styleUrl></Pair></StyleMap>", 2, 3)]
    [InlineData("<StyleMap id='m'><Pair><key>normal</key><styleUrl>#a</styleUrl></Pair></StyleMap>", 2, 2)]
    [InlineData("<StyleMap id='m'><Pair><styleUrl>#a</styleUrl><StyleMap><Pair><styleUrl>#plain</styleUrl></Pair><Pair><key>highlight</key><styleUrl>#b</styleUrl></Pair></StyleMap></Pair></StyleMap>", 2, 3)]
    [InlineData("<gx:CascadingStyle xmlns:kml='http://www.opengis.net/kml/2.2' kml:id='m'><styleUrl>#b</styleUrl><Style><LineStyle><color>ff000000</color></LineStyle></Style></gx:CascadingStyle>", 3, 3)]
    [InlineData("<StyleMap id='m'><Pair><styleUrl>#m</styleUrl><StyleMap><Pair><styleUrl>#m</styleUrl><Style><LineStyle><width>5</width></LineStyle></Style></Pair></StyleMap></Pair></StyleMap>", 5, 5)]
    public void A_stream_and_a_loaded_file_choose_the_same_style(string selector, double normal, double highlight)
    {
        var styles = $"{Width("a", 2)}{Width("b", 3)}<Style id='plain'/>{selector}";
        foreach (var content in new[] { styles + Styled, Styled + styles })
        {
            var (file, placemark) = Parse(content);
            Assert.Equal((normal, highlight), (file.StyleOf(placemark).Line.Width, file.StyleOf(placemark, StyleState.Highlight).Line.Width));
            Assert.Equal(normal, (double)ConvertDocument(content).Properties["stroke-width"]!);
        }
    }

    [Fact]
    public void What_no_style_states_has_the_default_of_the_standard()
    {
        var (file, placemark) = Parse($"{Width("m", 4)}<Placemark><Style><PolyStyle><fill>0</fill></PolyStyle></Style></Placemark>");
        var (style, white) = (file.StyleOf(placemark), new KmlColor(255, 255, 255, 255));
        Assert.Equal(new ResolvedIcon(white, 1, 0, null, null), style.Icon);
        Assert.Equal(new ResolvedLabel(white, 1), style.Label);
        Assert.Equal(new ResolvedPoly(white, false, true), style.Poly);
        Assert.Equal(new ResolvedBalloon(white, new KmlColor(255, 0, 0, 0), null, DisplayMode.Default), style.Balloon);
        Assert.Equal((1, 1, ListItemType.Check, 2), (style.Line.Width, file.StyleOf(file.Feature!).Line.Width, style.List.ListItemType, style.List.MaxSnippetLines));
    }

    [Fact]
    public void Of_two_styles_with_one_id_the_one_before_applies()
    {
        var (file, _) = Parse(Width("m", 2) + Styled + Width("m", 3) + Styled);
        Assert.Equal([2, 3], file.Descendants<Placemark>().Select(placemark => file.StyleOf(placemark).Line.Width));
    }

    [Fact]
    public void Edits_show_at_once()
    {
        var (file, placemark) = Parse(Styled);
        Assert.Equal(1, file.StyleOf(placemark).Line.Width);
        var style = new Style { Id = "m", LineStyle = new() { Width = 7 } };
        file.Feature!.StyleSelectors.Add(style);
        Assert.Equal(7, file.StyleOf(placemark).Line.Width);
        style.Remove();
        Assert.Equal((1, 2), (file.StyleOf(placemark).Line.Width, file.Findings.Count("kml/style-missing")));
    }

    [Fact]
    public void Styles_are_followed_through_another_archive()
    {
        using var scratch = new Scratch();
        scratch.Write("lib/s.kmz", Scratch.Zip(
            ("doc.kml", Document("<StyleMap id='m'><Pair><styleUrl>in/more.kml#s</styleUrl></Pair></StyleMap>")),
            ("in/more.kml", Document("<Style id='s'><IconStyle><Icon><href>../pin.png</href></Icon></IconStyle></Style>")),
            ("pin.png", "PIN")));
        var file = KmlFile.Load(scratch.Write("a.kml", Document("<styleUrl>lib/s.kmz#m</styleUrl>")));
        Assert.Equal("lib/s.kmz/pin.png", file.StyleOf(file.Feature!).Icon.Href);
        Assert.Equal("PIN"u8, file.ReadLinked("lib/s.kmz/pin.png", TestContext.Current.CancellationToken));
    }

    [Fact]
    public void A_random_colour_stays_below_its_base_and_follows_the_seed()
    {
        var (file, _) = Parse("<Style id='m'><LineStyle><color>8000ff40</color><colorMode>random</colorMode></LineStyle></Style>" + string.Concat(Enumerable.Repeat(Styled, 50)));
        KmlColor[] Colors(int seed) => [.. file.Descendants<Placemark>().Select(placemark => file.StyleOf(placemark, seed: seed).Line.Color)];
        Assert.All(Colors(1), color => Assert.True(color is { Alpha: 0x80, Blue: 0, Red: <= 0x40 }));
        Assert.True(Colors(1).Distinct().Count() > 40);
        Assert.Equal(Colors(1), Colors(1));
        Assert.NotEqual(Colors(1), Colors(2));
    }

    [Theory]
    [InlineData("<text>$[name]|$[id]|$[description]|$[snippet]|$[none]</text>", "&lt;A&gt; &amp; &quot;B&quot;|p|<i>$[name]</i>|s|")]
    [InlineData("<text>$[d/displayName]=$[d]</text>", "a &lt; b=&lt;script&gt;")]
    [InlineData("<text>$[Trail/len/displayName]=$[Trail/len] $[Trail/up/displayName]=$[Trail/up]</text>", "<b>Length</b>=3.10 Up=")]
    [InlineData("<text>a<br/>$[len]</text>", "a<br/>3.10")]
    [InlineData("<displayMode>hide</displayMode>", null)]
    [InlineData("", "<h3>&lt;A&gt; &amp; &quot;B&quot;</h3><div><i>$[name]</i></div><table><tr><th>a &lt; b</th><td>&lt;script&gt;</td></tr><tr><th><b>Length</b></th><td>3.10</td></tr></table>")]
    public void Entities_are_replaced_and_text_stays_text(string balloonStyle, string? expected)
    {
        var (file, placemark) = Parse($"""
            <Schema id="t" name="Trail"><SimpleField name="len" type="double"><displayName><![CDATA[<b>Length</b>]]></displayName></SimpleField>
            <SimpleField name="up" type="int"><displayName>Up</displayName></SimpleField></Schema>
            <Placemark id="p"><name>&lt;A> &amp; "B"</name><Snippet>s</Snippet><description><![CDATA[<i>$[name]</i>]]></description>
            <Style><BalloonStyle>{balloonStyle}</BalloonStyle></Style>
            <ExtendedData><Data name="d"><displayName>a &lt; b</displayName><value><![CDATA[<script>]]></value></Data>
            <SchemaData schemaUrl="#t"><SimpleData name="len">3.10</SimpleData></SchemaData></ExtendedData></Placemark>
            """);
        Assert.Equal(expected, file.BalloonOf(placemark));
    }

    private static string Width(string id, int width) => $"<Style id='{id}'><LineStyle><width>{width}</width></LineStyle></Style>";

    private static (KmlFile File, Placemark First) Parse(string content)
    {
        var file = KmlFile.Parse(Document(content));
        return (file, file.Descendants<Placemark>().First());
    }
}
