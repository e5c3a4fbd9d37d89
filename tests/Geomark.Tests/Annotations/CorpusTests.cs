using Geomark.Annotations;
using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Validation;

namespace Geomark.Tests.Annotations;

public class CorpusTests
{
    [Theory]
    [InlineData("direct.gml", "ID_ROAD1 ID_ROAD2")]
    [InlineData("annotated-road.gml", "ID_ROAD1")]
    public void The_reports_GML_reads_as_its_text_says(string name, string ids)
    {
        var annotations = AnnotationFile.Load(Corpus($"ogc-14-002/{name}")).Annotations;

        Assert.Equal(ids, string.Join(' ', annotations.Select(annotation => annotation.Id)));
        Assert.All(annotations, annotation =>
        {
            Assert.Equal(("other.xml#1234", "Annotation to the heaven", ConnectorType.Arrow), (annotation.Anchor.AnnotatedFeature, annotation.Label.Text, annotation.Connector.Type));
            Assert.Equal([new(300, 200), new(350, 222)], ((LineGeometry)annotation.Anchor.Location!).Positions.ToArray());
            Assert.Equal((new Position(300, 200), new Position(400, 400)), (annotation.Anchor.Poi!.Positions[0], annotation.Label.Position!.Positions[0]));
            Assert.Equal((".png", ".jpg"), (Path.GetExtension(annotation.Anchor.Icon), Path.GetExtension(annotation.Label.Image)));
            Assert.Equal(name == "direct.gml" ? null : "4.1", annotation.Attributes["width"].Text);
        });
    }

    [Fact]
    public void The_reports_KML_reads_as_its_text_says()
    {
        var annotation = Assert.Single(AnnotationFile.Load(Corpus("ogc-14-002/barcelona.kml")).Annotations);

        Assert.Equal(("ID_204", "Barcelona", "barcelona-spain.jpg", ConnectorType.Arrow), (annotation.Id, annotation.Label.Text, annotation.Label.Image, annotation.Connector.Type));
        Assert.Equal(("http://features.server.org/gml#id", "http://metadata.usgs.gov/barcelona"), (annotation.Anchor.AnnotatedFeature, annotation.Metadata.Single()));
        Assert.Equal((17, 2.181361931153667, 2.389738560344565), (annotation.Anchor.Location!.PositionCount, annotation.Anchor.Poi!.Positions[0].X, annotation.Label.Position!.Positions[0].X));
        Assert.Equal(("stroke: #55ff00; stroke-width: 3; fill: none", "stroke: #ff0000; stroke-width: 5"), ($"{annotation.Anchor.LocationSymbolizer}", $"{annotation.Connector.Symbolizer}"));
    }

    [Fact]
    public void Every_file_reads_or_is_refused_for_a_stated_reason()
    {
        var refused = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (var path in Directory.GetFiles(Corpus(""), "*", SearchOption.AllDirectories).Where(path => !path.EndsWith(".md", StringComparison.Ordinal) && !path.Contains("incorrect", StringComparison.Ordinal)))
        {
            try
            {
                AnnotationFile.Load(path).Save(Stream.Null);
            }
            catch (GeomarkException refusal)
            {
                refused[Path.GetFileName(path)] = refusal.Finding.Rule;
            }
        }

        // One is not JSON, and the others are schemas and a JSON-LD context.
        Assert.True(refused.Remove("csw_10entries.json", out var cause) && cause == "geojson/syntax");
        Assert.Equal(["AnnotatedRoad.xsd", "ann.xsd", "anno.jsonld", "owc-schema.json", "road.xsd"], refused.Keys);
        Assert.All(refused.Values, rule => Assert.True(rule is "file/format" or "annotation/structure", rule));
    }

    [Fact]
    public void The_W3Cs_correct_and_incorrect_sets_are_told_apart()
    {
        var options = new ValidationOptions { Suite = "annotations" };

        Assert.All(Directory.GetFiles(Corpus("w3c-web-annotation/correct")), path => Assert.True(Validator.Validate(path).IsValid));
        Assert.All(Directory.GetFiles(Corpus("w3c-web-annotation/incorrect")), path =>
        {
            Assert.False(Validator.Validate(path, options).IsValid);
            Assert.Throws<GeomarkException>(() => AnnotationFile.Load(path));
        });
    }

    // Most of the set also has two ids, which must not be all that is found.
    [Fact]
    public void Each_incorrect_one_has_a_fault_besides_its_ids()
    {
        var onlyIds = Directory.GetFiles(Corpus("w3c-web-annotation/incorrect"))
            .Where(path => Validator.Validate(path, new() { Suite = "annotations" }).Findings.Where(finding => finding.Ran).All(finding => finding.Message.StartsWith("\"id\" is '[", StringComparison.Ordinal)));

        Assert.Equal(["anno7.json"], onlyIds.Select(Path.GetFileName));
    }

    [Fact]
    public void A_correct_Web_Annotation_comes_back_from_GML_with_all_its_members()
    {
        Assert.All(Directory.GetFiles(Corpus("w3c-web-annotation/correct")), path =>
        {
            using var files = new Scratch();
            GeoFile.Convert(path, files["a.gml"]);
            GeoFile.Convert(files["a.gml"], files["a.jsonld"]);

            Assert.True(Validator.Validate(files["a.jsonld"]).IsValid);
            Assert.DoesNotContain(Words(File.ReadAllText(path)).Except(Words(File.ReadAllText(files["a.jsonld"]))), word => word is not ("bodyValue" or "id") && !word.Contains("xywh", StringComparison.Ordinal));
        });
    }

    [Theory]
    [InlineData("meris.atom", true)]
    [InlineData("wms_meris.xml", true)]
    [InlineData("meris_noauthor.xml", false)]
    [InlineData("meris_noprofile.xml", false)]
    public void The_contexts_that_are_invalid_on_purpose_are_found(string name, bool isValid) => Assert.Equal(isValid, Validator.Validate(Corpus($"ogc-owc-atom/{name}")).IsValid);

    [Theory]
    [InlineData("ogc-owc-atom/gml_road.xml")]
    [InlineData("ogc-owc-atom/sea_ice_extent_01.atom")]
    [InlineData("ogc-owc-json/wms_meris.json")]
    [InlineData("owslib-owc-geojson/owc1.geojson")]
    [InlineData("ogc-14-002/direct.gml")]
    [InlineData("ogc-14-002/barcelona.kml")]
    public void The_rest_of_a_document_survives_an_edit(string name)
    {
        using var files = new Scratch();
        var path = files.Write(Path.GetFileName(name), File.ReadAllBytes(Corpus(name)));
        var annotation = new RandomAnnotations(3, allowsPixels: false).Next(1) with { Metadata = [] };

        AnnotationFile.Edit(path, file => file.Add(annotation));
        Assert.Equal(annotation, AnnotationFile.Load(path).Annotations[^1]);
        AnnotationFile.Edit(path, file => file.Remove(annotation.Id));

        if (name.EndsWith("json", StringComparison.Ordinal))
            Assert.True(System.Text.Json.Nodes.JsonNode.DeepEquals(System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Corpus(name))), System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(path))));
        else
            Assert.Equal(Tool.Output("xmllint", ["--c14n", Corpus(name)]), Tool.Output("xmllint", ["--c14n", path]));
    }

    private static string Corpus(string path) => Folders.Shared($"corpus/annotations/{path}");

    private static IEnumerable<string> Words(string json) => System.Text.RegularExpressions.Regex.Matches(json, "\"([^\"]*)\"").Select(match => match.Groups[1].Value);
}
