using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Chooses where gathered files go in an archive: where they lay beside the main document, or else in <c>files/</c>.</summary>
internal sealed class EntryPaths
{
    private const int LongestName = 100;

    // Any archive address will do for working out the way from one entry to another.
    private static readonly Uri AnyArchive = new("file:///archive");

    // Names that differ only by case would be one file when unpacked on Windows or macOS.
    private readonly HashSet<string> _files = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _folders = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _lastSuffix = new(StringComparer.OrdinalIgnoreCase);
    private readonly Uri? _folder;

    public EntryPaths(Resource main, IEnumerable<string> taken)
    {
        _folder = main.Archive is null ? new Uri(Addresses.Of(main), "./") : null;
        foreach (var path in taken)
            TryTake(path);
    }

    /// <summary>The link from one entry to another.</summary>
    public static string Href(string from, string to) => Addresses.Relative(Addresses.Inside(AnyArchive, from), Addresses.Inside(AnyArchive, to))!;

    /// <summary>The entry that a link from another names; null if it leads out of the archive.</summary>
    public static string? Resolve(string from, string href) =>
        Addresses.IsRelative(href) ? Below(Addresses.Inside(AnyArchive, ""), Addresses.Resolve(Addresses.Inside(AnyArchive, from), href)) : null;

    /// <param name="resource">What is gathered.</param>
    /// <param name="isKml">Whether it is a document, which must not stand beside the main one (C.1).</param>
    /// <param name="wanted">The path that it should have if that is free.</param>
    public string Choose(Resource resource, bool isKml, string? wanted = null)
    {
        var address = Addresses.Of(resource);
        wanted ??= _folder is not null && resource.Archive is null ? Below(_folder, address) : null;
        var staysKml = wanted?.EndsWith(".kml", StringComparison.OrdinalIgnoreCase) is true;
        if (wanted is not null && wanted.Split('/').All(step => step == Safe(step)) && (staysKml ? wanted.Contains('/', StringComparison.Ordinal) : !isKml) && TryTake(wanted))
            return wanted;
        var name = Safe(Uri.UnescapeDataString(address.Segments[^1]).TrimEnd('/'));
        return Fresh(Path.GetFileNameWithoutExtension(name), isKml ? ".kml" : Path.GetExtension(name));
    }

    /// <summary>A free path in <c>files/</c>.</summary>
    public string Fresh(string stem, string extension)
    {
        var folder = "files";
        while (_files.Contains(folder))
            folder += "_";
        var path = $"{folder}/{stem}{extension}";
        while (!TryTake(path))
            path = FormattableString.Invariant($"{folder}/{stem}-{_lastSuffix[stem] = _lastSuffix.GetValueOrDefault(stem, 1) + 1}{extension}");
        return path;
    }

    private static string? Below(Uri folder, Uri? address) =>
        address is not null && address.GetLeftPart(UriPartial.Path) is var path && path.StartsWith(folder.AbsoluteUri, StringComparison.Ordinal)
            ? Uri.UnescapeDataString(path[folder.AbsoluteUri.Length..])
            : null;

    // C.3 warns of these characters, and an archive's reader passes over names that start with "._".
    private static string Safe(string name) =>
        string.Concat(name.TakeLast(LongestName).Select(c => char.IsControl(c) || "<>:\"/\\|?*#%".Contains(c, StringComparison.Ordinal) ? '_' : c)).Trim('.', ' ') is { Length: > 0 } safe ? safe : "file";

    private bool TryTake(string path)
    {
        if (_folders.Contains(path) || OutputFolder.FoldersOf(path).Any(_files.Contains) || !_files.Add(path))
            return false;
        _folders.UnionWith(OutputFolder.FoldersOf(path));
        return true;
    }
}
