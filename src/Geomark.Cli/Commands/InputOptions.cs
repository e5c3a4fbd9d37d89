using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Cli;

/// <summary>The input, and the options that every command has for reading it.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string> _input = Paths.Argument("IN", "The file to read, or - for standard input. Its format is told by its content.");
    private readonly Option<string> _sourceCrs = new("--source-crs") { HelpName = "CRS", Description = "The CRS of GML or GeoJSON coordinates, in place of what the file says, such as EPSG:25832." };
    private readonly Option<string> _axisOrder = new Option<string>("--axis-order") { Description = "Which ordinate comes first, in place of what the CRS's name implies." }
        .AcceptOnlyFromAmong("auto", "east-north", "north-east");

    private readonly Option<string> _geometry = new("--geometry") { HelpName = "PROPERTY", Description = "The GML property that gives the main geometry." };
    private readonly Option<string> _schemas = new("--schemas") { HelpName = "DIR", Description = "A folder of XML schemas with a catalog.xml. Default: $GEOMARK_SCHEMAS." };
    private readonly Option<string[]> _allowPath = new("--allow-path") { HelpName = "DIR", Description = "Lets links lead into this folder too." };
    private readonly Option<bool> _allowNetwork = new("--allow-network") { Description = "Lets links be fetched from public http and https addresses." };
    private readonly Option<string[]> _allowHost = new("--allow-host") { HelpName = "HOST", Description = "With --allow-network, lets links reach this host even if its address is private." };
    private readonly Option<Limits> _limits = new("--limit")
    {
        HelpName = "NAME=N",
        Description = $"Changes a limit: {string.Join(", ", Limits.Names)}.",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = ParseLimits,
    };

    public InputOptions(Command command)
    {
        command.Arguments.Add(_input);
        // A mistyped folder would otherwise only show as values that have lost their types.
        _schemas.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: { Length: > 0 } folder }] && !Directory.Exists(folder))
                result.AddError($"--schemas takes a folder, and there is none named '{folder}'.");
        });
    }

    /// <summary>Adds the options, which help lists after the command's own.</summary>
    public void AddTo(Command command)
    {
        foreach (var option in new Option[] { _sourceCrs, _axisOrder, _geometry, _schemas, _allowPath, _allowNetwork, _allowHost, _limits })
            command.Options.Add(option);
    }

    public string Path(ParseResult parsed) => parsed.GetRequiredValue(_input);

    public FeatureReader Open(ParseResult parsed, Job job)
    {
        var options = new ReadOptions
        {
            SourceCrs = parsed.GetValue(_sourceCrs),
            AxisOrder = parsed.GetValue(_axisOrder) switch { "east-north" => AxisOrder.EastNorth, "north-east" => AxisOrder.NorthEast, _ => AxisOrder.Auto },
            GeometryProperty = parsed.GetValue(_geometry),
            Access = new AccessOptions
            {
                AllowedPaths = [.. parsed.GetValue(_allowPath)?.Where(path => path.Length > 0) ?? []],
                AllowNetwork = parsed.GetValue(_allowNetwork),
                AllowedHosts = parsed.GetValue(_allowHost) ?? [],
                SchemaFolder = (parsed.GetValue(_schemas) ?? Environment.GetEnvironmentVariable("GEOMARK_SCHEMAS")) is { Length: > 0 } folder ? folder : null,
            },
            Limits = parsed.GetValue(_limits) ?? new Limits(),
            Findings = job.Findings,
            Progress = job.Progress,
            Cancellation = job.Cancellation,
        };
        return Path(parsed) == Paths.Standard ? GeoFile.Open(Console.OpenStandardInput(), "stdin", options) : GeoFile.Open(Path(parsed), options);
    }

    private static Limits? ParseLimits(ArgumentResult result)
    {
        var limits = new Limits();
        foreach (var token in result.Tokens)
        {
            if (token.Value.Split('=') is [var name, var digits] && long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var value) && limits.With(name, value) is { } changed)
                limits = changed;
            else
                result.AddError($"--limit takes NAME=N with a whole number, not '{token.Value}'. The names are {string.Join(", ", Limits.Names)}.");
        }
        return limits;
    }
}
