using System.Text.Json.Nodes;
using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Tests.Rendering;
using Geomark.Validation;

namespace Geomark.Tests.Gml;

/// <summary>Values are those of GML 3.1, clause 19, and GML 3.3, clause 10, or are worked out by hand.</summary>
public class CoverageTests
{
    private const string Table5 = "<gml:DataBlock><gml:rangeParameters><gml:CompositeValue><gml:valueComponents><app:Temperature uom='Cel'>template</app:Temperature><app:Pressure uom='kPa'>template</app:Pressure>"
        + "</gml:valueComponents></gml:CompositeValue></gml:rangeParameters><gml:tupleList>3,101.2 5,101.3 7,101.4 11,101.5 13,101.6 17,101.7 19,101.7 23,101.8 29,101.9 31,102.0 37,102.1 41,102.2 43,102.3 47,102.4 53,102.5 59,102.6</gml:tupleList></gml:DataBlock>";

    private const string Six = "<gml:QuantityList uom='m'>1 2 3 4 missing 6.5</gml:QuantityList>";

    private static readonly string Utm = Rectified("0 0", "2 1", "500005 5700015", "10 0", "0 -10");

    [Fact]
    public void Table_5_holds_though_its_high_limits_lie_outside()
    {
        var file = GmlFile.Parse(Coverage($"<gml:Grid dimension='2'>{Limits("0 0", "4 4")}</gml:Grid>", Table5));
        var values = Assert.Single(file.Coverages()).At(2, 1).Properties;

        Assert.Equal((19, 101.7, "kPa"), (values["Temperature"].Number, values["Pressure"].Number, values["Pressure@uom"].Text));
        Assert.Equal("coverage/limits", Assert.Single(file.Findings.Findings).Rule);
    }

    [Fact]
    public void The_origin_of_a_rectified_grid_is_index_0_whatever_its_limits()
    {
        var coverage = Read(Rectified("1 1", "4 4", "1.2 3.3 2.1", "1.1 2.2 3.3", "2.0 1.0 0.0", ""), Table5);

        Assert.Equal(new Position(4.3, 6.5, 5.4), coverage.Grid!.PositionOf(1, 1));
        Assert.Equal(new Position(13.6, 16.1, 15.3), coverage.Grid.PositionOf(4, 4));
        Assert.Equal(102.6, Assert.Single(coverage.Sample(13.6, 16.1)).Properties["Pressure"].Number);
    }

    [Fact]
    public void The_referenceable_grids_of_the_standard_lie_where_it_says_and_find_their_points_again()
    {
        GridPoints Points(GmlFile file) => file.PointsOf(file.Descendants<Grid>().First());
        GridPoints Example(string name) => Points(GmlFile.Load(Folders.Shared($"corpus/gml/ogc-examples/gmlcov/gmlcovrgrid/1.0/examples/{name}.xml")));
        static string Axis(string vector, string coefficients, string axis) =>
            $"<r:generalGridAxis><r:GeneralGridAxis><r:offsetVector>{vector}</r:offsetVector><r:coefficients>{coefficients}</r:coefficients><r:gridAxesSpanned>{axis}</r:gridAxesSpanned><r:sequenceRule axisOrder='+1'>Linear</r:sequenceRule></r:GeneralGridAxis></r:generalGridAxis>";
        var (array, curved) = (Example("example_gmlcovrgrid_ByArray"), Example("gmlcovrgrid_ByVectors"));
        var straight = Points(GmlFile.Parse(GmlText.Document($"<r:ReferenceableGridByVectors xmlns:r='http://www.opengis.net/gml/3.3/rgrid' dimension='2' {GmlText.LatLon}>{Limits("0 0", "4 3")}"
            + $"<r:origin>{GmlText.Point("2 8", "")}</r:origin>{Axis("1 2", "0 1 3 6 7", "x")}{Axis("1 -1", "0 1 4 6", "y")}</r:ReferenceableGridByVectors>")));

        Assert.Equal(new Position(12, 8), array.PositionOf(2, 1));
        Assert.Equal(new Position(16, 15), straight.PositionOf(4, 3));
        Assert.Null(straight.IndexAt(50, 50));
        foreach (var index in Enumerable.Range(0, 20).Select(cell => new long[] { cell % 5, cell / 5 }))
        {
            Assert.Equal(array.PositionOf(index).X, curved.PositionOf(index).X, 0.02);
            Assert.Equal(array.PositionOf(index).Y, curved.PositionOf(index).Y, 0.02);
            Assert.Equal(index, straight.IndexAt(straight.PositionOf(index).X, straight.PositionOf(index).Y));
        }
    }

    [Theory]
    [InlineData("<gml:GridFunction><gml:sequenceRule axisOrder='+2 +1'>Linear</gml:sequenceRule></gml:GridFunction>", "1 3 - 2 4 6.5")]
    [InlineData("<gml:GridFunction><gml:sequenceRule order='+x-y'>Linear</gml:sequenceRule><gml:startPoint>0 1</gml:startPoint></gml:GridFunction>", "4 - 6.5 1 2 3")]
    [InlineData("<gml:GridFunction><gml:sequenceRule>Boustrophedonic</gml:sequenceRule></gml:GridFunction>", "1 2 3 6.5 - 4")]
    [InlineData("<gml:IndexMap><gml:lookUpTable>0 0 1 1 5 5</gml:lookUpTable></gml:IndexMap>", "1 1 2 2 6.5 6.5")]
    [InlineData("<gml:IndexMap><gml:lookUpTable>1 1 2 2 6 6</gml:lookUpTable></gml:IndexMap>", "1 1 2 2 6.5 6.5")]
    public void The_function_says_which_record_a_point_has(string function, string expected) =>
        Assert.Equal(expected, string.Join(' ', Read(Utm, Six, function).Features().Select(feature => feature.Properties["value"].Text ?? "-")));

    [Fact]
    public void Members_pair_off_with_arrays_and_lists_in_document_order()
    {
        var curves = $"<gml:MultiCurve {GmlText.Utm}><gml:curveMember>{GmlText.Line("0 0 10 0", "gml:id='c1'")}</gml:curveMember><gml:curveMember>{GmlText.Line("0 5 10 5", "gml:id='c2'")}</gml:curveMember></gml:MultiCurve>";
        var range = "<gml:ValueArray><gml:valueComponents><app:Temperature uom='Cel'>3</app:Temperature><app:Temperature uom='Cel'>5</app:Temperature></gml:valueComponents></gml:ValueArray>"
            + "<gml:CategoryList codeSpace='urn:soils'>01 clay</gml:CategoryList><gml:BooleanList>1 false</gml:BooleanList>";
        var features = Converted.FromText(Coverage(curves, range), GmlText.InUtm).Features;

        Assert.Equal(["c1", "c2"], features.Select(feature => (string?)feature["id"]));
        Converted.AssertJson("""{"Temperature":3,"Temperature@uom":"Cel","value":"01","value@codeSpace":"urn:soils","value2":true,"coverage":"c","layer":"Field"}""", features[0]["properties"]);
        Assert.Equal("clay", Assert.Single(Read(curves, range).Sample(4, 4.5)).Properties["value"].Text);
    }

    [Fact]
    public void A_weather_file_gives_a_feature_for_each_station_and_time()
    {
        var path = Folders.Shared("corpus/gml/fi-fmi/fmisid_kumpula_td.xml");
        var features = Converted.FromFile(path).Features;

        // The observation, and each hour from 08:00 on 10 May to 10:00 on 12 May.
        Assert.Equal(1 + 51, features.Length);
        Assert.Equal((11, "2013-05-10T09:00:00Z"), ((double)features[2]["properties"]!["td"]!, (string?)features[2]["properties"]!["timestamp"]));
        Converted.AssertJson("[24.9613,60.20307]", features[2]["geometry"]!["coordinates"]);
        Assert.Equal(51, new Sampler(GmlFile.Load(path)).At(new(24.9613, 60.20307)).Count);
    }

    [Theory]
    [InlineData("0 0", "2 2", "6 records for the 9 elements")]
    [InlineData("0 0", "999999999999 999999999999", "6 records for the 1000000000000000000000000 elements")]
    [InlineData("0 0", "2", "do not give one number of axes")]
    public void Counts_that_disagree_name_the_coverage_and_keep_its_values(string low, string high, string expected)
    {
        using var files = new Scratch();
        var path = files.Write("a.gml", Coverage(Rectified(low, high, "500005 5700015", "0.000000001 0", "0 -0.000000001"), Six));
        var converted = Converted.FromFile(path, GmlText.InUtm);

        Assert.Matches($"'c' .*{expected}", converted.Finding("coverage/unread").Message);
        Assert.Contains("missing 6.5", converted.Properties.ToJsonString(), StringComparison.Ordinal);
        Assert.Contains(expected, Assert.Single(Validator.Validate(path).Findings, finding => finding.Rule == "gml/coverage").Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("500005 5700015", "10 0", "0 -10", "500000 10 0 5700020 0 -10")]
    [InlineData("500005 5700005", "10 0", "0 10", "500000 10 0 5700020 0 -10")]
    [InlineData("500005 5700005", "0 10", "10 0", "500000 10 0 5700030 0 -10")]
    [InlineData("500000 5700000", "8 6", "6 -8", "499993 8 6 5700001 6 -8")]
    public void GDAL_reads_the_GeoTIFF_with_the_same_values_and_placement(string origin, string first, string second, string transform)
    {
        using var files = new Scratch();
        var text = Coverage(Rectified("0 0", "2 1", origin, first, second), Six + "<gml:CountList>10 20 30 40 50 60</gml:CountList>");
        GeoFile.Convert(files.Write("a.gml", text), files["a.tif"]);
        var info = JsonNode.Parse(Tool.Run("gdalinfo", ["-json", files["a.tif"]]).Output)!;
        var places = GmlFile.Parse(text).Coverages()[0].Features().Select(feature => ((PointGeometry)feature.Geometry!).Positions[0]).Select(place => FormattableString.Invariant($"{place.X} {place.Y}\n"));

        Assert.Equal(transform, string.Join(' ', info["geoTransform"]!.AsArray().Select(number => (int)(double)number!)));
        Assert.Equal((32632, "value", "m"), ((int)info["stac"]!["proj:epsg"]!, (string?)info["bands"]![0]!["description"], (string?)info["bands"]![0]!["unit"]));
        Assert.Equal("1 10 2 20 3 30 4 40 nan 50 6.5 60", Tool.Run("gdallocationinfo", ["-valonly", "-geoloc", files["a.tif"]], string.Concat(places)).Output.Trim().ReplaceLineEndings(" "));
    }

    [Fact]
    public void A_file_of_values_is_text_or_a_TIFF_of_GDAL()
    {
        using var files = new Scratch();
        files.Write("values.txt", "1\n2\n3\n4\nmissing\n6.5\n");
        Tool.Run("gdal_translate", ["-q", "-co", "COMPRESS=LZW", files.Write("v.asc", "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value -9\n1 2 3\n4 -9 6.5\n"), files["values.tif"]]);

        Assert.All(["values.txt", "cid:values.tif"], name => Assert.Equal(
            [1, 2, 3, 4, null, 6.5],
            GmlFile.Load(files.Write("a.gml", Coverage(Utm, $"<gml:File><gml:rangeParameters/><gml:fileReference>{name}</gml:fileReference><gml:fileStructure/></gml:File>"))).Coverages()[0].Features().Select(feature => feature.Properties["value"].Number)));
    }

    [Theory]
    [InlineData("PIXEL")]
    [InlineData("BAND")]
    public void The_bands_of_a_TIFF_are_fields_however_they_are_interleaved(string interleave)
    {
        using var files = new Scratch();
        var source = files.Write("v.asc", "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3\n4 5 6\n");
        Tool.Run("gdal_translate", ["-q", "-b", "1", "-b", "1", "-b", "1", "-scale_2", "0", "1", "0", "10", "-scale_3", "0", "1", "0", "100", "-ot", "UInt16", "-co", $"INTERLEAVE={interleave}", source, files["values.tif"]]);
        var fields = GmlFile.Load(files.Write("a.gml", Coverage(Utm, "<gml:File><gml:rangeParameters/><gml:fileReference>values.tif</gml:fileReference></gml:File>"))).Coverages()[0].At(1, 1).Properties;

        Assert.Equal((5, 50, 500), (fields["value"].Number, fields["value2"].Number, fields["value3"].Number));
    }

    [Fact]
    public void What_is_no_even_grid_is_no_GeoTIFF_and_leaves_no_file()
    {
        using var files = new Scratch();

        Assert.Equal("coverage/choice", Assert.Throws<GeomarkException>(() => GeoFile.Convert(Folders.Shared("corpus/gml/written-here/gml32-multipoint-coverage.gml"), files["a.tif"])).Finding.Rule);
        Assert.Empty(files.Names);
    }

    [Fact]
    public void Cells_are_drawn_from_dark_to_light_and_nil_ones_not_at_all()
    {
        var text = Coverage(Rectified("0 0", "1 1", "0.25 0.25", "0.5 0", "0 -0.5", GmlText.LonLat), "<gml:QuantityList uom='m'>0 10 5 missing</gml:QuantityList>");

        Assert.Equal("3b1a64 f6e23c 209090 ffffff", Picture.Png(text).At(25, 25, 75, 25, 25, 75, 75, 75));
        Assert.Contains("value 0 to 10 m", Picture.Of(text, new() { Width = 600, SystemFonts = false }).Texts);
    }

    private static string Limits(string low, string high) => $"<gml:limits><gml:GridEnvelope><gml:low>{low}</gml:low><gml:high>{high}</gml:high></gml:GridEnvelope></gml:limits><gml:axisLabels>x y</gml:axisLabels>";

    private static string Rectified(string low, string high, string origin, string first, string second, string crs = GmlText.Utm) =>
        $"<gml:RectifiedGrid dimension='2' {crs}>{Limits(low, high)}<gml:origin>{GmlText.Point(origin, "")}</gml:origin><gml:offsetVector>{first}</gml:offsetVector><gml:offsetVector>{second}</gml:offsetVector></gml:RectifiedGrid>";

    private static string Coverage(string domain, string range, string function = "") => GmlText.Document(
        $"<app:Field gml:id='c'><gml:domainSet>{domain}</gml:domainSet><gml:rangeSet>{range}</gml:rangeSet>{(function.Length > 0 ? $"<gml:coverageFunction>{function}</gml:coverageFunction>" : "")}</app:Field>");

    private static Coverage Read(string domain, string range, string function = "") => Assert.Single(GmlFile.Parse(Coverage(domain, range, function)).Coverages());
}
