using System.Net;

namespace Geomark.Resources;

/// <summary>Where a link leads, or else why it is not followed, as words that complete a sentence.</summary>
internal readonly record struct LinkTarget(Resource? Resource, string Refusal = "")
{
    public static LinkTarget Refused(string reason) => new(null, reason);

    /// <summary>Whether it is certain that nothing is there, as opposed to not being allowed or able to look.</summary>
    public bool IsBroken { get; init; }

    public static LinkTarget Broken(string reason) => new(null, reason) { IsBroken = true };
}

/// <summary>Decides what a link in a file may reach (KML 2.3, C.3 for archives; RFC 3986, 5 for the rest).</summary>
internal sealed class LinkResolver(Resource input, ResourceAccess access, AccessOptions options, Limits limits)
{
    private readonly Dictionary<string, LinkTarget> _downloads = [];
    private string[]? _allowedFolders;
    private Downloader? _downloader;

    private string[] AllowedFolders => _allowedFolders ??=
    [
        .. options.AllowedPaths.Concat(input.Address is { IsFile: true } address ? [Path.GetDirectoryName(address.LocalPath)!] : [])
            .Select(LocalPath.Real),
    ];

    /// <summary>Splits a reference at its <c>#</c>.</summary>
    public static (string Document, string Fragment) Split(string href) =>
        href.IndexOf('#', StringComparison.Ordinal) is var at and >= 0 ? (href[..at].Trim(), href[(at + 1)..].Trim()) : (href.Trim(), "");

    public static bool IsAbsolute(string href) => href.IndexOf(':', StringComparison.Ordinal) is > 1 and var colon && Uri.CheckSchemeName(href[..colon]);

    /// <summary>The document that <paramref name="href"/>, which has no fragment, names.</summary>
    public LinkTarget Resolve(Resource from, string href)
    {
        var path = href.Replace('\\', '/');
        if (from.Archive is { } archive && !IsAbsolute(path) && !path.StartsWith('/'))
            return InArchive(archive, from.EntryPath, path);
        var isLocal = from.Address is null or { IsFile: true };
        if (isLocal && !IsAbsolute(path))
            return Local(from, path);
        if (!Uri.TryCreate(from.Address, path, out var address) && !Uri.TryCreate(path, UriKind.Absolute, out address))
            return LinkTarget.Broken("it is not a valid address");
        return address.Scheme switch
        {
            "http" or "https" => Remote(address) is var direct && direct.Resource is null ? RemoteEntry(address) ?? direct : direct,
            "file" when !isLocal => LinkTarget.Refused("a document from the network may not read local files"),
            "file" when address.Host is "" or "localhost" => Local(from, address.AbsolutePath),
            _ => LinkTarget.Refused("only files, http and https can be read"),
        };
    }

    private static Resource? Entry(Archive archive, string path) =>
        archive.Find(Uri.UnescapeDataString(path.Split('?')[0])) ?? archive.Find(path) ?? archive.Find(path.Replace(" ", "%20", StringComparison.Ordinal));

    private LinkTarget InArchive(Archive archive, string fromPath, string href)
    {
        var segments = fromPath.Split('/')[..^1].ToList();
        var steps = href.Split('/', StringSplitOptions.RemoveEmptyEntries);
        for (var i = 0; i < steps.Length; i++)
        {
            if (steps[i] == ".." && segments.Count == 0)
                return Resolve(archive.Source, string.Join('/', steps[(i + 1)..]));
            if (steps[i] == "..")
                segments.RemoveAt(segments.Count - 1);
            else if (steps[i] != ".")
                segments.Add(steps[i]);
        }
        var path = string.Join('/', segments);
        // GDAL writes links from the top of the archive, whichever folder the linking entry is in.
        if ((Entry(archive, path) ?? Entry(archive, string.Join('/', steps))) is { } entry)
            return new LinkTarget(entry);
        // Google Earth also looks beside the archive, and files rely on it.
        return archive.Source.Address is { IsFile: true } && Resolve(archive.Source, href) is { Resource: not null } beside
            ? beside
            : LinkTarget.Broken("the archive has no such entry");
    }

    private LinkTarget Local(Resource from, string href)
    {
        if (href.StartsWith("//", StringComparison.Ordinal) || href.Contains('\0', StringComparison.Ordinal) || href.Contains("%00", StringComparison.Ordinal))
            return LinkTarget.Refused("it is not a path on this machine");
        var folder = from.Address is { } address ? Path.GetDirectoryName(address.LocalPath)! : Directory.GetCurrentDirectory();
        var decoded = Path.GetFullPath(Uri.UnescapeDataString(href.Split('?')[0]), folder);
        try
        {
            var target = OpenLocal(from, decoded);
            return target.Resource is null && OpenLocal(from, Path.GetFullPath(href, folder)) is { Resource: not null } literal ? literal : target;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return LinkTarget.Refused($"it cannot be opened ({fault.Message})");
        }
    }

    private LinkTarget OpenLocal(Resource from, string fullPath)
    {
        // "styles.kmz/doc.kml" names an entry of an archive.
        var split = fullPath.IndexOf($".kmz{Path.DirectorySeparatorChar}", StringComparison.OrdinalIgnoreCase);
        if (split >= 0 && !File.Exists(fullPath))
        {
            var outer = OpenLocal(from, fullPath[..(split + 4)]);
            return outer.Resource is null ? outer
                : access.AsArchive(outer.Resource)?.Find(fullPath[(split + 5)..].Replace('\\', '/')) is { } entry ? new LinkTarget(entry)
                : LinkTarget.Broken("the archive has no such entry");
        }
        var real = LocalPath.Real(fullPath);
        if (!real.EndsWith(".xsd", StringComparison.OrdinalIgnoreCase) && !AllowedFolders.Any(folder => LocalPath.IsInside(real, folder)))
            return LinkTarget.Refused("it lies outside the input's folder; pass --allow-path DIR to read there");
        // Devices and pipes have no length, and opening one could wait for ever.
        if (new FileInfo(real) is not { Exists: true, Length: > 0 })
            return LinkTarget.Broken("the file is missing or empty");
        return new LinkTarget(access.OpenLinked(fullPath, Path.IsPathRooted(from.Name) ? fullPath : Path.GetRelativePath(".", fullPath)));
    }

    // As on disk, "styles.kmz/doc.kml" names an entry of an archive.
    private LinkTarget? RemoteEntry(Uri address)
    {
        var split = address.AbsolutePath.IndexOf(".kmz/", StringComparison.OrdinalIgnoreCase);
        return split >= 0 && Remote(new Uri(address.GetLeftPart(UriPartial.Authority) + address.AbsolutePath[..(split + 4)])).Resource is { } outer
            && access.AsArchive(outer) is { } archive && Entry(archive, address.AbsolutePath[(split + 5)..]) is { } entry
            ? new LinkTarget(entry)
            : null;
    }

    private LinkTarget Remote(Uri address)
    {
        if (!options.AllowNetwork)
            return LinkTarget.Refused("it is on the network; pass --allow-network to fetch it");
        // A reader's threads may each need something: one a schema, another a geometry.
        lock (_downloads)
            return Download(address);
    }

    private LinkTarget Download(Uri address)
    {
        if (_downloads.TryGetValue(address.AbsoluteUri, out var known))
            return known;
        try
        {
            return _downloads[address.AbsoluteUri] = new LinkTarget(access.Download(_downloader ??= access.Own(new Downloader(options, limits)), address));
        }
        catch (HttpRequestException fault)
        {
            return _downloads[address.AbsoluteUri] = LinkTarget.Refused(fault.Message.TrimEnd('.')) with { IsBroken = fault.StatusCode is HttpStatusCode.NotFound or HttpStatusCode.Gone };
        }
    }
}
