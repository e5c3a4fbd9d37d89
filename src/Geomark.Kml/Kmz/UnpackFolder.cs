using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Writes several files into a folder, all or none: they are filled in a hidden folder, and get their names at the end.</summary>
internal sealed class UnpackFolder(string folder, bool overwrite, CancellationToken cancellation)
{
    private readonly Stack<Action> _undo = [];

    /// <param name="files">The content for each path, which is relative and has no steps up.</param>
    public void Write(IReadOnlyList<KeyValuePair<string, Resource>> files)
    {
        try
        {
            if (File.Exists(folder) || Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))) is { } parent && !Directory.Exists(parent))
                throw ResourceRules.Unwritable.Refuse(new Location(folder), "This is a file, or its parent folder does not exist. Name a folder.");
            foreach (var (path, _) in files)
                Check(path);
            CreateFolder(folder);
            var stage = Directory.CreateDirectory(Path.Join(folder, $".geomark-{Guid.NewGuid():N}.tmp")).FullName;
            _undo.Push(() => Directory.Delete(stage, recursive: true));
            for (var i = 0; i < files.Count; i++)
                Fill(Path.Join(stage, $"{i}"), files[i].Value);
            for (var i = 0; i < files.Count; i++)
                Place(Path.Join(stage, $"{i}"), files[i].Key);
            _undo.Clear();
            Directory.Delete(stage, recursive: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw ResourceRules.Unwritable.Refuse(new Location(folder), $"The files could not be written: {fault.Message.TrimEnd('.')}. Check the permissions and free space.", fault);
        }
        finally
        {
            while (_undo.TryPop(out var step))
                step();
        }
    }

    private void Check(string path)
    {
        foreach (var step in EntryPaths.FoldersOf(path).Append(path))
        {
            var (target, isFile) = (Path.Join(folder, step), step.Length == path.Length);
            if (!Path.Exists(Path.GetDirectoryName(target)))
                return;
            if (new FileInfo(target).LinkTarget is not null)
                throw LinkRules.UnsafeEntry.Refuse(new Location(target), "This is a symbolic link, which could lead outside the folder. Remove it, or unpack into another folder.");
            if (isFile ? Directory.Exists(target) : File.Exists(target))
                throw ResourceRules.Unwritable.Refuse(new Location(target), $"The archive has a {(isFile ? "file" : "folder")} of this name. Move this away, or unpack into another folder.");
            if (isFile && !overwrite && File.Exists(target))
                throw ResourceRules.Exists.Refuse(new Location(target), "The file exists. Pass --overwrite to replace it, or unpack into another folder.");
        }
    }

    private void Fill(string staged, Resource resource)
    {
        using var content = resource.Open();
        using var file = new FileStream(staged, FileMode.CreateNew, FileAccess.Write);
        content.CopyTo(file);
        cancellation.ThrowIfCancellationRequested();
    }

    private void Place(string staged, string path)
    {
        // The folder may have changed while the files were filled.
        Check(path);
        foreach (var step in EntryPaths.FoldersOf(path))
            CreateFolder(Path.Join(folder, step));
        var target = Path.Join(folder, path);
        if (File.Exists(target))
            Move(target, $"{staged}.old");
        Move(staged, target);
    }

    private void Move(string from, string to)
    {
        File.Move(from, to);
        _undo.Push(() => File.Move(to, from));
    }

    private void CreateFolder(string path)
    {
        if (Directory.Exists(path))
            return;
        Directory.CreateDirectory(path);
        _undo.Push(() => Directory.Delete(path));
    }
}
