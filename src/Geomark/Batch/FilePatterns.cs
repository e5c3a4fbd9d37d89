using System.IO.Enumeration;
using Geomark.Resources;

namespace Geomark.Batch;

/// <summary>Finds the files in a folder, and those that match a pattern with <c>*</c>, <c>?</c> and <c>**</c>. Hidden ones are passed over.</summary>
internal static class FilePatterns
{
    private static readonly char[] Separators = ['/', Path.DirectorySeparatorChar];

    public static bool IsOne(string path) => FirstWildcard(path) >= 0 && !Path.Exists(path);

    /// <summary>The folder that a path is or lies in; of a pattern, the part before its first wildcard.</summary>
    public static string FolderOf(string path) => Directory.Exists(path) ? path
        : Path.GetDirectoryName(IsOne(path) ? path[..(FirstWildcard(path) + 1)] : path) is { Length: > 0 } folder ? folder : ".";

    /// <summary>The files that a path stands for, each with its <see cref="Input.IsNamed"/>.</summary>
    public static IEnumerable<(string Path, bool IsNamed)> Expand(string path)
    {
        if (!IsOne(path))
            return Directory.Exists(path) ? FilesIn(path).Select(file => (file, false)) : [(path, true)];
        var steps = path[(path.LastIndexOfAny(Separators, FirstWildcard(path)) + 1)..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        // A pattern such as * or parcels* chooses no kind of file.
        var choosesKind = Path.GetExtension(path) is ['.', _, ..] ending && FirstWildcard(ending) < 0;
        var matches = Matches(FolderOf(path), steps).Distinct().Order(StringComparer.Ordinal).ToList();
        return matches.Count == 0 ? throw BatchRules.NoMatch(new(path)) : matches.SelectMany(match => Directory.Exists(match) ? Expand(match) : [(match, choosesKind)]);
    }

    /// <summary>The files in a folder at any depth. A folder that cannot be listed is refused, or else given itself.</summary>
    public static IEnumerable<string> FilesIn(string folder, bool givesUnlisted = false)
    {
        try
        {
            return Children(folder).SelectMany(child => IsRealFolder(child) ? FilesIn(child, givesUnlisted) : [child]);
        }
        catch (GeomarkException) when (givesUnlisted)
        {
            return [folder];
        }
    }

    private static int FirstWildcard(string path) => path.AsSpan().IndexOfAny('*', '?');

    private static IEnumerable<string> Matches(string path, string[] steps) => steps switch
    {
        [] => [path],
        _ when !Directory.Exists(path) => [],
        ["**", .. var rest] => Matches(path, rest).Concat(Children(path).Where(IsRealFolder).SelectMany(folder => Matches(folder, steps))),
        [var step, .. var rest] => Children(path).Where(child => FileSystemName.MatchesSimpleExpression(step, Path.GetFileName(child))).SelectMany(child => Matches(child, rest)),
    };

    // A link to a folder could lead in a circle.
    public static bool IsRealFolder(string path) => new DirectoryInfo(path) is { Exists: true, LinkTarget: null };

    public static List<string> Children(string folder)
    {
        try
        {
            return [.. Directory.EnumerateFileSystemEntries(folder).Where(path => Path.GetFileName(path) is not (['.', ..] or "__MACOSX")).Order(StringComparer.Ordinal)];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw ResourceRules.Unreadable.Refuse(new(folder), "The folder cannot be listed. Check its permissions.", fault);
        }
    }
}
