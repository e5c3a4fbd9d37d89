using Geomark.Features;
using Geomark.Images;
using Geomark.Resources;

namespace Geomark.Annotations;

/// <summary>
/// The annotations of one file in any encoding, to look at, edit and save. Whatever else the file holds stays as it is.
/// Input that cannot be read, and an edit that the encoding has no place for, throw <see cref="GeomarkException"/>.
/// </summary>
public sealed class AnnotationFile
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    private readonly List<Annotation> _annotations = [];
    private readonly List<object> _nodes = [];
    private readonly HashSet<string> _ids = [];

    /// <summary>A new file without annotations.</summary>
    public AnnotationFile(AnnotationEncoding encoding = AnnotationEncoding.Gml)
        : this(encoding, new ReadOptions())
    {
    }

    internal AnnotationFile(AnnotationEncoding encoding, ReadOptions options)
    {
        var findings = Findings = options.Findings ?? new();
        Store = encoding switch
        {
            AnnotationEncoding.Gml or AnnotationEncoding.StructuredGml => new GmlStore(GmlStore.NewTree(), options, findings) { IsStructured = encoding == AnnotationEncoding.StructuredGml },
            AnnotationEncoding.OwcAtom => new AtomStore(AtomStore.NewTree(), options, findings),
            AnnotationEncoding.OwcJson => new OwcJsonStore(OwcJsonStore.NewFile(), options, findings),
            AnnotationEncoding.Kml or AnnotationEncoding.Kmz => new KmlStore(KmlStore.NewFile(), encoding == AnnotationEncoding.Kmz, options, findings),
            AnnotationEncoding.WebAnnotation => new WebStore(new(PropertyJson.Array([]), ""), options, findings),
            _ => throw new ArgumentException("Load the image that is to hold the annotations.", nameof(encoding)),
        };
    }

    internal AnnotationFile(AnnotationStore store, ReadContext context)
    {
        (Store, Findings, Origin) = (store, context.Findings, context.Input.Location);
        var read = store.Read().ToList();
        _ids.UnionWith(read.Select(each => each.Annotation.Id));
        var assumed = context.Options.SourceCrs is { } name ? Crs.CoordinateReferenceSystem.Parse(name) : null;
        foreach (var (node, annotation) in read)
        {
            _nodes.Add(node);
            _annotations.Add(annotation.InReach().Assuming(assumed) with { Id = annotation.Id.Length > 0 ? annotation.Id : NewId() });
            _ids.Add(_annotations[^1].Id);
        }
    }

    /// <summary>The annotations in the file's order. One without an id has been given one.</summary>
    public IReadOnlyList<Annotation> Annotations => _annotations;

    /// <summary>What the file is written as.</summary>
    public AnnotationEncoding Encoding => Store.Encoding;

    /// <summary>Where the annotated image lies; a JPEG 2000 file says that itself. With it, encodings that need pixels or need a CRS get them.</summary>
    public ImagePlacement? Image { get => Store.Image; set => Store.Image = value; }

    /// <summary>What was repaired, assumed or lost so far.</summary>
    public FindingLog Findings { get; }

    internal AnnotationStore Store { get; }

    internal Location Origin { get; } = new("annotations");

    /// <summary>Reads a file, whose encoding is told by its content.</summary>
    public static AnnotationFile Load(string path, ReadOptions? options = null)
    {
        using var context = ReadContext.Open(path, null, options);
        return Load(context);
    }

    /// <summary>Reads the rest of a stream, which findings will call <paramref name="name"/>.</summary>
    public static AnnotationFile Load(Stream input, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        using var context = ReadContext.Open(name, input, options);
        return Load(context);
    }

    /// <summary>Loads a file, changes it and saves it, all or nothing. Another edit of the same file waits for this one.</summary>
    /// <param name="path">The file.</param>
    /// <param name="change">What to do with it.</param>
    /// <param name="ifAbsent">The encoding to make it in if it does not exist; by default that is an error.</param>
    /// <param name="options">How it is read. A source CRS is only for coordinates that name none.</param>
    public static void Edit(string path, Action<AnnotationFile> change, AnnotationEncoding? ifAbsent = null, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(change);
        options = (options ?? new()) with { KeepsNamedCrs = true };
        using var turn = EditLock.Take(path, LongestWait, options.Cancellation);
        var file = ifAbsent is { } encoding && new FileInfo(path) is not { Exists: true, Length: > 0 } ? new AnnotationFile(encoding, options) : Load(path, options);
        if (file.Origin.File == path && new Resource(path, null, () => File.OpenRead(path)).StartsWith([0x1F, 0x8B]))
            throw AnnotationRules.NotEditable.Refuse(file.Origin, "This file is compressed with gzip. Unpack it to edit it.");
        change(file);
        file.Save(path, overwrite: true, options.Cancellation);
    }

    /// <summary>The annotation with an id, or null.</summary>
    public Annotation? Find(string id) => _ids.Contains(id) ? _annotations.Find(annotation => annotation.Id == id) : null;

    /// <summary>An id that no annotation of the file has: <c>a1</c>, <c>a2</c> and so on.</summary>
    public string NewId() => Enumerable.Range(_annotations.Count + 1, _ids.Count + 1).Select(number => FormattableString.Invariant($"a{number}")).First(id => !_ids.Contains(id));

    /// <summary>Adds an annotation at the end. In GML of an application schema it is mixed into the feature that it is about.</summary>
    public void Add(Annotation annotation)
    {
        ArgumentNullException.ThrowIfNull(annotation);
        if (annotation.Id.Length == 0 || _ids.Contains(annotation.Id))
            throw AnnotationRules.Id.Refuse(Origin, $"The id {Quote.Of(annotation.Id)} is {(annotation.Id.Length == 0 ? "empty" : "taken")}. Give the annotation another, or none.");
        _nodes.Add(Store.Write(Located(annotation).InReach(), null));
        _annotations.Add(annotation);
        _ids.Add(annotation.Id);
    }

    /// <summary>Puts an annotation in the place of the one with its id.</summary>
    public void Replace(Annotation annotation)
    {
        ArgumentNullException.ThrowIfNull(annotation);
        Replace(IndexOf(annotation.Id), annotation);
    }

    /// <summary>Removes the annotation with an id. A feature that it was mixed into stays.</summary>
    public void Remove(string id)
    {
        var index = IndexOf(id);
        Store.Remove(_nodes[index]);
        _nodes.RemoveAt(index);
        _annotations.RemoveAt(index);
        if (!_annotations.Exists(annotation => annotation.Id == id))
            _ids.Remove(id);
    }

    /// <summary>Puts annotations into this JPEG 2000 file. One with the id of one that is there replaces it.</summary>
    /// <param name="annotations">The annotations.</param>
    /// <param name="replacesAll">Whether all that are there go first.</param>
    /// <param name="ownAddress">The address by which the annotations refer to this image, which inside it needs none (OGC 14-002, requirement 5).</param>
    public void Embed(IReadOnlyList<Annotation> annotations, bool replacesAll = false, string? ownAddress = null)
    {
        ArgumentNullException.ThrowIfNull(annotations);
        if (Encoding != AnnotationEncoding.GmlJp2)
            throw AnnotationRules.NotEditable.Refuse(Origin, "This is not a JPEG 2000 file, so nothing can be embedded in it. Name a .jp2 file.");
        if (annotations.Count == 0 && !replacesAll)
            throw AnnotationRules.NotEditable.Refuse(Origin, "There are no annotations to embed. To make features into annotations, convert them with --to annotations-gml.");
        while (replacesAll && _annotations.Count > 0)
            Remove(_annotations[0].Id);
        foreach (var each in annotations)
        {
            var annotation = each.Anchor.AnnotatedFeature == ownAddress ? each with { Anchor = each.Anchor with { AnnotatedFeature = null } } : each;
            if (_ids.Contains(annotation.Id))
                Replace(annotation);
            else
                Add(annotation.Id.Length > 0 ? annotation : annotation with { Id = NewId() });
        }
    }

    /// <summary>Saves in the file's own encoding. The target is replaced only when the new file is whole.</summary>
    public void Save(string path, bool overwrite = true, CancellationToken cancellation = default)
    {
        using var file = new OutputFile(path, overwrite, cancellation);
        file.Write(stream => Store.Save(stream, cancellation));
    }

    /// <summary>Writes the file in its own encoding.</summary>
    public void Save(Stream output) => Store.Save(output, CancellationToken.None);

    internal static AnnotationFile? TryLoad(Resource resource, ReadContext context) => StoreDetector.Open(resource, context) is { } store ? new(store, context) : null;

    internal static AnnotationFile Load(ReadContext context) => TryLoad(context.Input, context) ?? throw ResourceRules.UnknownFormat.Refuse(
        new Location(context.Input.Name, 1, 1), "This is in no encoding of annotations. Name a file of GML, KML, KMZ, OWS Context, Web Annotation or JPEG 2000.");

    internal void Replace(int index, Annotation annotation)
    {
        if (!annotation.Equals(_annotations[index]))
            (_nodes[index], _annotations[index]) = (Store.Write(Located(annotation).InReach(), _nodes[index]), annotation);
    }

    private Annotation Located(Annotation annotation) => annotation.Source.File.Length > 0 ? annotation : annotation with { Source = Origin };

    private int IndexOf(string id) => _annotations.FindIndex(annotation => annotation.Id == id) is >= 0 and var index ? index
        : throw AnnotationRules.Id.Refuse(Origin, $"No annotation has the id {Quote.Of(id)}. 'geomark annotate list' shows the ids.");
}
