using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class StyleTests
{
    // Colours are aabbggrr (KML 2.3, 16.9), and 0x33 is a fifth of 0xff.
    private const string Style = """
        <Style id="s"><IconStyle><color>ff00ff00</color><scale>2</scale><Icon><href>pin.png</href></Icon></IconStyle>
        <LineStyle><color>ff332211</color><width>3</width></LineStyle><PolyStyle><color>33ff0000</color></PolyStyle></Style>
        """;

    private const string Stroke = "'stroke':'#112233','stroke-opacity':1,'stroke-width':3";
    private const string StyledLine = $"<Placemark><styleUrl>#s</styleUrl>{Line}</Placemark>";

    [Theory]
    [InlineData(Point, "{'marker-color':'#00ff00','marker-opacity':1,'icon':'pin.png','icon-scale':2}")]
    [InlineData(Line, $"{{{Stroke}}}")]
    [InlineData(Square, $"{{{Stroke},'fill':'#0000ff','fill-opacity':0.2}}")]
    public void A_geometry_takes_the_parts_of_a_style_that_show_on_it(string geometry, string expected) =>
        Converted.AssertJson(expected, ConvertDocument($"{Style}<Placemark><styleUrl>#s</styleUrl>{geometry}</Placemark>").Properties);

    [Theory]
    [InlineData(StyledLine + Style)]
    [InlineData($"<Folder>{StyledLine}</Folder><Folder>{Style}</Folder>")]
    [InlineData($"{Style}<Placemark><styleUrl> s </styleUrl>{Line}</Placemark>")]
    [InlineData($"{Style}<StyleMap id='m'><Pair><key>highlight</key><styleUrl>#x</styleUrl></Pair><Pair><key>normal</key><styleUrl>#s</styleUrl></Pair></StyleMap><Placemark><styleUrl>#m</styleUrl>{Line}</Placemark>")]
    [InlineData($"<Placemark><StyleMap><Pair><key>normal</key>{Style}</Pair></StyleMap>{Line}</Placemark>")]
    public void A_style_is_found_wherever_it_stands(string content) => Converted.AssertJson($"{{{Stroke}}}", ConvertDocument(content).Properties);

    [Fact]
    public void An_inline_style_overrides_value_by_value() => Converted.AssertJson(
        "{'stroke':'#112233','stroke-opacity':0,'stroke-width':9,'fill':'#0000ff','fill-opacity':0}",
        ConvertDocument($"""
            {Style}<Placemark><styleUrl>#s</styleUrl>
            <Style><LineStyle><width>9</width></LineStyle><PolyStyle><fill>0</fill><outline>0</outline></PolyStyle></Style>{Square}</Placemark>
            """).Properties);

    [Theory]
    [InlineData("", "kml/style-missing")]
    [InlineData("<StyleMap id='s'><Pair><styleUrl>#s</styleUrl></Pair></StyleMap>", "kml/style-missing")]
    [InlineData("<Style id='s'><LineStyle><color>red</color></LineStyle></Style>", "kml/value")]
    public void A_faulty_style_costs_only_the_style(string style, string rule)
    {
        var converted = ConvertDocument(style + StyledLine);
        Converted.AssertJson("{}", converted.Properties);
        Assert.Equal([rule], converted.Rules);
    }

    [Theory]
    [InlineData("../style/style.kml#s")]
    [InlineData("style/style.kml#s")]
    public void A_style_may_be_in_another_entry_of_the_archive(string url)
    {
        using var scratch = new Scratch();
        var converted = Converted.FromFile(scratch.Write("a.kmz", Scratch.Zip(
            ("doc.kml", Document(LinkTo("layers/a.kml"))),
            ("layers/a.kml", Document($"<Placemark><styleUrl>{url}</styleUrl>{Line}</Placemark>")),
            ("style/style.kml", Document(Style)))));
        Converted.AssertJson($"{{{Stroke}}}", converted.Properties);
        Assert.Empty(converted.Findings);
    }
}
