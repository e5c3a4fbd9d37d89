using Geomark.Geometries;
using Geomark.Gml;

namespace Geomark.Tests.Docs;

public sealed partial class ExampleTests
{
    [Fact]
    public void Locating_along_a_route()
    {
        var road = GmlFile.Load("samples/route.gml").Routes()[0];
        var place = road.Locate(new LinearPosition(0.4, Lateral: 5), LinearMethod.Named("kilopoint"));
        Console.WriteLine($"{place} is at {road.Project(place).Distance} m");

        Assert.Equal(["(405400, 5756995) is at 400 m"], Printed);
    }

    [Fact]
    public void Triangulating()
    {
        var corners = new LineGeometry(new PositionList([0, 0, 10, 100, 0, 20, 0, 100, 30], 3, null));
        var ground = Triangulation.Of([new TinPart(TinPartKind.Breakline, corners)]);
        Console.WriteLine(ground.HeightAt(50, 25));

        Assert.Equal(["20"], Printed);
    }

    [Fact]
    public void Sampling_a_coverage()
    {
        var rain = GmlFile.Load("samples/rain.gml").Coverages()[0];
        var index = rain.Grid!.IndexAt(405400, 5757400)!;
        Console.WriteLine($"{rain.At(index).Properties["rain"]} {rain.Bands[0].Uom} at {rain.Grid.PositionOf(index)}");

        Assert.Equal(["62.5 mm at (405500, 5757500)"], Printed);
    }
}
