using System.Text;
using Geomark.Crs;
using Geomark.Crs.Epsg;
using Geomark.Findings;
using Geomark.Gml;
using Geomark.Validation;

namespace Geomark.Tests.Gml;

/// <summary>The judges are PROJ's cs2cs, the worked examples of EPSG Guidance Note 7-2, and hand calculations.</summary>
public class CrsDefinitionTests
{
    private const string Affine = "<gml:method xlink:href='urn:ogc:def:method:EPSG::9624'/>";

    public static TheoryData<int> Projections => [.. OperationMethods.All.Where(method => method.IsProjection).Select(method => method.Code)];

    [Theory]
    [MemberData(nameof(Projections))]
    public void A_CRS_defined_in_GML_agrees_with_cs2cs_to_a_centimetre(int method)
    {
        var table = EpsgTable.Embedded;
        var code = FirstUsers.Value[method];
        var (area, name) = (table.Find(code)!.Area!.Value, $"EPSG:{code}");
        var (latitude, longitude) = (Math.Round((area.South + area.North) / 2, 3), Math.Round(area.West + (area.Width / 3), 3));
        using var files = new Scratch();
        var path = files.Write("crs.gml", GmlOf(name));
        var crs = GmlFile.Load(path).CrsNamed();
        var meridian = table.DatumOf(((HorizontalCrs)table.Find(code)!).Georeference!.Datum)!.Value.PrimeMeridian;
        var ours = crs.FromBase!.Apply(latitude, longitude - meridian);

        // PROJ takes the code from its own database, and our WKT by the names of its parameters.
        Assert.All([name, crs.ToWkt().Replace($",ID[\"EPSG\",{code}]", "", StringComparison.Ordinal)], target => Assert.Equal(Cs2Cs(crs.Base!.ToWkt(), target, latitude, longitude - meridian), ours, (one, other) => Math.Abs(one - other) < 0.01));
        Assert.True(Validator.Validate(path, new() { Rules = ["gml/crs-definition"] }).IsValid);

        var site = GmlText.Collection(GmlText.Located(GmlText.Point(FormattableString.Invariant($"{ours[0]} {ours[1]}"), "srsName='@'")));
        double[] Place(string srsName) => Converted.Positions(Converted.FromFile(files.Write("site.gml", site.Replace("@", srsName, StringComparison.Ordinal))).Geometry!["coordinates"])[0];
        Assert.Equal(Place($"urn:ogc:def:crs:EPSG::{code}"), Place("crs.gml#crs.1"), (one, other) => Math.Abs(one - other) < 1e-7);
    }

    [Theory]
    [InlineData("EPSG:4979")]
    [InlineData("EPSG:4978")]
    [InlineData("EPSG:2263")]
    [InlineData("EPSG:5555")]
    [InlineData("EPSG:5783")]
    public void A_definition_is_valid_GML_and_WKT_that_PROJ_reads(string name)
    {
        using var files = new Scratch();
        var path = files.Write("crs.gml", GmlOf(name));

        Judges.AssertValid(path, Folders.Shared("schemas/schemas.opengis.net/gml/3.2.1/gml.xsd"));
        Assert.Contains(name[5..], Tool.Run("projinfo", ["-o", "WKT2_2019", "-q", GmlFile.Load(path).CrsNamed().ToWkt()]).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_definitions_of_Apache_SIS_run()
    {
        GmlFile File(string name) => GmlFile.Load(Folders.Shared($"corpus/gml/apache-sis/referencing/{name}.xml"));

        // 52 gon is the origin of Lambert zone II, and Paris lies 2.5969213 gon east.
        AssertNear([600000, 2200000], File("crs/ProjectedCRS").OperationNamed().Apply(46.8, 0), 0.001);
        AssertNear([48, 3.33722917], File("operation/Transformation").OperationNamed().Apply(48, 1), 1e-9);
        AssertNear([48, 1], File("operation/ConcatenatedOperation").OperationNamed().Inverse().Apply(48, 3.33722917), 1e-9);
        // The note's origin is 200 m higher than this file's.
        AssertNear([-189013.869, -128642.040, -4220.171 + 200], File("crs/DerivedCRS").OperationNamed().Apply(53 + (48 / 60.0) + (33.82 / 3600), 2 + (7 / 60.0) + (46.38 / 3600), 73), 0.002);
    }

    [Fact]
    public void A_seven_parameter_transformation_gives_what_PROJ_gives_and_its_accuracy()
    {
        var operation = GmlFile.Load(Folders.Shared("corpus/gml/deegree/crs/gmlDictionary.xml")).OperationNamed("urn:ogc:def:coordinateOperation:EPSG::1777");
        var theirs = Cs2Cs("+proj=longlat +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7 +axis=neu +type=crs", "EPSG:4326", 51, 7);

        AssertNear(theirs, operation.Apply(51, 7), 1e-7);
        Assert.Equal(3, operation.Accuracy);
    }

    [Fact]
    public void The_form_of_GML_31_runs_on_links_to_EPSG() => AssertNear(
        [577274.99, 69740.50], GmlFile.Load(Folders.Shared("corpus/gml/ogc-examples/gml/3.1.1/profiles/CommonCRSs/1.0.0/Examples/exampleProjectedCRS.xml")).OperationNamed().Apply(50.5, 0.5), 0.011);

    [Fact]
    public void A_pass_through_operation_changes_only_its_ordinates()
    {
        var text = $"<gml:PassThroughOperation gml:id='p'><gml:modifiedCoordinate>2</gml:modifiedCoordinate><gml:modifiedCoordinate>3</gml:modifiedCoordinate><gml:coordOperation><gml:Conversion gml:id='c'>{Affine}{Values(10, 2, 0, 20, 0, 3)}</gml:Conversion></gml:coordOperation></gml:PassThroughOperation>";

        Assert.Equal([7, 12, 23], GmlFile.Parse(GmlText.Document(text)).OperationNamed().Apply(7, 1, 1));
    }

    [Fact]
    public void A_grid_is_placed_by_its_transformation()
    {
        static string Axis(string direction) => $"<gml:axis><gml:CoordinateSystemAxis uom='urn:ogc:def:uom:OGC:1.0:GridSpacing'><gml:axisDirection>{direction}</gml:axisDirection></gml:CoordinateSystemAxis></gml:axis>";
        var image = $"<gml:ImageCRS gml:id='i'><gml:cartesianCS><gml:CartesianCS>{Axis("columnPositive")}{Axis("rowPositive")}</gml:CartesianCS></gml:cartesianCS><gml:imageDatum><gml:ImageDatum><gml:pixelInCell>cellCorner</gml:pixelInCell></gml:ImageDatum></gml:imageDatum></gml:ImageCRS>";
        var file = GmlFile.Parse(GmlText.Document("<r:ReferenceableGridByTransformation xmlns:r='http://www.opengis.net/gml/3.3/rgrid' dimension='2'><gml:limits><gml:GridEnvelope><gml:low>0 0</gml:low><gml:high>9 9</gml:high></gml:GridEnvelope></gml:limits>"
            + $"<r:transformation><gml:Transformation gml:id='t'><gml:sourceCRS>{image}</gml:sourceCRS><gml:targetCRS xlink:href='urn:ogc:def:crs:EPSG::32632'/>{Affine}{Values(500000, 10, 0, 5700000, 0, -10)}</gml:Transformation></r:transformation></r:ReferenceableGridByTransformation>"));
        var grid = file.PointsOf((Grid)file.Root);

        Assert.Equal((new(500025, 5699965), "EPSG:32632"), (grid.PositionOf(2, 3), grid.Crs!.Name));
        Assert.Equal([2, 3], grid.IndexAt(500021, 5699969)!);
    }

    [Theory]
    [InlineData("EPSG::9807", "EPSG::9999", "crs/method", "'Transverse Mercator' of 'UTM zone 32N' is not known")]
    [InlineData("EPSG::8805", "EPSG::8823", "crs/definition", "which Transverse Mercator does not take")]
    [InlineData(">east<", ">south<", "crs/definition", "opposite directions")]
    [InlineData(">0</gml:greenwich", ">2</gml:greenwich", "crs/definition", "is called Greenwich")]
    [InlineData("EPSG::9001\">500000", "EPSG::9102\">500000", "unit/kind", "measures angle")]
    public void A_faulty_definition_is_refused_by_name(string right, string wrong, string rule, string expected)
    {
        using var files = new Scratch();
        var path = files.Write("crs.gml", GmlOf("EPSG:25832").Replace(right, wrong, StringComparison.Ordinal));
        var refusal = Assert.Throws<GeomarkException>(() => GmlFile.Load(path).CrsNamed()).Finding;

        Assert.Equal(rule, refusal.Rule);
        Assert.Contains(expected, refusal.Message, StringComparison.Ordinal);
        Assert.Contains(Validator.Validate(path).Findings, finding => finding.Rule == "gml/crs-definition" && finding.Message.Contains(expected, StringComparison.Ordinal));
    }

    [Fact]
    public void A_datum_that_is_not_known_is_taken_over_with_a_warning()
    {
        using var files = new Scratch();
        files.Write("crs.gml", GmlOf("EPSG:25832").Replace("urn:ogc:def:datum:EPSG::6258", "site", StringComparison.Ordinal));
        var converted = Converted.FromFile(files.Write("a.gml", GmlText.Collection(GmlText.Located(GmlText.Point("500000 0", "srsName='crs.gml#crs.1'")))));

        Assert.Contains(converted.Findings, finding => finding is { Severity: Severity.Warning } && finding.Rule.StartsWith("crs/", StringComparison.Ordinal));
        Converted.AssertJson("[9,0]", converted.Geometry!["coordinates"]);
    }

    [Theory]
    [InlineData(GmlVersion.Gml2)]
    [InlineData(GmlVersion.Gml31)]
    [InlineData(GmlVersion.Gml32)]
    public void Definitions_go_beside_GML_that_is_written_from_features(GmlVersion version)
    {
        using var files = new Scratch();
        files.Write("in/east.gml", GmlOf("EPSG:25832"));
        files.Write("in/north.gml", GmlOf("EPSG:3035"));
        var input = files.Write("in/a.gml", GmlText.Collection(
            GmlText.Located(GmlText.Point("500000 0", "srsName='east.gml#crs.1'")), GmlText.Located(GmlText.Point("3210000 4321000", "srsName='north.gml#crs.1'"), "s2")));
        ConvertOptions options = new() { Layers = ["Site"], GmlVersion = version };
        GeoFile.Convert(input, files["b.gml"], options);

        Assert.Equal(["b.crs.xml", "b.crs2.xml", "b.gml", "b.xsd"], files.Names);
        Judges.AssertValid(files["b.gml"], files["b.xsd"]);
        Assert.Matches(">3210000[ ,]4321000<", File.ReadAllText(files["b.gml"]));
        // The natural origins of the two projections.
        AssertNear([9, 0, 10, 52], [.. Converted.FromFile(files["b.gml"]).Features.SelectMany(feature => Converted.Positions(feature["geometry"])[0])], 1e-8);
        Assert.Contains("crs/definition-not-written", Converted.FromFile(input, options with { Format = OutputFormat.Gml }).Rules);
    }

    [Theory]
    [InlineData("<gml:validArea><gml:boundingBox srsName='urn:ogc:def:crs:EPSG::4326'><gml:lowerCorner>47 5</gml:lowerCorner><gml:upperCorner>55 15</gml:upperCorner></gml:boundingBox></gml:validArea>")]
    [InlineData("<gml:validArea><gml:boundingPolygon srsName='EPSG:25832'><gml:exterior><gml:LinearRing><gml:posList>3e5 53e5 7e5 53e5 5e5 60e5 3e5 53e5</gml:posList></gml:LinearRing></gml:exterior></gml:boundingPolygon></gml:validArea>")]
    [InlineData("<gml:domainOfValidity><EX_Extent xmlns='http://www.isotc211.org/2005/gmd' xmlns:c='http://www.isotc211.org/2005/gco'><geographicElement><EX_GeographicBoundingBox>"
        + "<westBoundLongitude><c:Decimal>5</c:Decimal></westBoundLongitude><eastBoundLongitude><c:Decimal>15</c:Decimal></eastBoundLongitude>"
        + "<southBoundLatitude><c:Decimal>47</c:Decimal></southBoundLatitude><northBoundLatitude><c:Decimal>55</c:Decimal></northBoundLatitude></EX_GeographicBoundingBox></geographicElement></EX_Extent></gml:domainOfValidity>")]
    public void Positions_are_held_to_the_area_of_validity(string area)
    {
        using var files = new Scratch();
        files.Write("crs.gml", Geographic31(area, "Geodetic latitude"));
        string Site(string position) => files.Write("a.gml", GmlText.Collection(GmlText.Located(GmlText.Point(position, "srsName='crs.gml#crs'"))));

        Assert.DoesNotContain("crs/outside-area", Converted.FromFile(Site("51 9")).Rules);
        Assert.Contains("swapped", Converted.FromFile(Site("9 51")).Finding("crs/outside-area").Message, StringComparison.Ordinal);
        Assert.Contains(Validator.Validate(Site("9 51")).Findings, finding => finding.Message.Contains("far outside the area", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("", "geodetic latitude", null)]
    [InlineData("", "Northing", "cannot call an axis 'Northing'")]
    [InlineData("", "Geodetic longitude", "cannot call an axis 'Geodetic longitude'")]
    [InlineData("<gml:validArea/>", "Geodetic latitude", "is empty")]
    public void Axes_have_the_names_of_Table_4_and_an_area_says_something(string area, string firstAxis, string? fault)
    {
        using var files = new Scratch();
        var faults = Validator.Validate(files.Write("crs.gml", Geographic31(area, firstAxis)), new() { Rules = ["gml/crs-definition"] }).Findings.Where(finding => finding.Severity == Severity.Error).ToList();

        Assert.Equal(fault is null ? 0 : 1, faults.Count);
        Assert.All(faults, finding => Assert.Contains(fault!, finding.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void Operations_that_double_at_each_link_are_refused()
    {
        var steps = Enumerable.Range(0, 30).Select(i => $"<gml:ConcatenatedOperation gml:id='o{i}'><gml:coordOperation xlink:href='#o{i + 1}'/><gml:coordOperation xlink:href='#o{i + 1}'/></gml:ConcatenatedOperation>")
            .Append($"<gml:Conversion gml:id='o30'>{Affine}{Values(1, 1, 0, 0, 0, 1)}</gml:Conversion>");
        var file = GmlFile.Parse(GmlText.Document($"<gml:Dictionary>{string.Concat(steps.Select(step => $"<gml:dictionaryEntry>{step}</gml:dictionaryEntry>"))}</gml:Dictionary>"));

        Assert.Contains("over 1000 steps", Assert.Throws<GeomarkException>(() => file.OperationNamed("o0")).Message, StringComparison.Ordinal);
        Assert.Equal([8, 0], file.OperationNamed("o27").Apply(0, 0));
    }

    private static string Geographic31(string area, string firstAxis)
    {
        static string Axis(string name, string direction) =>
            $"<gml:usesAxis><gml:CoordinateSystemAxis gml:id='{direction}' gml:uom='deg'><gml:name>{name}</gml:name><gml:axisAbbrev>a</gml:axisAbbrev><gml:axisDirection>{direction}</gml:axisDirection></gml:CoordinateSystemAxis></gml:usesAxis>";
        return $"<gml:GeographicCRS xmlns:gml='http://www.opengis.net/gml' xmlns:xlink='http://www.w3.org/1999/xlink' gml:id='crs'><gml:srsName>Site</gml:srsName>{area}"
            + $"<gml:usesEllipsoidalCS><gml:EllipsoidalCS gml:id='cs'><gml:csName>cs</gml:csName>{Axis(firstAxis, "north")}{Axis("Geodetic longitude", "east")}</gml:EllipsoidalCS></gml:usesEllipsoidalCS>"
            + "<gml:usesGeodeticDatum xlink:href='urn:ogc:def:datum:EPSG::6326'/></gml:GeographicCRS>";
    }

    private static Lazy<Dictionary<int, int>> FirstUsers { get; } = new(() => EpsgTable.Embedded.Codes.Where(code => EpsgTable.Embedded.Find(code) is HorizontalCrs { Kind: CrsKind.Projected, Area: not null })
        .GroupBy(code => EpsgTable.Embedded.ConversionOf(EpsgTable.Embedded.ConversionCodeOf(code))!.Method).ToDictionary(users => users.Key, users => users.First()));

    private static string Values(params int[] values) => string.Concat(values.Zip([8623, 8624, 8625, 8639, 8640, 8641]).Select((each, i) =>
        $"<gml:parameterValue><gml:ParameterValue><gml:value uom='{(i % 3 == 0 ? "m" : "1")}'>{each.First}</gml:value><gml:operationParameter xlink:href='urn:ogc:def:parameter:EPSG::{each.Second}'/></gml:ParameterValue></gml:parameterValue>"));

    private static string GmlOf(string name)
    {
        using var stream = new MemoryStream();
        DefinedCrs.Parse(name).WriteGml(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static double[] Cs2Cs(string source, string target, double latitude, double longitude) =>
        Tool.Numbers("cs2cs", ["-f", "%.9f", source, source.StartsWith('+') ? "+to" : target, .. source.StartsWith('+') ? [target] : Array.Empty<string>()], FormattableString.Invariant($"{latitude} {longitude}\n"))[0][..2];

    private static void AssertNear(double[] expected, double[] actual, double tolerance) => Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) <= tolerance);
}
