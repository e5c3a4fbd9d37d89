using System.Text.Json.Nodes;

namespace Geomark.Tests.Core.GeoJson;

public sealed class GeoJsonWriterTests
{
    private const string Feature = """{"type":"Feature","properties":{"a":"Zürich \"1\"\n"},"geometry":{"type":"Point","coordinates":[1,0]}}""";

    [Fact]
    public void Rings_follow_the_right_hand_rule() => Converted.AssertJson(
        "[[[0,0],[4,0],[4,4],[0,0]],[[2,1],[3,2],[3,1],[2,1]]]",
        Converted.FromText("""{"type":"Polygon","coordinates":[[[0,0],[4,4],[4,0],[0,0]],[[2,1],[3,1],[3,2],[2,1]]]}""").Geometry!["coordinates"]);

    [Theory]
    [InlineData("geojsonseq", "")]
    [InlineData("geojsonseq-rs", "\u001e")]
    public void A_sequence_has_one_feature_on_each_line(string format, string lead) =>
        Assert.Equal($"{lead}{Feature}\n{lead}{Feature}\n", Converted.FromText(Feature + Feature, new() { Format = OutputFormat.Named(format) }).Text);

    [Fact]
    public void A_sequence_reports_the_files_own_properties_as_lost() => Assert.Equal(
        ["geojson/member-dropped"], Converted.FromText($$"""{"name":"N","features":[{{Feature}}]}""", new() { Format = OutputFormat.GeoJsonSeq }).Rules);

    [Theory]
    [InlineData("geojson")]
    [InlineData("geojsonseq")]
    public void Another_crs_is_named_so_that_it_reads_back(string format)
    {
        var projected = Converted.FromText(Feature, new() { TargetCrs = "EPSG:3857", Format = OutputFormat.Named(format) });
        Assert.Contains("111319.49", projected.Text, StringComparison.Ordinal);
        Assert.Contains("geojson/other-crs", projected.Rules);
        Assert.Equal(1, Converted.Positions(Converted.FromText(projected.Text).Geometry)[0][0], 1e-8);
    }

    [Theory]
    [InlineData("out.geojson")]
    [InlineData("out.geojsonl")]
    [InlineData("out.geojsons")]
    public void GDAL_reads_what_is_written(string name)
    {
        using var scratch = new Scratch();
        GeoFile.Convert(scratch.Write("in.json", Feature + Feature), scratch[name]);
        var features = JsonNode.Parse(Tool.Run("ogrinfo", ["-json", "-features", "-al", scratch[name]]).Output)!["layers"]![0]!["features"]!.AsArray();
        Assert.Equal(["Zürich \"1\"\n", "Zürich \"1\"\n"], features.Select(feature => (string?)feature!["properties"]!["a"]));
        Assert.Equal([1, 0], Converted.Positions(features[1]!["geometry"])[0]);
    }
}
