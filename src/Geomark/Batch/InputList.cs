using Geomark.Features;
using Geomark.Kml;
using Geomark.Resources;

namespace Geomark.Batch;

/// <summary>The files that folders, patterns and an archive of archives stand for, in the order of their names.</summary>
/// <param name="Job">Is shared by all, and holds the archive open if there is one.</param>
/// <param name="Inputs">The files that may be data.</param>
internal sealed record InputList(ReadContext Job, List<Input> Inputs)
{
    /// <summary>The reader of one plain file, or else of all inputs merged.</summary>
    public static FeatureReader Open(IReadOnlyList<string> paths, ReadOptions options) => Checked(paths) is [var only] && !Directory.Exists(only) && !FilePatterns.IsOne(only)
        ? ReadContext.Start(only, null, options, job => IsMany(job) ? new MergedReader(In(job, only)) : FormatDetector.Open(job))
        : new MergedReader(Of(paths, options));

    public static InputList Of(IReadOnlyList<string> paths, ReadOptions options)
    {
        if (Checked(paths) is [var only] && File.Exists(only))
            return In(ReadContext.Open(only, null, options), only);
        var root = paths.Select(path => Path.GetFullPath(FilePatterns.FolderOf(path))).Aggregate(Common);
        var name = Path.TrimEndingDirectorySeparator(paths is [var folder] && FilePatterns.FolderOf(folder) is var own && Path.GetFileName(Path.TrimEndingDirectorySeparator(own)) is not ("." or "..") ? own : root);
        return Sift(ReadContext.Over(new Resource(name, null, () => Stream.Null), options), () => paths.SelectMany(FilePatterns.Expand).DistinctBy(file => Path.GetFullPath(file.Path))
            .Select(file => new Input(Path.GetRelativePath(root, file.Path).Replace(Path.DirectorySeparatorChar, '/'), file.Path, file.IsNamed)));
    }

    /// <summary>Takes out what an earlier run wrote among the inputs: a file, or all that is in a folder.</summary>
    public void LeaveOut(string output)
    {
        var full = Path.GetFullPath(output);
        if (!Inputs.TrueForAll(input => LocalPath.IsInside(Path.GetFullPath(input.Path), full)))
            Inputs.RemoveAll(input => Path.GetFullPath(input.Path) is var path && (path == full || LocalPath.IsInside(path, full)));
    }

    // The message must not repeat an address, which may have a password in it.
    private static IReadOnlyList<string> Checked(IReadOnlyList<string> paths) => paths.Count == 0 ? throw new ArgumentException("There is no input.", nameof(paths))
        : paths.Any(PostGis.PostGisAddress.IsOne) ? throw ResourceRules.Unreadable.Refuse(new("postgresql://"), "A database can only be written. Name the files to read first, and the address last.")
        : paths;

    /// <summary>One file counts as many if it is an archive of several archives, or the options are about many.</summary>
    private static bool IsMany(ReadContext job) => job.Options is ConvertOptions { Resume: true }
        || (ArchiveOfMany(job) is { } archive && (job.Options is ConvertOptions { KeepGoing: true } || archive.Entries.Count(entry => DataFiles.ExtensionOf(entry.EntryPath) == ".ZIP") > 1));

    private static InputList In(ReadContext job, string file) => Sift(job, () => ArchiveOfMany(job) is { } archive
        ? archive.Entries.OrderBy(entry => entry.EntryPath, StringComparer.Ordinal).Select(entry => new Input(entry.EntryPath, file, IsNamed: false) { Entry = entry })
        : [new(Path.GetFileName(file), file, IsNamed: true)]);

    // Documents of KML in an archive may link to each other, and must be read together.
    private static Archive? ArchiveOfMany(ReadContext context) => DataFiles.ExtensionOf(context.Input.Name) == ".ZIP" && context.Access.AsArchive(context.Input) is { } archive
        && !FormatDetector.IsKmz(archive) && KmzArchive.MainDocument(archive) is not { Stem: "doc" } ? archive : null;

    private static InputList Sift(ReadContext job, Func<IEnumerable<Input>> list)
    {
        try
        {
            var found = list().ToList();
            var inputs = found.FindAll(input => (input.IsNamed || DataFiles.MayHoldData(input.Name)) && (found.Count == 1 || !DataFiles.IsCompanion(input.Name)) && !input.IsLinkToFolder);
            foreach (var other in found.Except(inputs).Where(input => !DataFiles.IsCompanion(input.Name)))
                job.Findings.Add(other.IsLinkToFolder ? BatchRules.LinkToFolder(other.Location) : DataFiles.NotData(other.Location));
            return inputs.Count > 0 ? new(job, inputs) : throw BatchRules.NoData(job.Input.Location);
        }
        catch
        {
            job.Dispose();
            throw;
        }
    }

    private static string Common(string one, string other) => one == other || LocalPath.IsInside(other, one) || Path.GetDirectoryName(one) is not { } parent ? one : Common(parent, other);
}
