using System.CommandLine;
using Geomark.Gml;

namespace Geomark.Cli;

/// <summary><c>geomark gml topology IN OUT</c>.</summary>
internal sealed class TopologyCommand : Command
{
    private readonly InputOptions _input;
    private readonly Argument<string> _output = Paths.Argument("OUT", "The GML file to write, or - for standard output.");
    private readonly Option<bool> _overwrite = new("--overwrite") { Description = "Replaces the output and its schema if they exist." };
    private readonly Option<double?> _tolerance = new("--tolerance") { HelpName = "METRES", Description = "How near positions must be to meet. Default: 0.001.", CustomParser = OptionValues.ParseMetres };
    private readonly Option<bool> _coboundaries = new("--coboundaries") { Description = "Also lists the edges of each node, and the faces on the left and right of each edge." };
    private readonly Option<string[]> _layers = new("--layer") { HelpName = "NAME", Description = "Takes only this feature type or KML folder. May be repeated." };
    private readonly Option<string> _targetCrs = new("--target-crs") { HelpName = "CRS", Description = "The CRS to build in. Default: the source's." };
    private readonly Option<double?> _maxDeviation = new("--max-deviation")
    {
        HelpName = "METRES",
        Description = "How far an edge may lie from the curve that it stands for. Default: 0.01.",
        CustomParser = OptionValues.ParseMetres,
    };

    private readonly Option<string> _gmlVersion = new Option<string>("--gml-version") { Description = "The GML to write. Default: 3.2." }.AcceptOnlyFromAmong("3.1", "3.2");

    public TopologyCommand()
        : base("topology", "Builds one complex of shared nodes, edges and faces from any polygons, lines and points.")
    {
        _input = new InputOptions(this);
        Arguments.Add(_output);
        foreach (var option in (Option[])[_tolerance, _coboundaries, _layers, _targetCrs, _maxDeviation, _gmlVersion, _overwrite])
            Options.Add(option);
        _input.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var output = parsed.GetRequiredValue(_output);
        if (OutputFormat.ForPath(output) is { } format && format != OutputFormat.Gml)
            return Usage.Refuse(this, [$"Only GML can hold topology, so '{output}' cannot. End the name in .gml."]);
        var options = new ConvertOptions
        {
            Overwrite = parsed.GetValue(_overwrite),
            Layers = parsed.GetValue(_layers) ?? [],
            TargetCrs = parsed.GetValue(_targetCrs),
            GmlVersion = parsed.GetValue(_gmlVersion) == "3.1" ? GmlVersion.Gml31 : GmlVersion.Gml32,
        };
        var topology = new TopologyOptions { Coboundaries = parsed.GetValue(_coboundaries) };
        if (parsed.GetValue(_maxDeviation) is { } deviation)
            options = options with { MaxDeviation = deviation };
        if (parsed.GetValue(_tolerance) is { } tolerance)
            topology = topology with { Tolerance = tolerance };
        return Job.Run(_input.Path(parsed), job =>
        {
            using var reader = _input.Open(parsed, job);
            _ = output == Paths.Standard ? reader.BuildTopology(new StandardOutput(), options, topology) : reader.BuildTopology(output, options, topology);
        });
    }
}
