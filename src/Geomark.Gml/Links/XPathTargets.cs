using System.Xml.XPath;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// Evaluates the pointers that no index answers, on a whole tree. Each may walk all of it, so together they may take only so many
/// steps more than a few walks; from then on they select nothing, and a finding says so.
/// </summary>
internal sealed class XPathTargets
{
    private const int StepsForEachElement = 100;

    // What holding an element in memory counts as.
    private const int StepsToLoad = 10;

    private readonly Element? _root;
    private readonly Limits _limits;
    private readonly FindingLog _findings;
    private long _left;

    public XPathTargets(Element? root, Limits limits, FindingLog findings) =>
        (_root, _limits, _findings, _left) = (root, limits, findings, root is null ? -1 : limits.XPath + (StepsForEachElement * (long)root.Descendants().Count()));

    /// <summary>Loads a document that would otherwise stream by, unless it is too large for that.</summary>
    public static XPathTargets Load(ReadContext context, Resource document)
    {
        var count = 0L;
        using (var reader = context.PeekXml(document))
        {
            for (var element = reader.ReadRoot(); element is not null; element = reader.ReadNext(static _ => true))
                count++;
        }
        var fits = count * StepsToLoad <= context.Limits.XPath;
        if (!fits)
        {
            context.Findings.Add(ResourceRules.LinkNotFollowed.At(document.Location,
                $"An XPointer needs all {count} elements of this file in memory, and is not followed. Link to an id instead, or pass --limit xpath={count * StepsToLoad}."));
        }
        return new(fits ? DocumentNode.Load(document, context.Limits, new FindingLog()).Root : null, context.Limits, context.Findings);
    }

    /// <summary>The first element that an expression selects. A range is no one element.</summary>
    public Element? First(XPointer pointer) => pointer.RangeTo is null ? Select(pointer.Query!, from: null, most: 1).FirstOrDefault() : null;

    /// <summary>All that it selects, or the outermost elements that lie wholly in its range.</summary>
    public List<Element> All(XPointer pointer)
    {
        var selected = Select(pointer.Query!, from: null, int.MaxValue);
        return pointer.RangeTo is not { } to ? selected : [.. selected.SelectMany(start => Select(to, start, most: 1).SelectMany(end => Between(start, end))).Distinct()];
    }

    /// <summary>Nothing if the end comes before the start.</summary>
    private List<Element> Between(Element start, Element end)
    {
        var (aroundEnd, inside) = (new HashSet<Node>(), new List<Element>());
        for (var owner = end.Parent; owner is not null; owner = owner.Parent)
            aroundEnd.Add(owner);
        for (Node? node = start; node is not null && --_left >= 0;)
        {
            if (aroundEnd.Contains(node))
            {
                node = ((Element)node).FirstElement;
                continue;
            }
            if (node is Element element)
                inside.Add(element);
            if (node == end)
                return inside;
            while (node.Parent is Element parent && parent.After(node) is null)
                node = parent;
            node = (node.Parent as Element)?.After(node);
        }
        return [];
    }

    private List<Element> Select(XPathQuery query, Element? from, int most)
    {
        if (_root is null)
            return [];
        var found = new List<Element>();
        try
        {
            var navigator = new ElementNavigator(_root, Spend);
            MoveTo(navigator, from);
            for (var nodes = navigator.Evaluate(query.Compiled) as XPathNodeIterator; found.Count < most && nodes?.MoveNext() is true;)
            {
                if ((nodes.Current!.NodeType == XPathNodeType.Root ? _root : nodes.Current.UnderlyingObject) is Element element)
                    found.Add(element);
            }
            return found;
        }
        catch (XPathException)
        {
            // A step that is applied to a text or a number selects nothing.
            return [];
        }
        catch (GeomarkException overLimit)
        {
            _findings.Add(ResourceRules.LinkNotFollowed.At(overLimit.Finding.Location, overLimit.Finding.Message));
            return [];
        }
    }

    /// <summary>Null stands for the document.</summary>
    private static void MoveTo(ElementNavigator navigator, Element? target)
    {
        if (target is null)
        {
            navigator.MoveToParent();
            return;
        }
        MoveTo(navigator, target.Parent as Element);
        var isThere = navigator.MoveToFirstChild();
        while (isThere && navigator.UnderlyingObject != target)
            isThere = navigator.MoveToNext();
    }

    private void Spend(long steps)
    {
        if ((_left -= steps) < 0)
            throw Limits.Exceeded("xpath", _root!.Location, $"A link is not followed, as the XPointers into this file take over {_limits.XPath} steps more than its size accounts for");
    }
}
