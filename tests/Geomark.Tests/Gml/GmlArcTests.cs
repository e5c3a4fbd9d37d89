using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

public class GmlArcTests
{
    private const string Centre = "<gml:pos>500000 5000000</gml:pos>";

    /// <summary>Each is a part of the circle of radius 100 m about (500000, 5000000), from one angle to another anticlockwise from east.</summary>
    [Theory]
    [InlineData("<gml:Arc><gml:posList>500100 5000000 500060 5000080 499900 5000000</gml:posList></gml:Arc>", 0, 180)]
    [InlineData("<gml:ArcString><gml:posList>500100 5000000 500060 4999920 500000 4999900 499900 5000000 500000 5000100</gml:posList></gml:ArcString>", 0, -270)]
    [InlineData("<gml:Circle><gml:posList>500100 5000000 500000 4999900 499900 5000000</gml:posList></gml:Circle>", 0, -360)]
    [InlineData("<gml:ArcByBulge><gml:posList>499900 5000000 500100 5000000</gml:posList><gml:bulge>100</gml:bulge><gml:normal>1</gml:normal></gml:ArcByBulge>", 180, 0)]
    [InlineData("<gml:ArcByBulge><gml:posList>499900 5000000 500100 5000000</gml:posList><gml:bulge>50</gml:bulge><gml:normal>0 -2</gml:normal></gml:ArcByBulge>", 180, 360)]
    [InlineData($"<gml:ArcByCenterPoint>{Centre}<gml:radius uom='km'>0.1</gml:radius><gml:startAngle uom='deg'>90</gml:startAngle><gml:endAngle uom='deg'>360</gml:endAngle></gml:ArcByCenterPoint>", 90, 360)]
    [InlineData($"<gml:ArcByCenterPoint>{Centre}<gml:radius uom='m'>100</gml:radius><gml:startAngle uom='gon'>100</gml:startAngle><gml:endAngle uom='gon'>-100</gml:endAngle></gml:ArcByCenterPoint>", 90, -90)]
    [InlineData($"<gml:CircleByCenterPoint>{Centre}<gml:radius uom='urn:ogc:def:uom:EPSG::9001'>100</gml:radius></gml:CircleByCenterPoint>", 0, 360)]
    public void Every_kind_of_arc_stays_within_the_deviation(string segment, double from, double to)
    {
        var result = Convert(Curve(segment, Utm), InUtm with { MaxDeviation = 0.05 });
        var line = Positions(result.Geometry).Select(position => (X: position[0] - 500_000, Y: position[1] - 5_000_000)).ToList();
        Assert.Equal(100 * double.CosPi(from / 180), line[0].X, 1e-5);
        Assert.Equal(100 * double.SinPi(from / 180), line[0].Y, 1e-5);
        Assert.All(line, point => Assert.Equal(100, double.Hypot(point.X, point.Y), 1e-5));
        var chords = line.Zip(line.Skip(1)).ToList();
        Assert.All(chords, chord => Assert.InRange(double.Hypot((chord.First.X + chord.Second.X) / 2, (chord.First.Y + chord.Second.Y) / 2), 99.95, 100));
        var turned = chords.Sum(chord => Math.IEEERemainder(Math.Atan2(chord.Second.Y, chord.Second.X) - Math.Atan2(chord.First.Y, chord.First.X), Math.Tau));
        Assert.Equal(to - from, double.RadiansToDegrees(turned), 1e-4);
        Assert.Contains("geometry/linearised", result.Rules);
    }

    [Fact]
    public void Angles_turn_from_the_first_axis_of_a_northing_first_grid()
    {
        var arc = "<gml:ArcByCenterPoint><gml:pos>480000 610000</gml:pos><gml:radius uom='m'>10</gml:radius><gml:startAngle uom='deg'>0</gml:startAngle><gml:endAngle uom='deg'>90</gml:endAngle></gml:ArcByCenterPoint>";
        var line = Positions(Convert(Curve(arc, "srsName='urn:ogc:def:crs:EPSG::2180'"), new() { TargetCrs = "EPSG:2180" }).Geometry);
        Assert.Equal([610_000, 480_010], line[0]);
        Assert.Equal([610_010, 480_000], line[^1]);
    }

    [Fact]
    public void An_aviation_arc_runs_between_bearings_at_a_geodesic_distance()
    {
        var arc = "<gml:ArcByCenterPoint><gml:pos>55 -36</gml:pos><gml:radius uom='[nmi_i]'>25</gml:radius><gml:startAngle uom='deg'>-60</gml:startAngle><gml:endAngle uom='deg'>140</gml:endAngle></gml:ArcByCenterPoint>";
        var ways = Geod(Positions(Convert(Curve(arc, LatLon), new() { MaxDeviation = 5 }).Geometry).Select(end => (-36.0, 55.0, end[0], end[1])));
        Assert.All(ways, way => Assert.Equal(25 * 1852, way.Distance, 0.002));
        Assert.Equal(-60, ways[0].Azimuth, 1e-5);
        Assert.Equal(140, ways[^1].Azimuth, 1e-5);
        Assert.Equal(ways.Select(way => way.Azimuth).Order(), ways.Select(way => way.Azimuth));
    }

    [Fact]
    public void A_geodesic_keeps_its_azimuth_from_the_start()
    {
        var line = Positions(Convert(Curve("<gml:Geodesic><gml:posList>50 -40 52 -10</gml:posList></gml:Geodesic>", LatLon), new() { MaxDeviation = 100 }).Geometry);
        var ways = Geod(line.Skip(1).Select(end => (-40.0, 50.0, end[0], end[1])));
        Assert.InRange(line.Length, 20, 200);
        Assert.All(ways, way => Assert.Equal(ways[^1].Azimuth, way.Azimuth, 1e-5));
    }

    [Fact]
    public void A_radius_in_an_unknown_unit_is_not_guessed_on_the_ellipsoid()
    {
        var result = Convert(Curve("<gml:CircleByCenterPoint><gml:pos>50 8</gml:pos><gml:radius uom='league'>2</gml:radius></gml:CircleByCenterPoint>", LatLon));
        Assert.Null(result.Geometry);
        Assert.Contains("'league'", result.Finding("geometry/invalid").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_deviation_that_needs_too_many_points_costs_only_that_feature_its_precision()
    {
        var circle = Curve($"<gml:CircleByCenterPoint>{Centre}<gml:radius uom='km'>100</gml:radius></gml:CircleByCenterPoint>", Utm);
        var result = FromText(Collection(Located(circle), Located(Point("1 2"), "s2")), new() { MaxDeviation = 1e-12 });

        Assert.Equal((2, 2), (result.Features.Length, result.Finding("geometry/too-many-points").Location.Line));
        Assert.Contains("within 0.01 m instead", result.Finding("geometry/too-many-points").Message, StringComparison.Ordinal);
        Assert.InRange(Positions(result.Features[0]["geometry"]).Length, 7000, 8000);
    }

    private static List<(double Azimuth, double Distance)> Geod(IEnumerable<(double X1, double Y1, double X2, double Y2)> lines)
    {
        var input = string.Concat(lines.Select(line => FormattableString.Invariant($"{line.Y1} {line.X1} {line.Y2} {line.X2}\n")));
        return [.. Tool.Numbers("geod", ["-I", "+ellps=WGS84", "-f", "%.9f", "-F", "%.4f"], input).Select(row => (row[0], row[2]))];
    }
}
