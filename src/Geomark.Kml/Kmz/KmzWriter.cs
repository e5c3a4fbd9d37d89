using System.IO.Compression;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Writes a KMZ archive, whose main document must be the first entry (KML 2.3, Annex C).</summary>
internal sealed class KmzWriter(Stream target) : IDisposable
{
    public const string MainPath = "doc.kml";

    // The same input gives the same bytes, whenever it is converted.
    private static readonly DateTimeOffset Stamp = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly ZipArchive _zip = new(target, ZipArchiveMode.Create, leaveOpen: true);

    public static bool IsKmzPath(string path) => path.EndsWith(".kmz", StringComparison.OrdinalIgnoreCase);

    /// <summary>Writes a document as KML, and reports the files that then have no place, or as a KMZ together with those.</summary>
    public static void WriteDocument(Stream target, bool asKmz, string mainPath, IEnumerable<Resource> others, FindingLog findings, Action<Stream> writeMain)
    {
        if (!asKmz)
        {
            writeMain(target);
            foreach (var entry in others)
                findings.Add(KmlRules.EntryLeftOut(entry.Location, entry.EntryPath));
            return;
        }
        using var kmz = new KmzWriter(target);
        using (var main = kmz.Create(mainPath))
            writeMain(main);
        foreach (var entry in others)
            kmz.Add(entry.EntryPath, entry.Open);
    }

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
