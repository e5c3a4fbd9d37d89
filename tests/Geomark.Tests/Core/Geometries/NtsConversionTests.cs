using Geomark.Geometries;
using NetTopologySuite.IO;

namespace Geomark.Tests.Core.Geometries;

public sealed class NtsConversionTests
{
    [Theory]
    [InlineData("POINT Z(1 2 3)")]
    [InlineData("LINESTRING(0 0,1.25 1)")]
    [InlineData("POLYGON((0 0,0 4,4 4,0 0),(1 2,1 3,2 3,1 2))")]
    [InlineData("MULTIPOINT((1 2),(3 4))")]
    [InlineData("MULTILINESTRING Z((0 0 1,1 1 2))")]
    [InlineData("MULTIPOLYGON(((0 0,0 4,4 4,0 0)))")]
    [InlineData("GEOMETRYCOLLECTION(POINT(1 2),MULTIPOINT((3 4)))")]
    public void There_and_back_changes_nothing(string text)
    {
        var original = new WKTReader().Read($"SRID=25832;{text}");
        var ours = original.ToGeomark()!;
        var back = ours.ToNetTopologySuite();
        Assert.Equal((25832, (int)original.Dimension), (ours.Crs!.EpsgCode, ours.Dimension));
        Assert.Equal((25832, new WKTWriter(3).Write(original)), (back.SRID, new WKTWriter(3).Write(back)));
    }

    [Fact]
    public void An_empty_geometry_is_null() => Assert.Null(new WKTReader().Read("POLYGON EMPTY").ToGeomark());

    [Fact]
    public void Arcs_are_linearised_on_the_way()
    {
        var circle = new LineGeometry(new PositionList([10, 0, 0, 10, -10, 0, 0, -10, 10, 0], 2, null), Interpolation.CircularArc);
        Assert.InRange(new PolygonGeometry(circle).ToNetTopologySuite(0.001).Area, Math.PI * 9.999 * 9.999, Math.PI * 100);
    }
}
