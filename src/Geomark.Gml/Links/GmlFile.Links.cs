using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

public sealed partial class GmlFile
{
    // The files that links have led to, this one among them.
    private Dictionary<string, GmlFile>? _linked;
    private Dictionary<(string From, string Href), LinkTarget>? _documents;

    private TreeTargets Targets => field ??= new TreeTargets(Tree);

    /// <summary>The first object with this id, or null.</summary>
    public AbstractGml? Find(string id) => Targets.Find(new XPointer(TargetKeys.Objects, id, [])) is { } element ? GmlViews.OfValue(element) as AbstractGml : null;

    /// <summary>
    /// The value of a property: what its link leads to, or without a link what stands inside it. A value in another file stays a part
    /// of that, which is loaded once, with this file's limits and access. Null if there is none; <see cref="Findings"/> says why a link was not followed.
    /// </summary>
    /// <exception cref="GeomarkException">A linked file cannot be read.</exception>
    public T? ValueOf<T>(Property<T> property)
        where T : AbstractObject
    {
        ArgumentNullException.ThrowIfNull(property);
        var link = property.Element;
        if (link.Href() is not { } href)
            return property.Value;
        if (Follow(link, href, out var problem) is not { } target)
        {
            Findings.Add(GmlOutputRules.LinkUnresolved.At(link.Location, $"The link {Quote.Of(href)} was not followed, as {problem}."));
            return property.Value;
        }
        return GmlViews.OfValue(target) as T ?? (FeatureShapes.Only(target, default, link) is var (shape, _) ? GmlViews.OfValue(shape) as T : null);
    }

    /// <inheritdoc cref="FollowLink"/>
    internal Element? Follow(Element link, string href, out string problem)
    {
        var own = Origin ?? new Resource("", null, () => Stream.Null);
        var linked = _linked ??= new() { [own.Key] = this };
        var from = link.Document == Tree ? own : linked.Values.FirstOrDefault(file => file.Tree == link.Document)?.Origin ?? own;
        using var context = ReadContext.Over(own, Options);
        (Element Element, bool IsFound)? Search(Resource document, XPointer pointer)
        {
            if (!linked.TryGetValue(document.Key, out var file))
                linked[document.Key] = file = Load(context, document);
            return file.Targets.Find(pointer) is { } element ? (element, true) : null;
        }

        return new LinkFinder(context, own) { Documents = _documents ??= [] }.Find<(Element Element, bool IsFound)>(from, href, Search, out problem)?.Element;
    }

    /// <summary>Finds the targets of links in a loaded tree. Its index of objects is made again after an edit.</summary>
    private sealed class TreeTargets : ITreeWatcher
    {
        private readonly DocumentNode _tree;
        private readonly List<string> _keys = [];
        private Dictionary<string, Element>? _objects;

        public TreeTargets(DocumentNode tree) => (_tree, tree.Watcher) = (tree, this);

        public Element? Find(XPointer pointer)
        {
            var start = pointer.Index switch
            {
                TargetKeys.Paths => _tree.Root,
                TargetKeys.Objects => FindObject(pointer.Key),
                _ => _tree.Descendants().FirstOrDefault(element => KeysOf(pointer.Index, element).Contains(pointer.Key)),
            };
            return start is null ? null : XPointer.Follow(start, pointer.Steps);
        }

        public void Added(Element element) => _objects = null;

        public void Identified(Element element) => _objects = null;

        private static bool IsInTree(Node node) => node is DocumentNode || (node.IsAttached && IsInTree(node.Parent!));

        private Element? FindObject(string key)
        {
            if (_objects?.GetValueOrDefault(key) is { } known && !(IsInTree(known) && KeysOf(TargetKeys.Objects, known).Contains(key)))
                _objects = null;
            if (_objects is null)
            {
                _objects = [];
                foreach (var element in _tree.Descendants())
                {
                    foreach (var each in KeysOf(TargetKeys.Objects, element))
                        _objects.TryAdd(each, element);
                }
            }
            return _objects.GetValueOrDefault(key);
        }

        private List<string> KeysOf(string index, Element element)
        {
            _keys.Clear();
            TargetKeys.Add(index, element, _keys);
            return _keys;
        }
    }
}
