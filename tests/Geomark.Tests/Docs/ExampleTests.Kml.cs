using Geomark.Kml;

namespace Geomark.Tests.Docs;

public sealed partial class ExampleTests
{
#pragma warning disable xUnit1051 // The manual's examples have no test to take a token from.
    [Fact]
    public void Editing_kml()
    {
        var trails = KmlFile.Load("samples/trails.kml");
        foreach (var placemark in trails.Descendants<Placemark>())
            placemark.Name = placemark.Name?.ToUpperInvariant();
        trails.Save("trails.kmz");

        Assert.Equal("SHORE PATH", (string?)Judges.GdalFeatures("trails.kmz")[0]["properties"]!["Name"]);
    }

    [Fact]
    public void Building_kml()
    {
        var document = new Document
        {
            Features = { new Placemark { Geometry = new Point { Coordinates = [new(11.304, 47.624)] }, Name = "Hut", StyleUrl = "#red" } },
            StyleSelectors = { new Style { Id = "red", IconStyle = new() { Color = new KmlColor(Alpha: 255, Blue: 0, Green: 0, Red: 255) } } },
        };
        new KmlFile(document, KmlVersion.Kml23).Save("hut.kml");

        Assert.Equal("#ff0000", (string?)Converted.FromFile("hut.kml").Properties["marker-color"]);
    }
#pragma warning restore xUnit1051

    [Fact]
    public void Streaming_kml()
    {
        using var output = File.Create("grid.kml");
        var writer = new KmlWriter(output);
        writer.Begin(new Document { Name = "Grid" });
        for (var east = 0; east < 180; east++)
            writer.Write(new Placemark { Geometry = new Point { Coordinates = [new(east, 0)] } });
        writer.Complete();

        Assert.Equal(180, Judges.GdalFeatures("grid.kml").Length);
    }
}
