using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Works on a KMZ archive as it is, without reading its KML (KML 2.3, Annex C).</summary>
public static class KmzFile
{
    /// <summary>
    /// Writes an archive's files into a folder, which is created if its parent exists. It writes all or none, never outside the
    /// folder, and never through a symbolic link inside it.
    /// </summary>
    /// <returns>The paths of the files in the folder, with forward slashes.</returns>
    /// <exception cref="GeomarkException">An entry is unsafe or damaged, a limit is passed, or a file exists and may not be replaced.</exception>
    public static IReadOnlyList<string> Unpack(string path, string folder, bool overwrite = false, ReadOptions? options = null) =>
        Unpack(ReadContext.Open(path, null, options), folder, overwrite);

    /// <summary>Does the same for the rest of a stream, which findings will call <paramref name="name"/>.</summary>
    /// <inheritdoc cref="Unpack(string, string, bool, ReadOptions)"/>
    public static IReadOnlyList<string> Unpack(Stream input, string name, string folder, bool overwrite = false, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        return Unpack(ReadContext.Open(name, input, options), folder, overwrite);
    }

    private static List<string> Unpack(ReadContext context, string folder, bool overwrite)
    {
        using (context)
        {
            var archive = context.Access.AsArchive(context.Input)
                ?? throw ResourceRules.UnknownFormat.Refuse(context.Input.Location, "This is not a zip archive, so there is nothing to unpack. Name a KMZ file.");
            var files = SafeEntries(archive, context.Findings);
            OutputFolder.Write(folder, overwrite, output => Fill(output, files), context.Options.Cancellation);
            return [.. files.Keys];
        }
    }

    private static void Fill(OutputFolder output, OrderedDictionary<string, Resource> files)
    {
        foreach (var path in files.Keys)
            output.Check(path);
        foreach (var (path, entry) in files)
            output.Add(path, entry);
    }

    private static OrderedDictionary<string, Resource> SafeEntries(Archive archive, FindingLog findings)
    {
        var files = new OrderedDictionary<string, Resource>(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in archive.Entries)
        {
            var path = SafePath(entry);
            if (entry.IsStoredAbsolute)
                findings.Add(LinkRules.AbsoluteEntry.At(archive.Source.Location, $"The entry {Quote.Of($"/{path}")} has an absolute path; it is unpacked inside the folder."));
            if (files.TryAdd(path, entry, out var at))
                continue;
            if (files.GetAt(at).Key is var other && other != path)
                throw Unsafe(entry, $"differs from {Quote.Of(other)} only by case, so on Windows and macOS one would replace the other");
            findings.Add(KmlRules.EntryRepeated(archive.Source.Location, path));
        }
        foreach (var (path, entry) in files)
        {
            if (OutputFolder.FoldersOf(path).FirstOrDefault(files.ContainsKey) is { } file)
                throw Unsafe(entry, $"lies in {Quote.Of(file)}, which is a file too");
        }
        return files;
    }

    private static string SafePath(Resource entry)
    {
        const int Longest = 4096;
        var steps = entry.EntryPath.Split('/').Where(step => step is not ("" or ".")).ToList();
        if (steps.Contains("..") || (steps is [[var drive, ':', ..], ..] && char.IsAsciiLetter(drive)))
            throw Unsafe(entry, "would be written outside the folder");
        if (steps.Count == 0 || entry.EntryPath.Length > Longest || entry.EntryPath.Any(char.IsControl) || (OperatingSystem.IsWindows() && steps.Exists(IsSpecialOnWindows)))
            throw Unsafe(entry, "does not have a name that a file can have");
        return string.Join('/', steps);
    }

    // Windows reads these as devices, streams or other names.
    private static bool IsSpecialOnWindows(string name) => name[^1] is '.' or ' ' || name.AsSpan().ContainsAny(Path.GetInvalidFileNameChars())
        || name.Split('.')[0].TrimEnd().ToUpperInvariant() is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9'];

    private static GeomarkException Unsafe(Resource entry, string cause) =>
        ResourceRules.UnsafeEntry.Refuse(entry.Archive!.Source.Location, $"The entry {Quote.Of(entry.EntryPath)} {cause}. Nothing was unpacked; ask for an archive without it.");
}
