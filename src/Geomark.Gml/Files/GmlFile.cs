using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// A whole GML file in memory, to look at, edit and save. Comments, the elements of application schemas, prefixes, the spelling of
/// numbers and malformed values stay as they are and where they are. It holds no file open.
/// </summary>
public sealed partial class GmlFile
{
    /// <summary>A new file around an object, which must be in no tree.</summary>
    public GmlFile(AbstractObject root, GmlVersion version = GmlVersion.Gml32)
        : this(new DocumentNode("") { HasDeclaration = true }, version, null, new ReadOptions(), new FindingLog())
    {
        ArgumentNullException.ThrowIfNull(root);
        Tree.Add(root.Element);
    }

    private GmlFile(DocumentNode tree, GmlVersion version, Resource? origin, ReadOptions options, FindingLog findings) =>
        (Tree, Version, Origin, Options, Findings) = (tree, version, origin, options with { Findings = findings, Progress = null, Cancellation = default }, findings);

    /// <summary>The root: one of GML's objects, or an <see cref="ApplicationFeature"/> for any other element.</summary>
    public ElementView Root => GmlViews.OfValue(Tree.Root) ?? new ApplicationFeature(Tree.Root);

    /// <summary>The version that its names show. Elements made in code are saved in its namespace.</summary>
    public GmlVersion Version { get; internal set; }

    /// <summary>What was repaired on loading, and what later work on the file has reported.</summary>
    public FindingLog Findings { get; }

    internal DocumentNode Tree { get; }

    /// <summary>The name and address that it was read from, where its links start; null for a file made in code.</summary>
    internal Resource? Origin { get; }

    /// <summary>The limits and access that it was loaded with.</summary>
    internal ReadOptions Options { get; }

    /// <summary>Reads a GML file, which may be compressed with gzip.</summary>
    /// <exception cref="GeomarkException">It cannot be read, or is not GML.</exception>
    public static GmlFile Load(string path, ReadOptions? options = null)
    {
        using var context = ReadContext.Open(path, null, options);
        return Load(context, context.Input);
    }

    /// <summary>Reads GML from the rest of a stream, which findings will call <paramref name="name"/>.</summary>
    /// <exception cref="GeomarkException">It cannot be read, or is not GML.</exception>
    public static GmlFile Load(Stream input, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        using var context = ReadContext.Open(name, input, options);
        return Load(context, context.Input);
    }

    /// <inheritdoc cref="Load(string, ReadOptions)"/>
    public static Task<GmlFile> LoadAsync(string path, ReadOptions? options = null, CancellationToken cancellation = default) =>
        DocumentLoading.InBackground(options, linked => Load(path, linked), cancellation);

    /// <inheritdoc cref="Load(Stream, string, ReadOptions)"/>
    public static Task<GmlFile> LoadAsync(Stream input, string name, ReadOptions? options = null, CancellationToken cancellation = default) =>
        DocumentLoading.FromStream(input, options, (copy, linked) => Load(copy, name, linked), cancellation);

    /// <summary>Reads GML from a text.</summary>
    /// <exception cref="GeomarkException">It is not GML.</exception>
    public static GmlFile Parse(string xml, ReadOptions? options = null)
    {
        using var context = DocumentLoading.OverText(xml, options);
        return Load(context, context.Input);
    }

    /// <summary>The typed elements of a kind, the root among them, in document order. Features and geometries of application schemas count too.</summary>
    public IEnumerable<T> Descendants<T>()
        where T : ElementView => Tree.Descendants().Select(GmlViews.Of).OfType<T>();

    /// <summary>Reads a document that a job has reached.</summary>
    internal static GmlFile Load(ReadContext context, Resource resource)
    {
        var reader = GmlReader.Require(context, resource);
        var tree = DocumentNode.Load(resource, context.Limits, context.Findings);
        var origin = DocumentLoading.OverTree(tree, resource.Name, resource.Address);
        reader.Schema.Complete(tree.Root);
        return new GmlFile(tree, GmlVersions.Parse(reader.Version), origin, context.Options, context.Findings) { Schema = reader.Schema };
    }
}
