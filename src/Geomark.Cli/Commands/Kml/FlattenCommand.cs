using System.CommandLine;
using Geomark.Geometries;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary><c>geomark kml flatten IN OUT</c>.</summary>
internal sealed class FlattenCommand : KmlFileCommand
{
    private readonly Option<Bounds?> _box;
    private readonly Option<bool> _watch;

    public FlattenCommand()
        : this(SharedOptions.Box("The view that servers are told of. Default: the whole earth."), new("--watch") { Description = "Writes the output again each time a link refreshes, until Ctrl-C." })
    {
    }

    private FlattenCommand(Option<Bounds?> box, Option<bool> watch)
        : base("flatten", "Replaces each network link by what it links to.", "The KML or KMZ file to write, or - for standard output.", box, watch) => (_box, _watch) = (box, watch);

    protected override string? WrongUsage(ParseResult parsed) =>
        parsed.GetValue(_watch) && Output(parsed) == Paths.Standard ? "--watch writes the output again and again. Name a file." : base.WrongUsage(parsed);

    protected override void Run(KmlFile file, ParseResult parsed, Job job)
    {
        var view = parsed.GetValue(_box) is var (west, south, east, north) ? new LinkView { West = west, South = south, East = east, North = north } : null;
        if (parsed.GetValue(_watch))
        {
            foreach (var (round, flat) in file.Watch(Output(parsed), view, job.Cancellation).Index())
            {
                flat.Save(Output(parsed), round > 0 || Overwrites(parsed), job.Cancellation);
                job.PrintFindings();
            }
            return;
        }
        // Links in standard output start from the current folder, as those of a file named - would.
        file.Flatten(Output(parsed), view, job.Cancellation);
        Save(file, parsed, job);
    }
}
