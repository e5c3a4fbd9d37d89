using System.Net;
using System.Net.Sockets;
using Geomark.Crs;
using Geomark.Crs.Proj;
using Geomark.Findings;
using static Geomark.Crs.CoordinateReferenceSystem;

namespace Geomark.Tests.Core.Crs;

public class ProjTests
{
    private const string NewZealandMapGrid = "EPSG:27200";

    [Fact]
    public void Codes_beyond_the_table_agree_with_cs2cs()
    {
        if (OwnProcess.PassedWithProj())
            return;

        Assert.Null(ProjDefinitions.Obstacle);
        (string Name, bool IsGeographic, bool IsNorthFirst, double Unit)[] systems =
        [
            (NewZealandMapGrid, false, false, 1),
            ("EPSG:5224", false, false, 1),
            ("ESRI:102718", false, false, 1200.0 / 3937),
            ("ESRI:104104", true, true, 1),
            ("IGNF:LAMB93", false, false, 1),
            ("IGNF:NTFPGRAD", true, false, 0.9),
        ];
        foreach (var (name, isGeographic, isNorthFirst, unit) in systems)
        {
            var crs = Parse(name);
            Assert.Equal((name, true, isGeographic, isNorthFirst), (crs.Name, crs.IsKnown, crs.IsGeographic, crs.IsNorthFirst));
            Assert.Equal(unit, crs.Horizontal!.Unit, 1e-12);
            Cs2cs.AssertAgreesOn(name);
        }

        Assert.Same(Parse("IGNF:LAMB93"), Parse("urn:ogc:def:crs:IGNF::LAMB93"));
        Assert.Equal((true, false), (Parse("IGNF:LAMB93").Covers(700_000, 6_600_000), Parse("IGNF:LAMB93").Covers(6_600_000, 700_000)));
        Assert.DoesNotContain("install", Refusal("EPSG:99999").Message, StringComparison.Ordinal);
        Assert.Equal("crs/proj", Refusal("ESRI:104905").Rule); // On Mars.
        Assert.Equal("crs/proj", Refusal("EPSG:2218").Rule); // A west-oriented cone, which PROJ describes but cannot compute.
        Assert.True(Parse("EPSG:2218").Covers(0, 0));
    }

    [Fact]
    public void Threads_share_a_transformation_which_names_every_shift_used()
    {
        if (OwnProcess.PassedWithProj())
            return;

        double[][] places = [[40.4, -3.7, 0], [48.9, 2.3, 0], [39.9, 32.9, 0]];
        var expected = Cs2cs.Run("EPSG:4230", "EPSG:4326", places);
        var transformation = CoordinateTransformation.Create(Parse("EPSG:4230"), Wgs84, useProj: true, default);
        Parallel.For(0, 3000, i =>
        {
            double[] position = [places[i % 3][1], places[i % 3][0]];
            transformation.Transform(position, 2);
            Assert.Equal(0, double.Hypot(position[0] - expected[i % 3][1], position[1] - expected[i % 3][0]), 1e-10);
        });

        var message = Assert.Single(transformation.FindingsAt(default)).Message;
        Assert.Contains("'ED50 to WGS 84 (28)' (accurate to 1.5 m)", message, StringComparison.Ordinal);
        Assert.Contains("'ED50 to WGS 84 (17)' (accurate to 2 m)", message, StringComparison.Ordinal);
        Assert.Contains("'ED50 to WGS 84 (30)' (accurate to 2 m)", message, StringComparison.Ordinal);
        Assert.True(double.IsNaN(Cs2cs.Ours("EPSG:25832", "EPSG:4326", [[1e9, 1e9, 0]], useProj: true)[0][0]));
    }

    [Fact]
    public void Heights_go_through_a_geoid_where_its_grid_is_installed()
    {
        var grids = Directory.CreateTempSubdirectory();
        try
        {
            // A level geoid 40 m above the ellipsoid, in NOAA's GTX format: south, west, two steps, rows, columns, values.
            byte[][] fields = [.. new[] { 40.0, 0, 10, 10 }.Select(BitConverter.GetBytes), .. Enumerable.Repeat(BitConverter.GetBytes(2), 2), .. Enumerable.Repeat(BitConverter.GetBytes(40f), 4)];
            File.WriteAllBytes(Path.Combine(grids.FullName, "egm96_15.gtx"), [.. fields.SelectMany(Enumerable.Reverse)]);
            if (OwnProcess.PassedWithProj(("PROJ_USER_WRITABLE_DIRECTORY", grids.FullName)))
                return;
        }
        finally
        {
            grids.Delete(recursive: true);
        }

        Assert.Equal(140, Cs2cs.Ours("EPSG:4326+5773", "EPSG:4326", [[45, 5, 100]], useProj: true)[0][2], 1e-6);

        double[] inFeet = [2_510_000, 6_023_150, 100];
        var withoutGrid = CoordinateTransformation.Create(Parse($"{NewZealandMapGrid}+8228"), Wgs84, useProj: false, default);
        withoutGrid.Transform(inFeet, 3);
        Assert.Equal(30.48, inFeet[2], 1e-9);
        Assert.Equal([("crs/datum-shift", Severity.Info), ("crs/height", Severity.Info)], withoutGrid.FindingsAt(default).Select(finding => (finding.Rule, finding.Severity)));
    }

    [Fact]
    public void A_CRS_that_a_file_defines_reaches_a_code_that_only_PROJ_knows()
    {
        if (OwnProcess.PassedWithProj())
            return;

        var own = CrsText.CrsTexts.Read("""
            PROJCS["site",GEOGCS["g",DATUM["WGS_1984",SPHEROID["s",6378137,298.257223563]],UNIT["degree",0.0174532925199433]],
            PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",173.5],PARAMETER["false_easting",1234],UNIT["metre",1]]
            """, default, new FindingLog())!;
        // The false easting lies on the central meridian, and a northing of 0 on the equator.
        var expected = Cs2cs.Run("EPSG:4326", "EPSG:8857", [[0, 173.5, 0]])[0];
        double[] position = [1234, 0];
        CoordinateTransformation.Create(own, Parse("EPSG:8857"), useProj: false, default).Transform(position, 2);

        Assert.Equal(0, double.Hypot(position[0] - expected[0], position[1] - expected[1]), 0.001);
        Assert.Contains("Leave out --proj", Assert.Throws<GeomarkException>(() => CoordinateTransformation.Create(own, Wgs84, useProj: true, default)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_network_stays_off_though_PROJs_own_variable_turns_it_on()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        using var files = new Scratch();
        if (OwnProcess.PassedWithProj(("PROJ_NETWORK", "ON"), ("PROJ_NETWORK_ENDPOINT", $"http://{server.LocalEndpoint}"), ("PROJ_USER_WRITABLE_DIRECTORY", files["grids"])))
        {
            Assert.False(server.Pending());
            return;
        }

        // With the network on, PROJ would fetch the grid of OSTN15.
        var transformation = CoordinateTransformation.Create(Parse("EPSG:27700"), Wgs84, useProj: true, default);
        transformation.Transform([400_000, 300_000], 2);
        Assert.Contains("'OSGB36 to WGS 84 (6)'", Assert.Single(transformation.FindingsAt(default)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_PROJ_the_table_works_and_the_rest_is_refused()
    {
        if (OwnProcess.PassedWith((ProjLibrary.Variable, "none")))
            return;

        Cs2cs.AssertAgreesOn("EPSG:31466");
        Assert.False(Parse(NewZealandMapGrid).IsKnown);
        Assert.Matches("EPSG:27200.*turned off by GEOMARK_PROJ.*install PROJ.*--source-crs", Refusal(NewZealandMapGrid).Message);
        Assert.Matches("install PROJ.*leave out --proj", Refusal("EPSG:31466", useProj: true).Message);
    }

    [Fact]
    public void A_library_that_does_not_load_is_named()
    {
        if (!OwnProcess.PassedWith((ProjLibrary.Variable, Path.Combine(Folders.Root, "LICENSE"))))
            Assert.Matches("LICENSE' does not load.*install PROJ", Refusal(NewZealandMapGrid).Message);
    }

    [Fact]
    public void A_missing_database_is_named()
    {
        if (!OwnProcess.PassedWithProj(("PROJ_DATA", AppContext.BaseDirectory)))
            Assert.Contains("set PROJ_DATA", Refusal(NewZealandMapGrid).Message, StringComparison.Ordinal);
    }

    private static Finding Refusal(string source, bool useProj = false) =>
        Assert.Throws<GeomarkException>(() => CoordinateTransformation.Create(Parse(source), Wgs84, useProj, default)).Finding;
}
