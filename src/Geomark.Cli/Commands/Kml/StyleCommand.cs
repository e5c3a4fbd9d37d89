using System.Buffers;
using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary><c>geomark kml style IN</c> and <c>geomark kml balloon IN</c>, which differ only in what they print.</summary>
internal sealed class StyleCommand : Command
{
    private readonly Argument<string> _input = Paths.KmlInput();
    private readonly Option<string> _id = new("--id") { HelpName = "ID", Description = "Only the feature with this id." };
    private readonly Option<string> _name = new("--name") { HelpName = "NAME", Description = "Only the features with this name." };
    private readonly Option<string> _state = new Option<string>("--state") { Description = "The state of style maps. Default: normal." }.OneOf("normal", "highlight");
    private readonly Option<int> _seed = SharedOptions.Seed("the random colours");
    private readonly CommonOptions _common = new();
    private readonly bool _printsBalloons;

    private StyleCommand(string name, string description, bool printsBalloons)
        : base(name, description)
    {
        _printsBalloons = printsBalloons;
        Arguments.Add(_input);
        this.AddAll(printsBalloons ? [_id, _name, _state] : [_id, _name, _state, _seed]);
        _common.AddTo(this);
        SetAction(parsed => Job.Run(parsed.GetRequiredValue(_input), job => Run(parsed, job), showsProgress: false));
    }

    public static StyleCommand Styles() => new("style", "Prints each feature's merged style as a line of JSON.", printsBalloons: false);

    public static StyleCommand Balloons() => new("balloon", "Prints the HTML of each feature's balloon.", printsBalloons: true);

    private void Run(ParseResult parsed, Job job)
    {
        var (input, id, name) = (parsed.GetRequiredValue(_input), parsed.GetValue(_id), parsed.GetValue(_name));
        var file = Inputs.Kml(input, _common.Read(parsed, job));
        var state = parsed.GetValue(_state) == "highlight" ? StyleState.Highlight : StyleState.Normal;
        var features = file.Descendants<AbstractFeature>()
            .Where(feature => (id is null || feature.Id?.Trim() == id) && (name is null || feature.Name?.Trim() == name) && !feature.Ancestors<Update>().Any()).ToList();
        if (features.Count == 0 && (id ?? name) is not null)
        {
            job.Fail("kml/no-such-feature", "No feature has that id or name. Run kml style without --id and --name to see them all.");
            return;
        }

        using var output = new BufferedStream(new StandardOutput(), 1 << 16);
        var line = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(line, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        foreach (var feature in features)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            line.ResetWrittenCount();
            json.Reset();
            var balloon = file.BalloonOf(feature, state);
            if (!_printsBalloons)
                StyleJson.Write(feature, file.StyleOf(feature, state, parsed.GetValue(_seed)), balloon, json);
            else if (!string.IsNullOrEmpty(balloon))
                Encoding.UTF8.GetBytes(balloon, line);
            else
                continue;
            output.Write(line.WrittenSpan);
            output.Write("\n"u8);
        }
    }
}
