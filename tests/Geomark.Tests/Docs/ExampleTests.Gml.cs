using Geomark.Geometries;
using Geomark.Gml;

namespace Geomark.Tests.Docs;

public sealed partial class ExampleTests
{
    [Fact]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "xUnit1051", Justification = "The manual shows the call as users write it.")]
    public void Editing_gml()
    {
        var file = GmlFile.Load("samples/parcels.gml");
        var parcel = (AbstractFeature)file.Find("parcel.1")!;
        parcel.Names.Add(new Code("Mill Field"));
        parcel.SetText("use", "garden");
        var outline = file.GeometryOf(parcel.Descendants<Polygon>().First())!;
        Console.WriteLine($"{parcel.TextOf("number")}: {outline.Area():0} m2");
        file.Save("edited.gml");

        Assert.Equal(["0041: 1200 m2"], Printed);
        var saved = (AbstractFeature)GmlFile.Load("edited.gml").Find("parcel.1")!;
        Assert.Equal(("Mill Field", "garden", "name"), (saved.NameIn(), saved.TextOf("use"), saved.Element.FirstElement!.Name.LocalName));
    }

    // 75 m along the arc is 0.75 radians past west of its centre, (405000, 5757100).
    [Fact]
    public void Measuring_a_curve()
    {
        using var roads = GeoFile.Open("samples/road.gml");
        var axis = (CurveGeometry)roads.First().Geometry!;
        var station = axis.PointAt(75);
        var line = (LineGeometry)axis.Linearise(maxDeviation: 0.001);
        Console.WriteLine($"{axis.Length():0} m, station at {station.X:0} {station.Y:0}");

        Assert.Equal(["207 m, station at 404927 5757032"], Printed);
        Assert.Equal(axis.Length(), line.Length(), 0.002);
    }
}
