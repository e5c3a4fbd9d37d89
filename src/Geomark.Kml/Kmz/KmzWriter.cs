using System.IO.Compression;

namespace Geomark.Kml;

/// <summary>Writes a KMZ archive, whose main document must be the first entry (KML 2.3, Annex C).</summary>
internal sealed class KmzWriter(Stream target) : IDisposable
{
    public const string MainPath = "doc.kml";

    // The same input gives the same bytes, whenever it is converted.
    private static readonly DateTimeOffset Stamp = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly ZipArchive _zip = new(target, ZipArchiveMode.Create, leaveOpen: true);

    public static bool IsKmzPath(string path) => path.EndsWith(".kmz", StringComparison.OrdinalIgnoreCase);

    /// <summary>Starts an entry; the stream must be disposed before the next.</summary>
    public Stream Create(string path)
    {
        var isPacked = Path.GetExtension(path).ToUpperInvariant() is ".PNG" or ".JPG" or ".JPEG" or ".GIF" or ".KMZ" or ".ZIP" or ".MP3";
        var entry = _zip.CreateEntry(path, isPacked ? CompressionLevel.NoCompression : CompressionLevel.Optimal);
        entry.LastWriteTime = Stamp;
        return entry.Open();
    }

    public void Add(string path, Func<Stream> open)
    {
        using var content = open();
        using var entry = Create(path);
        content.CopyTo(entry);
    }

    public void Dispose() => _zip.Dispose();
}
