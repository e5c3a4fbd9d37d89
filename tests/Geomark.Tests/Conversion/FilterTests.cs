using Geomark.Geometries;

namespace Geomark.Tests.Conversion;

public sealed class FilterTests
{
    private const string Places = """
        <kml xmlns="http://www.opengis.net/kml/2.2"><Document>
          <Folder><name>Pacific</name>
            <Placemark><name>west</name><Point><coordinates>179,0</coordinates></Point></Placemark>
            <Folder><name>Islands</name><Placemark><name>east</name><Point><coordinates>-179,0</coordinates></Point></Placemark></Folder>
          </Folder>
          <Folder><name>Pacific coast</name>
            <Placemark><name>diagonal</name><LineString><coordinates>0,0 10,10</coordinates></LineString></Placemark>
            <Placemark><name>nowhere</name></Placemark>
          </Folder>
        </Document></kml>
        """;

    [Theory]
    [InlineData("Pacific", "west east")]
    [InlineData("Pacific/Islands", "east")]
    [InlineData("Islands", "east")]
    public void A_layer_takes_in_the_folders_inside_it(string layer, string names) => Assert.Equal(names, Names(new() { Layers = [layer] }));

    [Fact]
    public void An_unknown_layer_is_refused_with_the_names_that_there_are()
    {
        var refusal = Converted.Refusal(() => Converted.FromText(Places, new() { Layers = ["Pacific", "Atlantic"] }));

        Assert.Equal("convert/layer", refusal.Rule);
        Assert.Matches("'Atlantic'.*'Pacific/Islands'", refusal.Message);
    }

    [Theory]
    [InlineData(4, 4, 6, 6, "diagonal")]
    [InlineData(10, 10, 11, 11, "diagonal")]
    [InlineData(0, 8, 2, 10, "")]
    [InlineData(178, -1, -178, 1, "west east")]
    [InlineData(-180, -90, 180, 90, "west east diagonal")]
    public void A_box_keeps_what_touches_it(double west, double south, double east, double north, string names) =>
        Assert.Equal(names, Names(new() { Box = new Bounds(west, south, east, north) }));

    [Fact]
    public void A_box_is_in_degrees_whatever_the_CRS_of_the_input_and_output()
    {
        var options = new ConvertOptions { Box = new Bounds(7.6176, 51.9, 7.6177, 52), TargetCrs = "EPSG:3857" };

        Assert.Equal("parcel.1", (string?)Converted.FromFile(Path.Combine(Folders.Root, "samples", "parcels.gml"), options).Feature["id"]);
    }

    private static string Names(ConvertOptions options) => string.Join(' ', Converted.FromText(Places, options).Features.Select(feature => feature["properties"]!["name"]));
}
