using System.Text.Json;
using System.Xml;
using Geomark.Annotations;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Kml;
using Geomark.Rendering;
using Geomark.Resources;
using Geomark.Time;
using Geomark.Validation;

namespace Geomark.Tests.Reliability;

/// <summary>Something that a command does with a file.</summary>
internal sealed record FuzzJob(string Name, Action<string> Run);

/// <summary>The work of the commands, by the kind of file. What they write must at least be well-formed.</summary>
internal static class FuzzJobs
{
    // Low, so that whatever takes much time or memory has got round a limit.
    private static readonly Limits Limits = new() { Points = 20_000, Pixels = 1_000_000, Links = 2000, XPath = 100_000, Entities = 100_000, Text = 5_000_000 };
    private static readonly ConvertOptions Converting = new() { Limits = Limits, Access = new() { SchemaCache = null }, MaxDeviation = 1 };
    private static readonly ConvertOptions Assuming = Converting with { SourceCrs = "EPSG:25832" };
    private static readonly RenderOptions Drawing = new(Converting) { Width = 96, Height = 96, SystemFonts = false, Format = PictureFormat.Svg };
    private static readonly TimePosition Moment = TimePosition.Parse("2025-06-14T07:30:00Z");

    public static string FaultsFolder { get; } = Path.Combine(Folders.Root, "tests", "Geomark.Tests", "Reliability", "Faults");

    public static FuzzJob[] AnyFile { get; } =
    [
        new("info", path => GeoFile.Describe(path, Converting)),
        .. OutputFormat.All.Select(format => new FuzzJob($"convert --to {format}", path => Convert(path, Converting with { Format = format }))),
        new("convert --source-crs", path => Convert(path, Assuming)),
        new("convert --target-crs", path => Convert(path, Converting with { Format = OutputFormat.Gml, GmlVersion = GmlVersion.Gml2, TargetCrs = "EPSG:3035" })),
        new("convert --measures", path => Convert(path, Converting with { Measures = true, CodeLabels = true, SplitDescription = true, Box = new Bounds(-170, -80, 170, 80) })),
        new("convert --time", path => Convert(path, Converting with { Time = Moment, Format = OutputFormat.Kml, KmlVersion = KmlVersion.Kml23 })),
        new("validate", path => Validate(path, null)),
        new("render svg", path => Render(path, Drawing with { Legend = true, ScaleBar = true, ShowHidden = true })),
        new("render png", path => Render(path, Drawing with { Format = PictureFormat.Png })),
        new("kml tile", path => Reading(path, reader => reader.TileTo($"{path}.out.kmz", Converting with { Overwrite = true }, featuresPerPart: 2))),
        new("gml topology", path => Reading(path, reader => Write(output => reader.BuildTopology(output, Converting)))),
        new("gml triangulate", path => Reading(path, reader => Write(output => reader.Triangulate(output)))),
        new("gml locate", path => Reading(path, Locate)),
    ];

    public static FuzzJob[] Kml { get; } =
    [
        new("convert", path => Convert(path, Converting)),
        new("convert --extrude", path => Convert(path, Converting with { Tessellate = true, Extrude = true, Models = true, MaxDeviation = 1000 })),
        new("validate 2.2", path => Validate(path, "kml-2.2")),
        new("validate 2.3", path => Validate(path, "kml-2.3")),
        new("render", path => Render(path, Drawing)),
        OnKml("kml fix", file => file.Fix()),
        OnKml("kml flatten", file => file.Flatten()),
        OnKml("kml pack", file => file.Pack(new MemoryStream())),
        OnKml("kml update", file => file.ApplyUpdates(file)),
        OnKml("kml version", file => file.ConvertTo(file.Version == KmlVersion.Kml23 ? KmlVersion.Kml22 : KmlVersion.Kml23)),
        OnKml("kml balloon", file => _ = file.Descendants<Geomark.Kml.AbstractFeature>().Select(feature => (file.BalloonOf(feature), file.StyleOf(feature))).ToList()),
        OnKml("kml view", file => _ = new Scene(file, new Viewport(file.FindView(), 800, 600))),
        OnKml("kml tour", Tour),
        new("kml unpack", Unpack),
    ];

    public static FuzzJob[] Gml { get; } =
    [
        new("convert", path => Convert(path, Converting with { Measures = true })),
        new("convert --source-crs --measures", path => Convert(path, Assuming with { Measures = true })),
        new("validate gml", path => Validate(path, "gml")),
        new("validate --source-crs", path => Validator.Validate(path, new ValidationOptions(Assuming))),
        new("render", path => Render(path, Drawing with { SourceCrs = "EPSG:25832" })),
        new("gml upgrade", path => Reading(path, reader => Write(output => reader.UpgradeTo(output)))),
        new("gml resolve", path => Reading(path, reader => Write(output => reader.ResolveTo(output)))),
        OnGml("gml compact", file => file.Compact()),
        OnGml("gml expand", file => file.Expand()),
        OnGml("gml tins", file => file.Triangulate()),
        OnGml("gml sample", file => new Sampler(file).At(new Position(2, 2))),
        OnGml("gml transform", Transform),
        OnGml("gml time", file => _ = file.Descendants<Geomark.Gml.AbstractTimePrimitive>().Select(time => TimeSystem.Iso8601.Spell(new GmlTimes(file).Of(time))).ToList()),
        OnGml("gml units", file => _ = file.Definitions().Count + file.Descendants<UnitDefinition>().Count(unit => file.UnitNamed(unit.Id ?? "m").ConvertsTo(Units.Unit.Metre))),
    ];

    public static FuzzJob[] Annotations { get; } =
    [
        new("annotate list", path => Write(output => AnnotationListing.WriteJson(AnnotationFile.Load(path, Converting).Annotations, output))),
        new("annotate add", path => Annotate(path, file => file.Annotations.Take(1).ToList().ForEach(first => file.Add(first with { Id = file.NewId() })))),
        new("annotate place", path => Annotate(path, file => file.PlaceLabels(Drawing, movesAll: true))),
    ];

    public static FuzzJob[] Images { get; } =
    [
        new("placement", path => GeoImage.PlacementOf(path, Converting)),
        new("render --image", path => Render(Beside(path, "rain.gml"), Drawing with { Image = path, Format = PictureFormat.Png })),
    ];

    public static FuzzJob[] Models { get; } =
    [
        new("schema diagram", path => UmlModel.Load(path, Converting).ToDiagram()),
        new("schema to-uml", path => Write(UmlModel.Load(path, Converting).SaveXmi)),
        new("schema from-uml", path => InFolder(folder => UmlModel.Load(path, Converting).SaveSchemas(folder))),
    ];

    public static FuzzJob[] Meshes { get; } =
    [
        new("convert --models", path => Convert(Placing(path, ""), Converting with { Models = true, Measures = true })),
        new("render upright", path => Render(Placing(path, ""), Drawing)),
        new("render tilted", path => Render(Placing(path, "<Orientation><tilt>40</tilt></Orientation>"), Drawing)),
    ];

    public static FuzzJob[] Schemas { get; } =
    [
        new("schema check", path => Validate(path, null)),
        new("convert by schema", path => Convert(Instance(path), Converting)),
        new("validate by schema", path => Validate(Instance(path), null)),
    ];

    public static FuzzJob[] Validation { get; } = [new("validate", path => Validate(path, null))];

    public static FuzzJob[] CodeLists { get; } =
    [
        new("convert --code-list", path => Convert(Beside(path, "parcels.gml"), Converting with { CodeLists = [path], CodeLabels = true })),
    ];

    public static FuzzJob[] For(string extension) => extension switch
    {
        ".kml" or ".kmz" => [.. AnyFile, .. Kml, .. Annotations],
        ".gml" or ".xml" => [.. AnyFile, .. Gml, .. Gml, .. Annotations],
        ".json" or ".jsonld" or ".atom" => [.. AnyFile, .. Annotations],
        ".jp2" => [.. AnyFile[..2], .. Annotations, .. Images],
        ".tif" => Images,
        ".dae" => Meshes,
        ".xmi" => Models,
        ".xsd" => [.. Models, .. Schemas],
        ".ttl" or ".rdf" => CodeLists,
        _ => AnyFile,
    };

    private static string Beside(string path, string name) => Path.Combine(Path.GetDirectoryName(path)!, name);

    private static string Placing(string model, string orientation)
    {
        File.WriteAllText($"{model}.kml", $"<kml><Placemark>{Tests.Kml.ModelTests.Model(orientation, Path.GetFileName(model))}</Placemark></kml>");
        return $"{model}.kml";
    }

    private static string Instance(string schema)
    {
        File.WriteAllText($"{schema}.gml", File.ReadAllText(Beside(schema, "parcels.gml")).Replace("parcels.xsd", Path.GetFileName(schema), StringComparison.Ordinal));
        return $"{schema}.gml";
    }

    private static void Reading(string path, Action<FeatureReader> work, ReadOptions? options = null)
    {
        using var reader = GeoFile.Open(path, options ?? Converting);
        work(reader);
    }

    private static void Convert(string path, ConvertOptions options) => Reading(path, reader => Write(output => reader.ConvertTo(output, options), options.Format), options);

    private static void Render(string path, RenderOptions options) => Reading(path, reader => Write(output => reader.RenderTo(output, options)), options);

    private static void Validate(string path, string? suite)
    {
        var result = Validator.Validate(path, new ValidationOptions(Converting) { Suite = suite, Level = suite?.StartsWith("kml", StringComparison.Ordinal) == true ? 3 : null });
        Write(output => ValidationReport.Write([result], ReportFormat.JUnit, output));
        Write(output => ValidationReport.Write([result], ReportFormat.Sarif, output));
    }

    private static FuzzJob OnKml(string name, Action<KmlFile> work) => new(name, path =>
    {
        var file = KmlFile.Load(path, Converting);
        work(file);
        Write(file.Save);
    });

    private static FuzzJob OnGml(string name, Action<GmlFile> work) => new(name, path =>
    {
        var file = GmlFile.Load(path, Converting);
        work(file);
        Write(file.Save);
    });

    private static void Annotate(string path, Action<AnnotationFile> work)
    {
        var file = AnnotationFile.Load(path, Converting);
        work(file);
        Write(file.Save);
    }

    private static void Tour(KmlFile file)
    {
        var tour = new TourTimeline(file.FindTour());
        file.StateAt(tour, tour.Duration / 2);
        using var flights = file.ReadFlights([tour]);
        Write(output => flights.ConvertTo(output));
    }

    private static void Locate(FeatureReader reader)
    {
        var network = RouteNetwork.Read(reader);
        foreach (var route in network.Routes.Take(3))
            route.Project(route.Locate(new(route.Length / 3, 1), network.MethodOf(route)));
    }

    private static void Transform(GmlFile file)
    {
        var crs = file.CrsNamed();
        crs.ToWkt();
        Write(crs.WriteGml);
        (crs.FromBase ?? crs.To(DefinedCrs.Parse("EPSG:4326"))).Apply(52, 9);
    }

    private static void Unpack(string path) => InFolder(folder => KmzFile.Unpack(path, folder, options: Converting));

    private static void InFolder(Action<string> work)
    {
        using var scratch = new Scratch();
        work(scratch.Folder);
    }

    private static void Write(Action<Stream> write) => Write(write, null);

    private static void Write(Action<Stream> write, OutputFormat? format)
    {
        using var output = new MemoryStream();
        write(output);
        var bytes = output.ToArray();
        if (bytes is [(byte)'<', ..] && format?.Name is not ("csv" or "tsv"))
        {
            using var xml = XmlReader.Create(new MemoryStream(bytes), new() { DtdProcessing = DtdProcessing.Parse, XmlResolver = null });
            while (xml.Read())
                continue;
        }
        else if (bytes is [(byte)'{' or (byte)'[', ..] && format?.Name is not ("csv" or "tsv"))
        {
            var json = new Utf8JsonReader(bytes, new JsonReaderOptions { AllowMultipleValues = true, MaxDepth = 5000 });
            while (json.Read())
                continue;
        }
    }
}
