using Geomark.Tests.Cli;
using Geomark.Tests.Validation;
using Geomark.Time;
using Geomark.Validation;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class FarYearTests
{
    private static readonly string Ages = Spanning("Cretaceous", "-145000000", "-66000000") + Spanning("Rome", "-0753", "0476")
        + $"<Placemark><name>Ides</name><TimeStamp><when>-0044-03-15</when></TimeStamp>{Point}</Placemark>" + Spanning("Vega", "13500Z", "14500Z");

    [Theory]
    [InlineData("-100000000", "Cretaceous")]
    [InlineData("-0044", "Rome Ides")]
    [InlineData("-0044-03-16", "Rome")]
    [InlineData("0001", "Rome")]
    [InlineData("9999", "")]
    [InlineData("14000Z", "Vega")]
    public void Features_are_filtered_in_any_year(string time, string names) =>
        Assert.Equal(names, string.Join(' ', ConvertDocument(Ages, new() { Time = TimePosition.Parse(time) }).Column("name")));

    [Fact]
    public void The_command_line_spans_filters_and_writes_them()
    {
        using var shell = new Shell();
        shell.Files.Write("ages.kml", Document(Ages));

        Assert.Contains("-145000000 to 14500", shell.Output("geomark info ages.kml"), StringComparison.Ordinal);
        shell.Output("geomark convert ages.kml ages.geojson --strict && geomark convert ages.geojson rome.kml --time -0100");
        Assert.Matches(@"<begin>-0753</begin>\s*<end>0476</end>", File.ReadAllText(shell.Files["rome.kml"]));
        Judges.AssertValidKml22(shell.Files["rome.kml"]);
    }

    [Theory]
    [InlineData("""{"timestamp": "0000-01-01T00:00:00Z"}""", "null")]
    [InlineData("""{"times": ["0000-01-01T00:00:00Z", "0001-01-01T00:00:00Z"]}""", """{"type": "LineString", "coordinates": [[0, 0], [1, 1]]}""")]
    public void The_year_zero_stays_a_field_in_KML(string properties, string geometry)
    {
        using var files = new Scratch();

        GeoFile.Convert(files.Write("in.geojson", $$"""{"type": "Feature", "properties": {{properties}}, "geometry": {{geometry}}}"""), files["out.kml"]);

        Assert.Contains("0000-01-01T00:00:00Z", File.ReadAllText(files["out.kml"]), StringComparison.Ordinal);
        Judges.AssertValidKml22(files["out.kml"]);
    }

    [Fact]
    public void A_track_is_followed_across_the_start_of_the_era()
    {
        var state = ConvertPlacemark(
            "<gx:Track><when>-0400</when><when>1200</when><gx:coord>10 0 0</gx:coord><gx:coord>14 0 0</gx:coord></gx:Track>", new() { Time = TimePosition.Parse("0000") });

        Assert.Equal(11, Converted.Positions(state.Geometry!["coordinates"])[0][0], 0.002);
        Assert.Equal("0000-01-01T00:00:00Z", (string?)state.Properties["timestamp"]);
    }

    [Theory]
    [InlineData("-0753", "-0509", RuleOutcome.Passed)]
    [InlineData("-0509", "-0753", RuleOutcome.Failed)]
    [InlineData("10000Z", "9999", RuleOutcome.Failed)]
    public void A_span_must_begin_before_it_ends(string begin, string end, RuleOutcome outcome)
    {
        var result = Validated.Validate(Document(Spanning("A", begin, end)), new() { Rules = ["kml-2.2/ATC-4"] });

        Assert.Equal(outcome, result.OutcomeOf(result.Rules.Single()));
    }

    private static string Spanning(string name, string begin, string end) => $"<Placemark><name>{name}</name><TimeSpan><begin>{begin}</begin><end>{end}</end></TimeSpan>{Point}</Placemark>";
}
