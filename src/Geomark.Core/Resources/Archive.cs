using System.IO.Compression;
using System.IO.Hashing;

namespace Geomark.Resources;

/// <summary>A zip file whose entries are read in place; nothing is unpacked by name.</summary>
internal sealed class Archive : IDisposable
{
    private readonly ZipArchive _zip;
    private readonly List<Resource> _all = [];
    private readonly Dictionary<string, Resource> _byPath = [];
    private readonly Dictionary<string, Resource> _byAnyCase = new(StringComparer.OrdinalIgnoreCase);

    // ZipArchive reads all entries through one stream, and two passes may read on two threads.
    private readonly Lock _gate = new();

    /// <param name="source">The zip file.</param>
    /// <param name="stream">A seekable reading of it, which the archive then owns.</param>
    /// <param name="limits">The zip ratio.</param>
    public Archive(Resource source, Stream stream, Limits limits)
    {
        Source = source;
        var budget = source.Budget ?? new UnpackBudget(stream.Length, limits);
        var entries = new List<Resource>();
        try
        {
            _zip = new ZipArchive(stream, ZipArchiveMode.Read);
            foreach (var (entry, stored) in _zip.Entries.Zip(ZipNames.Read(stream, _zip.Entries.Count)))
            {
                budget.Spend((ulong)entry.Length, source.Location);
                var path = stored.Replace('\\', '/').TrimStart('/');
                path = path.StartsWith("./", StringComparison.Ordinal) ? path[2..] : path;
                var name = $"{source.Name}!/{path}";
                var resource = new Resource(name, source.Address, () => new EntryStream(this, entry, new Location(name)))
                {
                    Archive = this,
                    EntryPath = path,
                    IsStoredAbsolute = stored is ['/' or '\\', ..],
                    Budget = budget,
                };
                _all.Add(resource);
                if (path.Length == 0 || path.EndsWith('/') || IsMacOsSidecar(path))
                    continue;
                entries.Add(resource);
                _byPath.TryAdd(path, resource);
                _byAnyCase.TryAdd(path, resource);
            }
        }
        // The base library throws the last for a file that is too short to have an end record.
        catch (Exception fault) when (fault is InvalidDataException or EndOfStreamException or ArgumentOutOfRangeException)
        {
            throw ResourceRules.DamagedArchive.Refuse(source.Location, "The zip archive is truncated or damaged: its list of entries cannot be read. Fetch the file again.", fault);
        }
        Entries = entries;
    }

    public Resource Source { get; }

    /// <summary>The files, in the order they are stored.</summary>
    public IReadOnlyList<Resource> Entries { get; }

    /// <summary>The files together with the entries for folders and macOS's sidecars, for a faithful copy.</summary>
    public IReadOnlyList<Resource> AllEntries => _all;

    /// <summary>Whether it starts with an entry or with the end record, or with the mark of an archive that was to be split (APPNOTE, 8.5.3 and 8.5.4).</summary>
    public static bool IsZip(Resource resource) => resource.StartsWith("PK"u8)
        && (resource.StartsWith("PK\x03\x04"u8) || resource.StartsWith("PK\x05\x06"u8) || resource.StartsWith("PK00PK\x03\x04"u8) || resource.StartsWith("PK\x07\x08PK\x03\x04"u8));

    /// <summary>The entry with this path. Archives made on Windows often differ from their links in letter case.</summary>
    public Resource? Find(string path) => _byPath.GetValueOrDefault(path) ?? _byAnyCase.GetValueOrDefault(path);

    public void Dispose() => _zip.Dispose();

    private static bool IsMacOsSidecar(string path) =>
        path.StartsWith("__MACOSX/", StringComparison.Ordinal) || Path.GetFileName(path).StartsWith("._", StringComparison.Ordinal);

    /// <summary>Checks the CRC, which the base library does not.</summary>
    private sealed class EntryStream(Archive archive, ZipArchiveEntry entry, Location location) : ReadOnlyStream
    {
        private readonly Crc32 _crc = new();
        private Stream? _stream;
        private long _length;

        public override int Read(Span<byte> buffer)
        {
            if (entry.IsEncrypted)
                throw ResourceRules.Unreadable.Refuse(location, "The entry is protected by a password. Unpack it with that password first.");
            try
            {
                int count;
                lock (archive._gate)
                    count = (_stream ??= entry.Open()).Read(buffer);
                _crc.Append(buffer[..count]);
                _length += count;
                if (_length > entry.Length || (count == 0 && !buffer.IsEmpty && _crc.GetCurrentHashAsUInt32() != entry.Crc32))
                    throw new InvalidDataException("Its content does not match its size and checksum.");
                return count;
            }
            catch (InvalidDataException fault)
            {
                throw ResourceRules.DamagedArchive.Refuse(location, $"The zip entry cannot be unpacked. {fault.Message} Fetch or pack the file again.", fault);
            }
        }

        protected override void Dispose(bool disposing)
        {
            if (disposing)
                _stream?.Dispose();
            base.Dispose(disposing);
        }
    }
}
