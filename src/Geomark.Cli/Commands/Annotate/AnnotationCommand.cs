using System.CommandLine;
using System.CommandLine.Parsing;
using Geomark.Annotations;
using Geomark.Features;

namespace Geomark.Cli;

/// <summary>A command that works on one file of annotations.</summary>
internal abstract class AnnotationCommand : Command
{
    private readonly Option<string> _sourceCrs = new("--source-crs") { HelpName = "CRS", Description = "The CRS of a world file and of coordinates that name none." };
    private readonly CommonOptions _common = new();
    private readonly Argument<string> _file;

    protected AnnotationCommand(string name, string description, string file, string fileName = "FILE")
        : base(name, description) => Arguments.Add(_file = Paths.Argument(fileName, file));

    protected static Option<AnnotationEncoding?> EncodingOption(string description) => new("--to")
    {
        HelpName = "FORMAT",
        Description = $"{description}: {string.Join(", ", AnnotationEncodings.Names)}. Default: by its extension.",
        CustomParser = ParseEncoding,
    };

    /// <summary>Ends the constructor of a command, with its own arguments and options.</summary>
    protected void Declare(params IEnumerable<Symbol> own)
    {
        this.AddAll([.. own, _sourceCrs]);
        _common.AddTo(this);
        SetAction(parsed => parsed.GetRequiredValue(_file) is var path && WrongUsage(path, parsed) is { } problem ? Usage.Refuse(this, [problem])
            : Job.Run(path, job => Run(path, parsed, _common.Read(parsed, job) with { SourceCrs = parsed.GetValue(_sourceCrs), KeepsNamedCrs = true }), showsProgress: false));
    }

    protected abstract void Run(string path, ParseResult parsed, ReadOptions reading);

    protected virtual string? WrongUsage(string path, ParseResult parsed) => path == Paths.Standard ? "A file is edited in place, so it cannot be standard input." : null;

    private static AnnotationEncoding? ParseEncoding(ArgumentResult result) =>
        AnnotationEncodings.Named(result.Tokens[0].Value) ?? OptionValues.Refuse<AnnotationEncoding?>(result, $"one of {string.Join(", ", AnnotationEncodings.Names)}");
}
