using Geomark.Features;
using Geomark.Images;

namespace Geomark.Annotations;

/// <summary>A document in one encoding, in which annotations are added, changed and removed while all else stays as it is.</summary>
internal abstract class AnnotationStore(ReadOptions options, FindingLog findings)
{
    public abstract AnnotationEncoding Encoding { get; }

    /// <summary>Where the image lies that coordinates in pixels belong to.</summary>
    public ImagePlacement? Image { get; set; }

    /// <summary>Where something stands that is no annotation, and so is not in another encoding, and what it is; null if there is nothing.</summary>
    public abstract (Location Where, string What)? OtherContent { get; }

    protected ReadOptions Options => options;

    protected FindingLog Findings => findings;

    /// <summary>Each annotation, with the part of the document that it is.</summary>
    public abstract IEnumerable<(object Node, Annotation Annotation)> Read();

    /// <summary>Writes an annotation over a part of the document, or else at the end, and gives the part.</summary>
    public abstract object Write(Annotation annotation, object? old);

    public abstract void Remove(object node);

    public abstract void Save(Stream target, CancellationToken cancellation);
}

/// <summary>A store whose encoding says what it can, and leaves the rest to a <see cref="Remainder"/>.</summary>
internal abstract class AnnotationStore<TNode>(ReadOptions options, FindingLog findings) : AnnotationStore(options, findings)
    where TNode : class
{
    private const string IdPrefix = Remainder.Key + ":";

    public abstract IEnumerable<TNode> Nodes { get; }

    public sealed override IEnumerable<(object Node, Annotation Annotation)> Read() =>
        [.. Nodes.Select(node => ((object)node, Remainder.Apply(RemainderOf(node), ReadOwn(node, Options with { Findings = Findings }), Findings)))];

    /// <summary>The annotations as another program would read them.</summary>
    public IEnumerable<Annotation> ReadWithoutRemainders() => Nodes.Select(node => ReadOwn(node, Options with { Findings = new() }));

    public sealed override object Write(Annotation annotation, object? old)
    {
        var node = WriteOwn(annotation, (TNode?)old);
        SetRemainder(node, Remainder.Of(annotation, ReadOwn(node, new ReadOptions { Findings = new(), Limits = Options.Limits })));
        return node;
    }

    /// <summary>An id as an absolute IRI, which Atom and JSON-LD need.</summary>
    protected static string IriOf(string id) => Resources.LinkResolver.IsAbsolute(id) && !id.Any(char.IsWhiteSpace) ? id : IdPrefix + Uri.EscapeDataString(id);

    protected static string IdOf(string iri) => iri.StartsWith(IdPrefix, StringComparison.Ordinal) ? Uri.UnescapeDataString(iri[IdPrefix.Length..]) : iri;

    /// <summary>What the encoding's own elements say. The options have a log.</summary>
    protected abstract Annotation ReadOwn(TNode node, ReadOptions reading);

    protected abstract TNode WriteOwn(Annotation annotation, TNode? old);

    protected abstract PropertyMap? RemainderOf(TNode node);

    protected abstract void SetRemainder(TNode node, PropertyMap? remainder);

    /// <summary>The annotation in WGS 84, or with a finding without its place if it is not on the earth.</summary>
    protected Annotation InWgs84(Annotation annotation)
    {
        if (annotation.IsOnEarth(Image))
            return annotation.Transform(Crs.CoordinateReferenceSystem.Wgs84, Image);
        Findings.Add(AnnotationRules.Unplaced.At(annotation.Source, "This encoding is in WGS 84, so a place in pixels or without a CRS is kept only in an extension that other programs pass over. Pass --image or --source-crs."));
        return annotation.Unplaced();
    }
}
