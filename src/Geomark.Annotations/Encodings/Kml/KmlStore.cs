using Geomark.Crs;
using Geomark.Features;
using Geomark.Kml;

namespace Geomark.Annotations;

/// <summary>Annotations in KML or KMZ: a folder for each, with a placemark for each part (OGC 14-002, 7.3).</summary>
internal sealed class KmlStore(KmlFile file, bool isKmz, ReadOptions options, FindingLog findings) : AnnotationStore<Folder>(options, findings)
{
    private readonly HashSet<string> _ids = [.. file.Tree.Descendants().Select(element => element.Attribute("id")).OfType<string>()];

    // The styles that go if nothing uses them in the end. Another that nothing uses may be there for other files.
    private readonly HashSet<string> _touchedStyles = [];
    private Dictionary<string, string>? _styleIds;

    public override AnnotationEncoding Encoding => isKmz ? AnnotationEncoding.Kmz : AnnotationEncoding.Kml;

    public KmlFile File => file;

    public override IEnumerable<Folder> Nodes => file.Descendants<Folder>().Where(KmlTemplate.IsAnnotation);

    /// <summary>The placemarks and overlays that are not parts of annotations.</summary>
    public IEnumerable<AbstractFeature> Others => file.Descendants<AbstractFeature>().Where(feature => feature is not AbstractContainer && !(feature.Parent is Folder folder && KmlTemplate.IsAnnotation(folder)));

    public override (Location Where, string What)? OtherContent => Others.FirstOrDefault() is { } other ? (other.Element.Location, "features that are no annotations") : null;

    private Document Document => field ??= FindDocument();

    public static KmlFile NewFile() => new(new Document { Name = "Annotations" });

    public override void Remove(object node)
    {
        if (((Folder)node).Element == file.Tree.Root || ((Folder)node).Parent is KmlRoot)
            _ = Document;
        TouchStylesOf((Folder)node);
        ((Folder)node).Remove();
    }

    public override void Save(Stream target, CancellationToken cancellation)
    {
        var used = file.Tree.Descendants().Where(element => element.Name.LocalName == "styleUrl").Select(element => IdIn(element.Text)).ToHashSet();
        foreach (var style in file.Descendants<Style>().Where(style => style is { Parent: Kml.Document, Id: { } id } && _touchedStyles.Contains(id) && !used.Contains(id)).ToList())
            style.Remove();
        _styleIds = null;
        file.Save(target, isKmz, cancellation);
    }

    protected override Annotation ReadOwn(Folder node, ReadOptions reading) => KmlTemplate.Read(node, file, reading.Findings!);

    protected override Folder WriteOwn(Annotation annotation, Folder? old)
    {
        var placed = annotation.Transform(CoordinateReferenceSystem.Wgs84, Image);
        // KML 2.2 allows only the relation "related" in a link (its test case 31).
        if (annotation.Metadata.Count > 0 && file.Version != KmlVersion.Kml23 && file.Root is KmlRoot)
            file.ConvertTo(KmlVersion.Kml23);
        var folder = old ?? new Folder { Id = Markup.FreshId(annotation.Id, _ids) };
        if (old is null)
            Document.Features.Add(folder);
        TouchStylesOf(folder);
        KmlTemplate.Fill(folder, placed, UrlOf);
        return folder;
    }

    protected override PropertyMap? RemainderOf(Folder node) => Remainder.FromXml(node.ExtendedData?.Element.Elements.FirstOrDefault(Remainder.Is));

    protected override void SetRemainder(Folder node, PropertyMap? remainder)
    {
        if (remainder is not null)
            (node.ExtendedData ??= new()).Element.InsertInLayout(Remainder.ToXml(remainder), null);
    }

    private static string IdIn(string styleUrl) => styleUrl.Trim().Split('#')[^1];

    private void TouchStylesOf(Folder folder) =>
        _touchedStyles.UnionWith(folder.Features.Select(part => part.StyleUrl).Where(url => KmlTemplate.RoleOf(url) is not null).Select(url => IdIn(url!)));

    private string UrlOf(string role, Style style)
    {
        static string KeyOf(string? role, Style style) => role + string.Concat(style.Element.Descendants().Select(part => $"<{part.Name.LocalName} {part.Attributes.Length}>{part.Text.Trim()}"));
        _styleIds ??= Document.StyleSelectors.OfType<Style>().Where(shared => shared.Id is not null).GroupBy(shared => KeyOf(KmlTemplate.RoleOf(shared.Id), shared))
            .ToDictionary(alike => alike.Key, alike => alike.First().Id!);
        var key = KeyOf(role, style);
        if (!_styleIds.TryGetValue(key, out var id))
        {
            _styleIds[key] = style.Id = id = Markup.FreshId(role, _ids);
            Document.StyleSelectors.Add(style);
        }
        return $"#{id}";
    }

    // Shared styles need a Document.
    private Document FindDocument()
    {
        if (file.Feature is Document document)
            return document;
        var root = file.Root as KmlRoot ?? throw AnnotationRules.NotEditable.Refuse(file.Tree.Root.Location, "Annotations need a <Document> for their styles. Put this inside <kml>.");
        var (inner, wrapper) = (root.Feature, new Document());
        inner?.Remove();
        root.Feature = wrapper;
        if (inner is not null)
            wrapper.Features.Add(inner);
        return wrapper;
    }
}
