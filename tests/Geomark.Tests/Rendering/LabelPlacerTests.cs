using Geomark.Geometries;
using Geomark.Rendering.Labels;

namespace Geomark.Tests.Rendering;

public class LabelPlacerTests
{
    [Fact]
    public void A_point_is_labelled_above_and_to_the_right() => Assert.Equal(new Bounds(100, 90, 130, 100), Only(At(100, 100)).Box.Bounds);

    [Fact]
    public void A_label_stays_in_the_frame() =>
        Assert.Equal(new Bounds(160, 5, 190, 15), Only(At(190, 5), new() { Frame = new(0, 0, 200, 200) }).Box.Bounds);

    [Fact]
    public void Priority_decides_which_optional_label_is_left_out()
    {
        var placed = LabelPlacer.Place([.. new[] { 3, 1, 5, 4, 2 }.Select(priority => At(0, 0) with { IsOptional = true, Priority = priority })]);
        Assert.Equal([true, false, true, true, true], placed.Select(label => label is { IsFree: true }));
        Assert.Equal(new Bounds(0, -10, 30, 0), placed[2]!.Value.Box.Bounds);
    }

    [Fact]
    public void Labels_that_must_be_placed_overlap_and_say_so() =>
        Assert.Equal(2, LabelPlacer.Place([.. Enumerable.Repeat(At(0, 0), 5)]).Count(label => label is { IsFree: false }));

    [Fact]
    public void A_label_steps_aside_for_one_that_has_no_other_place()
    {
        var placed = LabelPlacer.Place([At(0, 0) with { Priority = 1 }, At(15, -6) with { Placement = LabelPlacement.Centred, IsOptional = true }]);
        Assert.Equal([new Bounds(0, 0, 30, 10), new Bounds(0, -11, 30, -1)], placed.Select(label => label!.Value.Box.Bounds));
    }

    [Fact]
    public void A_fixed_label_stays_and_is_avoided()
    {
        var placed = LabelPlacer.Place([At(0, 0) with { Priority = 9 }, At(100, -5) with { FixedAt = new(20, -5) }]);
        Assert.Equal([new Bounds(0, 0, 30, 10), new Bounds(5, -10, 35, 0)], placed.Select(label => label!.Value.Box.Bounds));
        Assert.Equal(new Leader(new(35, -5), new(100, -5)), placed[1]!.Value.Leader);
    }

    [Fact]
    public void A_label_leaves_an_obstacle_on_a_leader_or_is_left_out()
    {
        var options = new LabelOptions { Obstacles = [Shape.Box(new(-50, -20, 50, 20))] };
        Assert.Null(LabelPlacer.Place([At(0, 0) with { IsOptional = true }], options)[0]);
        Assert.False(Only(At(0, 0), options).IsFree);

        var moved = Only(At(0, 0) with { Reach = 100 }, options);
        Assert.True(moved.IsFree);
        Assert.Equal(20, Math.Abs(moved.Leader!.From.Y), 9);
        Assert.Equal(new Position(0, 0), moved.Leader.To);
    }

    [Fact]
    public void A_soft_obstacle_is_avoided_only_if_there_is_a_choice()
    {
        var label = At(0, 0) with { IsOptional = true };
        Assert.Equal(new Bounds(-30, -10, 0, 0), Only(label, new() { SoftObstacles = [Shape.Line([new(9, -500), new(9, 500)])] }).Box.Bounds);
        Assert.Equal(new Bounds(0, -10, 30, 0), Only(label, new() { SoftObstacles = [Shape.Box(new(-99, -99, 99, 99))] }).Box.Bounds);
    }

    [Fact]
    public void A_line_is_labelled_upright_above_the_middle_of_what_shows()
    {
        var box = Only(new(Shape.Line([new(1000, 1000), new(0, 0)], width: 2), 30, 10), new() { Frame = new(0, 0, 200, 200) }).Box;
        Assert.Equal(45, box.Angle, 9);
        Assert.Equal(100 + (6 / Math.Sqrt(2)), box.X, 9);
        Assert.Equal(100 - (6 / Math.Sqrt(2)), box.Y, 9);
    }

    [Fact]
    public void A_line_is_not_labelled_at_its_bend() =>
        Assert.Equal(0, Only(new(Shape.Line([new(0, 0), new(100, 0), new(100, 100)]), 30, 10)).Box.Angle % 90);

    [Fact]
    public void A_polygon_is_labelled_inside_and_not_in_its_hole()
    {
        Position[] outer = [new(0, 0), new(200, 0), new(200, 100), new(0, 100)];
        Assert.Equal(new LabelBox(100, 50, 30, 10), Only(new(Shape.Polygon(outer), 30, 10)).Box);
        var beside = Only(new(Shape.Polygon(outer, [new(5, 5), new(140, 5), new(140, 95), new(5, 95)]), 30, 10));
        Assert.Equal(new LabelBox(170, 50, 30, 10), beside.Box);
    }

    [Fact]
    public void A_label_that_must_fit_is_left_out_of_a_small_shape()
    {
        Shape[] small = [Shape.Polygon([[new(0, 0), new(40, 0), new(0, 15)]]), Shape.Line([new(0, 50), new(20, 50)])];
        Assert.Equal([null, null], LabelPlacer.Place([.. small.Select(shape => new Label(shape, 30, 10) { IsOptional = true, MustFit = true })]));
    }

    [Fact]
    public void A_label_beside_a_polygon_is_clear_of_it() =>
        Assert.Equal(new Bounds(80, -10, 110, 0), Only(new(Shape.Box(new(0, 0, 80, 40)), 30, 10) { Placement = LabelPlacement.Beside }).Box.Bounds);

    [Fact]
    public void A_crowded_page_is_the_same_each_time_and_its_overlaps_are_told_truly()
    {
        var random = new Random(7);
        Label[] labels = [.. Enumerable.Range(0, 1000).Select(_ => At(random.NextDouble() * 792, random.NextDouble() * 612) with { Height = 7 })];
        var placed = LabelPlacer.Place(labels, new() { Seed = 3 });
        Assert.Equal(placed, LabelPlacer.Place(labels, new() { Seed = 3 }));

        var boxes = placed.Select(label => label!.Value.Box).ToArray();
        var free = boxes.Select(box => boxes.Count(other => Math.Abs(other.X - box.X) < 30 && Math.Abs(other.Y - box.Y) < 7) == 1).ToArray();
        Assert.Equal(free, placed.Select(label => label!.Value.IsFree));
    }

    [Fact]
    public void Labels_that_must_overlap_spoil_as_few_as_trying_every_arrangement_does()
    {
        var random = new Random(5);
        for (var layout = 0; layout < 10; layout++)
        {
            (int X, int Y)[] points = [.. Enumerable.Range(0, 7).Select(_ => (random.Next(25), random.Next(9)))];
            int FreeIn(int corners)
            {
                var boxes = points.Select((point, i) => (X: point.X - (30 * ((corners >> (2 * i)) & 1)), Y: point.Y - (10 * ((corners >> ((2 * i) + 1)) & 1)))).ToArray();
                return boxes.Count(box => boxes.Count(other => Math.Abs(other.X - box.X) < 30 && Math.Abs(other.Y - box.Y) < 10) == 1);
            }

            var placed = LabelPlacer.Place([.. points.Select(point => At(point.X, point.Y))]);
            Assert.Equal(Enumerable.Range(0, 1 << 14).Max(FreeIn), placed.Count(label => label!.Value.IsFree));
        }
    }

    [Fact]
    public void Every_label_of_a_heap_gets_a_place() => Assert.All(LabelPlacer.Place([.. Enumerable.Repeat(At(0, 0), 3000)]), label => Assert.NotNull(label));

    [Fact]
    public void Optional_labels_of_any_size_and_angle_never_overlap()
    {
        var random = new Random(11);
        Position Anywhere() => new(random.Next(400), random.Next(400));
        Label[] labels = [.. Enumerable.Range(0, 300).Select(i => new Label(
            (i % 3) switch { 0 => Shape.Point(random.Next(400), random.Next(400), 3), 1 => Shape.Line([Anywhere(), Anywhere()]), _ => Shape.Polygon([[Anywhere(), Anywhere(), Anywhere()]]) },
            random.Next(1, i % 20 == 0 ? 300 : 40),
            random.Next(1, 15)) { IsOptional = true, Reach = 30, Priority = i % 4 })];

        var boxes = LabelPlacer.Place(labels, new() { Frame = new(0, 0, 400, 400) }).OfType<PlacedLabel>().Select(label => Outline(label.Box)).ToArray();
        Assert.InRange(boxes.Length, 150, 300);
        Assert.All(boxes, box => Assert.Single(boxes, other => other.Intersects(box)));
    }

    [Fact]
    public void A_label_without_area_is_a_mistake() => Assert.Throws<ArgumentException>(() => LabelPlacer.Place([At(0, 0) with { Width = double.NaN }]));

    private static Label At(double x, double y) => new(Shape.Point(x, y), 30, 10) { Placement = LabelPlacement.Corners };

    private static PlacedLabel Only(Label label, LabelOptions? options = null) => LabelPlacer.Place([label], options)[0]!.Value;

    private static NetTopologySuite.Geometries.Geometry Outline(LabelBox box)
    {
        var (across, down) = ((box.Width / 2) - 1e-6, (box.Height / 2) - 1e-6);
        var level = NetTopologySuite.Geometries.GeometryFactory.Default.ToGeometry(new(-across, across, -down, down));
        return NetTopologySuite.Geometries.Utilities.AffineTransformation.RotationInstance(double.DegreesToRadians(box.Angle)).Translate(box.X, box.Y).Transform(level);
    }
}
