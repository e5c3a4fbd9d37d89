using System.CommandLine;
using Geomark.Gml;

namespace Geomark.Cli;

/// <summary><c>geomark gml triangulate IN OUT</c>.</summary>
internal sealed class TriangulateCommand : Command
{
    private readonly InputOptions _input;
    private readonly Argument<string> _output = Paths.GmlOutput();
    private readonly Option<double?> _maxLength = new("--max-length") { HelpName = "METRES", Description = "Leaves out triangles with a longer side. Default: each TIN's maxLength.", CustomParser = OptionValues.ParseMetres };
    private readonly Option<string> _height = new("--height") { HelpName = "FIELD", Description = "The field that gives each feature its height." };
    private readonly Option<bool> _overwrite = SharedOptions.Overwrite();

    public TriangulateCommand()
        : base("triangulate", "Computes the triangles of each TIN, or makes a TIN from any points, lines and polygons.")
    {
        _input = new InputOptions(this);
        this.AddAll(_output, _maxLength, _height, _overwrite);
        _input.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var (output, options, height) = (parsed.GetRequiredValue(_output), new TinOptions { MaxLength = parsed.GetValue(_maxLength) }, parsed.GetValue(_height));
        return Job.Run(_input.Path(parsed), job =>
        {
            using var reader = _input.Open(parsed, job);
            _ = output == Paths.Standard ? reader.Triangulate(new StandardOutput(), options, height) : reader.Triangulate(output, parsed.GetValue(_overwrite), options, height);
        });
    }
}
