using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Where the documents of a hierarchy go. All lie side by side, so that features' own relative links mean the same in each.</summary>
internal interface ITileStore
{
    /// <summary>How one document links to the part of this name.</summary>
    string HrefOf(string part);

    /// <summary>Writes a part, or with a null name the root, which comes first.</summary>
    void Write(string? part, Action<Stream> fill);

    void Attach(Resource entry);
}

/// <summary>One KMZ, with each part as an entry: viewers do not open an archive inside an archive.</summary>
internal sealed class ArchiveTileStore(KmzWriter kmz) : ITileStore
{
    public string HrefOf(string part) => $"{part}.kml";

    public void Write(string? part, Action<Stream> fill)
    {
        using var entry = kmz.Create(part is null ? KmzWriter.MainPath : HrefOf(part));
        fill(entry);
    }

    public void Attach(Resource entry) => kmz.Add(entry.EntryPath, entry.Open);
}

/// <summary>A folder with <c>doc.kml</c> and a KMZ for each part, for a web server to hand out as they come into view.</summary>
internal sealed class FolderTileStore(OutputFolder folder) : ITileStore
{
    private bool _isInPart;

    // From inside an archive, the folder that it lies in is one step up (KML 2.3, Annex C).
    public string HrefOf(string part) => $"{(_isInPart ? "../" : "")}{part}.kmz";

    public void Write(string? part, Action<Stream> fill)
    {
        _isInPart = part is not null;
        using var file = folder.Create(part is null ? KmzWriter.MainPath : $"{part}.kmz");
        KmzWriter.WriteDocument(file, asKmz: _isInPart, KmzWriter.MainPath, [], new FindingLog(), fill);
    }

    public void Attach(Resource entry) => folder.Add(entry.EntryPath, entry);
}
