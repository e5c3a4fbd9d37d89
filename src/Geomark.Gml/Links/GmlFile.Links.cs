using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

public sealed partial class GmlFile
{
    // The files that links have led to, this one among them.
    private Dictionary<string, GmlFile>? _linked;
    private Dictionary<(string From, string Href), LinkTarget>? _documents;

    private TreeTargets Targets => field ??= new TreeTargets(Tree, () => new XPathTargets(Tree.Root, Options.Limits, Findings));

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

    /// <summary>
    /// The objects of this file that some metadata describes: those that its <see cref="MetaDataProperty.About"/> points to, or without
    /// that the one that has it (GML 3.1, 7.5.8.1). <see cref="Findings"/> tells if <c>about</c> leads to none.
    /// </summary>
    public IReadOnlyList<AbstractGml> ObjectsDescribedBy(MetaDataProperty metadata)
    {
        ArgumentNullException.ThrowIfNull(metadata);
        var selected = metadata.About is null ? [.. new[] { metadata.Element.Parent }.OfType<Element>()]
            : SharedMetaData.Select(metadata.Element, Findings, pointer => pointer.Query is null ? [.. new[] { Targets.Find(pointer) }.OfType<Element>()] : Targets.Expressions.All(pointer));
        // A property stands for its values.
        return [.. selected.SelectMany<Element, Element>(each => each.Id() is null && char.IsLower(each.Name.LocalName[0]) ? each.Elements : [each]).Distinct()
            .Select(each => GmlViews.OfValue(each) ?? new ApplicationFeature(each)).OfType<AbstractGml>()];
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
        private readonly Func<XPathTargets> _makeExpressions;
        private Dictionary<string, Element>? _objects;

        public TreeTargets(DocumentNode tree, Func<XPathTargets> makeExpressions) => (_tree, _makeExpressions, tree.Watcher) = (tree, makeExpressions, this);

        public XPathTargets Expressions => field ??= _makeExpressions();

        public Element? Find(XPointer pointer)
        {
            var start = pointer.Index switch
            {
                TargetKeys.Paths => _tree.Root,
                TargetKeys.Objects => FindObject(pointer.Key),
                TargetKeys.Expressions => Expressions.First(pointer),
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
