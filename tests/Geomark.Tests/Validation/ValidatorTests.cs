using System.Text;
using Geomark.Findings;
using Geomark.Tests.Core.Resources;
using Geomark.Validation;
using static Geomark.Tests.Validation.Validated;

namespace Geomark.Tests.Validation;

public sealed class ValidatorTests
{
    private const string Svg = "<svg xmlns='http://www.w3.org/2000/svg'/>";

    [Theory]
    [InlineData(null, 1, true)]
    [InlineData(1, 0, true)]
    [InlineData(2, 0, true)]
    [InlineData(3, 1, false)]
    public void A_warning_fails_only_the_level_that_is_asked_for(int? level, int warnings, bool isValid)
    {
        var result = Validate(InKml("<Folder><Snippet>old</Snippet></Folder>"), new() { Level = level });

        Assert.Equal(Enumerable.Repeat(Severity.Warning, warnings), result.Findings.Select(finding => finding.Severity));
        Assert.Equal(isValid, result.IsValid);
    }

    [Fact]
    public void Every_fault_is_reported_with_its_place_and_feature()
    {
        var placemarks = Enumerable.Range(0, 3000).Select(index => $"\n <Placemark id='p{index}'><Point><coordinates>1</coordinates></Point></Placemark>");

        var result = Validate(InKml($"<Folder><name>Huts</name><open>yes</open>{string.Concat(placemarks)}</Folder>", "version='2.3'"));

        Assert.Equal(("kml-2.3", 3001), (result.Suite, result.Findings.Count));
        Assert.Equal(("kml-2.3/ATC-102", "Huts"), (result.Findings[0].Rule, result.Findings[0].Feature));
        Assert.Equal(("kml-2.3/ATC-103", "p2999", new Location("test.kml", 3001, 31)), (result.Findings[^1].Rule, result.Findings[^1].Feature, result.Findings[^1].Location));
    }

    [Theory]
    [InlineData("<Folder><name>\nA & B</name></Folder>")]
    [InlineData("<Folder><name>\nA\u0001</name></Folder>")]
    [InlineData("<Folder><ExtendedData>\n<y:a/></ExtendedData></Folder>")]
    [InlineData("<Folder><name>\n</Name></Folder>")]
    public void What_a_conversion_would_repair_is_an_error_whichever_rules_run(string content)
    {
        var fault = Assert.Single(Validate(InKml(content)).Faults());

        Assert.Equal(("kml-2.2/ATC-2", Severity.Error, 2), (fault.Rule, fault.Severity, fault.Location.Line));
        Assert.False(Validate(InKml(content), new() { Rules = ["kml-2.2/ATC-14"] }).IsValid);
    }

    [Theory]
    [InlineData("<kml xmlns='http://earth.google.com/kml/2.1'/>", "kml-2.2/ATC-1")]
    [InlineData("<kml xmlns='http://www.opengis.net/kml/2.2'><Folder>", "kml-2.2/ATC-2")]
    [InlineData("", "kml-2.2/ATC-2")]
    [InlineData("{}", "kml-2.2/ATC-2")]
    public void No_rule_passes_on_a_file_that_was_not_read(string xml, string rule)
    {
        var result = Validate(xml);

        Assert.Equal(rule, Assert.Single(result.Faults()).Rule);
        Assert.DoesNotContain(RuleOutcome.Passed, result.Rules.Select(result.OutcomeOf));
    }

    [Fact]
    public void A_batch_keeps_its_order_and_goes_on_after_an_unreadable_file()
    {
        using var scratch = new Scratch();
        var good = InKml("<Folder><name>a</name></Folder>");
        scratch.Write("maps/a.kmz", "PK\u0003\u0004 cut off");
        scratch.Write("maps/deep/b.kml.gz", Scratch.Gzip(Encoding.UTF8.GetBytes(good)));
        scratch.Write("maps/notes.txt", "no map");
        scratch.Write("empty/notes.txt", "no map");

        var results = Validator.ValidateAll([scratch["none.kml"], scratch["maps"], scratch["empty"], scratch.Write("c.kml", good)]);

        Assert.Equal(
            [("none.kml", "file/unreadable"), ("a.kmz", "archive/damaged"), ("b.kml.gz", null), ("empty", "file/unreadable"), ("c.kml", null)],
            results.Select(result => (Path.GetFileName(result.Path), result.Faults().SingleOrDefault()?.Rule)));
    }

    [Fact]
    public void Links_are_followed_inside_a_KMZ_and_each_of_its_documents_is_checked()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("a.kmz", Scratch.Zip(("doc.kml", Overlay("files/a.svg")), ("files/a.svg", Svg), ("files/more.kml", Overlay("b.svg"))));

        var fault = Assert.Single(Validator.Validate(path, new() { Rules = ["kml-2.2/ATC-10"] }).Findings);

        Assert.Equal($"{path}!/files/more.kml", fault.Location.File);
    }

    [Theory]
    [InlineData("places.kml", RuleOutcome.Passed)]
    [InlineData("other.kml", RuleOutcome.NotRun)]
    public void The_target_of_an_update_is_looked_for_among_the_links_of_its_archive(string linked, RuleOutcome outcome)
    {
        using var scratch = new Scratch();
        var target = new Uri(scratch.Write("places.kml", InKml(""))).AbsoluteUri;
        var path = scratch.Write("a.kmz", Scratch.Zip(
            ("doc.kml", InKml($"<NetworkLink><Link><href>../{linked}</href></Link></NetworkLink>")),
            ("files/update.kml", InKml($"<NetworkLinkControl><Update><targetHref>{target}</targetHref><Change/></Update></NetworkLinkControl>"))));

        var result = Validator.Validate(path, new() { Rules = ["kml-2.2/ATC-22"] });

        Assert.Equal(outcome, result.OutcomeOf(result.Rules.Single()));
    }

    [Fact]
    public void The_target_of_an_update_is_looked_for_behind_links_and_in_the_other_inputs()
    {
        using var scratch = new Scratch();
        var update = $"<NetworkLinkControl><Update><targetHref>{new Uri(scratch.Write("places.kml", InKml(""))).AbsoluteUri}</targetHref><Change/></Update></NetworkLinkControl>";
        scratch.Write("main.kml", InKml($"<Folder>{Kml.KmlText.LinkTo("places.kml")}{Kml.KmlText.LinkTo("main.kml")}</Folder>"));
        var (alone, linking) = (scratch.Write("update.kml", InKml(update)), scratch.Write("linking.kml", InKml(update + Kml.KmlText.LinkTo("main.kml"))));
        RuleOutcome[] Outcomes(string path) => [.. Validator.ValidateAll([path], new() { Rules = ["kml-2.2/ATC-22"] }).Select(result => result.OutcomeOf(result.Rules.Single()))];

        Assert.Equal([RuleOutcome.NotRun, RuleOutcome.Passed], [.. Outcomes(alone), .. Outcomes(linking)]);
        Assert.Equal(Enumerable.Repeat(RuleOutcome.Passed, 4), Outcomes(scratch.Folder));
    }

    [Theory]
    [InlineData("m.gltf", "{\"images\":[{\"uri\":\"roof.png\"},{\"bufferView\":1}]}", RuleOutcome.Failed)]
    [InlineData("m.gltf", "{\"images\":[{\"uri\":\"wall.png\"},{\"uri\":\"data:image/png;base64,AAAA\"}]}", RuleOutcome.Passed)]
    [InlineData("m.gltf", "{\"images\":7}", RuleOutcome.NotRun)]
    [InlineData("m.glb", "glTF\u0002\0\0\0\u0034\0\0\0\u0020\0\0\0JSON{\"images\":[{\"uri\":\"roof.png\"}]} ", RuleOutcome.Failed)]
    [InlineData("m.obj", "mtllib m.mtl\r\nv 0 0 0\r\n", RuleOutcome.Failed)]
    [InlineData("m.obj", "mtllib gone.mtl\n", RuleOutcome.NotRun)]
    [InlineData("m.x3d", "<X3D><ImageTexture url='\"roof.png\" \"wall.png\"'/></X3D>", RuleOutcome.Failed)]
    [InlineData("m.x3d", "<X3D><ImageTexture url='\"wall.png\" \"roof.png\"'/></X3D>", RuleOutcome.Passed)]
    [InlineData("m.wrl", "#VRML V2.0 utf8\nAppearance { texture ImageTexture { repeatS TRUE url [ \"roof.png\" ] } }", RuleOutcome.Failed)]
    [InlineData("m.stl", "solid a\nendsolid a\n", RuleOutcome.Passed)]
    public void The_textures_of_any_model_need_aliases(string name, string model, RuleOutcome outcome)
    {
        using var scratch = new Scratch();
        scratch.Write(name, model);
        scratch.Write("m.mtl", "newmtl a\nmap_Kd -s 2 2 1 roof.png\n");
        var path = scratch.Write("a.kml", InKml($"<Placemark><Model><Location/><Link><href>{name}</href></Link><ResourceMap><Alias><sourceHref>wall.png</sourceHref></Alias></ResourceMap></Model></Placemark>"));

        var result = Validator.Validate(path, new() { Rules = ["kml-2.2/ATC-34"] });

        Assert.Equal(outcome, result.OutcomeOf(result.Rules.Single()));
        Assert.All(result.Faults(), fault => Assert.Contains("'roof.png' has no <Alias>", fault.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void A_texture_that_a_model_holds_itself_needs_no_alias()
    {
        using var scratch = new Scratch();
        scratch.Write("hut.dae", "<COLLADA><image><init_from>data:image/png;base64,AAAA</init_from></image></COLLADA>");
        var path = scratch.Write("a.kml", InKml("<Placemark><Model><Location/><Link><href>hut.dae</href></Link></Model></Placemark>"));

        Assert.Empty(Validator.Validate(path, new() { Rules = ["kml-2.2/ATC-34"] }).Findings);
    }

    [Theory]
    [InlineData("<Placemark x:beds='24' x:undeclared='?'/>", "hut.xsd", RuleOutcome.Passed)]
    [InlineData("<Placemark x:beds='many'/>", "hut.xsd", RuleOutcome.Failed)]
    [InlineData("<Folder x:beds='0'><Placemark/></Folder>", "hut.xsd", RuleOutcome.Failed)]
    [InlineData("<Placemark x:beds='many'/>", "gone.xsd", RuleOutcome.NotRun)]
    [InlineData("<Placemark x:beds='many'/>", null, RuleOutcome.Passed)]
    public void A_foreign_attribute_is_held_to_its_schema_if_one_is_named(string feature, string? schema, RuleOutcome outcome)
    {
        using var scratch = new Scratch();
        scratch.Write("hut.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:x'><attribute name='beds' type='positiveInteger'/></schema>");
        var hint = schema is null ? "" : $"xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:x {schema}'";

        var result = Validator.Validate(scratch.Write("a.kml", InKml(feature, $"version='2.3' {hint}")), new() { Rules = ["kml/extension"] });

        Assert.Equal(outcome, result.OutcomeOf(result.Rules.Single()));
    }

    [Theory]
    [InlineData("/a.svg", true, RuleOutcome.Passed)]
    [InlineData("/page", true, RuleOutcome.Failed)]
    [InlineData("/gone", true, RuleOutcome.Failed)]
    [InlineData("/busy", true, RuleOutcome.NotRun)]
    [InlineData("/gone", false, RuleOutcome.NotRun)]
    public void Links_are_followed_over_HTTP_only_if_that_is_allowed(string path, bool isAllowed, RuleOutcome outcome)
    {
        using var server = new LoopbackServer(asked => asked switch
        {
            "/a.svg" => LoopbackServer.Ok(Svg),
            "/page" => LoopbackServer.Ok("<html></html>"),
            _ => $"HTTP/1.1 {(asked == "/gone" ? "404 Not Found" : "503 Busy")}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n",
        });

        var result = Validate(Overlay(server.Address + path), new() { Rules = ["kml-2.2/ATC-10"], Access = new() { AllowNetwork = isAllowed, AllowedHosts = ["127.0.0.1"] } });

        Assert.Equal((outcome, isAllowed ? 1 : 0), (result.OutcomeOf(result.Rules[0]), server.Connections));
    }

    [Fact]
    public void A_link_out_of_the_folder_is_not_run_unless_that_is_allowed()
    {
        using var scratch = new Scratch();
        scratch.Write("a.svg", Svg);
        var path = scratch.Write("maps/a.kml", Overlay("../a.svg"));
        var options = new ValidationOptions { Rules = ["kml-2.2/ATC-18"] };

        Assert.Contains("--allow-path", Assert.Single(Validator.Validate(path, options).Findings, finding => !finding.Ran).Message, StringComparison.Ordinal);
        Assert.Empty(Validator.Validate(path, options with { Access = new() { AllowedPaths = [scratch.Folder] } }).Findings);
    }

    [Fact]
    public void Every_file_of_the_corpus_gets_a_verdict_and_none_that_is_malformed_is_valid()
    {
        var corpus = Folders.Shared("corpus/kml");
        var malformed = File.ReadLines(Path.Combine(corpus, "xsd-verdicts.tsv")).Select(line => line.Split('\t'))
            .Where(row => row[1] == "no" && row[0].EndsWith(".kml", StringComparison.Ordinal)).Select(row => Path.Combine(corpus, row[0])).ToList();

        Assert.All(["kml-2.2", "kml-2.3"], suite =>
        {
            var verdicts = Validator.ValidateAll([corpus], new() { Suite = suite }).ToLookup(result => result.IsValid, result => result.Path);
            Assert.NotEmpty(verdicts[true]);
            Assert.Empty(malformed.Except(verdicts[false]));
        });
    }

    private static string Overlay(string href) => InKml($"<GroundOverlay><Icon><href>{href}</href></Icon></GroundOverlay>");
}
