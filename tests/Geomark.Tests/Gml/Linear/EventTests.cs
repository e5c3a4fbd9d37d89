using System.Text;
using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Gml;

namespace Geomark.Tests.Gml;

public class EventTests
{
    private static readonly string Roads = GmlText.Collection(
        GmlText.Site($"<app:code>A1</app:code><app:from>10</app:from><app:to>14</app:to><app:axis>{GmlText.Line(LinearText.Road, GmlText.Utm)}</app:axis>", "r1"),
        GmlText.Site($"<app:code>B2</app:code><app:from>0</app:from><app:to>1</app:to><app:axis>{GmlText.Line("500000 5700500 500000 5701500", GmlText.Utm)}</app:axis>", "r2"));

    [Theory]
    [InlineData("utf-8", "route,at,offset,note\nr1,400.5,2,Grüße\n")]
    [InlineData("utf-8", "\uFEFFRoute_ID;Chainage (m);Lateral;note\r\n\r\nR1;400,5;2;Grüße\r\n")]
    [InlineData("utf-16", "\uFEFFROAD\tSTATION\tOFFSET\tnote\nr1\t0+400.5\t2\tGrüße\n")]
    [InlineData("iso-8859-1", "Survey of March\n\nroute;measure;offset;note\nr1;400.5;2;Grüße\n")]
    public void A_table_as_people_save_it_gives_the_same_point(string encoding, string table)
    {
        var placed = Place(Encoding.GetEncoding(encoding).GetBytes(table));

        Converted.AssertJson("[500400.5,5699998]", placed.Geometry!["coordinates"]);
        Assert.Equal("Grüße", (string?)placed.Properties["note"]);
    }

    [Fact]
    public void Two_distances_give_a_line_on_a_route_whose_fields_calibrate_it()
    {
        var placed = Place("route,from_km,to_km\nA1,11,13\n"u8.ToArray(), new() { NameField = "code", Method = "kilopoint", StartField = "from", EndField = "to" });

        Converted.AssertJson("[[500500,5700000],[501000,5700000],[501000,5700500]]", placed.Geometry!["coordinates"]);
    }

    [Fact]
    public void Points_get_their_nearest_route_and_their_distance()
    {
        var placed = Place("x,y\n499997,5700600\n"u8.ToArray(), crs: "EPSG:32632").Properties;

        Assert.Equal(("r2", 100, -3), ((string?)placed["route"], (double)placed["at"]!, (double)placed["lateral"]!));
    }

    [Fact]
    public void Points_on_another_datum_tell_of_their_shift_and_a_wrong_one_of_its_line()
    {
        Assert.Contains("crs/datum-shift", Place("x,y\n3500070,5702400\n"u8.ToArray(), crs: "EPSG:5677").Rules);
        Assert.Equal(3, Assert.Throws<GeomarkException>(() => Place("x,y\n3500070,5702400\n9e9,9e9\n"u8.ToArray(), crs: "EPSG:5677")).Finding.Location.Line);
    }

    [Fact]
    public void Of_many_routes_the_nearest_is_found_and_at_a_junction_the_first()
    {
        // Streets of 10 m run east from each point of a grid, listed in a scattered order.
        List<(int X, int Y)> starts = [.. Enumerable.Range(0, 900).Select(i => i * 7 % 900).Select(i => (i % 30 * 10, i / 30 * 10))];
        var index = new RouteIndex(starts.ConvertAll(at => new Route(new LineGeometry(new([at.X, at.Y, at.X + 10, at.Y], 2, null))) { Name = $"{at}" }));

        Assert.All(starts, at => Assert.Equal($"{at}", index.Nearest(_ => new(at.X + 3, at.Y + 4)).Name));
        Assert.All(starts, at => Assert.Equal($"{starts.Find(each => each == at || each == (at.X - 10, at.Y))}", index.Nearest(_ => new(at.X, at.Y + 1)).Name));
    }

    [Fact]
    public void A_row_that_cannot_be_placed_is_kept_and_named_by_its_line()
    {
        var placed = Place("route,at\nr1,2500\nr9,1\nr1,\"1,250\"\nr1,1\n"u8.ToArray());

        Assert.Equal([false, false, false, true], placed.Features.Select(feature => feature["geometry"] is not null));
        Assert.Equal([2, 3, 4], placed.Findings.Where(finding => finding.Rule == "linear/not-placed").Select(finding => finding.Location.Line));
    }

    [Theory]
    [InlineData("route,note\nr1,x\n")]
    [InlineData("route,at,chainage\nr1,1,2\n")]
    public void A_table_without_one_clear_distance_is_refused(string table) =>
        Assert.Equal("linear/columns", Assert.Throws<GeomarkException>(() => Place(Encoding.UTF8.GetBytes(table))).Finding.Rule);

    private static Converted Place(byte[] table, RouteOptions? options = null, string? crs = null)
    {
        using var files = new Scratch();
        using var roads = GeoFile.Open(files.Write("roads.gml", Roads));
        using var events = RouteNetwork.Read(roads, options).Place(GeoFile.Open(files.Write("events.csv", table), new() { SourceCrs = crs }));
        var result = events.ConvertTo(files["out.geojson"], GmlText.InUtm);
        return new(File.ReadAllText(files["out.geojson"]), [.. result.Findings.Findings]);
    }
}
