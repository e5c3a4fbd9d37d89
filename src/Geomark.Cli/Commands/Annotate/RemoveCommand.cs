using System.CommandLine;
using Geomark.Annotations;
using Geomark.Features;

namespace Geomark.Cli;

/// <summary><c>geomark annotate remove FILE ID...</c>.</summary>
internal sealed class RemoveCommand : AnnotationCommand
{
    private readonly Argument<string[]> _ids = new("ID") { Arity = ArgumentArity.OneOrMore, Description = "The ids that 'annotate list' shows." };

    public RemoveCommand()
        : base("remove", "Removes annotations: all that are named, or none if one is not there.", "The file of annotations.") => Declare(_ids);

    protected override void Run(string path, ParseResult parsed, ReadOptions reading) =>
        AnnotationFile.Edit(path, file => parsed.GetRequiredValue(_ids).Distinct().ToList().ForEach(file.Remove), options: reading);
}
