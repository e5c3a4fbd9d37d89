using System.Collections;
using System.Text;

namespace Geomark.Xml;

/// <summary>A document or element: a node that holds others.</summary>
internal abstract class ParentNode : Node
{
    // Most elements hold one text, which is then kept as the string itself. Otherwise this is the last node of a ring.
    private object? _content;

    /// <summary>True for <c>&lt;a/&gt;</c>, but not for <c>&lt;a&gt;&lt;/a&gt;</c>.</summary>
    public bool IsEmpty => _content is null;

    public ElementList Elements => new(_content as Node);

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
        open.Push(Elements.GetEnumerator());
        while (open.TryPop(out var siblings))
        {
            if (!siblings.MoveNext())
                continue;
            yield return siblings.Current;
            open.Push(siblings);
            open.Push(siblings.Current.Elements.GetEnumerator());
        }
    }

    public void AddText(string text)
    {
        if (_content is null)
            _content = text;
        else if (text.Length > 0)
            Add(new TextNode(text));
    }

    public void Add(Node node)
    {
        if (node.Next is not null)
            throw new InvalidOperationException("The node is in a tree already; remove it there first.");
        if (_content is string text)
        {
            _content = null;
            if (text.Length > 0)
                Add(new TextNode(text));
        }
        node.Parent = this;
        if (_content is Node last)
            (node.Next, last.Next) = (last.Next, node);
        else
            node.Next = node;
        _content = node;
    }

    /// <summary>Adds a node before one of this node's own, or at the end.</summary>
    public void Insert(Node node, Node? before)
    {
        if (before is null)
        {
            Add(node);
            return;
        }
        var last = _content;
        _content = Previous(before);
        Add(node);
        _content = last;
    }

    /// <summary>Takes a node out. It still knows where it came from, for its namespaces and its file.</summary>
    public void Remove(Node node)
    {
        var previous = Previous(node);
        previous.Next = node.Next;
        if (_content == node)
            _content = previous == node ? "" : previous;
        node.Next = null;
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

    private Node Previous(Node node)
    {
        if (node.Parent != this || node.Next is null || _content is not Node previous)
            throw new InvalidOperationException("The node is not in this one.");
        while (previous.Next != node)
            previous = previous.Next!;
        return previous;
    }
}

/// <summary>The child elements of a node; <c>foreach</c> over it allocates nothing.</summary>
internal readonly struct ElementList(Node? last) : IEnumerable<Element>
{
    public Enumerator GetEnumerator() => new(last);

    IEnumerator<Element> IEnumerable<Element>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public struct Enumerator(Node? last) : IEnumerator<Element>
    {
        private Node? _next = last?.Next;

        public Element Current { get; private set; } = null!;

        readonly object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            while (_next is { } node)
            {
                _next = node == last ? null : node.Next;
                if (node is Element element)
                {
                    Current = element;
                    return true;
                }
            }
            return false;
        }

        public void Reset() => _next = last?.Next;

        public readonly void Dispose()
        {
        }
    }
}
