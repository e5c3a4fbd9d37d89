using Geomark.Crs;
using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Kml;
using Geomark.Tests.Cli;

namespace Geomark.Tests.Docs;

/// <summary>The manual's C# examples. They run alone, because the working folder and the console are the whole process's.</summary>
[CollectionDefinition(nameof(ExampleTests), DisableParallelization = true)]
[Collection(nameof(ExampleTests))]
public sealed partial class ExampleTests : IDisposable
{
    private readonly Shell _shell = new();
    private readonly StringWriter _printed = new();
    private readonly TextWriter _console = Console.Out;
    private readonly string _folder = Environment.CurrentDirectory;

    public ExampleTests()
    {
        Environment.CurrentDirectory = _shell.Files.Folder;
        Console.SetOut(_printed);
    }

    private string[] Printed => _printed.ToString().TrimEnd().Split(Environment.NewLine);

    public void Dispose()
    {
        Console.SetOut(_console);
        Environment.CurrentDirectory = _folder;
        _printed.Dispose();
        _shell.Dispose();
    }

    [Fact]
    public void Reading_features()
    {
        using var trails = GeoFile.Open("samples/trails.kml");
        foreach (var feature in trails)
            Console.WriteLine($"{feature.Layer}: {feature.Properties["name"]}");

        Assert.Equal(["Trails: Shore path", "Trails: Morning climb", "Places: Summit hut", "Places: Bird reserve"], Printed);
    }

    [Fact]
    public void Styles_and_balloons()
    {
        var trails = KmlFile.Load("samples/trails.kml");
        foreach (var placemark in trails.Descendants<Placemark>())
            Console.WriteLine($"{trails.StyleOf(placemark).Line.Color.ToCss()} {trails.BalloonOf(placemark)}");

        Assert.Contains("#dd5500ff <h3>Morning climb</h3>", Printed);
    }

    [Fact]
    public void Refreshing_a_link()
    {
        var link = new Link { Href = "https://example.com/ships", RefreshMode = RefreshMode.OnInterval, ViewFormat = "west=[bboxWest]" };
        var session = new LinkSession(link);
        session.Fetched(DateTimeOffset.UnixEpoch, new NetworkLinkControl { MinRefreshPeriod = 30, Cookie = "seen=7" });
        Console.WriteLine($"{session.NextFetch:HH:mm:ss} {session.Request(new LinkView { West = 11 })}");

        Assert.Equal(["00:00:30 https://example.com/ships?west=11&seen=7"], Printed);
    }

    [Fact]
    public void Converting()
    {
        var options = new ConvertOptions { Layers = ["Parcel"], MaxDeviation = 0.05, Overwrite = true };
        var result = GeoFile.Convert("samples/parcels.gml", "parcels.geojson", options);
        foreach (var finding in result.Findings.Findings)
            Console.WriteLine($"{finding.Rule}: {finding.Effect}");

        Assert.Equal(3, _shell.Json("parcels.geojson")["features"]!.AsArray().Count);
        Assert.Contains("geometry/linearised: Lost", Printed);
    }

    [Fact]
    public void Converting_streams()
    {
        using var input = File.OpenRead("samples/trails.kml");
        using var reader = GeoFile.Open(input, "upload.kml");
        using var output = new MemoryStream();
        reader.ConvertTo(output, new ConvertOptions { Format = OutputFormat.GeoJsonSeq });

        Assert.Equal(4, output.ToArray().Count(value => value == '\n'));
    }

    [Fact]
    public void Describing()
    {
        foreach (var layer in GeoFile.Describe("samples/trails.kml").Layers)
            Console.WriteLine($"{layer.Name}: {layer.FeatureCount} features");

        Assert.Equal(["Trails: 2 features", "Places: 2 features"], Printed);
    }

    [Fact]
    public void Using_NetTopologySuite()
    {
        using var parcels = GeoFile.Open("samples/parcels.gml");
        var outline = parcels.First().Geometry!;
        var squareMetres = outline.ToNetTopologySuite().Area;
        var centre = outline.Transform(CoordinateReferenceSystem.Wgs84).ToNetTopologySuite().Centroid;

        Assert.Equal(40 * 30, squareMetres);
        Assert.Equal(51.956, centre.Y, precision: 3);
    }

    [Fact]
    public void Handling_a_refusal()
    {
        try
        {
            GeoFile.Convert("missing.kml", "out.geojson");
        }
        catch (GeomarkException refusal)
        {
            Console.WriteLine($"{refusal.Finding.Rule} in {refusal.Finding.Location}");
        }

        Assert.Equal(["file/unreadable in missing.kml"], Printed);
    }
}
