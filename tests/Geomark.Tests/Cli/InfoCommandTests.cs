using System.Text.Json.Nodes;

namespace Geomark.Tests.Cli;

public sealed class InfoCommandTests : IDisposable
{
    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void The_JSON_has_the_promised_fields()
    {
        _shell.Files.Write("in.kml", """
            <kml xmlns="http://www.opengis.net/kml/2.2"><Folder><name>F</name>
            <Placemark><name>A</name><TimeStamp><when>2020</when></TimeStamp><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark>
            </Folder></kml>
            """);
        const string Common = "'features': 1, 'crs': ['EPSG:4326'], 'extent': [1,2,3,4], 'sourceExtent': [1,2,3,4], 'time': {'begin': '2020', 'end': '2020'}";

        Converted.AssertJson($$"""
            {'path': '-', 'format': 'KML', 'version': '2.2', {{Common}},
             'layers': [{'name': 'F', {{Common}}, 'geometryTypes': {'LineString': 1}, 'fields': [{'name': 'name', 'type': 'text'}]}]}
            """, JsonNode.Parse(_shell.Output("geomark info - --json <in.kml")));
    }

    [Fact]
    public void A_file_of_another_kind_exits_with_1_and_prints_no_summary()
    {
        var result = _shell.Run("echo Hello | geomark info - --json");

        Assert.Equal((1, ""), (result.ExitCode, result.Output));
        Assert.Matches(@"^stdin[:\d]*: error file/format: .+\n$", result.Errors);
    }

    [Fact]
    public void A_name_cannot_send_commands_to_the_terminal()
    {
        _shell.Files.Write("in.json", """{"type": "Feature", "geometry": null, "properties": {"a\u001b[2Jb": 1}}""");

        Assert.Contains("a [2Jb (integer)", _shell.Output("geomark info in.json"));
    }
}
