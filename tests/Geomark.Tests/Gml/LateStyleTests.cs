using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using static Geomark.Tests.Gml.GmlText;

namespace Geomark.Tests.Gml;

/// <summary>A default style that stands further into a file than a conversion looks ahead (GML 3.1, 20.2.1).</summary>
public sealed class LateStyleTests : IDisposable
{
    // More than one block of output, so that some of it has been written when the style is met.
    internal const int Count = 3000;

    private const string Blue = "<gml:Style><gml:featureStyle><gml:FeatureStyle><gml:geometryStyle><gml:GeometryStyle><gml:style>fill:blue</gml:style>"
        + "</gml:GeometryStyle></gml:geometryStyle></gml:FeatureStyle></gml:featureStyle></gml:Style>";

    private static readonly string Filler = $"<!--{new string(' ', 5 << 20)}-->";

    // Each ring is open, so each feature has a finding.
    private static readonly string Members = string.Concat(Enumerable.Range(1, Count).Select(n => $"<wfs:member>{Located(Polygon("0 0 1 0 1 1 0 1", LonLat), $"s{n}")}</wfs:member>\n"));

    private static readonly string StyledAtItsEnd = Document($"<wfs:FeatureCollection>{Members}{Filler}<gml:defaultStyle>{Blue}</gml:defaultStyle></wfs:FeatureCollection>");

    private readonly Scratch _files = new();

    internal static byte[] Packed => Scratch.Gzip(Encoding.UTF8.GetBytes(StyledAtItsEnd));

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("in.gml.gz", "out.geojson")]
    [InlineData("in.zip", "out.geojson")]
    [InlineData("in.gml.gz", "out.gpkg")]
    [InlineData("in.gml.gz", "out.gml")]
    public void A_compressed_file_is_styled_from_its_first_feature(string input, string output)
    {
        var path = _files.Write(input, input == "in.zip" ? Scratch.Zip(("a.gml", StyledAtItsEnd)) : Packed);

        var result = GeoFile.Convert(path, _files[output], new() { Layers = ["Site"] });

        Assert.Equal((Count, Count, 0), (result.FeatureCount, result.Findings.Count("geometry/ring-closed"), result.Findings.Count("style/late")));
        Assert.Equal(Enumerable.Repeat("#0000ff", Count), Judges.GdalFeatures(_files[output]).Select(Fill));
    }

    [Fact]
    public void A_style_in_the_middle_reaches_the_feature_that_it_is_about()
    {
        var converted = Converted.FromText(Document($"<wfs:FeatureCollection>{Members}{Filler}<gml:defaultStyle about='#s2'>{Blue}</gml:defaultStyle>{Filler}</wfs:FeatureCollection>"));

        Assert.Equal(Enumerable.Range(1, Count).Select(n => n == 2 ? "#0000ff" : null), converted.Features.Select(Fill));
        Assert.DoesNotContain("style/late", converted.Rules);
    }

    [Theory]
    [InlineData("out.geojson", "out.geojson")]
    [InlineData("out/", "out/b.geojson")]
    public void One_of_several_inputs_is_read_again_alone(string output, string written)
    {
        string[] inputs = [_files.Write("a.gml", Collection(Located(Polygon("0 0 1 0 1 1 0 1", LonLat)))), _files.Write("b.gml.gz", Packed)];

        var result = GeoFile.Convert(inputs, _files[output], new() { Format = OutputFormat.GeoJson });

        Assert.Equal((Count + 1, Count + 1), (result.FeatureCount, result.Findings.Count("geometry/ring-closed")));
        Assert.Equal(Count, Converted.FromFile(_files[written]).Features.Count(feature => Fill(feature) == "#0000ff"));
    }

    [Fact]
    public void What_has_gone_down_a_pipe_is_reported()
    {
        using var reader = GeoFile.Open(_files.Write("in.gml.gz", Packed));
        using var pipe = new GZipStream(Stream.Null, CompressionLevel.NoCompression);

        var result = reader.ConvertTo(pipe);

        Assert.Equal((Count, 1), (result.FeatureCount, result.Findings.Count("style/late")));
    }

    private static string? Fill(JsonNode feature) => (string?)feature["properties"]!["fill"];
}
