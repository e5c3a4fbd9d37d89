using System.CommandLine;
using System.CommandLine.Parsing;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Time;
using static Geomark.Cli.OptionValues;

namespace Geomark.Cli;

/// <summary><c>geomark convert IN OUT</c>.</summary>
internal sealed class ConvertCommand : Command
{
    private readonly InputOptions _input;
    private readonly KmlOutputOptions _kml = new();
    private readonly Argument<string> _output = Paths.Argument("OUT", "The file to write, or - for standard output. Its extension names the format.");
    private readonly Option<OutputFormat> _to = new("--to") { HelpName = "FORMAT", Description = $"The format to write: {FormatNames}.", CustomParser = ParseFormat };
    private readonly Option<bool> _overwrite = new("--overwrite") { Description = "Replaces the output, its schema and the report if they exist." };
    private readonly Option<string> _targetCrs = new("--target-crs") { HelpName = "CRS", Description = "The CRS to write. Default: the source's in GML, else WGS 84." };
    private readonly Option<bool> _proj = new("--proj") { Description = "Transforms with the installed PROJ library and its grids." };
    private readonly Option<string[]> _layers = new("--layer") { HelpName = "NAME", Description = "Converts only this feature type or KML folder. May be repeated." };
    private readonly Option<Bounds?> _box = new("--bbox") { HelpName = "W,S,E,N", Description = "Converts only the features that touch this box, in WGS 84 degrees.", CustomParser = ParseBox };
    private readonly Option<double?> _maxDeviation = new("--max-deviation")
    {
        HelpName = "METRES",
        Description = "How far a straight line may lie from the curve that it stands for. Default: 0.01.",
        CustomParser = ParseMetres,
    };

    private readonly Option<TimePosition?> _time = new("--time") { HelpName = "T", Description = "Converts only the features that exist at this date or time, and tracks as points.", CustomParser = ParseTime };
    private readonly Option<bool> _tessellate = new("--tessellate") { Description = "Applies KML's altitude modes and offsets, and adds positions where its lines curve." };
    private readonly Option<bool> _extrude = new("--extrude") { Description = "Applies KML's altitude modes and offsets, and gives extruded geometries their walls." };
    private readonly Option<string> _gmlVersion = new Option<string>("--gml-version") { Description = "The GML to write. Default: that of a GML input that is only copied, else 3.2." }
        .AcceptOnlyFromAmong("2", "3.1", "3.2");

    private readonly Option<bool> _splitDescription = new("--split-description") { Description = "Turns an HTML attribute table in a description into fields." };
    private readonly Option<bool> _codeLabels = new("--code-labels") { Description = "Adds the label of each code whose list is at hand." };
    private readonly Option<bool> _measures = new("--measures") { Description = "Adds the fields length, area and volume, in metres." };
    private readonly Option<string> _image = new("--image") { HelpName = "FILE", Description = "The georeferenced image that annotations are about, to take them between its pixels and the map." };
    private readonly Option<bool> _strict = new("--strict") { Description = "Fails on any loss or repair." };
    private readonly Option<string> _report = new("--report") { HelpName = "FILE", Description = "Writes the findings to a JSON file." };

    public ConvertCommand()
        : base("convert", "Converts a file to another format.")
    {
        _input = new InputOptions(this);
        Arguments.Add(_output);
        foreach (var option in new Option[] { _to, _overwrite, _targetCrs, _proj, _layers, _box, _time, _tessellate, _extrude, _maxDeviation, _splitDescription, _measures, _codeLabels, _image, _strict, _report, _gmlVersion }.Concat(_kml.All))
            Options.Add(option);
        _input.AddTo(this);
        SetAction(Run);
    }

    public static Bounds? ParseBox(ArgumentResult result) =>
        Array.ConvertAll(result.Tokens[0].Value.Split(','), Number) is [>= -180 and <= 180 and var west, >= -90 and var south, >= -180 and <= 180 and var east, <= 90 and var north] && south <= north
            ? new Bounds(west, south, east, north)
            : Refuse<Bounds?>(result, "west,south,east,north in degrees, such as 5.9,47.3,15.0,55.1");

    private int Run(ParseResult parsed)
    {
        var output = parsed.GetRequiredValue(_output);
        var options = new ConvertOptions
        {
            Format = parsed.GetValue(_to) ?? (output == Paths.Standard ? OutputFormat.GeoJson : OutputFormat.ForPath(output)),
            Overwrite = parsed.GetValue(_overwrite),
            TargetCrs = parsed.GetValue(_targetCrs),
            UseProj = parsed.GetValue(_proj),
            Layers = parsed.GetValue(_layers) ?? [],
            Box = parsed.GetValue(_box),
            Time = parsed.GetValue(_time),
            Tessellate = parsed.GetValue(_tessellate),
            Extrude = parsed.GetValue(_extrude),
            SplitDescription = parsed.GetValue(_splitDescription),
            CodeLabels = parsed.GetValue(_codeLabels),
            Measures = parsed.GetValue(_measures),
            GmlVersion = parsed.GetValue(_gmlVersion) switch { "2" => GmlVersion.Gml2, "3.1" => GmlVersion.Gml31, "3.2" => GmlVersion.Gml32, _ => null },
            Image = parsed.GetValue(_image),
            Strict = parsed.GetValue(_strict),
        };
        options = _kml.ApplyTo(options, parsed);
        if (parsed.GetValue(_maxDeviation) is { } metres)
            options = options with { MaxDeviation = metres };
        if (options.Format is null)
        {
            var extensions = string.Join(", ", OutputFormat.All.SelectMany(format => format.Extensions));
            return Usage.Refuse(this, [$"The name '{output}' does not end in a format that can be written. End it in {extensions}, or pass --to."]);
        }
        if (options.Format != OutputFormat.Kml && options.Format != OutputFormat.Kmz && _kml.All.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } stray)
            return Usage.Refuse(this, [$"{stray.Name} applies only to KML and KMZ output. Leave it out, or end the name in .kml or .kmz."]);
        if (options.Format != OutputFormat.Gml && options.GmlVersion is not null)
            return Usage.Refuse(this, ["--gml-version applies only to GML output. Leave it out, or end the name in .gml."]);
        var reportPath = parsed.GetValue(_report);
        if (reportPath is "" or Paths.Standard)
            return Usage.Refuse(this, ["--report takes the name of a file."]);
        if (reportPath is not null && new[] { output, _input.Path(parsed) }.Any(path => Path.GetFullPath(path) == Path.GetFullPath(reportPath)))
            return Usage.Refuse(this, ["--report names the input or the output. Give it a file of its own."]);

        return Job.Run(_input.Path(parsed), job =>
        {
            using var report = reportPath is null ? null : new FindingReport(reportPath, options.Overwrite, job.Cancellation);
            job.Attempt(() =>
            {
                using var reader = _input.Open(parsed, job);
                _ = output == Paths.Standard ? reader.ConvertTo(new StandardOutput(), options) : reader.ConvertTo(output, options);
            });
            report?.Save(_input.Path(parsed), job.Findings);
        }, showsProgress: output != Paths.Standard || Console.IsOutputRedirected);
    }
}
