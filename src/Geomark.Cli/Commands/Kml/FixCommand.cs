using System.CommandLine;
using System.Text;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary><c>geomark kml fix IN OUT</c>.</summary>
internal sealed class FixCommand() : KmlFileCommand("fix", "Repairs the faults that have one safe repair, and lists each change.", "The KML or KMZ file to write, or - for standard output.")
{
    protected override void Run(KmlFile file, ParseResult parsed, Job job)
    {
        var changes = file.Fix();
        Save(file, parsed, job);
        // The job's log would only count the repeats.
        using var errors = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false));
        foreach (var change in changes)
            errors.WriteLine(change);
    }
}
