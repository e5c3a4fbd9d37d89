using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Gml;
using static Geomark.Tests.Gml.GmlText;

namespace Geomark.Tests.Gml;

public class GmlCompactTests
{
    private static string Sample => Folders.Shared("corpus/gml/written-here/gml33-compact.gml");

    // In order: a pentagon, a rectangle, a triangle; arcs of radius 10; bulges of 5 over chords of 20, so of radius 12.5; points.
    [Fact]
    public void Every_compact_form_is_read()
    {
        var bulge = 25 * Math.Asin(0.8);
        var members = ((AggregateGeometry)GmlFile.Load(Sample).Geometries().Single().Geometry!).Members;
        Assert.Equal(
            [400, 200, 100, 10 * Math.PI, 20 * Math.PI, 20 * Math.PI, 5 * Math.PI, 20 * Math.PI, bulge, 2 * bulge, 0],
            members.Select(member => member.Area() + member.Length()),
            (expected, actual) => Math.Abs(expected - actual) < 1e-5);
        Assert.Equal(3, members[^1].PositionCount);
    }

    [Fact]
    public void Expanding_and_compacting_keep_the_geometry_and_stay_valid()
    {
        var file = GmlFile.Load(Sample);
        var (names, original) = (NamesIn(file), Converted.FromFile(Sample).Text);

        Assert.Equal((11, GmlVersion.Gml32), (file.Expand(), file.Version));
        OfficialSchemas.AssertValid(file.ToXml(), GmlVersion.Gml32);
        Assert.Equal(original, Converted.FromText(file.ToXml()).Text);

        Assert.Equal((11, GmlVersion.Gml33), (file.Compact(), file.Version));
        OfficialSchemas.AssertValid(file.ToXml(), GmlVersion.Gml33);
        Assert.Equal(original, Converted.FromText(file.ToXml()).Text);
        Assert.Equal(names, NamesIn(file));
    }

    [Fact]
    public void Real_files_describe_the_same_shapes_after_each_step()
    {
        static string Shapes(GmlFile file) => string.Join('\n', file.Geometries().Select(each => string.Join(' ', each.Geometry?.PositionLists.SelectMany(list => list.ToArray()) ?? [])));
        var compacted = 0;
        var paths = Directory.EnumerateFiles(Folders.Shared("corpus/gml"), "*.?ml", SearchOption.AllDirectories).Where(path => new FileInfo(path).Length < 100_000);
        foreach (var path in paths.Where(path => File.ReadAllText(path) is var text && text.Contains("/gml/3.2", StringComparison.Ordinal) && text.Contains(":posList", StringComparison.Ordinal)))
        {
            var file = GmlFile.Load(path);
            if (file.Version < GmlVersion.Gml32)
                continue;
            var before = Shapes(file);
            compacted += file.Compact(allMultiPoints: true);
            Assert.True(before == Shapes(file = GmlFile.Parse(file.ToXml())), $"Compacting changed {path}.");
            file.Expand();
            Assert.True(before == Shapes(GmlFile.Parse(file.ToXml())), $"Expanding changed {path}.");
        }
        Assert.InRange(compacted, 100, int.MaxValue);
    }

    [Theory]
    [InlineData("<gml:LinearRing><gml:posList>0 0 9 0 9 9 0 1</gml:posList></gml:LinearRing>")]
    [InlineData("<gml:LinearRing><!-- kept --><gml:posList>0 0 9 0 9 9 0 0</gml:posList></gml:LinearRing>")]
    [InlineData("<gml:LinearRing gml:id='linked'><gml:posList>0 0 9 0 9 9 0 0</gml:posList></gml:LinearRing>")]
    [InlineData("<gml:LinearRing><gml:name>A</gml:name><gml:posList>0 0 9 0 9 9 0 0</gml:posList></gml:LinearRing>")]
    [InlineData("<gml:LinearRing><gml:coordinates>0,0 9,0 9,9 0,0</gml:coordinates></gml:LinearRing>")]
    public void A_polygon_that_says_more_stays_as_it_is(string ring)
    {
        var file = GmlFile.Parse(Collection(Site($"<app:texture ring='#linked'/><app:shape><gml:Polygon {Utm}><gml:exterior>{ring}</gml:exterior></gml:Polygon></app:shape>")));
        var before = file.ToXml();
        Assert.Equal((0, before), (file.Compact(), file.ToXml()));
    }

    [Fact]
    public void A_dimension_that_only_the_closing_position_showed_is_stated()
    {
        var file = GmlFile.Parse(Document(Polygon("0 0 1 9 0 2 9 9 3 5 12 4 0 9 5 0 0 1", Utm)));
        file.Compact();
        Assert.Contains("<gml:posList srsDimension=\"3\">0 0 1 9 0 2 9 9 3 5 12 4 0 9 5<", file.ToXml(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_multi_point_in_an_applications_property_is_compacted_only_on_request()
    {
        var file = GmlFile.Parse(Collection(Located($"<gml:MultiPoint {Utm}><gml:pointMembers>{Point("1 2", "")}{Point("3.0 4", "")}</gml:pointMembers></gml:MultiPoint>")));
        Assert.Equal((0, 1), (file.Compact(), file.Compact(allMultiPoints: true)));
        Assert.Equal("1 2 3.0 4", file.Descendants<PosList>().Single().Element.Text);
    }

    [Fact]
    public void A_ring_of_points_is_closed_by_a_link()
    {
        var corners = $"<gml:pointProperty>{Point("0 0", "gml:id='a'")}</gml:pointProperty><gml:pos>4 0</gml:pos><gml:pos>0 3</gml:pos>";
        var file = GmlFile.Parse(Document($"<ce:SimpleTriangle xmlns:ce='http://www.opengis.net/gml/3.3/ce' {Utm}>{corners}</ce:SimpleTriangle>"));
        file.Expand();
        Assert.Equal("#a", file.Descendants<PointProperty>().Last().Point.Href);
        Assert.Equal(6, file.GeometryOf((Polygon)file.Root)!.Area());
    }

    [Fact]
    public void Older_gml_is_refused() => Assert.Equal(
        "gml/compact-version", Assert.Throws<GeomarkException>(() => GmlFile.Parse("<Point xmlns='http://www.opengis.net/gml'><pos>1 2</pos></Point>").Compact()).Finding.Rule);

    private static string[] NamesIn(GmlFile file) => [.. file.Root.Element.Descendants().Select(element => element.Name.ToString())];
}
