using System.Text;
using Geomark.Gml;
using Geomark.Tests.Gml;

namespace Geomark.Tests.Rendering;

/// <summary>GML 3.1, clause 20.</summary>
public sealed class GmlStylingTests : IDisposable
{
    private const string Svg = "xmlns='http://www.w3.org/2000/svg'";

    private static readonly string Area = $"<gml:extentOf>{GmlText.Polygon("0.1 -0.4 0.9 -0.4 0.9 0.4 0.1 0.4 0.1 -0.4", GmlText.LonLat)}</gml:extentOf>";
    private static readonly string Centre = $"<gml:centerOf>{GmlText.Point("0.5 0")}</gml:centerOf>";

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public void The_example_of_20_6_gives_the_label_that_the_text_states()
    {
        var style = """
            <gml:FeatureStyle featureType="exp:City"><gml:LabelStyle>
              <gml:style>font-family:Verdana;font-size:18;fill:red</gml:style>
              <gml:label>
                City:
                <gml:LabelExpression>//City/name</gml:LabelExpression>
                , Size:
                <gml:LabelExpression>//City/size</gml:LabelExpression>
              </gml:label>
            </gml:LabelStyle></gml:FeatureStyle>
            """;
        var picture = Picture.Of(Styled(style, City($"<gml:name>Belgrade</gml:name><app:size>1,700,000</app:size>{Area}")), Picture.Square with { Width = 500, Height = 500, Legend = false, ScaleBar = false });

        var label = Assert.Single(picture.Named("text")).Parent!;
        Assert.Equal(("City: Belgrade, Size: 1,700,000", "#ff0000", "18"), (label.Value, label.Attribute("fill")!.Value, label.Attribute("font-size")!.Value));
    }

    [Fact]
    public void The_example_of_20_7_3_gives_radii_from_the_population()
    {
        _files.Write("City.xml", $"<svg {Svg}><defs><circle id='City' r='9' fill='navy'/></defs></svg>");
        var style = """
            <gml:FeatureStyle featureType="exp:City"><gml:GeometryStyle>
              <gml:styleVariation styleProperty="r" featurePropertyRange="population &gt;= 2000000">population div 1000000</gml:styleVariation>
              <gml:styleVariation styleProperty="r" featurePropertyRange="population &lt; 2000000">population div 1000000</gml:styleVariation>
              <gml:symbol xlink:href="City.xml#City"/>
            </gml:GeometryStyle></gml:FeatureStyle>
            """;
        var input = Styled(style, City($"<app:population>1700000</app:population>{Area}"), City($"<app:population>3500000</app:population>{Centre}", "c2"), City(Centre, "c3"));
        var picture = Picture.Of(_files.Write("cities.gml", input));

        Assert.Equal([1.7, 3.5, 9], picture.Named("circle").Select(circle => Picture.Number(circle, "r")));
        Assert.All(picture.Named("circle"), circle => Assert.Equal(("#000080", "matrix(1 0 0 1 50 50)"), (circle.Attribute("fill")!.Value, circle.Parent!.Attribute("transform")!.Value)));
    }

    [Theory]
    [InlineData("featureType='app:City'", "", true)]
    [InlineData("featureType='City'", "", true)]
    [InlineData("featureType='wfs:City'", "", false)]
    [InlineData("featureType='app:Road'", "", false)]
    [InlineData("baseType='gml:AbstractFeatureType'", "", true)]
    [InlineData("baseType='app:PlaceType'", "", true)]
    [InlineData("baseType='app:RoadType'", "", false)]
    [InlineData("", "size > 5 and app:size * 2 = 14", true)]
    [InlineData("", "gml:size > 5", false)]
    [InlineData("", "app:City[@gml:id='c1']", true)]
    [InlineData("", "//City/size[@uom = 'km'][. mod 2 = 0]", false)]
    [InlineData("queryGrammar='xquery'", "count(*) = 2 and starts-with(size/text(), '7')", true)]
    [InlineData("queryGrammar='other'", "size > 5", false)]
    [InlineData("", "size >", false)]
    [InlineData("", "document('other.xml')", false)]
    public void A_style_selects_by_type_and_constraint(string attributes, string constraint, bool isSelected)
    {
        _files.Write("cities.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:app="urn:app" xmlns:gml="http://www.opengis.net/gml/3.2" targetNamespace="urn:app">
              <element name="City" type="app:CityType"/>
              <complexType name="CityType"><complexContent><extension base="app:PlaceType"/></complexContent></complexType>
              <complexType name="PlaceType"><complexContent><extension base="gml:AbstractFeatureType"/></complexContent></complexType>
            </schema>
            """);
        var input = Styled(Rule(Css("fill:red"), attributes, constraint), City($"<app:size uom='km'>7</app:size>{Area}"));
        var picture = Picture.Png(_files.Write("cities.gml", input));

        Assert.Equal(isSelected, picture[50, 50] == "ff0000");
        Assert.Equal(constraint is "size >" or ['d', ..] || attributes.Contains("other", StringComparison.Ordinal), picture.Rules.Contains("style/expression"));
    }

    [Fact]
    public void A_geometry_style_applies_to_its_property_and_type()
    {
        var styles = Css("fill:red", "geometryProperty='gml:extentOf' geometryType='gml:AbstractSurfaceType'") + Css("fill:lime", "geometryType='gml:LineString'") + Css("fill:blue", "geometryProperty='centerOf'");

        Assert.Equal("ff0000 0000ff", Picture.Png(Styled(Rule(styles), City(Area + Centre))).At(30, 30, 50, 50));
    }

    [Fact]
    public void The_last_feature_style_counts_and_a_features_own_comes_last()
    {
        var shared = Rule(Css("fill:red")) + Rule(Css("fill:lime"), constraint: "size");
        var own = $"<gml:defaultStyle><gml:Style>{Rule(Css("fill:blue"))}</gml:Style></gml:defaultStyle>";
        string Of(string content) => Picture.Png(Styled(shared, City(content + Area)))[50, 50];

        Assert.Equal(["ff0000", "00ff00", "0000ff"], [Of(""), Of("<app:size>1</app:size>"), Of(own)]);
    }

    [Fact]
    public void A_style_may_be_linked_and_about_a_feature_that_came_before()
    {
        _files.Write("styles.xml", GmlText.Document($"<app:Styles><gml:Style gml:id='warm'>{Rule(Css("fill:red"))}</gml:Style></app:Styles>"));
        var input = GmlText.Collection(City(Area), City($"<gml:defaultStyle about='#c1' xlink:href='styles.xml#warm'/>{Centre}", "c2"));
        var picture = Picture.Png(_files.Write("cities.gml", Encoding.Unicode.GetPreamble().Concat(Encoding.Unicode.GetBytes(input)).ToArray()));

        Assert.Equal("ff0000 2b6cb0", picture.At(30, 30, 50, 50));
        Assert.Equal(["style/link"], Picture.Png(input).Rules);
    }

    [Theory]
    [InlineData("", "<rect width='20' height='10' fill='red'/>", 65, 55, "ff0000")]
    [InlineData("gml:transform='translate(-40) scale(2)'", "<rect width='20' height='10' fill='red'/>", 15, 65, "ff0000")]
    [InlineData("gml:transform='rotate(90)'", "<g style='fill:blue'><path d='M0 0h20v10H0z'/></g>", 45, 65, "0000ff")]
    [InlineData("", "<svg width='40' height='40' viewBox='0 0 2 2'><polygon points='0,0 1,0 1,1 0,1' fill='red'/></svg>", 32, 32, "ff0000")]
    [InlineData("", "<svg><defs><ellipse id='e' rx='9' ry='3'/></defs><use href='#e' x='30' fill='lime'/></svg>", 86, 50, "00ff00")]
    [InlineData("", "<line x2='40' stroke='red' stroke-width='4' transform='rotate(180)'/>", 15, 50, "ff0000")]
    public void A_symbol_is_drawn_in_SVG_under_its_transform(string attributes, string symbol, int x, int y, string colour) =>
        Assert.Equal(colour, Picture.Png(Styled(Rule(Symbol(symbol, attributes)), City(Centre)))[x, y]);

    [Fact]
    public void A_symbol_may_be_a_sample_of_a_fill_or_come_from_the_feature()
    {
        var fromFeature = "<gml:GeometryStyle><gml:symbol symbolType='xpath'>sign/*</gml:symbol></gml:GeometryStyle>";

        Assert.Equal("ff0000", Picture.Png(Styled(Rule(Symbol("<polygon fill='red'/>")), City(Area)))[15, 15]);
        Assert.Equal("0000ff", Picture.Png(Styled(Rule(fromFeature), City($"<app:sign><circle {Svg} r='20' fill='blue'/></app:sign>{Centre}")))[65, 50]);
    }

    [Theory]
    [InlineData("blue", "0000ff")]
    [InlineData("#0f0", "00ff00")]
    [InlineData("rgb(0, 0, 255)", "0000ff")]
    [InlineData("colour", "ffff00")]
    [InlineData("concat('#', 'ff00ff')", "ff00ff")]
    public void A_variation_is_a_constant_or_an_expression(string value, string colour)
    {
        var style = $"<gml:GeometryStyle><gml:styleVariation styleProperty='fill'>{value}</gml:styleVariation><gml:style>fill:red</gml:style></gml:GeometryStyle>";

        Assert.Equal(colour, Picture.Png(Styled(Rule(style), City($"<app:colour>yellow</app:colour>{Area}")))[50, 50]);
    }

    // A degree of 111,319 m on 100 pixels of 0.28 mm is 1 : 3,975,700.
    [Theory]
    [InlineData("uom='#scale'>4000000", "ff0000")]
    [InlineData("uom='#scale'>3900000", "0000ff")]
    [InlineData("uom='km'>1.2", "ff0000")]
    [InlineData("uom='m'>1100", "0000ff")]
    public void The_spatial_resolution_chooses_among_styles(string resolution, string colour)
    {
        var detailed = $"<gml:GeometryStyle><gml:spatialResolution {resolution}</gml:spatialResolution><gml:style>fill:red</gml:style></gml:GeometryStyle>";

        Assert.Equal(colour, Picture.Png(Styled(Rule(detailed + Css("fill:blue")), City(Area)))[50, 50]);
    }

    [Fact]
    public void Topology_and_graph_styles_draw_edges()
    {
        static string Node(string sign, string id, string position) =>
            $"<gml:directedNode orientation='{sign}'><gml:Node gml:id='{id}'><gml:pointProperty>{GmlText.Point(position)}</gml:pointProperty></gml:Node></gml:directedNode>";
        var edge = City($"<app:link><gml:TopoCurve><gml:directedEdge><gml:Edge gml:id='e'>{Node("-", "a", "0.1 0")}{Node("+", "b", "0.9 0")}"
            + $"<gml:curveProperty>{GmlText.Line("0.1 0 0.5 0.4 0.9 0", GmlText.LonLat)}</gml:curveProperty></gml:Edge></gml:directedEdge></gml:TopoCurve></app:link>");
        var rule = Rule(Css("stroke:blue;stroke-width:9") + "<gml:TopologyStyle topologyProperty='app:link' topologyType='gml:TopoCurve'><gml:style>stroke:red;stroke-width:4</gml:style></gml:TopologyStyle>");
        var graph = "<gml:graphStyle><gml:GraphStyle><gml:directed>true</gml:directed><gml:lineType>STRAIGHT</gml:lineType></gml:GraphStyle></gml:graphStyle>";

        Assert.Equal("ff0000 ffffff", Picture.Png(Styled(rule, edge)).At(30, 30, 30, 50));
        Assert.Equal("ffffff ff0000 ff0000 ffffff", Picture.Png(Styled(rule + graph, edge)).At(30, 30, 30, 50, 69, 54, 29, 54));
    }

    [Fact]
    public void Animation_passes_into_the_SVG()
    {
        var style = Symbol("<circle r='3'/>").Replace("<gml:symbol", "<animate xmlns='http://www.w3.org/2001/SMIL20/' attributeName='r' from='3' to='9' dur='2s' repeatCount='indefinite'/><gml:symbol", StringComparison.Ordinal);
        var animation = Assert.Single(Picture.Of(Styled(Rule(style), City(Centre))).Named("animate"));

        Assert.Equal(("http://www.w3.org/2000/svg", "circle", "9", "2s"), (animation.Name.NamespaceName, animation.Parent!.Name.LocalName, animation.Attribute("to")!.Value, animation.Attribute("dur")!.Value));
    }

    [Theory]
    [InlineData("<script>evil()</script>")]
    [InlineData("<rect width='1' height='1' onload='evil()'/>")]
    [InlineData("<foreignObject><p>evil</p></foreignObject>")]
    [InlineData("<image xlink:href='https://evil.example/a.png'/>")]
    [InlineData("<use xlink:href='evil.svg#a'/>")]
    [InlineData("<a xlink:href='javascript:evil()'><rect width='1' height='1'/></a>")]
    [InlineData("<rect width='1' height='1' style='fill:url(https://evil.example/p)'/>")]
    [InlineData("<rect width='1' height='1'><set attributeName='onclick' to='evil()'/></rect>")]
    [InlineData("<rect width='1' height='1'><set attributeName='fill' to='URL(evil#a)'/></rect>")]
    public void Scripts_and_outside_references_are_dropped_with_a_finding(string content)
    {
        var picture = Picture.Of(Styled(Rule(Symbol($"<svg><circle r='7'/>{content}</svg>")), City(Centre)));

        Assert.DoesNotContain("evil", picture.Text, StringComparison.Ordinal);
        Assert.Equal(7, Picture.Number(picture.Named("circle")[0], "r"));
        Assert.Equal(["render/unsafe-symbol"], picture.Rules);
    }

    [Fact]
    public void A_symbol_that_uses_itself_ends()
    {
        var picture = Picture.Of(Styled(Rule(Symbol("<svg><g id='a'><circle r='7'/><use href='#a'/><use href='#a'/></g></svg>")), City(Centre)));

        Assert.Equal(["style/symbol"], picture.Rules);
    }

    [Fact]
    public void A_costly_XPath_is_refused()
    {
        var constraint = Enumerable.Range(0, 9).Aggregate("1", (inner, _) => $"count(//*[{inner} > 0])");
        var input = Styled(Rule(Css("fill:red"), constraint: constraint), City(string.Concat(Enumerable.Repeat("<app:a/>", 30)) + Area));

        Assert.Equal("limit/xpath", Picture.Refusal(() => Picture.Png(input)).Rule);
    }

    [Fact]
    public void Styles_carry_into_simplestyle_and_KML()
    {
        var label = "<gml:LabelStyle><gml:style>fill:lime;font-size:32</gml:style><gml:label>No. <gml:LabelExpression>@gml:id</gml:LabelExpression></gml:label></gml:LabelStyle>";
        var input = _files.Write("cities.gml", Styled(Rule(Css("fill:blue;fill-opacity:0.2;stroke:white;stroke-width:1.5pt") + label), City(Area)));
        GeoFile.Convert(input, _files["out.kml"]);
        var kml = Geomark.Kml.KmlFile.Load(_files["out.kml"]);
        var placemark = kml.Descendants<Geomark.Kml.Placemark>().Single();
        var style = kml.StyleOf(placemark);

        Converted.AssertJson("{'label':'No. c1','layer':'City','stroke':'#ffffff','stroke-opacity':1,'stroke-width':2,'fill':'#0000ff','fill-opacity':0.2}", Converted.FromFile(input).Properties);
        Assert.Equal("No. c1 33ff0000 ffffffff 2 ff00ff00 2", $"{placemark.Name} {style.Poly.Color} {style.Line.Color} {style.Line.Width} {style.Label.Color} {style.Label.Scale}");
        Judges.AssertValidKml22(_files["out.kml"]);
    }

    [Fact]
    public void A_style_built_in_code_is_valid_in_both_versions()
    {
        foreach (var version in new[] { GmlVersion.Gml31, GmlVersion.Gml32 })
        {
            var rule = new GmlFeatureStyle { Id = "f", FeatureType = "City", FeatureConstraint = "size > 5", QueryGrammar = QueryGrammar.Xpath };
            rule.GeometryStyles.Add(new() { Value = new() { Id = "g", Style = "fill:red" } });
            var style = new GmlStyle { Id = "s", GraphStyle = new() { Value = new() { Id = "h", DrawingType = DrawingType.Orthogonal } } };
            style.GraphStyle.Value.AestheticCriteria.Add(AestheticCriterion.MinEdgeLength);
            style.FeatureStyles.Add(new() { Value = rule });
            new GmlFile(style, version).Save(_files[$"{version}.gml"], cancellation: TestContext.Current.CancellationToken);

            Judges.AssertValid(_files[$"{version}.gml"], Folders.Shared($"schemas/schemas.opengis.net/gml/{(version == GmlVersion.Gml31 ? "3.1.1/base" : "3.2.1")}/defaultStyle.xsd"));
        }
    }

    [Theory]
    [InlineData("Nowhere, 'DejaVu Sans', Inter", "'DejaVu Sans', sans-serif")]
    [InlineData("inter, DejaVu Sans", "'Inter', sans-serif")]
    [InlineData("sans-serif, DejaVu Sans", "'Inter', sans-serif")]
    [InlineData("serif", "'Inter', sans-serif")]
    public void A_label_takes_the_first_family_that_is_at_hand(string families, string drawn)
    {
        var label = $"<gml:labelStyle><gml:LabelStyle><gml:style>font-family:{families}</gml:style><gml:label>Town</gml:label></gml:LabelStyle></gml:labelStyle>";

        Assert.Equal([drawn], Picture.Of(Styled(Rule(label), City(Centre))).Named("g").Select(group => group.Attribute("font-family")?.Value).OfType<string>().Distinct());
    }

    [Fact]
    public void Styles_in_the_middle_of_a_large_file_apply_from_there_on()
    {
        var (filler, style) = ($"<!--{new string(' ', 5 << 20)}-->", $"<gml:defaultStyle><gml:Style>{Rule(Css("fill:blue"))}</gml:Style></gml:defaultStyle>");
        var own = Converted.FromText(GmlText.Collection(City(Area) + filler, City(Area + style, "c2") + filler));

        Assert.Equal([null, "#0000ff"], own.Features.Select(feature => (string?)feature["properties"]!["fill"]));
        Assert.DoesNotContain("style/late", own.Rules);
    }

    [Fact]
    public void In_GML_31_a_style_in_the_middle_of_a_large_file_reaches_back()
    {
        var (filler, style) = ($"<!--{new string(' ', 5 << 20)}-->", $"<gml:defaultStyle about='#c1'><gml:Style>{Rule(Css("fill:blue"))}</gml:Style></gml:defaultStyle>");
        var converted = Converted.FromText(GmlText.Collection(City(Area) + filler, City(Area + style, "c2") + filler).Replace("/gml/3.2", "/gml", StringComparison.Ordinal));

        Assert.Equal(["#0000ff", null], converted.Features.Select(feature => (string?)feature["properties"]!["fill"]));
        Assert.DoesNotContain("style/late", converted.Rules);
    }

    private static string City(string content, string id = "c1") => $"<app:City gml:id='{id}'>{content}</app:City>";

    private static string Css(string css, string attributes = "") => $"<gml:geometryStyle><gml:GeometryStyle {attributes}><gml:style>{css}</gml:style></gml:GeometryStyle></gml:geometryStyle>";

    private static string Symbol(string svg, string attributes = "") => $"<gml:GeometryStyle><gml:symbol symbolType='svg' {attributes} {Svg}>{svg}</gml:symbol></gml:GeometryStyle>";

    private static string Rule(string descriptors, string attributes = "", string constraint = "") =>
        $"<gml:featureStyle><gml:FeatureStyle {attributes}><gml:featureConstraint>{constraint}</gml:featureConstraint>{descriptors}</gml:FeatureStyle></gml:featureStyle>";

    // A schema that extends a collection puts its style after the members.
    private static string Styled(string style, params string[] members) =>
        GmlText.Collection(members).Replace("</wfs:FeatureCollection>", $"<gml:defaultStyle><gml:Style>{style}</gml:Style></gml:defaultStyle></wfs:FeatureCollection>", StringComparison.Ordinal);
}
