using Geomark.Crs;
using Geomark.Crs.Epsg;
using Geomark.CrsText;
using Geomark.Findings;
using Geomark.Geometries;

namespace Geomark.Tests.Tables;

public sealed class CrsTextTests
{
    // The grids that people use most, and one of each method and unit in the table.
    private static readonly int[] Codes =
    [
        4326, 4258, 4269, 4807, 25832, 32633, 31467, 27700, 2154, 27572, 28992, 2056, 21781, 3035, 3857, 3395, 5514, 2065, 2263, 3031, 5070, 2193, 7855, 6677, 31370, 2180, 3067, 2053,
        .. EpsgTable.Embedded.Codes.Where(code => EpsgTable.Embedded.Find(code) is HorizontalCrs { Kind: CrsKind.Projected } && !EpsgDescriptions.IsDeprecated(code))
            .DistinctBy(code => EpsgTable.Embedded.ConversionOf(EpsgTable.Embedded.ConversionCodeOf(code))!.Method),
    ];

    [Theory, InlineData("Ogc"), InlineData("Esri"), InlineData("ProjJson")]
    public void PROJ_puts_a_position_where_the_code_does_from_our_definition_alone(string dialect)
    {
        // Without its codes and its name, PROJ can only go by what the text says.
        var texts = Codes.Select(code => System.Text.RegularExpressions.Regex.Replace(
            CrsTexts.Spell(Crs(code), Enum.Parse<CrsDialect>(dialect))!.Replace($"\"{Crs(code).Title}\"", "\"nameless\"", StringComparison.Ordinal),
            $$""",AUTHORITY\["EPSG","{{code}}"\]|,"id":\{"authority":"EPSG","code":{{code}}\}""", ""));

        Assert.Equal("", Stores.Run("python",
        [
            "-c",
            """
            import sys
            from osgeo import osr
            osr.UseExceptions()
            def place(crs, area):
                base = crs.CloneGeogCS()
                for each in crs, base: each.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
                at = area.west_lon_degree + 0.1, area.south_lat_degree * 0.7 + area.north_lat_degree * 0.3
                return *osr.CoordinateTransformation(base, crs).TransformPoint(*at)[:2], crs.GetSemiMajor(), crs.GetSemiMinor(), base.GetAngularUnits() * 1e6
            for code, text in zip(sys.argv[1::2], sys.argv[2::2]):
                theirs, ours = osr.SpatialReference(epsg=int(code)), osr.SpatialReference()
                ours.SetFromUserInput(text)
                a, b = (place(crs, theirs.GetAreaOfUse()) for crs in (theirs, ours))
                if any(abs(x - y) > 0.001 for x, y in zip(a, b)): print(code, a, b, text)
            """,
            .. Codes.Zip(texts).SelectMany(pair => new[] { $"{pair.First}", pair.Second }),
        ]));
    }

    [Theory, InlineData("WKT1_ESRI"), InlineData("WKT1_GDAL"), InlineData("WKT2")]
    public void The_definitions_that_PROJ_writes_are_recognised_without_their_codes(string dialect)
    {
        var lines = Stores.Run("python",
        [
            "-c",
            """
            import re, sys
            from osgeo import osr
            osr.UseExceptions()
            for code in sys.argv[2:]:
                try: print(code, re.sub(r',(AUTHORITY|ID)\["EPSG","?\d+"?\]', '', osr.SpatialReference(epsg=int(code)).ExportToWkt(['FORMAT=' + sys.argv[1], 'MULTILINE=NO'])))
                except RuntimeError: pass
            """,
            dialect, .. Codes.Select(code => $"{code}"),
        ]).Split('\n');

        Assert.True(lines.Length > Codes.Length - 5);
        Assert.All(lines.Select(line => line.Split(' ', 2)), line => Assert.Equal(SameInEsri(line[0]), CrsTexts.Read(line[1], default, new FindingLog())?.Name));

        // Esri has one datum for the two that count longitude from Ferro and from Greenwich.
        string SameInEsri(string code) => $"EPSG:{(code == "5221" && dialect == "WKT1_ESRI" ? "5514" : code)}";
    }

    [Theory]
    [InlineData("ETRS_1989_UTM_Zone_32N", 500000, "EPSG:25832")]
    [InlineData("my own", 500000, "EPSG:25832")]
    [InlineData("ETRS_1989_UTM_Zone_32N", 400000, "WKT:ETRS_1989_UTM_Zone_32N")]
    public void The_numbers_decide_and_not_the_name(string name, int falseEasting, string expected)
    {
        var crs = CrsTexts.Read($"""
            PROJCS["{name}",GEOGCS["GCS_ETRS_1989",DATUM["D_ETRS_1989",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174533]],
            PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",{falseEasting}],PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1.0]]
            """, default, new FindingLog())!;

        Assert.Equal(expected, crs.Name);
        // The false easting lies on the central meridian.
        Assert.Equal(9, ((PointGeometry)new PointGeometry(new([falseEasting, 5700000], 2, crs)).Transform(CoordinateReferenceSystem.Wgs84)).Positions[0].X);
        Assert.Contains($"\"false_easting\",{falseEasting}", CrsTexts.Spell(crs, CrsDialect.Ogc), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("PROJCS[\"cut off\",GEOGCS[")]
    [InlineData("LOCAL_CS[\"site grid\",UNIT[\"metre\",1]]")]
    [InlineData("PROJCS[\"World_Robinson\",GEOGCS[\"g\",DATUM[\"D_WGS_1984\",SPHEROID[\"s\",6378137,298.257223563]]],PROJECTION[\"Robinson\"]]")]
    public void A_definition_that_cannot_be_used_is_reported_and_never_guessed(string text)
    {
        var findings = new FindingLog();

        Assert.NotEqual(true, CrsTexts.Read(text, default, findings)?.IsKnown);
        Assert.Equal("crs/definition", Assert.Single(findings.Findings).Rule);
    }

    [Fact]
    public void An_angular_unit_keeps_its_digits()
    {
        var crs = Own("GEOGCS['seconds',DATUM['WGS_1984',SPHEROID['s',6378137,298.257223563]],UNIT['arc-second',4.84813681109536E-06]]");

        Assert.Equal(new Position(9, 50), new Position(32_400, 180_000).Transform(crs, CoordinateReferenceSystem.Wgs84));
    }

    [Fact]
    public void A_definition_without_a_code_keeps_the_unit_of_its_heights()
    {
        var crs = Own("COMPD_CS['both',PROJCS['site',GEOGCS['g',DATUM['WGS_1984',SPHEROID['s',6378137,298.257223563]]],PROJECTION['Transverse_Mercator'],PARAMETER['central_meridian',7.25]],"
            + "VERT_CS['NAVD88 height (ft)',AUTHORITY['EPSG','8228']]]");

        Assert.Equal(new Position(7.25, 0, 30.48), new Position(0, 0, 100).Transform(crs, CoordinateReferenceSystem.Wgs84));
        Assert.Contains("\"8228\"", CrsTexts.Spell(crs, CrsDialect.Ogc), StringComparison.Ordinal);
    }

    [Fact]
    public void Datums_of_one_name_differ_if_their_shifts_do()
    {
        static CoordinateReferenceSystem Shifted(string shift) => Own($"GEOGCS['g',DATUM['unknown',SPHEROID['s',6378137,298.257223563],TOWGS84[{shift}]]]");

        // At 0° 0°, 100 m along the Y axis are so many radians of the equator.
        Assert.Equal(double.RadiansToDegrees(100 / 6378137.0), new Position(0, 0).Transform(Shifted("0,100,0"), Shifted("100,0,0")).X, 1e-7);
    }

    private static CoordinateReferenceSystem Own(string text) => CrsTexts.Read(text.Replace('\'', '"'), default, new FindingLog())!;

    private static CoordinateReferenceSystem Crs(int code) => CoordinateReferenceSystem.Parse($"EPSG:{code}");
}
