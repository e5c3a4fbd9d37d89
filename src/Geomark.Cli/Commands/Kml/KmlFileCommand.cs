using System.CommandLine;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary>A command that loads a KML or KMZ file whole and makes an output from it: <c>IN … OUT</c>.</summary>
internal abstract class KmlFileCommand : Command
{
    private readonly Argument<string> _input = Paths.Argument("IN", "The KML or KMZ file to read, or - for standard input.");
    private readonly Argument<string> _output;
    private readonly Option<bool> _overwrite = new("--overwrite") { Description = "Replaces the output if it exists." };
    private readonly CommonOptions _common = new();

    /// <param name="name">The subcommand.</param>
    /// <param name="description">What it does.</param>
    /// <param name="output">What <c>OUT</c> is.</param>
    /// <param name="own">The options of the command, and any arguments between <c>IN</c> and <c>OUT</c>.</param>
    protected KmlFileCommand(string name, string description, string output, params Symbol[] own)
        : base(name, description)
    {
        _output = Paths.Argument("OUT", output);
        foreach (var argument in own.OfType<Argument>().Prepend(_input).Append(_output))
            Arguments.Add(argument);
        foreach (var option in own.OfType<Option>().Append(_overwrite))
            Options.Add(option);
        _common.AddTo(this);
        SetAction(parsed => WrongUsage(parsed) is { } problem
            ? Usage.Refuse(this, [problem])
            : Job.Run(parsed.GetRequiredValue(_input), job => Run(Load(parsed.GetRequiredValue(_input), parsed, job), parsed, job)));
    }

    protected abstract void Run(KmlFile file, ParseResult parsed, Job job);

    /// <summary>What is wrong with the arguments, if anything. By default the output must be KML or KMZ.</summary>
    protected virtual string? WrongUsage(ParseResult parsed) =>
        Output(parsed) == Paths.Standard || Path.GetExtension(Output(parsed)).ToUpperInvariant() is ".KML" or ".KMZ" ? null : $"The name '{Output(parsed)}' must end in .kml or .kmz.";

    protected string Output(ParseResult parsed) => parsed.GetRequiredValue(_output);

    protected bool Overwrites(ParseResult parsed) => parsed.GetValue(_overwrite);

    protected KmlFile Load(string path, ParseResult parsed, Job job) =>
        path == Paths.Standard ? KmlFile.Load(Console.OpenStandardInput(), "stdin", _common.Read(parsed, job)) : KmlFile.Load(path, _common.Read(parsed, job));

    protected void Save(KmlFile file, ParseResult parsed, Job job)
    {
        if (Output(parsed) == Paths.Standard)
            file.Save(new StandardOutput());
        else
            file.Save(Output(parsed), Overwrites(parsed), job.Cancellation);
    }
}
