using Geomark.Annotations;
using Geomark.Geometries;
using Geomark.Rendering;
using Geomark.Styles;
using Geomark.Tests.Cli;
using Geomark.Tests.Rendering;

namespace Geomark.Tests.Annotations;

public sealed class DrawingTests : IDisposable
{
    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void The_connector_runs_from_the_labels_edge_to_the_border_of_the_location()
    {
        _shell.Files.Write("q.png", Picture.Quarters(400));
        _shell.Output("geomark annotate add n.gml --image q.png --box 40,40,140,140 --poi 50,130 --label-at 300,100 --text Shed --connector arrow "
            + "--location-style 'stroke: black; stroke-width: 4' --connector-style 'stroke: #ff00ff; stroke-width: 4' --text-style 'background-color: #00ffff'");
        var picture = Picture.Png(_shell.Files["n.gml"], new() { Image = _shell.Files["q.png"] });

        // The border, the inside, the connector, its head, beside the connector, the plate of the label, and past the label.
        Assert.Equal("000000 ff0000 ff00ff ff00ff 00ff00 00ffff 00ff00", picture.At(40, 90, 100, 100, 240, 100, 156, 105, 240, 106, 300, 89, 340, 100));
    }

    [Fact]
    public void Annotations_keep_their_own_CRS_when_that_of_the_data_is_named()
    {
        // 9° east is the central meridian of UTM zone 32, and 52° north is 5,761,038 m up it.
        _shell.Files.Write("wells.csv", "x,y\n499900,5760900\n500100,5761100\n");

        var svg = _shell.Output("geomark annotate add n.gml --point 9,52 --text Here && geomark render wells.csv - --source-crs EPSG:25832 --annotations n.gml --bbox 8.99,51.99,9.01,52.01");

        Assert.Contains(">Here</text>", svg, StringComparison.Ordinal);
    }

    // The image is 400 m wide, and has 9° east, 52° north in its middle.
    [Theory]
    [InlineData("n.gml", "--point 9,52")]
    [InlineData("n.atom", "--point 9,52")]
    [InlineData("n.gml", "--pixels --point 200,200")]
    public void The_CRS_of_a_world_file_does_not_replace_that_of_stored_positions(string name, string place)
    {
        _shell.Files.Write("q.png", Picture.Quarters(400));
        _shell.Output($"geomark annotate add {name} {place} --text Here");
        _shell.Files.Write("q.pgw", "1 0 0 -1 499800.5 5761237.5");
        var before = AnnotationFile.Load(_shell.Files[name]).Annotations[0].Anchor.Location!;

        _shell.Output($"geomark annotate place {name} --image q.png --source-crs EPSG:25832");

        var after = AnnotationFile.Load(_shell.Files[name]).Annotations[0];
        Assert.Equal((before.Crs, ((PointGeometry)before).Positions[0]), (after.Anchor.Location!.Crs, ((PointGeometry)after.Anchor.Location).Positions[0]));
        Assert.Equal(before.Crs, after.Label.Position!.Crs);
    }

    [Fact]
    public void Pixels_are_converted_by_way_of_a_world_file_in_the_source_CRS()
    {
        _shell.Files.Write("q.png", Picture.Quarters(400));
        _shell.Output("geomark annotate add n.gml --pixels --point 200,200 --text Here");
        _shell.Files.Write("q.pgw", "1 0 0 -1 499800.5 5761237.5");

        _shell.Output("geomark convert n.gml n.kml --image q.png --source-crs EPSG:25832");

        Assert.Matches(@"<coordinates>9,(52\.0000|51\.9999)\d*</coordinates>", File.ReadAllText(_shell.Files["n.kml"]));
    }

    [Theory]
    [InlineData("n.gml")]
    [InlineData("n.jsonld")]
    public void Placed_labels_avoid_each_other_and_the_shapes_and_a_fixed_one_stays(string name)
    {
        var (file, random) = (new AnnotationFile(AnnotationEncodings.ForPath(name)!.Value), new Random(5));
        static PointGeometry At(double x, double y) => new(PositionList.Of([new(x, y)], Anchor.Pixels));
        for (var i = 0; i < 20; i++)
        {
            file.Add(new($"n{i}", new() { Location = At(300 + (200 * random.NextDouble()), 300 + (200 * random.NextDouble())), Ellipse = new(12, 8) })
            {
                Label = new() { Text = $"Note number {i}", Position = i == 0 ? At(400, 250) : null, TextSymbolizer = CssStyle.Parse("background-color: #abcdef") },
            });
        }
        file.Save(_shell.Files[name], cancellation: TestContext.Current.CancellationToken);
        _shell.Files.Write("q.png", Picture.Quarters(800));
        _shell.Output($"geomark annotate place {name} --image q.png");

        var placed = AnnotationFile.Load(_shell.Files[name]).Annotations;
        var plates = Picture.Of(_shell.Files[name], new() { Image = _shell.Files["q.png"] }).Named("path").Where(path => path.Attribute("fill")?.Value == "#abcdef")
            .Select(path => SvgGeometry.Numbers(path.Attribute("d")!.Value)).ToList();
        var boxes = placed.Zip(plates, (each, corners) => each.Label.Position!.Positions[0] is var (x, y, _) ? new Bounds(x + corners[0], y + corners[1], x - corners[0], y - corners[1]) : default).ToList();
        Assert.Equal((new Position(400, 250), false), (placed[0].Label.Position!.Positions[0], placed[0].Label.IsAutomatic));
        Assert.Equal(20, boxes.Count);
        Assert.All(boxes, box => Assert.Equal((1, 0), (boxes.Count(other => other.Touches(box)), placed.Count(each => each.Anchor.Outline!.Envelope()!.Value.Grown(-3).Touches(box)))));
    }

    [Fact]
    public void Annotations_are_drawn_over_the_features_of_another_file()
    {
        _shell.Output("geomark annotate add n.geojson --feature samples/parcels.gml#parcel.2 --text Disputed");

        Assert.Contains(">Disputed<", _shell.Output("geomark render samples/parcels.gml - --annotations n.geojson"), StringComparison.Ordinal);
        Assert.Single(Picture.Of(_shell.Files["n.geojson"], new()).Texts, text => text == "Disputed");
    }
}
