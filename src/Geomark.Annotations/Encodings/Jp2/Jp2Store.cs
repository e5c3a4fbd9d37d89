using Geomark.Features;
using Geomark.Kml;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>
/// Annotations inside a JPEG 2000 file (OGC 14-002, 7.1.1). GDAL reads and writes only KML there, so a copy in KML goes with ours, and
/// the folders and placemarks of other KML count as annotations too.
/// </summary>
internal sealed class Jp2Store : AnnotationStore
{
    private const string CopyId = "geomark-copy";
    private const string Xima = "http://www.opengis.net/xima";

    private readonly Jp2File _image;
    private readonly Func<Resource> _reopen;
    private readonly CoverageStore _gml;
    private readonly List<(Element Holder, KmlStore Store)> _kml = [];
    private readonly HashSet<KmlStore> _changed = [];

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
    }

    public override AnnotationEncoding Encoding => AnnotationEncoding.GmlJp2;

    public GmlStore Gml => _gml;

    /// <summary>The first annotation in a root instance of version 1, whose own schema for them is XIMA. Those are not read.</summary>
    public Element? InVersion1 => _image.Tree == _gml.Tree ? null : _image.Tree?.Descendants().FirstOrDefault(element => element.Name.Namespace is Xima or GmlAnnotationReader.Namespace);

    public override (Location Where, string What)? OtherContent => InVersion1 is { } older ? (older.Location, "annotations of GMLJP2 version 1, which are not those of OGC 14-002")
        : Holders.FirstOrDefault(holder => holder.FirstElement is not { } content || (content.Name.LocalName != "kml" && !holder.Descendants().Any(GmlAnnotationReader.IsAnnotation))) is { } other
            ? (other.Location, "annotations in another encoding") : null;

    private IEnumerable<Element> Holders => _gml.Tree.Descendants().Where(element => element.Name.Is("annotation", _gml.Tree.Root.Name.Namespace));

    public override IEnumerable<(object Node, Annotation Annotation)> Read() =>
    [
        .. _gml.Read().Select(each => (each.Node, _image.Placement is null ? each.Annotation.Assuming(Anchor.Pixels) : each.Annotation)),
        .. _kml.SelectMany(kml => kml.Store.Read().Concat(kml.Store.Others.OfType<Placemark>().Select(placemark => (Node: (object)placemark, Annotation: Plain(placemark))))
            .Select(each => ((object)new InKml(kml.Store, (AbstractFeature)each.Node), each.Annotation))),
    ];

    public override object Write(Annotation annotation, object? old)
    {
        if (old is InKml)
            Remove(old);
        return _gml.Write(annotation, old as Element);
    }

    public override void Remove(object node)
    {
        if (node is not InKml(var store, var feature))
        {
            _gml.Remove(node);
            return;
        }
        feature.Remove();
        _changed.Add(store);
    }

    public override void Save(Stream target, CancellationToken cancellation)
    {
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
}
