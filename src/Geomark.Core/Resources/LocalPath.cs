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
        fullPath = Path.TrimEndingDirectorySeparator(fullPath);
        if (Path.GetDirectoryName(fullPath) is not { } parent)
            return fullPath;
        var folder = Real(parent, linksLeft);
        var here = Path.Join(folder, Path.GetFileName(fullPath));
        if (new FileInfo(here).LinkTarget is not { } target)
            return here;
        return linksLeft > 0 ? Real(Path.GetFullPath(target, folder), linksLeft - 1) : throw new IOException("Its symbolic links form a loop.");
    }
}
