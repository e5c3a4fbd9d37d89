using System.Security.Cryptography;
using System.Text;

namespace Geomark.Resources;

/// <summary>
/// A folder of downloaded schemas. A file is named after the hash of its address, so that no address can lead out of the folder.
/// Beside it is the address that it finally came from, where its relative imports start.
/// </summary>
internal sealed class SchemaCache(string folder, ResourceAccess access)
{
    /// <summary>The user's cache; null if the user has no home.</summary>
    public static string? DefaultFolder =>
        Variable("GEOMARK_CACHE") is { } chosen ? Path.Join(chosen, "schemas")
        : (OperatingSystem.IsWindows() ? Variable("LOCALAPPDATA") : Variable("XDG_CACHE_HOME")) is { } caches ? Path.Join(caches, "geomark", "schemas")
        : Variable("HOME") is { } home ? Path.Join(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache", "geomark", "schemas")
        : null;

    public Resource? Find(Uri address)
    {
        if (!Directory.Exists(folder))
            return null;
        var path = PathOf(address);
        if (!File.Exists($"{path}.xsd") || !File.Exists($"{path}.address") || !Uri.TryCreate(File.ReadAllText($"{path}.address").Trim(), UriKind.Absolute, out var origin))
            return null;
        return new Resource(address.AbsoluteUri, origin, access.OpenLinked($"{path}.xsd", $"{path}.xsd").Open);
    }

    public void Add(Uri address, Resource schema, CancellationToken cancellation)
    {
        Directory.CreateDirectory(folder);
        var path = PathOf(address);
        using var origin = new OutputFile($"{path}.address", overwrite: true, cancellation);
        origin.Write(target => target.Write(Encoding.UTF8.GetBytes($"{schema.Address!.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped)}\n")));
        using var copy = new OutputFile($"{path}.xsd", overwrite: true, cancellation);
        using var source = schema.Open();
        copy.Write(source.CopyTo);
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private string PathOf(Uri address) =>
        Path.GetFullPath(Path.Join(folder, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(address.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped))))));
}
