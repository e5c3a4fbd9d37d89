using System.CommandLine;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Time;
using static Geomark.Cli.OptionValues;

namespace Geomark.Cli;

/// <summary><c>geomark convert IN... OUT</c>.</summary>
internal sealed class ConvertCommand : Command
{
    private readonly InputOptions _input;
    private readonly KmlOutputOptions _kml = new();
    private readonly Argument<string> _output = Paths.Argument("OUT", "The file to write, whose extension names the format; a folder, for a file from each input; postgresql://USER@HOST/DATABASE; or - for standard output.");
    private readonly Option<OutputFormat> _to = SharedOptions.To("The format to write");
    private readonly Option<bool> _overwrite = SharedOptions.Overwrite("Replaces the output, the files beside it or its tables, and the report, if they exist.");
    private readonly Option<bool> _append = new("--append") { Description = "Adds to the tables that a database has." };
    private readonly Option<bool> _keepGoing = new("--keep-going") { Description = "Leaves out an input that fails, converts the rest, and lists the failures at the end." };
    private readonly Option<bool> _resume = new("--resume") { Description = "Skips the inputs that an earlier run has finished." };
    private readonly Option<long?> _partSize = new("--part-size")
    {
        HelpName = "MB",
        Description = "The size after which GeoParquet or a Shapefile goes on in a further file. Default: 1000, and the 2 GB that a Shapefile holds.",
        CustomParser = result => Number(result.Tokens[0].Value) is >= 1e-6 and < 1e12 and var size ? (long)Math.Ceiling(size * 1e6) : Refuse<long?>(result, "a number of megabytes above zero"),
    };

    private readonly Option<string> _targetCrs = SharedOptions.TargetCrs("The CRS to write. Default: WGS 84 in GeoJSON and KML, else the source's.");
    private readonly Option<bool> _proj = new("--proj") { Description = "Transforms with the installed PROJ library and its grids." };
    private readonly Option<string[]> _layers = SharedOptions.Layers("Converts");
    private readonly Option<Bounds?> _box = SharedOptions.Box("Converts only the features that touch this box, in WGS 84 degrees.");
    private readonly Option<double?> _maxDeviation = SharedOptions.MaxDeviation();
    private readonly Option<TimePosition?> _time = SharedOptions.Time("Converts only the features that exist at this date or time, and tracks as points.");
    private readonly Option<bool> _tessellate = new("--tessellate") { Description = "Applies KML's altitude modes and offsets, and adds positions where its lines curve." };
    private readonly Option<bool> _extrude = new("--extrude") { Description = "Applies KML's altitude modes and offsets, and gives extruded geometries their walls." };
    private readonly Option<bool> _models = new("--models") { Description = "Applies KML's altitude modes and offsets, and turns COLLADA models into their 3D faces." };
    private readonly Option<GmlVersion?> _gmlVersion = SharedOptions.GmlVersion("The GML to write. Default: that of a GML input that is only copied, else 3.2.", GmlVersion.Gml2, GmlVersion.Gml32);
    private readonly Option<bool> _splitDescription = new("--split-description") { Description = "Turns an HTML attribute table in a description into fields." };
    private readonly Option<bool> _codeLabels = new("--code-labels") { Description = "Adds the label of each code whose list is at hand." };
    private readonly Option<bool> _measures = new("--measures") { Description = "Adds the fields length, area and volume, in metres." };
    private readonly Option<string> _image = new("--image") { HelpName = "FILE", Description = "The georeferenced image that annotations are about, to take them between its pixels and the map." };
    private readonly Option<bool> _strict = new("--strict") { Description = "Fails on any loss or repair." };
    private readonly Option<string> _report = new("--report") { HelpName = "FILE", Description = "Writes the findings to a JSON file." };

    public ConvertCommand()
        : base("convert", "Converts files to another format, or loads them into a database.")
    {
        _input = new InputOptions(this, takesMany: true);
        this.AddAll([_output, _to, _overwrite, _append, _keepGoing, _resume, _partSize, _targetCrs, _proj, _layers, _box, _time, _tessellate, _extrude, _models, _maxDeviation, _splitDescription, _measures, _codeLabels, _image, _strict, _report, _gmlVersion, .. _kml.All]);
        _input.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var (inputs, output, reportPath) = (_input.Paths(parsed), parsed.GetRequiredValue(_output), parsed.GetValue(_report));
        var options = Writing(parsed, new ReadOptions());
        if (Problem(parsed, inputs, output, options) is { } problem)
            return Usage.Refuse(this, [problem]);
        var name = Usage.WithoutSecrets(inputs[0]);
        return Job.Run(name, job =>
        {
            options = Writing(parsed, _input.Reading(parsed, job));
            using var report = reportPath is null ? null : new FindingReport(reportPath, options.Overwrite || options.Resume || options.Append, job.Cancellation);
            job.Attempt(() =>
            {
                if (Convert(inputs, output, options).Failures.Count > 0)
                    job.Fail();
            });
            report?.Save(name, job.Findings);
        }, showsProgress: output != Paths.Standard || Console.IsOutputRedirected);
    }

    private static ConversionResult Convert(string[] inputs, string output, ConvertOptions options)
    {
        if (inputs is not [Paths.Standard] && output != Paths.Standard)
            return GeoFile.Convert(inputs, output, options);
        using var reader = inputs is [var only] ? Inputs.Features(only, options) : GeoFile.Open(inputs, options);
        return Paths.Convert(reader, output, options);
    }

    private ConvertOptions Writing(ParseResult parsed, ReadOptions reading)
    {
        var output = parsed.GetRequiredValue(_output);
        var options = _kml.ApplyTo(new ConvertOptions(reading)
        {
            Format = parsed.GetValue(_to) ?? Paths.FormatOf(output),
            Overwrite = parsed.GetValue(_overwrite),
            Append = parsed.GetValue(_append),
            KeepGoing = parsed.GetValue(_keepGoing),
            Resume = parsed.GetValue(_resume),
            PartSize = parsed.GetValue(_partSize),
            TargetCrs = parsed.GetValue(_targetCrs),
            UseProj = parsed.GetValue(_proj),
            Layers = parsed.GetValue(_layers) ?? [],
            Box = parsed.GetValue(_box),
            Time = parsed.GetValue(_time),
            Tessellate = parsed.GetValue(_tessellate),
            Extrude = parsed.GetValue(_extrude),
            Models = parsed.GetValue(_models),
            SplitDescription = parsed.GetValue(_splitDescription),
            CodeLabels = parsed.GetValue(_codeLabels),
            Measures = parsed.GetValue(_measures),
            GmlVersion = parsed.GetValue(_gmlVersion),
            Image = parsed.GetValue(_image),
            Strict = parsed.GetValue(_strict),
        }, parsed);
        return parsed.GetValue(_maxDeviation) is { } metres ? options with { MaxDeviation = metres } : options;
    }

    /// <summary>What is wrong with the options taken together; null if nothing is.</summary>
    private string? Problem(ParseResult parsed, string[] inputs, string output, ConvertOptions options)
    {
        var (format, report, isDatabase) = (options.Format, parsed.GetValue(_report), OutputFormat.ForPath(output) == OutputFormat.PostGis);
        return options switch
        {
            { Format: null } when Path.EndsInDirectorySeparator(output) || Directory.Exists(output) => $"'{output}' is a folder, in which each input becomes a file. Name their format, as in --to gpkg.",
            { Format: null } => Paths.NoFormat(output),
            _ when isDatabase && format != OutputFormat.PostGis => "The output is a database, so --to does not apply. Leave it out.",
            _ when format != OutputFormat.Kml && format != OutputFormat.Kmz && _kml.All.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } stray =>
                $"{stray.Name} applies only to KML and KMZ output. Leave it out, or end the name in .kml or .kmz.",
            { GmlVersion: not null } when format != OutputFormat.Gml => "--gml-version applies only to GML output. Leave it out, or end the name in .gml.",
            { PartSize: not null } when format != OutputFormat.GeoParquet && format != OutputFormat.Shapefile && format != OutputFormat.ShapefileZip =>
                "--part-size applies only to GeoParquet and Shapefile output. Leave it out.",
            { Append: true } when !isDatabase => "--append applies only to a database. To merge files, name them all as inputs.",
            { Overwrite: true } when options.Append || options.Resume => $"--overwrite starts afresh, and {(options.Append ? "--append" : "--resume")} keeps what is there. Choose one.",
            _ when inputs.Contains(Paths.Standard) && (inputs.Length > 1 || options.Resume || options.KeepGoing) => "Standard input can only be converted by itself. Save it as a file first.",
            { Resume: true } when output == Paths.Standard => "--resume needs an output that an earlier run has left. Name a file or a folder.",
            _ when report is "" or Paths.Standard => "--report takes the name of a file.",
            _ when report is not null && inputs.Append(output).Any(path => Path.GetFullPath(path) == Path.GetFullPath(report)) => "--report names the input or the output. Give it a file of its own.",
            _ => null,
        };
    }
}
