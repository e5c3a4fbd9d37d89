namespace Geomark.Resources;

/// <summary>A file that is written beside its target and takes the target's name only when it is whole.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string _target;
    private readonly string? _temporary;
    private readonly bool _overwrite;

    public OutputFile(string path, bool overwrite)
    {
        _overwrite = overwrite;
        var location = new Location(path);
        if (Directory.Exists(path) || Path.GetFileName(path).Length == 0)
            throw ResourceRules.Unwritable.Refuse(location, "This is not the name of a file. Name the file to write.");
        try
        {
            _target = Path.GetFullPath(path);
            if (IsDevice(_target))
            {
                Stream = new FileStream(_target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
                return;
            }
            _target = LocalPath.Real(_target);
            if (File.Exists(_target) && !overwrite)
                throw ResourceRules.Exists.Refuse(location, "The file exists. Pass --overwrite to replace it, or choose another name.");
            _temporary = Path.Join(Path.GetDirectoryName(_target), $".geomark-{Guid.NewGuid():N}.tmp");
            Stream = new FileStream(_temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
            if (File.Exists(_target) && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(_temporary, File.GetUnixFileMode(_target));
        }
        catch (DirectoryNotFoundException fault)
        {
            throw ResourceRules.Unwritable.Refuse(location, "Its folder does not exist. Create the folder first.", fault);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw ResourceRules.Unwritable.Refuse(location, "The file cannot be created. Check the folder's permissions and free space.", fault);
        }
    }

    public Stream Stream { get; }

    public void Commit()
    {
        Stream.Dispose();
        if (_temporary is not null)
            File.Move(_temporary, _target, _overwrite);
    }

    public void Dispose()
    {
        Stream.Dispose();
        if (_temporary is not null)
            File.Delete(_temporary);
    }

    // Renaming onto /dev/null or /dev/stdout would replace the device.
    private static bool IsDevice(string path) =>
        Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/proc/self/fd";
}
