using System.Runtime.CompilerServices;
using System.Text;

namespace Geomark.Xml;

/// <summary>A document or element: a node that holds others.</summary>
public abstract class ParentNode : Node
{
    // Most elements hold one text, which is then kept as the string itself. Otherwise this is the last node of a ring.
    private object? _content;

    private protected ParentNode()
    {
    }

    /// <summary>True for <c>&lt;a/&gt;</c>, but not for <c>&lt;a&gt;&lt;/a&gt;</c>.</summary>
    public bool IsEmpty => _content is null;

    /// <summary>The child elements.</summary>
    public ElementList Elements => new(Last);

    /// <summary>The first child element, if there is one.</summary>
    public Element? FirstElement
    {
        get
        {
            var elements = Elements.GetEnumerator();
            return elements.MoveNext() ? elements.Current : null;
        }
    }

    /// <summary>The character data directly in this node. Setting it leaves comments and elements where they are.</summary>
    public string Text
    {
        get => _content switch
        {
            string text => text,
            TextNode only when only.Next == only => only.Text,
            Node last => JoinTexts(last),
            _ => "",
        };
        set
        {
            if (_content is not Node)
            {
                _content = value;
                return;
            }
            var texts = Nodes().OfType<TextNode>().ToList();
            Insert(new TextNode(value, texts.Exists(text => text.IsCData)), before: texts.FirstOrDefault());
            texts.ForEach(Remove);
        }
    }

    /// <summary>The last node, unless the content is one plain text.</summary>
    internal Node? Last => _content is string ? null : Unsafe.As<Node?>(_content);

    /// <summary>The child nodes. Copy the sequence before changing them.</summary>
    public IEnumerable<Node> Nodes()
    {
        if (_content is string { Length: > 0 } text)
            yield return new TextNode(text) { Parent = this };
        if (_content is not Node last)
            yield break;
        var node = last;
        do
        {
            yield return node = node.Next!;
        }
        while (node != last);
    }

    /// <summary>Every element below this node, in document order.</summary>
    public IEnumerable<Element> Descendants()
    {
        var open = new Stack<ElementList.Enumerator>();
        var siblings = Elements.GetEnumerator();
        do
        {
            while (siblings.MoveNext())
            {
                yield return siblings.Current;
                if (siblings.Current.Last is null)
                    continue;
                open.Push(siblings);
                siblings = siblings.Current.Elements.GetEnumerator();
            }
        }
        while (open.TryPop(out siblings));
    }

    /// <summary>Adds text at the end.</summary>
    public void AddText(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (_content is null)
            _content = text;
        else if (text.Length > 0)
            Append(new TextNode(text));
    }

    /// <summary>Adds a node, which must be in no tree, at the end.</summary>
    public void Add(Node node) => Insert(node, before: null);

    /// <summary>Adds a node before one of this node's own, or with null at the end.</summary>
    public void Insert(Node node, Node? before)
    {
        ArgumentNullException.ThrowIfNull(node);
        if (before is null)
            Append(node);
        else
            Link(node, Own(before));
        if (node is Element element)
            element.Document?.Watcher?.Added(element);
    }

    /// <summary>Takes a node out. It still knows where it came from, for its namespaces and its file.</summary>
    public void Remove(Node node)
    {
        var (previous, next) = (Own(node).Previous!, node.Next!);
        (previous.Next, next.Previous) = (next, previous);
        if (_content == node)
            _content = previous == node ? "" : previous;
        node.Next = node.Previous = null;
    }

    /// <summary>Adds a node at the end while a tree is read or copied, when nothing watches it yet.</summary>
    internal void Append(Node node)
    {
        if (_content is string text)
            UnfoldText(text);
        Link(node, before: Last?.Next);
        _content = node;
    }

    /// <summary>The same for new elements that have this as their parent already, and are linked from the first to the last.</summary>
    internal void AppendRun(Element first, Element last)
    {
        if (_content is string text)
            UnfoldText(text);
        var (head, tail) = Last is { } known ? (known.Next!, known) : (first, last);
        (tail.Next, first.Previous) = (first, tail);
        if (tail != last)
            (last.Next, head.Previous) = (head, last);
        _content = last;
    }

    /// <summary>Takes out all content, which leaves <c>&lt;a/&gt;</c>.</summary>
    internal void Clear()
    {
        while (Last is { } last)
            Remove(last);
        _content = null;
    }

    /// <summary>Adds an element before another or at the end, on a line of its own if its siblings stand on theirs.</summary>
    /// <returns>The indentation that was added with it.</returns>
    internal TextNode? InsertInLayout(Element element, Element? before)
    {
        var indentation = Last is not null && (before ?? LastElement()) is { } sibling ? LayoutBefore(sibling)?.Clone() : null;
        if (indentation is null)
        {
            Insert(element, before);
        }
        else if (before is not null)
        {
            Insert(element, before);
            Insert(indentation, before);
        }
        else
        {
            Insert(element, Last is TextNode { IsLayout: true } ? Last : null);
            Insert(indentation, element);
        }
        return indentation;
    }

    /// <summary>Takes an element out with its indentation, so that no blank line is left.</summary>
    internal void RemoveInLayout(Element element)
    {
        if (LayoutBefore(Own(element)) is { } indentation)
            Remove(indentation);
        Remove(element);
    }

    /// <summary>The node before one of this node's own; null for the first.</summary>
    internal Node? Before(Node node) => node.Previous == Last ? null : node.Previous;

    /// <summary>The node after one of this node's own; null for the last.</summary>
    internal Node? After(Node node) => node == Last ? null : node.Next;

    private protected void CopyContentTo(ParentNode copy)
    {
        if (_content is string text)
            copy._content = text;
        else
            Nodes().ToList().ForEach(node => copy.Append(node.Clone()));
    }

    private static string JoinTexts(Node last)
    {
        string? first = null;
        StringBuilder? all = null;
        var node = last;
        do
        {
            node = node.Next!;
            if (node is TextNode text && first is null)
                first = text.Text;
            else if (node is TextNode more)
                (all ??= new StringBuilder(first)).Append(more.Text);
        }
        while (node != last);
        return all?.ToString() ?? first ?? "";
    }

    private void UnfoldText(string text)
    {
        _content = null;
        if (text.Length > 0)
            Append(new TextNode(text));
    }

    private TextNode? LayoutBefore(Node node) => Before(node) is TextNode { IsLayout: true } layout ? layout : null;

    private Element? LastElement()
    {
        var node = Last;
        while (node is not (null or Element))
            node = Before(node);
        return (Element?)node;
    }

    private Node Own(Node node) => node is { IsAttached: true } && node.Parent == this ? node : throw new InvalidOperationException("The node is not in this one.");

    private void Link(Node node, Node? before)
    {
        if (node.IsAttached)
            throw new InvalidOperationException("The node is in a tree already. Remove it there first, or add a clone.");
        node.Parent = this;
        (node.Next, node.Previous) = (before ?? node, before?.Previous ?? node);
        node.Next.Previous = node.Previous.Next = node;
    }
}
