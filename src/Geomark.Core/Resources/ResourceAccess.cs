using System.Collections.Concurrent;
using Microsoft.Win32.SafeHandles;

namespace Geomark.Resources;

/// <summary>Opens the inputs of one job and owns the archives and scratch files that this takes.</summary>
internal sealed class ResourceAccess(Limits limits, IProgress<double>? progress, CancellationToken cancellation) : IDisposable
{
    private readonly ConcurrentDictionary<Uri, TimeSpan?> _freshness = [];
    private readonly List<IDisposable> _owned = [];
    private readonly Dictionary<string, Archive> _archives = [];

    /// <summary>The file that the user named. A pipe is copied to a spill file, since a second pass may be needed.</summary>
    public Resource OpenInput(string path)
    {
        var location = new Location(path);
        if (Directory.Exists(path))
            throw ResourceRules.Unreadable.Refuse(location, "This is a folder. Name a file in it, or zip the folder and name the archive.");
        var stream = Own(new FileStream(OpenHandle(path, location), FileAccess.Read, bufferSize: 0));
        return stream.CanSeek ? Over(stream, path, LocalPath.ToUri(Path.GetFullPath(path)), progress) : OpenInput(stream, path);
    }

    /// <summary>The rest of a stream, copied to a spill file.</summary>
    public Resource OpenInput(Stream stream, string name) => Spill(name, progress, target =>
    {
        // A read from a pipe cannot be interrupted, so the wait for it is.
        Task.Run(() => stream.CopyTo(target), cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();
        return null;
    });

    /// <summary>A file that a link leads to. It is only held open while it is read.</summary>
    public Resource OpenLinked(string fullPath, string name) =>
        new(name, LocalPath.ToUri(fullPath), () => new HandleStream(OpenHandle(fullPath, new Location(name)), ownsHandle: true, null, cancellation));

    public Resource Download(Downloader downloader, Uri address) => Spill(address.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped), null, target =>
    {
        var (origin, freshness) = downloader.Fetch(address, target, cancellation);
        _freshness[origin] = freshness;
        return origin;
    });

    /// <summary>For how long the server said that a download, or the archive that it is in, stays fresh.</summary>
    public TimeSpan? FreshnessOf(Resource resource) => resource.Address is { } address ? _freshness.GetValueOrDefault(address) : null;

    /// <summary>The resource as a zip archive, or null if it is not one.</summary>
    public Archive? AsArchive(Resource resource)
    {
        if (_archives.TryGetValue(resource.Key, out var known))
            return known;
        if (!Archive.IsZip(resource))
            return null;
        return _archives[resource.Key] = Own(new Archive(resource, Own(resource.OpenSeekable()), limits));
    }

    public T Own<T>(T disposable)
        where T : IDisposable
    {
        lock (_owned)
            _owned.Add(disposable);
        return disposable;
    }

    public void Dispose()
    {
        foreach (var owned in _owned)
            owned.Dispose();
    }

    private static SafeFileHandle OpenHandle(string path, Location location)
    {
        try
        {
            return File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw ResourceRules.Unreadable.Refuse(location, "There is no such file. Check the name and the folder.", fault);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw ResourceRules.Unreadable.Refuse(location, $"The file cannot be opened. {fault.Message} Check its permissions.", fault);
        }
    }

    private Resource Spill(string name, IProgress<double>? reportTo, Func<Stream, Uri?> fill)
    {
        var file = Own(SpillFile.Create());
        var address = fill(file);
        file.Flush();
        return Over(file, name, address, reportTo);
    }

    private Resource Over(FileStream file, string name, Uri? address, IProgress<double>? reportTo)
    {
        var handle = file.SafeFileHandle;
        return new Resource(name, address, () => new HandleStream(handle, ownsHandle: false, reportTo, cancellation));
    }
}
