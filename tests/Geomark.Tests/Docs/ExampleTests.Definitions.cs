using Geomark.Gml;
using Geomark.Units;

namespace Geomark.Tests.Docs;

public sealed partial class ExampleTests
{
    [Fact]
    public void Relating_times()
    {
        var times = new GmlTimes(GmlFile.Load("samples/ferry.gml"));
        Console.WriteLine(times.Parse("#leaves").RelationsTo(times.Parse("#arrives")));

        Assert.Equal(["Before"], Printed);
    }

    [Fact]
    public void Converting_a_unit_of_a_dictionary()
    {
        var rod = GmlFile.Load("samples/units.gml").UnitNamed("Prussian rod");
        Console.WriteLine(rod.Convert(10, Unit.Metre));

        Assert.Equal(["37.662"], Printed);
    }

    [Fact]
    public void Running_a_projection()
    {
        var projection = DefinedCrs.Parse("EPSG:25832").FromBase!;
        Console.WriteLine(projection.Apply(52, 9)[0]);

        Assert.Equal(["500000"], Printed);
    }
}
