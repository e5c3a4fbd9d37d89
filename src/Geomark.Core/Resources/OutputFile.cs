namespace Geomark.Resources;

/// <summary>A file that is written beside its target and takes the target's name only when it is whole.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string _target;
    private readonly string? _temporary;
    private readonly bool _overwrite;
    private readonly Location _location;
    private readonly Stream _stream;
    private readonly CancellationToken _cancellation;
    private readonly CancellationTokenRegistration _cleanUp;

    public OutputFile(string path, bool overwrite, CancellationToken cancellation)
    {
        (_overwrite, _cancellation) = (overwrite, cancellation);
        var location = _location = new Location(path);
        if (Directory.Exists(path) || Path.GetFileName(path).Length == 0)
            throw ResourceRules.Unwritable.Refuse(location, "This is not the name of a file. Name the file to write.");
        try
        {
            _target = Path.GetFullPath(path);
            if (IsDevice(_target))
            {
                _stream = new FileStream(_target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
                return;
            }
            _target = LocalPath.Real(_target);
            if (File.Exists(_target) && !overwrite)
                throw ResourceRules.Exists.Refuse(location, "The file exists. Pass --overwrite to replace it, or choose another name.");
            _temporary = Path.Join(Path.GetDirectoryName(_target), $".geomark-{Guid.NewGuid():N}.tmp");
            _stream = new FileStream(_temporary, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            // The process may end before the job notices that it was stopped.
            _cleanUp = cancellation.Register(() => File.Delete(_temporary));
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

    /// <summary>Where the file lies until it is whole; null for a device, which is written directly.</summary>
    public string? TemporaryPath => _temporary;

    /// <summary>Fills the file and, if that succeeds, gives it its name.</summary>
    public void Write(Action<Stream> fill)
    {
        Fill(fill);
        Commit();
    }

    public void Fill(Action<Stream> fill) => Attempt(() =>
    {
        fill(_stream);
        _stream.Dispose();
        _cancellation.ThrowIfCancellationRequested();
    });

    /// <summary>Gives the filled file its name.</summary>
    public void Commit() => Attempt(() =>
    {
        if (_temporary is not null)
            File.Move(_temporary, _target, _overwrite);
    });

    public void Dispose()
    {
        _cleanUp.Dispose();
        _stream.Dispose();
        if (_temporary is not null)
            File.Delete(_temporary);
    }

    private void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            _cancellation.ThrowIfCancellationRequested();
            var cause = fault.Message.Replace(_temporary ?? _target, _location.File, StringComparison.Ordinal).TrimEnd('.');
            throw ResourceRules.Unwritable.Refuse(_location, $"The file could not be completed: {cause}. Check the free space, also in the temporary folder.", fault);
        }
    }

    // Renaming onto /dev/null or /dev/stdout would replace the device.
    private static bool IsDevice(string path) =>
        Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/proc/self/fd";
}
