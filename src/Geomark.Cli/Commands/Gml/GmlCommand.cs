using System.CommandLine;

namespace Geomark.Cli;

/// <summary><c>geomark gml</c>, which only groups its subcommands.</summary>
internal sealed class GmlCommand : Command
{
    public GmlCommand()
        : base("gml", "Works on GML files.")
    {
        Subcommands.Add(new UpgradeCommand());
        Subcommands.Add(new ResolveCommand());
        Subcommands.Add(CompactCommand.Compact());
        Subcommands.Add(CompactCommand.Expand());
        Subcommands.Add(new TopologyCommand());
        Subcommands.Add(new TriangulateCommand());
        Subcommands.Add(new LocateCommand());
        Subcommands.Add(new SampleCommand());
        Subcommands.Add(new TransformCommand());
        Subcommands.Add(new UnitsCommand());
        Subcommands.Add(new TimeCommand());
    }
}
