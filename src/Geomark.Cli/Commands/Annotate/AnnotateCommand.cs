using System.CommandLine;

namespace Geomark.Cli;

/// <summary><c>geomark annotate</c>, which only groups its subcommands.</summary>
internal sealed class AnnotateCommand : Command
{
    public AnnotateCommand()
        : base("annotate", "Adds, lists, places and embeds annotations.")
    {
        foreach (var command in (Command[])[new AddCommand(), new ListCommand(), new RemoveCommand(), new PlaceCommand(), new EmbedCommand(), new ExtractCommand()])
            Subcommands.Add(command);
    }
}
