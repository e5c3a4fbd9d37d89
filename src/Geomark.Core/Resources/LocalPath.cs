namespace Geomark.Resources;

/// <summary>Questions about paths that symbolic links must not fool.</summary>
internal static class LocalPath
{
    private const int MaxLinks = 40;

    /// <summary>The full path with every symbolic link on the way replaced by its target.</summary>
    public static string Real(string path) => Real(Path.GetFullPath(path), MaxLinks);

    public static bool IsInside(string realPath, string realFolder) =>
        realPath.StartsWith(Path.EndsInDirectorySeparator(realFolder) ? realFolder : realFolder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>An address for a full path. The <see cref="Uri"/> constructor would read a percent sign in a name as an escape.</summary>
    public static Uri ToUri(string fullPath) =>
        OperatingSystem.IsWindows() ? new Uri(fullPath) : new Uri("file://" + Escape(fullPath));

    /// <summary>A path as it is written in an address.</summary>
    public static string Escape(string path) => string.Join('/', path.Split('/', Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    private static string Real(string fullPath, int linksLeft)
    {
        var real = Path.GetPathRoot(fullPath)!;
        var names = fullPath[real.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
        for (var i = 0; i < names.Length; i++)
        {
            var here = Path.Join(real, names[i]);
            if (new FileInfo(here).LinkTarget is { } target)
                real = linksLeft > 0 ? Real(Path.GetFullPath(target, real), linksLeft - 1) : throw new IOException("Its symbolic links form a loop.");
            else if (Path.Exists(here))
                real = here;
            else // Nothing below it can be a link, however long the rest is.
                return Path.Join(here, string.Join(Path.DirectorySeparatorChar, names[(i + 1)..]));
        }
        return real;
    }
}
