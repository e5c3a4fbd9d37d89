using System.Collections;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>The files that go into a KMZ beside its main document, by their paths with forward slashes (KML 2.3, Annex C).</summary>
public sealed class KmzEntries : IEnumerable<string>
{
    private readonly OrderedDictionary<string, Func<Stream>> _entries = [];

    internal KmzEntries()
    {
    }

    /// <summary>How many there are.</summary>
    public int Count => _entries.Count;

    /// <summary>Whether there is an entry with this path.</summary>
    public bool Contains(string path) => _entries.ContainsKey(path);

    /// <summary>Reads an entry.</summary>
    /// <exception cref="KeyNotFoundException">There is none with this path.</exception>
    public Stream Open(string path) => _entries[path]();

    /// <summary>Adds or replaces an entry.</summary>
    /// <exception cref="ArgumentException">The path is not a relative one that stays inside the archive.</exception>
    public void Set(string path, ReadOnlyMemory<byte> content)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (path.Split('/').Any(step => step is "" or "." or ".." || step.AsSpan().ContainsAny('\\', ':', '\0')))
            throw new ArgumentException("The path of an entry is relative, with forward slashes and no steps up, as in files/icon.png.", nameof(path));
        var bytes = content.ToArray();
        _entries[path] = () => new MemoryStream(bytes, writable: false);
    }

    /// <summary>Takes an entry out, and says whether it was there.</summary>
    public bool Remove(string path) => _entries.Remove(path);

    /// <summary>The paths, in the order they are stored.</summary>
    public IEnumerator<string> GetEnumerator() => _entries.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Adds or replaces an entry that is read only when it is needed.</summary>
    internal void Set(string path, Resource content) => _entries[path] = content.Open;
}
