using System.Text;
using Geomark.Annotations;
using Geomark.Crs;
using Geomark.Csv;
using Geomark.Features;
using Geomark.Findings;
using Geomark.Gml;
using Geomark.Styles;
using Geomark.Tests.Gml;
using Geomark.Tests.Gml.Validation;
using Geomark.Tests.Kml;
using Geomark.Time;
using Geomark.Units;
using Geomark.WellKnown;

namespace Geomark.Tests.Reliability;

/// <summary>A parser's valid inputs, and its share of a run.</summary>
/// <param name="Weight">Of every hundred inputs or so, how many are this one's.</param>
/// <param name="Seeds">The inputs.</param>
/// <param name="Parse">What reads a single value; null for files, which go through <see cref="FuzzJobs"/>.</param>
internal sealed record FuzzTarget(int Weight, Func<Seed[]> Seeds, Action<byte[]>? Parse = null)
{
    /// <summary>What is done with a file, in place of all jobs for its kind.</summary>
    public FuzzJob[]? Jobs { get; init; }
}

internal static class FuzzTargets
{
    private static readonly string[] Samples = ["trails.kml", "parcels.gml", "road.gml", "ferry.gml"];

    public static Dictionary<string, FuzzTarget> All { get; } = new()
    {
        ["kml"] = new(18, () => Seeds.Files(".kml")),
        ["kmz"] = new(3, () => [.. Seeds.Files(".kmz"), .. Seeds.Written(Samples, (OutputFormat.Kmz, ".kmz")), new(".kmz", Scratch.Zip(("doc.kml", Model), ("hütte.dae", Collada)))]),
        ["collada"] = new(3, () =>
        [
            .. Seeds.Files(".dae"),
            .. Seeds.Texts(".dae", [.. ModelTests.Primitives.Zip(ModelTests.Nodes, (primitive, node) => ModelTests.Collada(primitive.Data.Item1, node.Data.Item1))]),
        ]),
        ["gml"] = new(30, () => Seeds.Files(".gml", ".xml")),
        ["geojson"] = new(4, () => [.. Seeds.Files(".geojson"), .. Seeds.Written(Samples, (OutputFormat.GeoJson, ".geojson"), (OutputFormat.GeoJsonRecords, ".geojsons"))]),
        ["csv"] = new(3, () => [.. Seeds.Files(".csv"), .. Seeds.Texts(".csv", "name;lat;lon\r\n\"a \"\"b\"\"\";51,5;7°30'E\r\n", "id,WKT\n1,\"POLYGON((0 0,1 0,1 1,0 0))\"\n"), .. Seeds.Written(["trails.kml"], (OutputFormat.Csv, ".csv"))]),
        ["annotations"] = new(6, () =>
        [
            .. Seeds.Files(".json", ".jsonld", ".atom"),
            .. Seeds.Written(Samples[..2], (OutputFormat.AnnotationsGml, ".gml"), (OutputFormat.AnnotationsGmlStructured, ".gml"), (OutputFormat.OwcAtom, ".atom"), (OutputFormat.OwcJson, ".json"), (OutputFormat.WebAnnotation, ".jsonld")),
        ]),
        ["geopackage"] = new(2, () => Seeds.Written(Samples, (OutputFormat.GeoPackage, ".gpkg"))),
        ["shapefile"] = new(2, () => Seeds.Written(Samples, (OutputFormat.ShapefileZip, ".zip"))),
        ["jp2"] = new(1, () => Seeds.Files(".jp2")),
        ["xima"] = new(1, () => [.. Seeds.Files(".xml").Where(seed => seed.Content.AsSpan().IndexOf("opengis.net/xima"u8) >= 0), .. Seeds.Texts(".xml", Xima)], ReadXima),
        ["tiff"] = new(1, () => [.. Seeds.Files(".tif"), .. Seeds.Written(["rain.gml"], (OutputFormat.GeoTiff, ".tif"))]),
        ["xmi"] = new(2, () => Seeds.Files(".xmi")),
        ["xsd"] = new(2, () => Seeds.Files(".xsd")),
        ["rules"] = new(4, () => Seeds.Texts(".gml", [.. GeometriesOfRules().Select(geometry => GmlText.Collection(GmlText.Located(geometry)))])) { Jobs = FuzzJobs.Validation },
        ["skos"] = new(3, () =>
        [
            .. Seeds.Texts(".ttl", [.. SkosTests.Labels.Select(row => SkosTests.Prefixes + row.Data.Item1)]),
            .. Seeds.Texts(".rdf", SkosTests.WithAttributes),
            .. Seeds.Texts(".ttl", "@prefix s: <http://www.w3.org/2004/02/skos/core#>.\n@base <urn:a/>.\n<5> a s:Concept; # c\n s:prefLabel \"M\\u00e9r\"@fr, '''sea'''^^s:t; s:note [ a (1 2.5) ]; s:inScheme <urn:a>."),
            .. Seeds.Texts(".rdf", "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='http://www.w3.org/2004/02/skos/core#' xml:base='urn:a/'><Concept r:about='5'><prefLabel xml:lang='en'>sea</prefLabel><inScheme r:resource='urn:a'/></Concept></r:RDF>"),
        ]),
        ["svg"] = new(2, () => Seeds.Texts(".gml", [.. ((string[])
        [
            "<path d='M0 0L4 4h2v-2C1 1 2 2 3 3s1 1 2 2Q1 2 3 4t1 1A5 4 30 1 0 9 9z' stroke='red' stroke-dasharray='2 1' transform='rotate(30 1 1) skewX(5) matrix(1 0 0 1 2 2)'/>",
            "<defs><rect id='r' width='4' height='50%' rx='1'><animate attributeName='x' values='0;4' dur='2s' repeatCount='3'/></rect></defs><use href='#r' x='2'/><text font-size='9'>A</text>",
            "<g opacity='0.5' style='fill: rgb(1,2,3)'><polygon points='0,0 4,0 2,3'/><ellipse rx='3' ry='2'/><line x2='5' y2='5' stroke-width='2'/></g>",
        ]).Select(Symbol)])),
        ["coordinates"] = Text(2, ReadCoordinates, "7.5", "-1.25e-3", "51°57'12.5\"N", "51,96", "(51.9, 7.6)", "N 51 57.2", "4503599627370497.5"),
        ["dates"] = Text(3, ReadDate, "2024", "2024-02", "2024-02-29+01:00", "2024-02-29T23:59:59.123456789Z", "-0044-03-15", "-66000000Z", "12000-02-29T24:00:00+14:00", "2024-W09-4", "2024-060", "2020/2024-06", "2024-01-01/P1M", "1750000000.5"),
        ["durations"] = Text(1, ReadDuration, "P1Y2M3DT4H5M6.5S", "-P3W", "PT0.001S"),
        ["srsNames"] = Text(2, text => _ = SrsName.Parse(text).Crs.Title, "EPSG:4326", "urn:ogc:def:crs:EPSG:6.6:25832", "urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::5783", "urn:adv:crs:ETRS89_UTM32*DE_DHHN92_NH",
            "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/4258&2=http://www.opengis.net/def/crs/EPSG/0/5783", "http://www.opengis.net/gml/srs/epsg.xml#27700", "DE_DHDN_3GK3", "EPSG:25832+5783"),
        ["units"] = Text(2, text => Unit.Parse(text).Convert(1, Unit.Metre), "km/h", "kg.m2.s-2", "10*3.[ft_i]{a}/(s.10^-2)", "urn:ogc:def:uom:EPSG::9002", "m²", "Cel"),
        ["css"] = Text(2, ReadCss, "fill: #abc; stroke: rgba(1, 2, 3, 50%) !important; stroke-dasharray: 8 5", "font: italic bold 12pt/2 'A B', serif; /* c */ color: hsl(120, 50%, 50%); stroke-width: 1.5em"),
        ["selectors"] = Text(2, ReadSelector, "xywh=pixel:1,2,30,40", "<svg><path d='M1 1l4 0v4z m1 1h1'/></svg>", "<svg><path d='M0 0H9V9C8 8 7 9 6 6q-1 1-2-2L1e0,.5Z'/></svg>", "<svg><ellipse cx='5' cy='5' rx='4' ry='2' transform='rotate(30 5 5)'/></svg>", "<svg><polygon points='0,0 4,0 2,3'/></svg>", "xpointer(//a[@id='b'])element(c/1/2)"),
        ["wkt"] = Text(2, text => InCell(() => ReadWkt(text)), "SRID=4326;MULTIPOLYGON Z (((0 0 1,4 0 1,4 4 1,0 0 1)),EMPTY)", "GEOMETRYCOLLECTION(POINT M(1 2 3),CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,0 0))),TIN(((0 0,1 0,0 1,0 0))))"),
        ["wkb"] = new(2, () =>
        [
            // A collection of a point and an arc, and a big-endian polygon with an SRID.
            new(".wkb", Convert.FromHexString($"010700000002000000 0101000000{Zero}{One} 010800000003000000{Zero}{Zero}{One}{One}{Two}{Zero}".Replace(" ", "", StringComparison.Ordinal))),
            new(".wkb", Convert.FromHexString($"0020000003000010E60000000100000004{Zero}{Zero}3FF0000000000000{Zero}{Zero}3FF0000000000000{Zero}{Zero}")),
        ], bytes => InCell(() => new WkbReader(bytes, new(new(), new())).Read())),
    };

    private const string Model = "<kml xmlns='http://www.opengis.net/kml/2.2'><Placemark><Model><Location/><Link><href>hütte.dae</href></Link></Model></Placemark></kml>";
    private const string Collada = "<COLLADA><library_images><image><init_from>roof.png</init_from></image></library_images></COLLADA>";
    private const string Xima = "<Label xmlns='http://www.opengis.net/xima'><textContent>A</textContent><anchorPoint><Point xmlns='http://www.opengis.net/gml'><pos>1 2</pos></Point></anchorPoint></Label>";
    private const string Zero = "0000000000000000", One = "000000000000F03F", Two = "0000000000000040";

    private static FuzzTarget Text(int weight, Action<string> parse, params string[] texts) => new(weight, () => Seeds.Texts(".txt", texts), bytes => parse(Encoding.UTF8.GetString(bytes)));

    // The corpus has few shells, complexes or claims of smoothness, so the cases of those rules are seeds.
    private static IEnumerable<string> GeometriesOfRules() => GmlRuleTests.Cases.SelectMany(row => new[] { row.Data.Item2, row.Data.Item3 })
        .Concat(OverlapTests.Pairs.Select(row => SolidText.Placed(SolidText.Of("GeometricComplex", "element", row.Data.Item3, row.Data.Item4))))
        .Concat(ComplexTests.Complexes.Select(row => SolidText.Placed(SolidText.Of("GeometricComplex", "element", row.Data.Item2))));

    private static string Symbol(string shapes) => $"""
        <a:Hut xmlns:a='urn:a' xmlns:gml='http://www.opengis.net/gml'><a:at><gml:Point srsName='EPSG:4326'><gml:pos>7 51</gml:pos></gml:Point></a:at>
        <gml:defaultStyle><gml:Style><gml:featureStyle><gml:FeatureStyle><gml:geometryStyle><gml:GeometryStyle><gml:symbol symbolType='svg'>
        <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 10 10' width='20'>{shapes}</svg>
        </gml:symbol></gml:GeometryStyle></gml:geometryStyle></gml:FeatureStyle></gml:featureStyle></gml:Style></gml:defaultStyle></a:Hut>
        """;

    private static void ReadCoordinates(string text)
    {
        _ = (Geomark.Text.DecimalText.TryParse(text, out _), Sexagesimal.Parse(text), Direction.Parse(text));
        InCell(() => CoordinateText.Number(text, ','));
        InCell(() => CoordinateText.Degrees(text, isLatitude: true));
        InCell(() => CoordinateText.Pair(text));
    }

    private static void InCell(Action parse)
    {
        try
        {
            parse();
        }
        catch (InvalidDataException)
        {
            // How the parsers of cells tell the table's reader, which knows the place and makes the finding.
        }
    }

    private static void ReadDate(string text)
    {
        _ = (TimePosition.TryParse(text, out var position) ? position.End : default, IsoDates.TryParseOrdinal(text, out _), IsoDates.TryParseWeek(text, out _));
        var system = text.Length % 3 == 0 ? TimeSystem.Named("unix")! : TimeSystem.Iso8601;
        var time = system.Parse(text);
        _ = (TimeSystem.Iso8601.Spell(time), time.Length?.ToString());
    }

    private static void ReadDuration(string text) => _ = TimeDuration.TryParse(text, out var duration) ? TimeSystem.Iso8601.Parse($"2024-01-31/{duration}") : default;

    private static void ReadCss(string text) => _ = CssStyle.Parse(text) is var css ? (css.Fill, css.Stroke, css.StrokeWidth, css.Dashes, css.FontFamilies, css.FontSize, css.IsBold, css.Color("color"), css.ToString()) : default;

    private static void ReadSelector(string text)
    {
        XPointer.Parse(text);
        Selectors.FromFragment(text, new("selector"));
        Selectors.Read(PropertyValue.Of(new PropertyMap { ["type"] = PropertyValue.Of("SvgSelector"), ["value"] = PropertyValue.Of(text) }), new("selector"));
    }

    private static void ReadXima(byte[] xml)
    {
        var image = File.ReadAllBytes(Path.Combine(Folders.Root, "samples", "valley.jp2"));
        var data = Jp2Boxes.Labelled("gml.data", Jp2Boxes.Labelled("gml.root-instance", Jp2Boxes.Make("xml ", xml)));
        using var input = new MemoryStream([.. image[..(image.AsSpan().IndexOf("asoc"u8) - 4)], .. data, .. image[(image.AsSpan().IndexOf("jp2c"u8) - 4)..]]);
        AnnotationFile.Load(input, "xima.jp2").Save(Stream.Null);
    }

    private static void ReadWkt(string text)
    {
        var reader = new WktReader(text, new(new(), new FindingLog()));
        _ = (reader.ReadCrs(), reader.Read());
    }
}
