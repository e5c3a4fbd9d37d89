using System.CommandLine;
using Geomark.Features;

namespace Geomark.Cli;

/// <summary>An input that is read as features, and the options for that.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> _input = new("IN");
    private readonly Option<string> _sourceCrs = new("--source-crs") { HelpName = "CRS", Description = "The CRS of the coordinates, in place of what the file says, such as EPSG:25832." };
    private readonly Option<string> _axisOrder = new Option<string>("--axis-order") { Description = "Which ordinate comes first, in place of what the CRS's name implies." }
        .OneOf("auto", "east-north", "north-east");

    private readonly Option<string> _geometry = new("--geometry") { HelpName = "PROPERTY", Description = "The GML property that gives the main geometry; or the columns of a CSV file that do, as in lon,lat." };
    private readonly CommonOptions _common = new();

    /// <param name="command">Gets the argument.</param>
    /// <param name="takesMany">Whether all words but the last are inputs, as when the shell has expanded a pattern.</param>
    public InputOptions(Command command, bool takesMany = false)
    {
        _input.Description = takesMany ? "The files, folders or patterns to read, or - for standard input. A format is told by the content." : "The file to read, or - for standard input. Its format is told by its content.";
        _input.Arity = takesMany ? ArgumentArity.OneOrMore : ArgumentArity.ExactlyOne;
        _input.CustomParser = result =>
        {
            result.OnlyTake(Math.Max(1, result.Tokens.Count - 1));
            Cli.Paths.RefuseOptions(result);
            return [.. result.Tokens.Select(token => token.Value)];
        };
        command.Arguments.Add(_input);
    }

    /// <summary>Adds the options, which help lists after the command's own.</summary>
    public void AddTo(Command command)
    {
        command.AddAll(_sourceCrs, _axisOrder, _geometry);
        _common.AddTo(command);
    }

    public string[] Paths(ParseResult parsed) => parsed.GetRequiredValue(_input);

    public string Path(ParseResult parsed) => Paths(parsed)[0];

    public FeatureReader Open(ParseResult parsed, Job job) => Inputs.Features(Path(parsed), Reading(parsed, job));

    public ReadOptions Reading(ParseResult parsed, Job job) => _common.Read(parsed, job) with
    {
        SourceCrs = parsed.GetValue(_sourceCrs),
        AxisOrder = parsed.GetValue(_axisOrder) switch { "east-north" => AxisOrder.EastNorth, "north-east" => AxisOrder.NorthEast, _ => AxisOrder.Auto },
        GeometryProperty = parsed.GetValue(_geometry),
    };
}
