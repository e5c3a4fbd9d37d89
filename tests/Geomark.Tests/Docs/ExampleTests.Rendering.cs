using Geomark.Rendering;
using Geomark.Rendering.Labels;

namespace Geomark.Tests.Docs;

public sealed partial class ExampleTests
{
    [Fact]
    public void Drawing_a_map()
    {
        var map = GeoPicture.Render("samples/valley.gml", "valley.svg", new RenderOptions { Width = 800 });
        Console.WriteLine($"{map.FeatureCount} features in {map.Crs}");

        Assert.Equal(["22 features in EPSG:25832"], Printed);
    }

    [Fact]
    public void Placing_labels()
    {
        Label[] labels = [new(Shape.Point(50, 50), 30, 7), new(Shape.Point(60, 50), 30, 7) { Priority = 1 }];
        foreach (var placed in LabelPlacer.Place(labels, new LabelOptions { Seed = 1 }))
            Console.WriteLine($"{placed?.Box.Bounds} {placed?.IsFree}");

        Assert.Equal(["True", "True"], Printed.Select(line => line.Split(' ')[^1]));
    }
}
