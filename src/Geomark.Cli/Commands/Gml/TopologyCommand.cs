using System.CommandLine;
using Geomark.Gml;

namespace Geomark.Cli;

/// <summary><c>geomark gml topology IN OUT</c>.</summary>
internal sealed class TopologyCommand : Command
{
    private readonly InputOptions _input;
    private readonly Argument<string> _output = Paths.GmlOutput();
    private readonly Option<bool> _overwrite = SharedOptions.Overwrite("Replaces the output and its schema if they exist.");
    private readonly Option<double?> _tolerance = new("--tolerance") { HelpName = "METRES", Description = "How near positions must be to meet. Default: 0.001.", CustomParser = OptionValues.ParseMetres };
    private readonly Option<bool> _coboundaries = new("--coboundaries") { Description = "Also lists the edges of each node, and the faces on the left and right of each edge." };
    private readonly Option<string[]> _layers = SharedOptions.Layers("Takes");
    private readonly Option<string> _targetCrs = SharedOptions.TargetCrs("The CRS to build in. Default: the source's.");
    private readonly Option<double?> _maxDeviation = SharedOptions.MaxDeviation();
    private readonly Option<GmlVersion?> _gmlVersion = SharedOptions.GmlVersion("The GML to write. Default: 3.2.", GmlVersion.Gml31, GmlVersion.Gml32);

    public TopologyCommand()
        : base("topology", "Builds one complex of shared nodes, edges and faces from any polygons, lines and points.")
    {
        _input = new InputOptions(this);
        this.AddAll(_output, _tolerance, _coboundaries, _layers, _targetCrs, _maxDeviation, _gmlVersion, _overwrite);
        _input.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var output = parsed.GetRequiredValue(_output);
        var options = new ConvertOptions
        {
            Overwrite = parsed.GetValue(_overwrite),
            Layers = parsed.GetValue(_layers) ?? [],
            TargetCrs = parsed.GetValue(_targetCrs),
            GmlVersion = parsed.GetValue(_gmlVersion) ?? GmlVersion.Gml32,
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
