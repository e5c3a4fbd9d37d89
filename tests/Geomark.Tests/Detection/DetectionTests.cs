using System.Text;
using Geomark.Tests.Kml;

namespace Geomark.Tests.Detection;

public sealed class DetectionTests
{
    private const string Json = """{"type":"Point","coordinates":[8,47]}""";
    private const string Gml = "<Point xmlns='http://www.opengis.net/gml' srsName='urn:ogc:def:crs:EPSG::4326'><pos>47 8</pos></Point>";
    private const string Kml = $"<kml><Placemark>{KmlText.Point}</Placemark></kml>";

    [Theory]
    [InlineData(Kml, "KML")]
    [InlineData(Gml, "GML")]
    [InlineData(Json, "GeoJSON")]
    public void Content_tells_the_format_also_inside_gzip_and_zip(string text, string format)
    {
        var plain = Encoding.UTF8.GetBytes(text);
        foreach (var bytes in new[] { plain, Scratch.Gzip(plain), Scratch.Zip(("in/data.xml", plain)), Scratch.Zip(("a.zip", Scratch.Zip(("b.gz", Scratch.Gzip(plain))))) })
        {
            using var reader = GeoFile.Open(new MemoryStream(bytes), "misleading.csv");
            Converted.AssertJson(Json, Converted.FromBytes(bytes).Geometry);
            Assert.Single(reader);
            Assert.Equal(format, reader.Format);
        }
    }

    [Fact]
    public void Every_data_file_of_a_zip_is_read_and_its_other_files_are_named()
    {
        var converted = Converted.FromBytes(Scratch.Zip(("a.kml", Kml), ("b.geojson", Json), ("manifest.json", """{"v":1}"""), ("__MACOSX/._a.kml", "junk")));
        Assert.Equal(["a", "b"], converted.Column("layer"));
        Assert.Equal("input!/manifest.json", Assert.Single(converted.Findings).Location.File);
    }

    [Theory]
    [InlineData(" \n", "empty")]
    [InlineData("Dear colleague, here it is.", "not XML, JSON or a table")]
    [InlineData("<!doctype html><p>Not found", "web page")]
    [InlineData("<gpx/>", "<gpx>")]
    public void Other_content_is_refused_with_its_cause(string text, string cause)
    {
        var refusal = Converted.Refusal(() => Converted.FromText(text));
        Assert.Equal("file/format", refusal.Rule);
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_archive_without_data_is_refused() => Assert.Equal("file/format", Converted.Refusal(() => Converted.FromBytes(Scratch.Zip(("a.txt", "text")))).Rule);

    [Theory]
    [InlineData(Json)]
    [InlineData($$"""{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"a":1.5,"b":null},"geometry":{{Json}}}]}""")]
    [InlineData($"<kml><Document><!-- c --><Placemark id='a'><name><![CDATA[x]]></name>{KmlText.Point}</Placemark></Document></kml>")]
    public void A_file_that_is_cut_anywhere_is_truncated(string text) => Assert.All(
        Enumerable.Range(1, text.Length - 1),
        length => Assert.Equal("file/truncated", Converted.Refusal(() => Converted.FromText(text[..length])).Rule));
}
