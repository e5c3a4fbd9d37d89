namespace Geomark.Tests.Cli;

public sealed class UsageTests : IDisposable
{
    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Theory]
    [InlineData("", "geomark: Start with a command: convert, info")]
    [InlineData("conver a b", "geomark: There is no command 'conver'.")]
    [InlineData("fix a.kml b.kml", "There is no command 'fix'. Try 'geomark kml fix'.")]
    [InlineData("convert a.kml b.png", "Draw one with 'geomark render'.")]
    [InlineData("convert a.kml b.json --axis-order latlon", "--axis-order takes one of auto, east-north, north-east, not 'latlon'.")]
    [InlineData("convert a.kml", "geomark convert: OUT is missing.")]
    [InlineData("info a.kml b.kml", "geomark info: 'b.kml' is one argument too many.")]
    [InlineData("convert --overwirte a.kml b.json", "There is no option '--overwirte'.")]
    [InlineData("convert a.kml b.json --stric", "There is no option '--stric'.")]
    [InlineData("convert a.kml b.txt", "'b.txt' does not end in a format that can be written.")]
    [InlineData("convert a.kml b.json --to", "'--to'")]
    [InlineData("convert a.kml b.json --to dxf", "--to takes one of geojson, ")]
    [InlineData("convert a.kml b.json --bbox -10 -10 20 50", "--bbox takes west,south,east,north")]
    [InlineData("convert a.kml b.json --bbox 0,50,1,40", "--bbox takes west,south,east,north")]
    [InlineData("convert a.kml b.json --max-deviation 0", "--max-deviation takes metres above zero")]
    [InlineData("convert a.kml b.json --limit size=1", "The names are depth, ")]
    [InlineData("convert a.kml b.json --report b.json", "--report names the input or the output.")]
    [InlineData("convert a.kml b.json --report -", "--report takes the name of a file.")]
    [InlineData("gml topology a.kml b.gml --gml-version 2", "--gml-version takes one of 3.1, 3.2, not '2'.")]
    [InlineData("gml topology a.kml b.kml", "'b.kml' names another format.")]
    [InlineData("gml upgrade a.gml b.geojson", "'b.geojson' names another format.")]
    [InlineData("gml locate a.gml --typo --events e.csv --to csv", "There is no option '--typo'.")]
    [InlineData("schema from-uml samples/parcels.xmi -", "OUT cannot be standard input or output.")]
    [InlineData("schema diagram -", "IN cannot be standard input or output.")]
    [InlineData("annotate add n.gml --line '7,51,10 8,52,20'", "--line takes 'X,Y X,Y ...'")]
    [InlineData("annotate add n.gml --polygon '7 51 1, 8 52 2, 8 51 3, 7 51 1'", "--polygon takes 'X,Y X,Y X,Y ...'")]
    [InlineData("schema subset a.xsd --gml 4 --elements Point", "--gml-version takes one of 3.1, 3.2, 3.3, not '4'.")]
    [InlineData("validate a.kml --level 4", "--level takes 1, 2 or 3, not '4'.")]
    [InlineData("kml view a.kml --size 800", "--size takes a width and a height")]
    [InlineData("kml view a.kml --size wide", "--size takes a width and a height")]
    [InlineData("info a.gml --schemas nowhere", "there is none named 'nowhere'.")]
    public void Wrong_usage_exits_with_2_and_names_the_one_cause(string arguments, string cause)
    {
        var result = _shell.Run($"geomark {arguments}");

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Collection(result.Errors.TrimEnd().Split('\n'), line => Assert.Contains(cause, line), line => Assert.EndsWith("--help'.", line));
        Assert.Empty(_shell.Left);
    }

    [Fact]
    public void A_commands_own_error_calls_standard_input_as_the_readers_do() =>
        Assert.StartsWith("stdin: error kml/no-such-feature", _shell.Run("geomark kml style - --id none <samples/huts.kml").Errors, StringComparison.Ordinal);
}
