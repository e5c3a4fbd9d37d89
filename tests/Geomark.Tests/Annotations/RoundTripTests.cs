using Geomark.Annotations;
using Geomark.Validation;

namespace Geomark.Tests.Annotations;

public sealed class RoundTripTests : IDisposable
{
    private static readonly string[] Encodings = [.. AnnotationEncodings.Names, "geojson", "jp2"];

    private readonly Scratch _files = new();

    public static TheoryData<string, string> Pairs => [.. Encodings.SelectMany(first => Encodings.Select(second => (first, second)))];

    public void Dispose() => _files.Dispose();

    [Theory, MemberData(nameof(Pairs))]
    public void Nothing_is_lost_through_any_two_encodings(string first, string second)
    {
        // KML and plain GeoJSON have to be on the earth.
        var random = new RandomAnnotations((Array.IndexOf(Encodings, first) * 100) + Array.IndexOf(Encodings, second), !new[] { first, second }.Any(name => name is "kml" or "kmz" or "geojson"));
        var annotations = Enumerable.Range(0, 12).Select(random.Next).ToList();

        var path = Convert(Convert(Save(annotations), first), second);

        using var reader = GeoFile.Open(path);
        Assert.Equal(annotations.Select(RandomAnnotations.Describe), reader.ReadAnnotations().Select(RandomAnnotations.Describe));
    }

    [Theory]
    [InlineData("annotations-gml", "corpus/annotations/ogc-14-002/ann.xsd")]
    [InlineData("annotations-gml-structured", "corpus/annotations/ogc-14-002/ann.xsd")]
    [InlineData("owc-atom", null)]
    [InlineData("owc-json", null)]
    [InlineData("web-annotation", null)]
    [InlineData("kml", null)]
    [InlineData("jp2", null)]
    public void What_we_write_is_valid(string encoding, string? schema)
    {
        var random = new RandomAnnotations(7, encoding != "kml");
        var path = Convert(Save([.. Enumerable.Range(0, 60).Select(random.Next).Select(each => each with { Anchor = each.Anchor with { AnnotatedFeature = null } })]), encoding);

        Assert.DoesNotContain(Validator.Validate(path).Findings, finding => finding.Severity == Findings.Severity.Error);
        if (schema is not null)
            Judges.AssertValid(path, Folders.Shared(schema));
    }

    [Fact]
    public void KML_without_metadata_links_is_valid_2_2()
    {
        var random = new RandomAnnotations(8, allowsPixels: false);
        Judges.AssertValidKml22(Convert(Save([.. Enumerable.Range(0, 30).Select(random.Next).Select(each => each with { Metadata = [] })]), "kml"));
    }

    private string Save(List<Annotation> annotations)
    {
        var file = new AnnotationFile();
        annotations.ForEach(file.Add);
        file.Save(_files["start.gml"], cancellation: TestContext.Current.CancellationToken);
        return _files["start.gml"];
    }

    private string Convert(string input, string encoding)
    {
        var output = _files[$"{_files.Names.Length}.{encoding}"];
        if (encoding != "jp2")
        {
            GeoFile.Convert(input, output, new() { Format = OutputFormat.Named(encoding) });
            return output;
        }
        using var reader = GeoFile.Open(input);
        var image = AnnotationFile.Load(Path.Combine(Folders.Root, "samples", "valley.jp2"));
        image.Embed(reader.ReadAnnotations());
        image.Save(output, cancellation: TestContext.Current.CancellationToken);
        return output;
    }
}
