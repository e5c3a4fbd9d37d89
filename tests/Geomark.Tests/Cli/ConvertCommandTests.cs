namespace Geomark.Tests.Cli;

public sealed class ConvertCommandTests : IDisposable
{
    private const string OpenRing = "<Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0 1,1</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>\n";

    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void A_sound_file_converts_in_silence()
    {
        Assert.Equal(new ToolResult(0, "", ""), _shell.Run("geomark convert samples/trails.kml out.geojson"));
        Assert.Equal(["out.geojson"], _shell.Left);
        Assert.Equal(4, _shell.Json("out.geojson")["features"]!.AsArray().Count);
    }

    [Fact]
    public void Pipes_give_what_files_give() =>
        Assert.Equal(_shell.Output("geomark convert samples/trails.kml out.json && cat out.json"), _shell.Output("gzip <samples/trails.kml | geomark convert - - | cat"));

    [Fact]
    public void Repeats_of_a_warning_are_counted_and_the_exit_code_is_0()
    {
        WriteKml(string.Concat(Enumerable.Repeat(OpenRing, 20)));

        var result = _shell.Run("geomark convert in.kml out.geojson");

        Assert.Equal(0, result.ExitCode);
        Assert.Matches(@"^(in\.kml:[234]:\d+: warning geometry/ring-closed: .+\n){3}in\.kml: warning geometry/ring-closed: 17 more like this\.\n$", result.Errors);
    }

    [Fact]
    public void A_failure_late_in_the_input_gives_one_message_and_leaves_no_file()
    {
        _shell.Files.Write("in.kml", "<kml><Document>\n" + string.Concat(Enumerable.Repeat("<Placemark><Point><coordinates>1,2</coordinates></Point></Placemark>\n", 5000)));

        var result = _shell.Run("geomark convert in.kml out.geojson");

        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"^in\.kml:500\d:\d+: error [\w/-]+: .+\n$", result.Errors);
        Assert.Equal(["in.kml"], _shell.Left);
    }

    [Fact]
    public void A_file_is_replaced_only_on_request_and_only_by_a_whole_one()
    {
        var output = _shell.Files.Write("out.geojson", "old");

        Assert.Matches("^out.geojson: error file/exists: .*--overwrite", _shell.Run("geomark convert samples/trails.kml out.geojson").Errors);
        Assert.Equal(1, _shell.Run("head -c 900 samples/trails.kml | geomark convert - out.geojson --overwrite").ExitCode);
        Assert.Equal("old", File.ReadAllText(output));
        Assert.Contains("Shore path", _shell.Output("geomark convert samples/trails.kml out.geojson --overwrite && cat out.geojson"));
    }

    [Fact]
    public void Strict_fails_on_a_repair_and_prints_no_data()
    {
        WriteKml(OpenRing);

        var result = _shell.Run("geomark convert in.kml - --strict");

        Assert.Equal((1, ""), (result.ExitCode, result.Output));
        Assert.Contains("error convert/strict: ", result.Errors);
    }

    [Fact]
    public void The_report_holds_each_finding_and_the_counts()
    {
        WriteKml(OpenRing + OpenRing);

        _shell.Output("geomark convert in.kml out.geojson --report report.json");

        var report = _shell.Json("report.json");
        Assert.Equal(("in.kml", true), ((string?)report["path"], (bool)report["succeeded"]!));
        Converted.AssertJson("{'geometry/ring-closed': 2}", report["counts"]);
        var finding = report["findings"]![1]!.AsObject();
        Assert.Equal(["rule", "severity", "effect", "file", "line", "column", "message"], finding.Select(member => member.Key));
        Assert.Equal(["geometry/ring-closed", "warning", "repaired", "in.kml", "3"], finding.Take(5).Select(member => member.Value!.ToString()));
    }

    [Fact]
    public void The_report_is_written_for_a_failure_too()
    {
        Assert.Equal(1, _shell.Run("geomark convert absent.kml out.geojson --report report.json").ExitCode);
        Assert.False((bool)_shell.Json("report.json")["succeeded"]!);
        Assert.Equal(["report.json"], _shell.Left);
    }

    [Theory]
    [InlineData("--layer Places", "Summit hut, Bird reserve")]
    [InlineData("--layer Places --layer Trails", "Shore path, Morning climb, Summit hut, Bird reserve")]
    [InlineData("--bbox -10,-20,11.305,47.625", "Morning climb, Summit hut")]
    public void Filters_choose_features(string options, string names) =>
        Assert.Equal(names, string.Join(", ", _shell.GeoJson($"geomark convert samples/trails.kml - {options}").Features.Select(feature => feature["properties"]!["name"])));

    [Theory]
    [InlineData("out.geojsonl", "")]
    [InlineData("out.json", "--to geojsonseq")]
    public void The_format_is_that_of_the_option_or_else_the_extension(string name, string options) =>
        Assert.Matches("""^(\{"type":"Feature",.+\}\n){4}$""", _shell.Output($"geomark convert samples/trails.kml {name} {options} && cat {name}"));

    [Fact]
    public void The_target_CRS_is_used_and_named()
    {
        var converted = _shell.GeoJson("geomark convert samples/parcels.gml - --target-crs EPSG:25832");

        Assert.Equal([405000, 5757000], Converted.Positions(converted.Features[0]["geometry"])[0]);
        Assert.EndsWith("25832", (string?)converted.Json["crs"]!["properties"]!["name"]);
    }

    [Fact]
    public void The_source_CRS_and_axis_order_are_taken_as_told()
    {
        _shell.Files.Write("in.gml", "<Point xmlns='http://www.opengis.net/gml'><pos>10 20</pos></Point>");

        Assert.Contains("--source-crs", _shell.Run("geomark convert in.gml -").Errors);
        Assert.Equal([[20, 10]], Converted.Positions(_shell.GeoJson("geomark convert in.gml - --source-crs EPSG:4326 --axis-order north-east").Geometry));
    }

    private void WriteKml(string placemarks) => _shell.Files.Write("in.kml", $"<kml xmlns='http://www.opengis.net/kml/2.2'><Document>\n{placemarks}</Document></kml>");
}
