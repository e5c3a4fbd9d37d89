using System.Diagnostics;

namespace Geomark.Resources;

/// <summary>Lets processes that read, change and replace one file take turns, so that none undoes another's change.</summary>
internal static class EditLock
{
    /// <summary>Waits for the turn, which lasts until the result is disposed. Null if the folder cannot be written, which saving will report.</summary>
    public static IDisposable? Take(string path, TimeSpan longestWait, CancellationToken cancellation)
    {
        var file = LocalPath.Real(Path.GetFullPath(path));
        var (name, waited) = (Path.Join(Path.GetDirectoryName(file), $".{Path.GetFileName(file)}.lock"), Stopwatch.StartNew());
        while (true)
        {
            try
            {
                return new FileStream(name, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose);
            }
            catch (Exception fault) when (fault is DirectoryNotFoundException or PathTooLongException or UnauthorizedAccessException)
            {
                return null;
            }
            catch (IOException fault)
            {
                if (waited.Elapsed > longestWait)
                    throw ResourceRules.Unwritable.Refuse(new Location(path), "Another program has been editing the file for too long, or its folder cannot be written. Try again later.", fault);
                cancellation.WaitHandle.WaitOne(20);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }
}
