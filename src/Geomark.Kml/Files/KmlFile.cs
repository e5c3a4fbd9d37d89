using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>
/// A whole KML or KMZ file in memory, to look at, edit and save. Comments, foreign elements, CDATA sections, prefixes, the
/// spelling of numbers and malformed values stay as they are and where they are. It holds no file open.
/// </summary>
public sealed partial class KmlFile
{
    /// <summary>A new file around a feature, which must be in no tree.</summary>
    public KmlFile(AbstractFeature? feature = null, KmlVersion version = KmlVersion.Kml22)
        : this(new DocumentNode("") { HasDeclaration = true }, null, new ReadOptions(), new FindingLog()) =>
        Tree.Add(new KmlRoot { Version = version == KmlVersion.Kml23 ? "2.3" : null, Feature = feature }.Element);

    private KmlFile(DocumentNode tree, Resource? source, ReadOptions options, FindingLog findings) =>
        (Tree, Source, Options, Findings) = (tree, source, options with { Findings = findings, Progress = null, Cancellation = default }, findings);

    /// <summary>The root: a <see cref="KmlRoot"/>, or whatever element a fragment starts with.</summary>
    public ElementView Root => KmlVocabulary.Instance.View(Tree.Root)!;

    /// <summary>The outermost feature, usually a <see cref="Document"/>; null if there is none.</summary>
    public AbstractFeature? Feature => Root is KmlRoot kml ? kml.Feature : Root as AbstractFeature;

    /// <summary>The version that the root states. Elements made in code are saved in its form.</summary>
    public KmlVersion Version => KmlVersions.Of(Tree.Root);

    /// <summary>The other files of a KMZ, which are saved with it.</summary>
    public KmzEntries Entries { get; } = new();

    /// <summary>What was repaired on loading, and what later work on the file has reported.</summary>
    public FindingLog Findings { get; }

    internal DocumentNode Tree { get; }

    /// <summary>The KML document as it was read, from which its links start; null for a file made in code.</summary>
    internal Resource? Source { get; }

    /// <summary>The limits and access that it was loaded with.</summary>
    internal ReadOptions Options { get; }

    /// <summary>Reads a KML or KMZ file.</summary>
    /// <exception cref="GeomarkException">It cannot be read, or is not KML.</exception>
    public static KmlFile Load(string path, ReadOptions? options = null)
    {
        using var context = ReadContext.Open(path, null, options);
        return Load(context, context.Input);
    }

    /// <summary>Reads KML or KMZ from the rest of a stream, which findings will call <paramref name="name"/>.</summary>
    /// <exception cref="GeomarkException">It cannot be read, or is not KML.</exception>
    public static KmlFile Load(Stream input, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        using var context = ReadContext.Open(name, input, options);
        return Load(context, context.Input);
    }

    /// <inheritdoc cref="Load(string, ReadOptions)"/>
    public static Task<KmlFile> LoadAsync(string path, ReadOptions? options = null, CancellationToken cancellation = default) =>
        DocumentLoading.InBackground(options, linked => Load(path, linked), cancellation);

    /// <inheritdoc cref="Load(Stream, string, ReadOptions)"/>
    public static Task<KmlFile> LoadAsync(Stream input, string name, ReadOptions? options = null, CancellationToken cancellation = default) =>
        DocumentLoading.FromStream(input, options, (copy, linked) => Load(copy, name, linked), cancellation);

    /// <summary>Reads KML from a text. Its links start from the current folder, but may only lead into folders that the options allow.</summary>
    /// <exception cref="GeomarkException">It is not KML.</exception>
    public static KmlFile Parse(string xml, ReadOptions? options = null)
    {
        using var context = DocumentLoading.OverText(xml, options);
        return Load(context, context.Input);
    }

    /// <summary>The typed elements of a kind, the root among them, in document order.</summary>
    public IEnumerable<T> Descendants<T>()
        where T : ElementView => Tree.Descendants().Select(KmlVocabulary.Instance.View).OfType<T>();

    /// <summary>The first object with this id, or null. It searches the document.</summary>
    public AbstractObject? Find(string id) => Descendants<AbstractObject>().FirstOrDefault(candidate => candidate.Id == id);

    /// <summary>Moves the whole document to a version: gx elements become those of KML 2.3 or the reverse, and older namespaces the OGC's.</summary>
    public void ConvertTo(KmlVersion version) => new VersionConverter(version, Findings).Convert(Tree.Root);

    /// <summary>Reads a document, or an archive, that a job has reached.</summary>
    internal static KmlFile Load(ReadContext context, Resource resource)
    {
        var archive = context.Access.AsArchive(resource) is null ? null : new Archive(InMemory(resource, out var bytes), bytes, context.Limits);
        var main = KmlReader.MainDocument(context, resource, archive);
        var tree = DocumentNode.Load(main, context.Limits, context.Findings);
        if (KmlVocabulary.Instance.View(tree.Root) is null)
            throw ResourceRules.UnknownFormat.Refuse(tree.Root.Location, $"The root {tree.Root} is not an element that can stand by itself. Put it inside <kml>.");
        var file = new KmlFile(tree, archive is null ? DocumentLoading.OverTree(tree, main.Name, main.Address) : main, context.Options, context.Findings);
        foreach (var entry in archive?.Entries.Where(entry => entry != main) ?? [])
        {
            if (archive!.Find(entry.EntryPath) == entry)
                file.Entries.Set(entry.EntryPath, entry);
            else
                context.Findings.Add(KmlRules.EntryRepeated(resource.Location, entry.EntryPath));
        }
        return file;
    }

    /// <summary>A job for following the file's links, with the document that they start from.</summary>
    internal ReadContext OpenLinks(out Resource document, CancellationToken cancellation = default)
    {
        document = Source ?? DocumentLoading.OverTree(Tree, "text", null);
        return ReadContext.Over(document.Archive?.Source ?? document, Options with { Cancellation = cancellation });
    }

    /// <summary>A file with a tree of its own, which shares the content of the entries and the findings.</summary>
    internal KmlFile Copy()
    {
        var copy = new KmlFile(Tree.Clone(), Source, Options, Findings);
        foreach (var path in Entries)
            copy.Entries.Set(path, new Resource(path, null, () => Entries.Open(path)));
        return copy;
    }

    // The archive is kept packed, so that its file may be closed, or replaced by saving.
    private static Resource InMemory(Resource archive, out MemoryStream stream)
    {
        var copy = stream = new MemoryStream();
        using (var content = archive.Open())
            content.CopyTo(copy);
        return new Resource(archive.Name, archive.Address, () => new MemoryStream(copy.GetBuffer(), 0, (int)copy.Length, writable: false)) { Budget = archive.Budget };
    }
}
