using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Finds the targets of links by id. A document is indexed in a pass of its own, the first time that a link needs it.</summary>
internal sealed class TargetIndex(ReadContext context) : IDisposable
{
    // Memory that is never written is never resident, so a small document pays little for these.
    private const int MainBuckets = 1 << 20;
    private const int LinkedBuckets = 1 << 12;

    private readonly Dictionary<(string Document, bool OfGeometries), ElementStore> _stores = [];

    /// <summary>The geometry with this id.</summary>
    public (Element Element, SrsContext Srs)? FindGeometry(Resource document, string id) => StoreOf(document, ofGeometries: true).Find(id);

    /// <summary>Whether an object has this id.</summary>
    /// <param name="document">Where to look.</param>
    /// <param name="id">The id.</param>
    /// <param name="nested">The object if it stands inside a feature; null if it is a feature of the document itself.</param>
    public bool HasObject(Resource document, string id, out (Element Element, SrsContext Srs)? nested)
    {
        var found = StoreOf(document, ofGeometries: false).Find(id);
        nested = found?.Element.Line > 0 ? found : null;
        return found is not null;
    }

    public void Dispose()
    {
        foreach (var store in _stores.Values)
            store.Dispose();
    }

    private static bool IsGeometry(Element element) => Shapes.ViewOf(element) is not null;

    private ElementStore StoreOf(Resource document, bool ofGeometries)
    {
        if (_stores.TryGetValue((document.Key, ofGeometries), out var store))
            return store;
        store = _stores[(document.Key, ofGeometries)] = new ElementStore(document.Name, _stores.Count < 2 ? MainBuckets : LinkedBuckets);
        foreach (var (kind, element, srs, _) in new GmlScanner(() => context.PeekXml(document), GmlOutline.Of(context, document), new FindingLog()).Scan())
        {
            // Of a feature of the document only the id is needed, so a bare tag without a line stands for it.
            if (kind == PieceKind.Feature && !ofGeometries)
                store.Add(new Element(element.Name, element.Attributes.ToArray()), srs, static _ => true);
            if (kind != PieceKind.Link)
                Gather(element, srs, ofGeometries ? IsGeometry : nested => nested != element && !nested.Name.IsGml(), store);
        }
        return store;
    }

    private static void Gather(Element element, SrsContext srs, Func<Element, bool> isWanted, ElementStore store)
    {
        if (element.Id() is not null && isWanted(element))
        {
            store.Add(element, srs, isWanted);
            return;
        }
        srs = srs.Within(element);
        foreach (var child in element.Elements)
        {
            if (child.FirstElement is not null)
                Gather(child, srs, isWanted, store);
        }
    }
}
