using System.Text;
using System.Xml;
using System.Xml.XPath;

namespace Geomark.Xml;

/// <summary>Shows one element to XPath as the only child of a root, and pays for each step so that a costly expression can be stopped.</summary>
internal sealed class ElementNavigator(Element top, Action<long> spend) : XPathNavigator
{
    // Null at the root. A text that its element keeps as a string has a node of its own here, without siblings.
    private Node? _node = top;
    private int _attribute = -1;

    public override XmlNameTable NameTable => field ??= new NameTable();

    public override string BaseURI => "";

    public override bool IsEmptyElement => _attribute < 0 && _node is Element { IsEmpty: true };

    public override string LocalName => CurrentName?.LocalName ?? "";

    public override string Name => CurrentName?.ToString() ?? "";

    public override string NamespaceURI => CurrentName?.Namespace ?? "";

    public override string Prefix => CurrentName?.Prefix ?? "";

    public override object? UnderlyingObject => _attribute < 0 ? _node : null;

    public override XPathNodeType NodeType => _node switch
    {
        null => XPathNodeType.Root,
        Element => _attribute < 0 ? XPathNodeType.Element : XPathNodeType.Attribute,
        TextNode => XPathNodeType.Text,
        _ => XPathNodeType.Comment,
    };

    public override string Value
    {
        get
        {
            var value = (_node ?? top) switch
            {
                Element owner when _attribute >= 0 => owner.Attributes[_attribute].Value,
                Element { FirstElement: null } simple => simple.Text,
                Element owner => AllText(owner, new()).ToString(),
                TextNode text => text.Text,
                _ => "",
            };
            spend(1 + (value.Length / 16));
            return value;
        }
    }

    private XmlName? CurrentName => _node is not Element element ? null : _attribute < 0 ? element.Name : element.Attributes[_attribute].Name;

    public override XPathNavigator Clone() => new ElementNavigator(top, spend) { _node = _node, _attribute = _attribute };

    public override bool IsSamePosition(XPathNavigator other) => other is ElementNavigator that && _attribute == that._attribute
        && (_node == that._node || (_node is TextNode { IsAttached: false } && that._node is TextNode { IsAttached: false } && _node.Parent == that._node.Parent));

    public override bool MoveTo(XPathNavigator other)
    {
        if (other is not ElementNavigator that)
            return false;
        (_node, _attribute) = (that._node, that._attribute);
        return true;
    }

    public override bool MoveToFirstAttribute() => _attribute < 0 && ToAttribute();

    public override bool MoveToNextAttribute() => _attribute >= 0 && ToAttribute();

    public override bool MoveToFirstChild() => _attribute < 0 && To(_node is null ? top : (_node as Element)?.Nodes().FirstOrDefault());

    public override bool MoveToNext() => HasSiblings() && To(_node!.Parent!.After(_node));

    public override bool MoveToPrevious() => HasSiblings() && To(_node!.Parent!.Before(_node));

    public override bool MoveToParent()
    {
        spend(1);
        if (_node is null)
            return false;
        (_node, _attribute) = (_attribute >= 0 ? _node : _node == top ? null : _node.Parent, -1);
        return true;
    }

    public override bool MoveToFirstNamespace(XPathNamespaceScope namespaceScope) => false;

    public override bool MoveToNextNamespace(XPathNamespaceScope namespaceScope) => false;

    public override bool MoveToId(string id) => false;

    private StringBuilder AllText(Element element, StringBuilder all)
    {
        foreach (var node in element.Nodes())
        {
            spend(1);
            _ = node is Element child ? AllText(child, all) : all.Append((node as TextNode)?.Text);
        }
        return all;
    }

    private bool HasSiblings() => _attribute < 0 && _node != top && _node is { IsAttached: true };

    private bool To(Node? node)
    {
        spend(1);
        _node = node ?? _node;
        return node is not null;
    }

    private bool ToAttribute()
    {
        var attributes = _node is Element element ? element.Attributes : [];
        for (var next = _attribute + 1; next < attributes.Length; next++)
        {
            spend(1);
            if (attributes[next].Name.IsNamespaceDeclaration)
                continue;
            _attribute = next;
            return true;
        }
        return false;
    }
}
