namespace Geomark.Resources;

/// <summary>A set of files that is written beside its target folder, and moves there only when all are whole.</summary>
internal sealed class OutputFolder : IDisposable
{
    private readonly Location _location;
    private readonly string _target;
    private readonly string _temporary;
    private readonly CancellationToken _cancellation;

    /// <param name="path">The folder, which is made if it does not exist.</param>
    /// <param name="overwrite">Whether it may hold files already. Those of the same names are replaced, and the others stay.</param>
    /// <param name="cancellation">Stops the job.</param>
    public OutputFolder(string path, bool overwrite, CancellationToken cancellation)
    {
        (_location, _cancellation, _target) = (new Location(path), cancellation, LocalPath.Real(path));
        if (File.Exists(_target))
            throw ResourceRules.Unwritable.Refuse(_location, "This is a file, not a folder. Choose another name.");
        if (!overwrite && Directory.Exists(_target) && Directory.EnumerateFileSystemEntries(_target).Any())
            throw ResourceRules.Exists.Refuse(_location, "The folder is not empty. Pass --overwrite to write into it, or choose another name.");
        if (!Directory.Exists(Path.GetDirectoryName(_target)))
            throw ResourceRules.Unwritable.Refuse(_location, "The folder around it does not exist. Create that first.");
        _temporary = Path.Join(Directory.Exists(_target) ? _target : Path.GetDirectoryName(_target), $".geomark-{Guid.NewGuid():N}.tmp");
        Directory.CreateDirectory(_temporary);
    }

    /// <summary>Starts a file, by its relative path with forward slashes.</summary>
    public Stream Create(string relativePath)
    {
        _cancellation.ThrowIfCancellationRequested();
        var path = Path.GetFullPath(relativePath, _temporary);
        if (!LocalPath.IsInside(path, _temporary) || !LocalPath.IsInside(LocalPath.Real(Path.Join(_target, relativePath)), _target))
            throw ResourceRules.Unwritable.Refuse(_location, $"The path {Quote.Of(relativePath)} leads out of the folder, so nothing was written. Remove that entry from the input.");
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return new FileStream(path, FileMode.CreateNew, FileAccess.Write);
    }

    public void Commit()
    {
        _cancellation.ThrowIfCancellationRequested();
        if (!Directory.Exists(_target))
        {
            Directory.Move(_temporary, _target);
            return;
        }
        foreach (var file in Directory.GetFiles(_temporary, "*", SearchOption.AllDirectories))
        {
            var destination = Path.Join(_target, Path.GetRelativePath(_temporary, file));
            Directory.CreateDirectory(Path.GetDirectoryName(destination)!);
            File.Move(file, destination, overwrite: true);
        }
    }

    public void Dispose()
    {
        if (Directory.Exists(_temporary))
            Directory.Delete(_temporary, recursive: true);
    }
}
