using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

public sealed partial class KmlFile
{
    private static readonly string[] UsualPrefixes = ["gx", "atom", "xal"];

    /// <summary>Saves as UTF-8, and as a KMZ with its <see cref="Entries"/> if the name ends so. The file is replaced only when the new one is whole.</summary>
    /// <exception cref="GeomarkException">It cannot be written.</exception>
    public void Save(string path, bool overwrite = true, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var file = new OutputFile(path, overwrite, cancellation);
        file.Write(stream => Save(stream, KmzWriter.IsKmzPath(path), cancellation));
    }

    /// <inheritdoc cref="Save(string, bool, CancellationToken)"/>
    public Task SaveAsync(string path, bool overwrite = true, CancellationToken cancellation = default) => Task.Run(() => Save(path, overwrite, cancellation), cancellation);

    /// <summary>Writes the KML document as UTF-8. Any <see cref="Entries"/> are reported as left out.</summary>
    public void Save(Stream output) => Save(output, asKmz: false, CancellationToken.None);

    /// <inheritdoc cref="Save(Stream)"/>
    public Task SaveAsync(Stream output, CancellationToken cancellation = default)
    {
        ReportEntries();
        return Prepared().SaveAsync(output, cancellation);
    }

    /// <summary>Writes a KMZ archive: the document, then its <see cref="Entries"/>.</summary>
    public void SaveKmz(Stream output) => SaveKmz(output, CancellationToken.None);

    /// <inheritdoc cref="SaveKmz(Stream)"/>
    public async Task SaveKmzAsync(Stream output, CancellationToken cancellation = default)
    {
        using var archive = SpillFile.Create();
        await Task.Run(() => SaveKmz(archive, cancellation), cancellation).ConfigureAwait(false);
        archive.Position = 0;
        await archive.CopyToAsync(output, cancellation).ConfigureAwait(false);
    }

    /// <summary>The KML document as text.</summary>
    public string ToXml() => TreeWriter.ToXml(Prepared());

    /// <summary>Writes KML or KMZ, and reports the entries that KML has no place for.</summary>
    internal void Save(Stream output, bool asKmz, CancellationToken cancellation)
    {
        if (asKmz)
        {
            SaveKmz(output, cancellation);
            return;
        }
        ReportEntries();
        Prepared().Save(output, cancellation);
    }

    private void ReportEntries()
    {
        foreach (var path in Entries)
            Findings.Add(KmlRules.EntryLeftOut(new Location(Tree.File), path));
    }

    private void SaveKmz(Stream output, CancellationToken cancellation)
    {
        var main = Source is { EntryPath: { Length: > 0 } path } ? path : KmzWriter.MainPath;
        if (Entries.Contains(main))
            throw new InvalidOperationException($"The entry {main} has the path of the main document.");
        using var kmz = new KmzWriter(output);
        using (var entry = kmz.Create(main))
            Prepared().Save(entry, cancellation);
        foreach (var other in Entries)
        {
            cancellation.ThrowIfCancellationRequested();
            kmz.Add(other, () => Entries.Open(other));
        }
    }

    /// <summary>The tree, after elements made in code have taken the file's version, and their prefixes are declared once on the root.</summary>
    private DocumentNode Prepared()
    {
        var root = Tree.Root;
        new VersionConverter(Version, Findings, onlyNew: true).Convert(root);
        foreach (var name in root.Descendants().Select(element => element.Name).Where(name => UsualPrefixes.Contains(name.Prefix)).DistinctBy(name => name.Prefix))
        {
            if (root.NamespaceOf(name.Prefix) is null && root.Descendants().Any(element => element.Name.Prefix == name.Prefix && element.NamespaceOf(name.Prefix) is null))
                root.SetAttribute(XmlName.Declaring(name.Prefix), name.Namespace);
        }
        return Tree;
    }
}
