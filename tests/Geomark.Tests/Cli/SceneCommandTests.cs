using System.Text.Json.Nodes;
using Geomark.Tests.Kml;

namespace Geomark.Tests.Cli;

public sealed class SceneCommandTests : IDisposable
{
    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void A_view_lists_overlays_models_and_tiles()
    {
        _shell.Files.Write("scene.kml", KmlText.Document("""
            <ScreenOverlay><overlayXY x='0' y='0'/><screenXY x='0' y='0'/><size x='0.5' y='0.1'/></ScreenOverlay>
            <GroundOverlay><LatLonBox><north>2</north><south>1</south><east>4</east><west>3</west></LatLonBox></GroundOverlay>
            <Placemark><Model><Location><longitude>8</longitude></Location><Scale><z>4</z></Scale></Model></Placemark>
            <PhotoOverlay id='photo'><Camera><altitude>100</altitude><tilt>90</tilt></Camera><Icon><href>$[level]-$[x]-$[y].jpg</href></Icon>
              <ViewVolume><leftFov>-45</leftFov><rightFov>45</rightFov><bottomFov>-45</bottomFov><topFov>45</topFov><near>10</near></ViewVolume>
              <ImagePyramid><maxWidth>2048</maxWidth><maxHeight>2048</maxHeight></ImagePyramid></PhotoOverlay>
            """));

        var scene = JsonNode.Parse(_shell.Output("geomark kml view scene.kml --feature photo --size 500x400 --fov 90"))!;

        Assert.Null(scene["lookAt"]);
        Converted.AssertJson("[[0,0],[250,0],[250,40],[0,40]]", scene["screenOverlays"]![0]!["corners"]);
        Converted.AssertJson("[[3,1,0],[4,1,0],[4,2,0],[3,2,0]]", scene["groundOverlays"]![0]!["corners"]);
        Converted.AssertJson("[8,0,4]", scene["models"]![0]!["axes"]!["z"]);
        Assert.Equal(["1-0-0.jpg", "1-1-0.jpg", "1-0-1.jpg", "1-1-1.jpg"], scene["photos"]![0]!["tiles"]!.AsArray().Select(tile => (string?)tile!["href"]));
    }

    [Fact]
    public void KML_at_a_time_is_not_a_copy()
    {
        var kml = _shell.Output("geomark convert samples/flight.kml - --to kml --time 2024");
        Assert.Contains("<coordinates>11.3,47.6,900</coordinates>", kml);
        Assert.DoesNotContain("Track", kml);
    }

    [Theory]
    [InlineData("convert samples/flight.kml out.json --time noon", 2, "--time takes a date or time")]
    [InlineData("kml view samples/flight.kml --camera 8,95,100", 2, "--camera takes longitude,latitude,altitude")]
    [InlineData("kml view samples/flight.kml --look-at 8,47,100 --at 1", 2, "Give one of")]
    [InlineData("kml view samples/flight.kml --feature Mast", 1, "kml/not-found")]
    [InlineData("kml tour samples/flight.kml out.json --at 1", 2, "must end in .kml or .kmz")]
    [InlineData("kml tour samples/flight.kml out.json --tour Landing", 1, "Choose from 'Approach'")]
    [InlineData("kml tour samples/flight.kml out.json --step 1e-9", 1, "limit/points")]
    public void A_refusal_names_its_cause_and_writes_nothing(string arguments, int exitCode, string cause)
    {
        var result = _shell.Run($"geomark {arguments}");

        Assert.Equal((exitCode, ""), (result.ExitCode, result.Output));
        Assert.Contains(cause, result.Errors);
        Assert.Empty(_shell.Left);
    }
}
