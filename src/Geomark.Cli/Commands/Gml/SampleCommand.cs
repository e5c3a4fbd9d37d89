using System.CommandLine;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Cli;

/// <summary><c>geomark gml sample IN --at X,Y</c>.</summary>
internal sealed class SampleCommand : Command
{
    private readonly InputOptions _input;
    private readonly Option<Position?> _at = new("--at") { HelpName = "X,Y", Description = "The place, with longitude or easting first.", Required = true, CustomParser = OptionValues.ParsePosition };
    private readonly Option<string> _crs = new("--crs") { HelpName = "CRS", Description = "The CRS of the place. Default: the file's." };
    private readonly Option<double?> _within = new("--within") { HelpName = "METRES", Description = "How near a point or curve of a coverage must be. Default: 1.", CustomParser = OptionValues.ParseMetres };
    private readonly Option<bool> _json = SharedOptions.Json();

    public SampleCommand()
        : base("sample", "Prints the values of coverages and the heights of TINs at a place.")
    {
        _input = new InputOptions(this);
        this.AddAll(_at, _crs, _within, _json);
        _input.AddTo(this);
        SetAction(parsed => Job.Run(_input.Path(parsed), job => Run(parsed, job), showsProgress: false));
    }

    private static PropertyMap AnswerOf(Feature feature)
    {
        var answer = feature.Properties;
        if (feature.Id.Text is not null)
            answer.TryAdd("id", feature.Id);
        if (feature.Time?.Begin is { } time)
            answer.TryAdd("time", PropertyValue.Of(time.ToString()));
        return answer;
    }

    private void Run(ParseResult parsed, Job job)
    {
        var (file, at) = (Inputs.Gml(_input.Path(parsed), _input.Reading(parsed, job)), parsed.GetRequiredValue(_at)!.Value);
        var found = new Sampler(file).At(at, parsed.GetValue(_crs) is { } name ? CoordinateReferenceSystem.Parse(name) : null, parsed.GetValue(_within) ?? 1);
        if (found.Count == 0)
            job.Fail("coverage/outside", $"Nothing lies at {at}. Give longitude or easting first, in the file's CRS or that of --crs; info shows the extent.");
        else
            Answers.Print(found.Select(AnswerOf), parsed.GetValue(_json));
    }
}
