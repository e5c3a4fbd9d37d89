using Geomark.Features;
using Geomark.Kml;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>
/// Annotations inside a JPEG 2000 file (OGC 14-002, 7.1.1). GDAL reads and writes only KML there, so a copy in KML goes with ours, and
/// the folders and placemarks of other KML count as annotations too. Those of GMLJP2 version 1 move to version 2 with the first edit.
/// </summary>
internal sealed class Jp2Store : AnnotationStore
{
    private const string CopyId = "geomark-copy";

    private readonly Jp2File _image;
    private readonly Func<Resource> _reopen;
    private readonly CoverageStore _gml;
    private readonly List<(Element Holder, KmlStore Store)> _kml = [];
    private readonly HashSet<KmlStore> _changed = [];
    private readonly List<OfVersion1> _unmoved = [];

    /// <param name="resource">The file.</param>
    /// <param name="context">The job that reads it.</param>
    /// <param name="reopen">Gives the file again after that job has ended.</param>
    public Jp2Store(Resource resource, ReadContext context, Func<Resource> reopen)
        : base(context.Options, context.Findings)
    {
        (_image, _reopen) = (new(resource, context), reopen);
        Image = _image.Placement ?? Images.WorldFile.Beside(resource, context);
        _gml = new(_image.Tree is { } tree && GmlJp2Grid.IsVersion2(tree.Root) ? tree : GmlJp2Grid.NewRoot(_image), context.Options, Findings) { Image = _image.Placement };
        foreach (var holder in Holders.Where(holder => holder.FirstElement is { Name.LocalName: "kml" } && !IsCopy(holder)))
        {
            var text = new Resource(_gml.Tree.File, resource.Address, () => new MemoryStream(System.Text.Encoding.UTF8.GetBytes(TreeWriter.ToXml(holder.FirstElement!))));
            _kml.Add((holder, new(KmlFile.Load(context, text), isKmz: false, context.Options, Findings)));
        }
        if (_image.Tree is { } older && older != _gml.Tree)
            ReadVersion1(older, context);
    }

    public override AnnotationEncoding Encoding => AnnotationEncoding.GmlJp2;

    public GmlStore Gml => _gml;

    /// <summary>Where the first annotation of GMLJP2 version 1 stands, if there is one.</summary>
    public Location? InVersion1 => _unmoved.FirstOrDefault()?.Annotation.Source;

    public override (Location Where, string What)? OtherContent =>
        Holders.FirstOrDefault(holder => holder.FirstElement is not { } content || (content.Name.LocalName != "kml" && !holder.Descendants().Any(GmlAnnotationReader.IsAnnotation))) is { } other
            ? (other.Location, "annotations in another encoding") : null;

    private IEnumerable<Element> Holders => _gml.Tree.Descendants().Where(element => element.Name.Is("annotation", _gml.Tree.Root.Name.Namespace));

    public override IEnumerable<(object Node, Annotation Annotation)> Read() =>
    [
        .. _unmoved.Select(older => ((object)older, older.Annotation)),
        .. _gml.Read().Select(each => (each.Node, OnImage(each.Annotation))),
        .. _kml.SelectMany(kml => kml.Store.Read().Concat(kml.Store.Others.OfType<Placemark>().Select(placemark => (Node: (object)placemark, Annotation: Plain(placemark))))
            .Select(each => ((object)new InKml(kml.Store, (AbstractFeature)each.Node), each.Annotation))),
    ];

    public override object Write(Annotation annotation, object? old)
    {
        MoveToVersion2();
        if (old is InKml)
            Remove(old);
        return _gml.Write(annotation, (old as OfVersion1)?.Node ?? old as Element);
    }

    public override void Remove(object node)
    {
        MoveToVersion2();
        if (node is not InKml(var store, var feature))
        {
            _gml.Remove((node as OfVersion1)?.Node ?? node);
            return;
        }
        feature.Remove();
        _changed.Add(store);
    }

    public override void Save(Stream target, CancellationToken cancellation)
    {
        MoveToVersion2();
        foreach (var (holder, store) in _kml.Where(kml => _changed.Contains(kml.Store)))
        {
            holder.Clear();
            holder.Add(store.File.Tree.Root.Clone());
        }
        Holders.Where(IsCopy).ToList().ForEach(Markup.Detach);
        var copy = new KmlStore(new(new Document { Id = CopyId, Name = "Annotations" }), isKmz: false, Options, new FindingLog()) { Image = Image };
        var count = 0;
        foreach (var (_, annotation) in new CoverageStore(_gml.Tree, new(), new FindingLog()).Read().Where(each => each.Annotation.IsOnEarth(Image)))
        {
            copy.Write(annotation, null);
            count++;
        }
        if (count > 0)
        {
            // Saving settles the version and the prefixes of what was made in code.
            copy.Save(Stream.Null, cancellation);
            _gml.Attach(copy.File.Tree.Root.Clone());
        }
        _image.Save(_reopen(), _gml.Tree, target, cancellation);
    }

    private static bool IsCopy(Element holder) => holder.FirstElement.Child("Document")?.Attribute("id") == CopyId;

    private Annotation OnImage(Annotation annotation) => _image.Placement is null ? annotation.Assuming(Anchor.Pixels) : annotation;

    private void ReadVersion1(DocumentNode root, ReadContext context)
    {
        var (options, ids) = (Options with { Findings = Findings }, new HashSet<string>());
        var wholeImage = Locations.Polygon([new(0, 0), new(_image.Width, 0), new(_image.Width, _image.Height), new(0, _image.Height)], Anchor.Pixels);
        var beside = _image.Documents.Where(document => WordSearch.Mentions(document, long.MaxValue, XimaReader.Namespace, GmlAnnotationReader.Namespace));
        foreach (var tree in beside.Select(document => DocumentNode.Load(document, context.Limits, Findings)).Prepend(root))
        {
            foreach (var annotation in new XimaReader(tree, wholeImage, options).Read().Concat(new GmlStore(tree, options, Findings).Read().Select(each => each.Annotation)))
                _unmoved.Add(new(OnImage(annotation) with { Id = Markup.FreshId(annotation.Id.Length > 0 ? annotation.Id : $"a{_unmoved.Count + 1}", ids) }));
        }
    }

    private void MoveToVersion2()
    {
        _unmoved.ForEach(older => older.Node = (Element)_gml.Write(older.Annotation, null));
        _unmoved.Clear();
    }

    private Annotation Plain(Placemark placemark)
    {
        var feature = new Feature { Id = PropertyValue.Of(placemark.Id), Geometry = placemark.ToGeometry(findings: Findings), Location = placemark.Element.Location };
        (string Name, string? Text)[] own = [("name", placemark.Name), ("description", placemark.Description)];
        var fields = (placemark.ExtendedData?.Element.Descendants() ?? []).Where(field => field.Name.LocalName is "Data" or "SimpleData")
            .Select(field => (Name: field.Attribute("name") ?? "", Text: (string?)(field.Child("value") ?? field).Text));
        foreach (var (name, text) in own.Concat(fields).Where(field => field.Text is not null))
            feature.Properties.Append(name, PropertyValue.Of(text));
        return PlainAnnotations.Read(feature, Findings);
    }

    private sealed record InKml(KmlStore Store, AbstractFeature Feature);

    private sealed class OfVersion1(Annotation annotation)
    {
        public Annotation Annotation => annotation;

        /// <summary>Its place in the root instance of version 2, once it has moved there.</summary>
        public Element? Node { get; set; }
    }
}
