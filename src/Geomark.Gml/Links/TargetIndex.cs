using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Finds the targets of links. A document is indexed in a pass of its own, the first time that a kind of link needs it.</summary>
internal sealed class TargetIndex(ReadContext context) : IDisposable
{
    // Smaller indexes than that of all objects, for what nearly every link in a conversion needs.
    private const string Geometries = "geometries";
    private const string Members = "members";

    // The index of paths, for those that bind their prefixes.
    private const string ExpandedPaths = "expanded-paths";

    // Each index costs a pass, so links that each test another field would take quadratic time.
    private const int MostIndexesOfADocument = 16;
    private const int MostRecentKeys = 1 << 16;

    private readonly ElementStore _store = new();
    private readonly Dictionary<string, (Resource Document, DocumentNode Stub, Dictionary<string, int> Shelves)> _documents = [];
    private readonly Dictionary<string, XPathTargets> _trees = [];
    private readonly List<string> _keys = [];
    private int _shelves;

    /// <summary>The documents that have been looked in.</summary>
    public IEnumerable<Resource> Documents => _documents.Values.Select(known => known.Document);

    /// <summary>The geometry with this id, or with this key of <see cref="TargetKeys.Objects"/>.</summary>
    public (Element Element, SrsContext Srs)? FindGeometry(Resource document, string id) => Find(document, Geometries, id);

    /// <summary>Whether an object has this id, or this key of <see cref="TargetKeys.Objects"/>.</summary>
    /// <param name="document">Where to look.</param>
    /// <param name="id">The id.</param>
    /// <param name="nested">The object if it stands inside a feature; null if it is a feature of the document itself.</param>
    public bool HasObject(Resource document, string id, out (Element Element, SrsContext Srs)? nested)
    {
        var found = Find(document, Members, id);
        nested = found?.Element.Line > 0 ? found : null;
        return found is not null;
    }

    /// <summary>A copy of the element that a pointer leads to, and the context that it stands in.</summary>
    public (Element Element, SrsContext Srs)? Find(Resource document, XPointer pointer)
    {
        var (key, taken) = (pointer.Key, 0);
        var index = pointer.Index == TargetKeys.Paths && Array.Exists(pointer.Steps, step => step.HasNamespace) ? ExpandedPaths : pointer.Index;
        var found = Find(document, index, key);
        if (found is null && pointer.Query is not null && TreeOf(document).First(pointer) is { } selected)
        {
            _store.Add(_documents[document.Key].Shelves[index], selected, ContextOf(selected, null, default), (each, keys) => keys.AddRange(each == selected ? [key] : []));
            return Find(document, index, key);
        }
        for (; found is null && pointer.Index == TargetKeys.Paths && taken < pointer.Steps.Length; taken++)
            found = Find(document, index, key += TargetKeys.OfStep(pointer.Steps[taken].Name, pointer.Steps[taken].Position));
        if (found is not var (start, srs) || taken == pointer.Steps.Length)
            return found;
        return XPointer.Follow(start, pointer.Steps.AsSpan(taken)) is { } target ? (target, ContextOf(target, start, srs)) : null;
    }

    /// <summary>The whole of a document, for the pointers that need that.</summary>
    public XPathTargets TreeOf(Resource document) => _trees.TryGetValue(document.Key, out var known) ? known : _trees[document.Key] = XPathTargets.Load(context, document);

    public void Dispose() => _store.Dispose();

    /// <summary>What an element inherits, given what one around it does.</summary>
    private static SrsContext ContextOf(Element element, Element? outer, SrsContext srs) =>
        element == outer || element.Parent is not Element parent ? srs : ContextOf(parent, outer, srs).Within(parent);

    private (Element Element, SrsContext Srs)? Find(Resource document, string index, string key)
    {
        if (!_documents.TryGetValue(document.Key, out var known))
            _documents[document.Key] = known = (document, new DocumentNode(document.Name), []);
        if (!known.Shelves.TryGetValue(index, out var shelf))
        {
            if (known.Shelves.Count >= MostIndexesOfADocument && index != TargetKeys.Expressions)
                return null;
            known.Shelves[index] = shelf = _shelves++;
            if (index is Geometries or Members)
                AddFromFeatures(document, shelf, ofGeometries: index == Geometries);
            else if (index != TargetKeys.Expressions)
                AddFromParts(document, shelf, index);
        }
        return _store.Find(shelf, key, known.Stub);
    }

    private void AddFromFeatures(Resource document, int shelf, bool ofGeometries)
    {
        foreach (var (kind, element, srs, _) in new GmlScanner(() => context.PeekXml(document), GmlOutline.Of(context, document), new FindingLog()).Scan())
        {
            // Of a feature of the document only the keys are needed, so a bare tag without a line stands for it.
            if (kind == PieceKind.Feature && !ofGeometries)
                _store.Add(shelf, new Element(element.Name), srs, (_, keys) => TargetKeys.Add(TargetKeys.Objects, element, keys));
            if (kind == PieceKind.Link)
                continue;
            Gather(shelf, element, srs, (each, keys) =>
            {
                if (each.FirstElement is null && !each.Is(GmlVocabulary.TopoNode))
                    return;
                TargetKeys.Add(TargetKeys.Objects, each, keys);
                if (keys.Count > 0 && (ofGeometries ? Shapes.ViewOf(each) is null : each == element || each.Name.IsGml()))
                    keys.Clear();
            });
        }
    }

    private void AddFromParts(Resource document, int shelf, string index)
    {
        using var reader = context.PeekXml(document);
        var parts = DocumentWalker.Walk(reader, reader.ReadRoot(), GmlOutline.Of(context, document)).Where(part => part.Node is Element);
        if (index is TargetKeys.Paths or ExpandedPaths)
        {
            AddByPath(shelf, parts, name => index == ExpandedPaths ? TargetKeys.Expanded(name.Namespace, name.LocalName) : name.LocalName);
            return;
        }
        // Only the first element with a value counts, and a million with the same one would make its chain as long.
        var recent = new HashSet<string>();
        Predicate<string> isRepeat = key => !recent.Add(key);
        void AddKeys(Element element, List<string> keys)
        {
            TargetKeys.Add(index, element, keys);
            if (recent.Count > MostRecentKeys)
                recent.Clear();
            if (index != TargetKeys.Objects)
                keys.RemoveAll(isRepeat);
        }

        foreach (var part in parts.Where(part => part.Kind == PartKind.Whole))
            Gather(shelf, (Element)part.Node, part.Srs, AddKeys);
    }

    // A path may count all siblings or those of one name, and often ends in "*".
    private void AddByPath(int shelf, IEnumerable<Part> parts, Func<XmlName, string> spell)
    {
        var open = new Stack<(string ByPosition, string ByName, Dictionary<string, int> Counts)>();
        foreach (var (kind, node, srs, _) in parts)
        {
            if (kind == PartKind.End)
            {
                open.Pop();
                continue;
            }
            var (element, paths) = ((Element)node, new[] { "", "", "" });
            if (open.TryPeek(out var parent))
            {
                string Step(string name) => TargetKeys.OfStep(name, parent.Counts[name] = parent.Counts.GetValueOrDefault(name) + 1);
                var any = Step("*");
                paths = [parent.ByPosition + any, parent.ByName + Step(spell(element.Name)), parent.ByName + any];
            }
            if (kind == PartKind.Start)
                open.Push((paths[0], paths[1], []));
            else
                _store.Add(shelf, element, srs, (each, keys) => keys.AddRange(each == element ? paths.Distinct() : []));
        }
    }

    /// <summary>Stores each outermost element that has a key, with all that is inside it.</summary>
    private void Gather(int shelf, Element element, SrsContext srs, Action<Element, List<string>> addKeys)
    {
        _keys.Clear();
        addKeys(element, _keys);
        if (_keys.Count > 0)
        {
            _store.Add(shelf, element, srs, (each, keys) =>
            {
                if (each == element)
                    keys.AddRange(_keys);
                else
                    addKeys(each, keys);
            });
            return;
        }
        srs = srs.Within(element);
        foreach (var child in element.Elements)
            Gather(shelf, child, srs, addKeys);
    }
}
