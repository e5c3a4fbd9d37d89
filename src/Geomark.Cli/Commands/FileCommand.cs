using System.CommandLine;
using Geomark.Features;

namespace Geomark.Cli;

/// <summary>A command that makes one output from one file: <c>IN … OUT</c>.</summary>
internal abstract class FileCommand : Command
{
    private readonly Argument<string> _output;
    private readonly Option<bool> _overwrite = SharedOptions.Overwrite();
    private readonly CommonOptions _common = new();

    /// <param name="name">The subcommand.</param>
    /// <param name="description">What it does.</param>
    /// <param name="input"><c>IN</c>.</param>
    /// <param name="output"><c>OUT</c>.</param>
    /// <param name="own">The options of the command, and any arguments between <c>IN</c> and <c>OUT</c>.</param>
    protected FileCommand(string name, string description, Argument<string> input, Argument<string> output, params Symbol[] own)
        : base(name, description)
    {
        _output = output;
        this.AddAll([input, .. own, _output, _overwrite]);
        _common.AddTo(this);
        SetAction(parsed => WrongUsage(parsed) is { } problem
            ? Usage.Refuse(this, [problem])
            : Job.Run(parsed.GetRequiredValue(input), job => Run(parsed.GetRequiredValue(input), parsed, job)));
    }

    protected abstract void Run(string input, ParseResult parsed, Job job);

    /// <summary>What is wrong with the arguments, if anything.</summary>
    protected virtual string? WrongUsage(ParseResult parsed) => null;

    protected string Output(ParseResult parsed) => parsed.GetRequiredValue(_output);

    protected bool Overwrites(ParseResult parsed) => parsed.GetValue(_overwrite);

    protected ReadOptions Reading(ParseResult parsed, Job job) => _common.Read(parsed, job);
}
