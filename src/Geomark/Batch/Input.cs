using Geomark.Features;
using Geomark.Kml;
using Geomark.Resources;

namespace Geomark.Batch;

/// <summary>One of many files to convert.</summary>
/// <param name="Name">Its path below the folder or archive that all share, with forward slashes.</param>
/// <param name="Path">The file, or the archive that it is in.</param>
/// <param name="IsNamed">Whether the user chose it, and did not only choose what it lies in.</param>
internal sealed record Input(string Name, string Path, bool IsNamed)
{
    public Resource? Entry { get; init; }

    public Location Location => Entry?.Location ?? new(Path);

    /// <summary>Any other folder has been replaced by its files.</summary>
    public bool IsLinkToFolder => Entry is null && Directory.Exists(Path);

    /// <summary>Its reader, which the caller disposes; null if it turns out to be no data, as is reported.</summary>
    /// <exception cref="GeomarkException">It should be data, and cannot be read.</exception>
    public FeatureReader? Open(ReadContext job, FindingLog findings, CancellationToken cancellation)
    {
        var context = job.For(access => Entry ?? access.OpenInput(Path), findings, cancellation);
        FeatureReader? reader = null;
        try
        {
            reader = IsNamed || (DataFiles.IsSurelyData(Name) && DataFiles.ExtensionOf(Name) != ".ZIP") ? FormatDetector.Open(context)
                : DataFiles.TryOpen(context, context.Input, new LinkFollower(context), depth: 0, out _) ?? (DataFiles.IsSurelyData(Name) && !Archive.IsZip(context.Input) ? FormatDetector.Open(context) : null);
            if (reader is null)
                findings.Add(DataFiles.NotData(Location));
            return reader;
        }
        finally
        {
            if (reader is null)
                context.Dispose();
        }
    }

    /// <summary>Whether a file was written after this last changed.</summary>
    public bool IsOlderThan(string output) => File.Exists(output) && File.GetLastWriteTimeUtc(Path) <= File.GetLastWriteTimeUtc(output);

    /// <summary>The error that stopped its conversion, with its name if the error is about another file.</summary>
    public Finding FailureOf(GeomarkException fault) => fault.Finding.Location.File.StartsWith(Location.File, StringComparison.Ordinal)
        ? fault.Finding
        : fault.Finding with { Location = Location, Message = $"{fault.Finding.Location}: {fault.Finding.Message}" };
}
