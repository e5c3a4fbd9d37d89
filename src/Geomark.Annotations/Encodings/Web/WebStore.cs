using Geomark.Features;

namespace Geomark.Annotations;

/// <summary>Annotations in the JSON-LD of the W3C Web Annotation Data Model: one, an array of them as Annotorious has it, or a page or collection.</summary>
internal sealed class WebStore : AnnotationStore<PropertyMap>
{
    private readonly JsonFile _file;
    private readonly PropertyMap? _page;
    private readonly List<PropertyValue> _items;

    public WebStore(JsonFile file, ReadOptions options, FindingLog findings)
        : base(options, findings)
    {
        var page = WebModel.HasType(file.Root, "AnnotationCollection") ? file.Root.Member("first") : file.Root;
        (_file, _page) = (file, page.Map is { } map && (map.Contains("items") || WebModel.HasType(page, "AnnotationPage")) ? map : null);
        _items = [.. _page?["items"].Items ?? (WebModel.HasType(file.Root, "AnnotationCollection") ? [] : file.Root.Items)];
    }

    public override AnnotationEncoding Encoding => AnnotationEncoding.WebAnnotation;

    public override IEnumerable<PropertyMap> Nodes => Faults().FirstOrDefault() is (var where, { } fault) ? throw AnnotationRules.Structure.Refuse(where, fault) : _items.Select(item => item.Map!);

    public override (Location Where, string What)? OtherContent => _page?.Contains("next") == true || _file.Root.Member("first").Text is not null ? (_file.LocationOf(_page), "links to further pages") : null;

    public IEnumerable<(Location Where, string Fault)> Faults() =>
        _items.SelectMany(item => WebModel.FaultsOf(item, _page is null ? default : _file.Root.Member("@context")).Select(fault => (_file.LocationOf(item.Map), fault)));

    public override void Remove(object node) => _items.RemoveAll(item => item.Map == node);

    public override void Save(Stream target, CancellationToken cancellation)
    {
        if (_page is not null)
        {
            if (_file.Root.Member("total").Number is { } total)
                _file.Root.Map!["total"] = PropertyValue.Of(total + _items.Count - _page["items"].Items.Count);
            _page["items"] = PropertyJson.Array(_items);
        }
        else if (!WebModel.HasType(_file.Root, "AnnotationCollection"))
        {
            _file.Root = _file.Root.Map is not null && _items is [var only] ? only : PropertyJson.Array(_items);
        }
        _file.Save(target);
    }

    protected override Annotation ReadOwn(PropertyMap node, ReadOptions reading) => WebMapping.Read(node, IdOf(node["id"].Text ?? ""), _file.LocationOf(node), reading.Findings!);

    protected override PropertyMap WriteOwn(Annotation annotation, PropertyMap? old)
    {
        if (_page is null && WebModel.HasType(_file.Root, "AnnotationCollection"))
            throw AnnotationRules.NotEditable.Refuse(_file.LocationOf(_file.Root.Map), "This collection holds no page of its own that an annotation could go into. Add to the file of one of its pages.");
        var shown = Image is not null ? annotation.InPixels(Image) : annotation;
        if (shown.Anchor.Location is { } location && location.Crs != Anchor.Pixels)
            Findings.Add(AnnotationRules.Unplaced.At(annotation.Source, "A selector counts pixels, so a place on the map is kept only in an extension that other programs pass over. Name the image with --image."));
        var written = WebMapping.Write(shown, old?["id"].Text is { } id && IdOf(id) == annotation.Id ? id : IriOf(annotation.Id));
        if (old is null)
        {
            _items.Add(PropertyValue.Of(written));
            return written;
        }
        foreach (var name in old.Select(member => member.Key).Where(name => name != "@context").ToList())
            old.Remove(name);
        foreach (var (name, value) in written)
            old.TryAdd(name, value);
        return old;
    }

    protected override PropertyMap? RemainderOf(PropertyMap node) => node[Remainder.Key].Map;

    protected override void SetRemainder(PropertyMap node, PropertyMap? remainder)
    {
        if (remainder is not null)
            node[Remainder.Key] = PropertyValue.Of(remainder);
    }
}
