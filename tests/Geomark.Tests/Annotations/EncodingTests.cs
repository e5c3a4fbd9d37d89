using System.Text;
using Geomark.Annotations;
using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Styles;
using Geomark.Tests.Cli;
using Geomark.Validation;

namespace Geomark.Tests.Annotations;

public sealed class EncodingTests : IDisposable
{
    private const string Point = "<ann:location><gml:Point gml:id='p' srsName='EPSG:25832'><gml:pos>405000 5757000</gml:pos></gml:Point></ann:location>";

    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Theory]
    [InlineData("convert notes.atom out/b.gml", "out/b.gml")]
    [InlineData("convert notes.atom out/b.atom", "out/b.atom")]
    [InlineData("annotate embed samples/valley.jp2 notes.atom out/b.jp2", "out/b.jp2")]
    public void Relative_links_lead_to_the_same_files_from_another_folder(string command, string output)
    {
        _shell.Output($"mkdir out && geomark annotate add notes.atom --feature samples/valley.gml#f1 --text A --icon out/pin.png --metadata https://example.com/m && geomark {command}");
        var annotation = Assert.Single(AnnotationFile.Load(_shell.Files[output]).Annotations);

        Assert.Equal(("../samples/valley.gml#f1", "pin.png", "https://example.com/m"), (annotation.Anchor.AnnotatedFeature, annotation.Anchor.Icon, annotation.Metadata.Single()));
    }

    [Theory]
    [InlineData("FragmentSelector", "xywh=pixel:10,20.5,30,40", "POLYGON ((10 20.5, 40 20.5, 40 60.5, 10 60.5, 10 20.5))")]
    [InlineData("FragmentSelector", "xywh=10,20,0,0", "POINT (10 20)")]
    [InlineData("SvgSelector", "<svg><polygon points='1,2 5,2 3,7'></polygon></svg>", "POLYGON ((1 2, 5 2, 3 7, 1 2))")]
    [InlineData("SvgSelector", "<svg><circle cx='5' cy='6' r='2'/></svg>", "POINT (5 6) ELLIPSE 2 2 0")]
    [InlineData("SvgSelector", "<svg><ellipse cx='5' cy='6' rx='3' ry='2' transform='rotate(30 5 6)'/></svg>", "POINT (5 6) ELLIPSE 3 2 30")]
    [InlineData("SvgSelector", "<svg><rect x='0' y='0' width='4' height='2' transform='rotate(90)'/></svg>", "POLYGON ((0 0, 0 4, -2 4, -2 0, 0 0))")]
    [InlineData("SvgSelector", "<svg><path d='m1 1h4v4l-4,0z'/></svg>", "POLYGON ((1 1, 5 1, 5 5, 1 5, 1 1))")]
    [InlineData("SvgSelector", "<svg><path d='M1 1 L2 3 4 5'/></svg>", "LINESTRING (1 1, 2 3, 4 5)")]
    [InlineData("FragmentSelector", "xywh=percent:10,20,30,40", null)]
    public void A_selector_gives_a_location_in_pixels(string type, string value, string? location)
    {
        var file = Load(Annotorious(type, value));

        Assert.Equal(location, AnnotationFields.Of(file.Annotations[0])["location"]?.Split(';')[1].Replace("-0 ", "0 ", StringComparison.Ordinal));
        Assert.Equal(("Roof", "photo.jpg", location is null), (file.Annotations[0].Label.Text, file.Annotations[0].Anchor.AnnotatedFeature, file.Findings.Count("annotation/unplaced") == 1));
    }

    [Theory]
    [InlineData("{'type':'PointSelector','x':3,'y':4.5}", "POINT (3 4.5)", false)]
    [InlineData("{'type':'ImageApiSelector','region':'1,2,3,4'}", "POLYGON ((1 2, 4 2, 4 6, 1 6, 1 2))", false)]
    [InlineData("{'type':'PointSelector','x':3,'y':4,'t':9}", null, true)]
    [InlineData("{'type':'ImageApiSelector','region':'pct:1,2,3,4'}", null, true)]
    [InlineData("{'type':'FragmentSelector','value':'t=3&xywh=1,2,3,4'}", null, true)]
    [InlineData("{'type':'FragmentSelector','value':'page=2','refinedBy':{'type':'FragmentSelector','value':'xywh=1,2,3,4'}}", null, true)]
    [InlineData("{'type':'TextQuoteSelector','exact':'roof'}", null, false)]
    public void A_selector_that_gives_no_location_is_kept_and_reported_if_it_is_about_a_place(string selector, string? location, bool isReported)
    {
        var file = Load($"{{'@context':'http://www.w3.org/ns/anno.jsonld','id':'urn:a','type':'Annotation','target':{{'source':'photo.jpg','selector':{selector}}}}}".Replace('\'', '"'));
        var annotation = file.Annotations[0];

        Assert.Equal((location, isReported), (AnnotationFields.Of(annotation)["location"]?.Split(';')[1], file.Findings.Count("annotation/unplaced") == 1));
        Assert.Equal(location is null, annotation.Attributes.Contains("target"));
    }

    [Fact]
    public void The_unit_and_the_geometry_of_a_symbolizer_are_not_passed_over_in_silence()
    {
        var findings = new FindingLog();

        var css = SymbologyEncoding.Read("<LineSymbolizer uom='http://www.opengeospatial.org/se/units/metre'><Geometry/><Stroke><SvgParameter name='stroke-width'>9</SvgParameter></Stroke></LineSymbolizer>", findings);

        Assert.Equal(("stroke-width: 9", 2), (css.ToString(), findings.Count("annotation/not-read")));
    }

    [Theory]
    [InlineData("FragmentSelector", "xywh=10,20,30")]
    [InlineData("FragmentSelector", "xywh=pixel:10,20,-3,4")]
    [InlineData("SvgSelector", "<svg><polygon points='1,2 5'></svg>")]
    [InlineData("SvgSelector", "<svg><polygon points='1,2 5,x 3,4'/></svg>")]
    [InlineData("SvgSelector", "<svg><path d='M1 1 L2'/></svg>")]
    public void A_malformed_selector_is_refused_and_the_file_is_untouched(string type, string value)
    {
        var path = _shell.Files.Write("notes.json", Annotorious(type, value));
        var result = _shell.Run("geomark annotate add notes.json --pixels --point 1,1");

        Assert.Equal(1, result.ExitCode);
        Assert.StartsWith("notes.json:1:2: error annotation/selector", result.Errors, StringComparison.Ordinal);
        Assert.Equal(Annotorious(type, value), File.ReadAllText(path));
        Assert.Equal(["notes.json"], _shell.Left);
    }

    // From north towards east, as the schema says of WGS 84. At the equator a degree of longitude is 111,319.49 m.
    [Fact]
    public void An_ellipse_turns_from_the_first_axis_of_its_CRS()
    {
        var anchor = Load(Gml("<ann:location><ann:Ellipse><gml:pos srsName='urn:ogc:def:crs:EPSG::4326'>0 9</gml:pos><ann:semiMajorAxis>1113.1949</ann:semiMajorAxis>"
            + "<ann:semiMinorAxis>10</ann:semiMinorAxis><ann:orientation>90</ann:orientation></ann:Ellipse></ann:location>")).Annotations[0].Anchor;

        Assert.Equal(0, anchor.Ellipse!.Value.Orientation);
        Assert.Equal(9.01, anchor.Outline!.Envelope()!.Value.MaxX, 7);
    }

    [Fact]
    public void Symbolizers_go_between_Symbology_Encoding_and_CSS()
    {
        const string Text = """
            <TextSymbolizer xmlns="http://www.opengis.net/sld"><Label>name</Label><Font><CssParameter name="font-size"><Literal>12</Literal></CssParameter></Font>
            <Halo><Radius>2</Radius><Fill><CssParameter name="fill">#ffffff</CssParameter></Fill></Halo><Fill><CssParameter name="fill">#003366</CssParameter><GraphicFill/></Fill></TextSymbolizer>
            """;
        var findings = new FindingLog();
        var css = SymbologyEncoding.Read(Text, findings);

        Assert.Equal("font-size: 12; halo-radius: 2; halo-color: #ffffff; fill: #003366", css.ToString());
        Assert.Contains("GraphicFill", Assert.Single(findings.Findings).Message, StringComparison.Ordinal);
        Assert.Equal(css, SymbologyEncoding.Read(SymbologyEncoding.Write(css, SymbolizerKind.Text)));
        Assert.Contains("""<se:SvgParameter name="stroke">#000080</se:SvgParameter>""", SymbologyEncoding.Write(CssStyle.Parse("stroke: navy"), SymbolizerKind.Line), StringComparison.Ordinal);
    }

    [Fact]
    public void What_another_program_changes_counts_over_our_extension()
    {
        _shell.Output("geomark annotate add n.kml --crs EPSG:32632 --point 500000,0 --text ' Old ' --motivation tagging && geomark annotate place n.kml");
        var text = File.ReadAllText(_shell.Files["n.kml"]);
        var moved = System.Text.RegularExpressions.Regex.Replace(text, @"<name> Old </name>(\s*<styleUrl>#label</styleUrl>\s*<Point>\s*<coordinates>)[^<]*", "<name>New</name>${1}9.5,0.5");
        var (before, after) = (Load(text).Annotations[0], Load(moved).Annotations[0]);

        Assert.Equal(("EPSG:32632", true), (before.Label.Position!.Crs!.Name, before.Label.IsAutomatic));
        Assert.Equal((new Position(9.5, 0.5), false, "New"), (after.Label.Position!.Positions[0], after.Label.IsAutomatic, after.Label.Text));
        Assert.Equal(("EPSG:32632", "tagging"), (after.Anchor.Location!.Crs!.Name, after.Motivation));
    }

    [Fact]
    public void KML_has_the_template_as_a_plain_reader_sees_it()
    {
        _shell.Output("geomark annotate add n.gml --box 0,0,1,1 --label-at 2,0.5 --connector arrow --text Field --poi 0.2,0.2 && geomark convert n.gml n.kml");
        var parts = Judges.GdalFeatures(_shell.Files["n.kml"]);

        Assert.Equal(["location", "", "Connector", "ConnectorArrowCap", "Field"], parts.Select(part => (string?)part["properties"]!["Name"] ?? ""));
        // Requirement 2: to the border of the location, and not to the point of interest.
        Converted.AssertJson("[[2,0.5],[1,0.5]]", parts[2]["geometry"]!["coordinates"]);
    }

    [Fact]
    public void An_annotation_is_mixed_into_a_feature_and_taken_out_again()
    {
        _shell.Output("cp samples/parcels.gml p.gml; geomark annotate add p.gml --feature '#parcel.2' --text Disputed");

        Assert.Matches("^a1\tpolygon\tDisputed\n$", _shell.Output("geomark annotate list p.gml"));
        Assert.Equal(["location", "Connector", "Disputed"], Judges.GdalFeatures(Convert("p.gml", "p.kml"), "Disputed").Select(part => (string?)part["properties"]!["Name"]));
        Assert.Contains("parcel.3", File.ReadAllText(_shell.Files["p.kml"]), StringComparison.Ordinal);
        _shell.Output("geomark annotate remove p.gml a1 && xmllint --c14n samples/parcels.gml >before && xmllint --c14n p.gml | diff before -");
    }

    [Fact]
    public void An_edit_removes_only_the_styles_that_it_has_put_out_of_use()
    {
        var path = _shell.Files.Write("n.kml", Kml.KmlText.Document("<Style id='labelRed'><LabelStyle><color>ff0000ff</color></LabelStyle></Style>"));

        _shell.Output("geomark annotate add n.kml --point 7,52 --text A && geomark annotate remove n.kml a1");

        Assert.Equal(["labelRed"], Geomark.Kml.KmlFile.Load(path).Descendants<Geomark.Kml.Style>().Select(style => style.Id));
    }

    [Fact]
    public void A_collection_whose_pages_are_elsewhere_is_not_replaced()
    {
        var file = Load("""{"@context": "http://www.w3.org/ns/anno.jsonld", "id": "urn:x:all", "type": "AnnotationCollection", "total": 5, "first": "page1.json"}""");

        Assert.Equal("annotation/not-editable", Assert.Throws<GeomarkException>(() => file.Add(new("a", new()))).Finding.Rule);
    }

    [Fact]
    public void A_replacement_is_held_to_the_bound_on_coordinates()
    {
        var file = Load(Annotorious("FragmentSelector", "xywh=1,2,3,4"));
        var far = file.Annotations[0] with { Anchor = new() { Location = Locations.Point(new(1e300, 0), Anchor.Pixels) } };

        Assert.Equal("crs/out-of-range", Assert.Throws<GeomarkException>(() => file.Replace(far)).Finding.Rule);
    }

    [Fact]
    public void Edits_at_the_same_time_all_count()
    {
        _shell.Output("for i in 1 2 3 4 5 6; do geomark annotate add n.atom --point $i,1 --text t$i & done; wait");

        Assert.Equal(6, AnnotationFile.Load(_shell.Files["n.atom"]).Annotations.DistinctBy(annotation => annotation.Id).Count());
        Assert.Equal(["n.atom"], _shell.Left);
    }

    [Theory]
    [InlineData("add n.gml --text x", 2, "Say where it is")]
    [InlineData("add n.gml --point 1", 2, "--point takes X,Y")]
    [InlineData("add n.gml --point 1,2 --box 1,2,3,4", 2, "one location")]
    [InlineData("add n.txt --point 1,2", 2, "pass --to")]
    [InlineData("add n.gml --point 1,2 --text-style 'fill: nonsense'", 2, "not a value of fill")]
    [InlineData("add n.gml --point 405000,5757000", 1, "crs/out-of-range")]
    [InlineData("add n.gml --feature samples/parcels.gml#none", 1, "No feature has the id")]
    [InlineData("add n.kml --pixels --point 1,2", 1, "in pixels")]
    [InlineData("add samples/parcels.gml --point 7,52", 1, "annotation/not-editable")]
    [InlineData("remove samples/parcels.gml a1", 1, "No annotation has the id")]
    [InlineData("embed samples/parcels.gml samples/huts.kml", 1, "not a JPEG 2000")]
    public void A_wrong_command_is_refused_and_leaves_nothing(string arguments, int exitCode, string message)
    {
        var result = _shell.Run($"geomark annotate {arguments}");

        Assert.Equal(exitCode, result.ExitCode);
        Assert.Contains(message, result.Errors, StringComparison.Ordinal);
        Assert.Empty(_shell.Left);
    }

    [Theory]
    [InlineData($"<ann:annotatedFeature xlink:href='samples/parcels.gml#parcel.1'/>{Point}", "")]
    [InlineData($"<ann:annotatedFeature xlink:href='samples/parcels.gml#parcel.9'/>{Point}", "feature-reference")]
    [InlineData($"<ann:annotatedFeature xlink:href='gone.png'/>{Point}", "feature-reference")]
    [InlineData($"<ann:annotatedFeature xlink:href='samples/valley.jp2'/><ann:location><gml:Point gml:id='p' srsName='EPSG:3857'><gml:pos>1 1</gml:pos></gml:Point></ann:location>", "same-crs")]
    [InlineData($"<ann:text>First</ann:text>{Point}", "gml")]
    [InlineData($"{Point}<ann:colour/>", "gml")]
    [InlineData("<ann:text>Nowhere</ann:text>", "gml location")]
    public void Validation_finds_what_is_wrong_with_an_annotation(string content, string rules)
    {
        var result = Validator.Validate(_shell.Files.Write("n.gml", Gml(content)));

        Assert.Equal(rules, string.Join(' ', result.Findings.Where(finding => finding.Ran && finding.Rule.StartsWith("annotations/", StringComparison.Ordinal)).Select(finding => finding.Rule[12..]).Distinct().Order()));
    }

    [Theory]
    [InlineData("n.gml", "s/tagging/musing/", "motivation")]
    [InlineData("n.jsonld", "s/xywh=/&north/", "readable")]
    [InlineData("n.atom", "/<updated>/d", "context")]
    [InlineData("n.jsonld", "/@context/d", "web-model")]
    [InlineData("n.kml", "s/<LineString>/<MultiGeometry\\/><\\/Placemark><Placemark><name>B<\\/name><Point><coordinates>7,52<\\/coordinates><\\/Point><\\/Placemark><Placemark>&/", "kml-template")]
    public void Validation_finds_what_is_wrong_with_an_encoding(string file, string damage, string rule)
    {
        IEnumerable<string> Broken() => Validator.Validate(_shell.Files[file]).Findings.Where(finding => finding.Ran && finding.Severity != Severity.Info).Select(finding => finding.Rule);
        _shell.Output($"geomark annotate add {file} {(file == "n.jsonld" ? "--pixels --image samples/valley.jp2" : "")} --point 7,52 --label-at 8,52 --text A --motivation tagging");
        Assert.DoesNotContain($"annotations/{rule}", Broken());

        _shell.Output($"sed -i '{damage}' {file}");
        Assert.Contains($"annotations/{rule}", Broken());
    }

    [Theory]
    [InlineData("#urn:geomark:1:annotation:a1", true)]
    [InlineData("#tag:example.org,2003:3", false)]
    public void An_entry_may_annotate_another_of_its_feed(string href, bool isValid)
    {
        _shell.Output("geomark annotate add n.atom --point 7,52 --text First");
        AnnotationFile.Edit(_shell.Files["n.atom"], file => file.Add(new("reply", new() { AnnotatedFeature = href }) { Label = new() { Text = "Second" } }));

        Assert.Equal(isValid, Validator.Validate(_shell.Files["n.atom"]).IsValid);
    }

    private static AnnotationFile Load(string text) => AnnotationFile.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)), "input");

    private static string Gml(string content) =>
        $"<ann:Annotation gml:id='a' xmlns:ann='{GmlAnnotationReader.Namespace}' xmlns:gml='http://www.opengis.net/gml/3.2' xmlns:xlink='http://www.w3.org/1999/xlink'>{content}</ann:Annotation>";

    private static string Annotorious(string type, string value) => $$$"""
        [{"@context": "http://www.w3.org/ns/anno.jsonld", "id": "#8a1c", "type": "Annotation",
          "body": [{"type": "TextualBody", "value": "damage", "purpose": "tagging"}, {"type": "TextualBody", "value": "Roof", "purpose": "commenting"}],
          "target": {"source": "photo.jpg", "selector": {"type": "{{{type}}}", "value": "{{{value}}}"}}
        }]
        """;

    private string Convert(string input, string output)
    {
        GeoFile.Convert(_shell.Files[input], _shell.Files[output]);
        return _shell.Files[output];
    }
}
