using Geomark.Features;
using Geomark.Gml;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>Annotations in a GML document: a collection of them, one alone, or any features that have their properties (OGC 14-002, 7.1).</summary>
internal class GmlStore(DocumentNode tree, ReadOptions options, FindingLog findings) : AnnotationStore<Element>(options, findings)
{
    private readonly GmlAnnotationReader _reader = new();
    private GmlAnnotationWriter? _writer;

    public override AnnotationEncoding Encoding => IsStructured ? AnnotationEncoding.StructuredGml : AnnotationEncoding.Gml;

    /// <summary>Whether new annotations are structured ones.</summary>
    public bool IsStructured { get; init; } = tree.Descendants().FirstOrDefault(GmlAnnotationReader.IsAnnotation)?.Name.LocalName == "StructuredAnnotation";

    public override IEnumerable<Element> Nodes => tree.Descendants().Where(GmlAnnotationReader.IsAnnotation);

    public override (Location Where, string What)? OtherContent =>
        tree.Descendants().FirstOrDefault(element => element.Id() is not null && element != tree.Root && !IsPartOfAnnotation(element) && !element.Descendants().Any(GmlAnnotationReader.IsAnnotation)) is { } other
            ? (other.Location, "features without annotations") : null;

    public DocumentNode Tree => tree;

    protected GmlAnnotationWriter Writer => _writer ??= new(tree.Root);

    public static DocumentNode NewTree()
    {
        var tree = new DocumentNode("") { HasDeclaration = true };
        tree.Add(NewCollection());
        return tree;
    }

    public override void Remove(object node)
    {
        var element = (Element)node;
        // A feature of an application schema is more than its annotation.
        if (!GmlAnnotationReader.IsOurs(element))
            GmlAnnotationWriter.Strip(element);
        else if (element == tree.Root)
            BecomeCollection(keepsRoot: false);
        else
            (element.Parent is Element { Parent: Element } property && property.Elements.Count() == 1 ? property : element).Detach();
    }

    public override void Save(Stream target, CancellationToken cancellation) => tree.Save(target, cancellation);

    protected override Annotation ReadOwn(Element node, ReadOptions reading) => _reader.Read(node, reading);

    protected override Element WriteOwn(Annotation annotation, Element? old)
    {
        var node = old ?? Place(annotation);
        if (annotation.Anchor.Location is null)
            Findings.Add(AnnotationRules.Unplaced.At(annotation.Source, $"The annotation {Quote.Of(annotation.Id)} has no location, which GML demands, so it gets a point without coordinates."));
        Writer.Fill(node, annotation);
        return node;
    }

    protected override PropertyMap? RemainderOf(Element node) => Remainder.FromXml(GmlAnnotationReader.ExtensionOf(node));

    protected override void SetRemainder(Element node, PropertyMap? remainder) => Writer.SetRemainder(node, remainder);

    /// <summary>The element that a new annotation goes into.</summary>
    protected virtual Element Place(Annotation annotation)
    {
        if (GmlAnnotationReader.IsOurs(tree.Root))
        {
            if (GmlAnnotationReader.IsAnnotation(tree.Root))
                BecomeCollection(keepsRoot: true);
            var node = Writer.Create(annotation, IsStructured);
            tree.Root.InsertInLayout(MemberOf(node), null);
            return node;
        }
        var id = LinkResolver.Split(annotation.Anchor.AnnotatedFeature ?? "") is ("", { Length: > 0 } fragment) ? fragment : null;
        return tree.Descendants().FirstOrDefault(element => id is not null && element.Id() == id && !element.Name.IsGml() && !GmlAnnotationReader.IsAnnotation(element))
            ?? throw AnnotationRules.NotEditable.Refuse(tree.Root.Location,
                "In this file an annotation can only be mixed into a feature that has none yet. Name that with --feature '#ID', or add to a file of annotations.");
    }

    private static bool IsPartOfAnnotation(Element element) => GmlAnnotationReader.IsAnnotation(element) || (element.Parent is Element parent && IsPartOfAnnotation(parent));

    private static Element MemberOf(Element annotation) => GmlAnnotationWriter.Tag(annotation.Name.LocalName == "Annotation" ? "annotation" : "structuredAnnotation").Holding(annotation);

    private static Element NewCollection() => GmlAnnotationWriter.Tag("AnnotationCollection")
        .With(XmlName.Declaring("ann"), GmlAnnotationReader.Namespace).With(XmlName.Declaring("gml"), GmlVersions.Namespace32).With(XmlName.Declaring("xlink"), XmlName.XLinkNamespace)
        .With(new XmlName("id", GmlVersions.Namespace32, "gml"), "annotations");

    private void BecomeCollection(bool keepsRoot)
    {
        var root = tree.Root;
        tree.Remove(root);
        tree.Add(NewCollection().Holding(keepsRoot ? MemberOf(root) : null));
        _writer = null;
    }
}
