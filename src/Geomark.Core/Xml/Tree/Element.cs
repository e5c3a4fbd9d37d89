namespace Geomark.Xml;

/// <summary>An element, known to a vocabulary or not, with the place where it starts.</summary>
internal sealed class Element(XmlName name, AttributeValue[]? attributes = null, int line = 0, int column = 0) : ParentNode
{
    private AttributeValue[]? _attributes = attributes;

    public XmlName Name { get; set; } = name;

    public ReadOnlySpan<AttributeValue> Attributes => _attributes;

    public int Line => line;

    public int Column => column;

    public DocumentNode? Document
    {
        get
        {
            var node = Parent;
            while (node is Element)
                node = node.Parent;
            return node as DocumentNode;
        }
    }

    public Location Location => new(Document?.File ?? "", line, column);

    public string? Attribute(string localName, string @namespace = "")
    {
        foreach (var attribute in Attributes)
        {
            if (attribute.Name.Is(localName, @namespace))
                return attribute.Value;
        }
        return null;
    }

    /// <summary>Changes an attribute in place, adds it at the end, or with null removes it.</summary>
    public void SetAttribute(XmlName attributeName, string? value)
    {
        var all = _attributes ?? [];
        var at = Array.FindIndex(all, attribute => attribute.Name.Is(attributeName.LocalName, attributeName.Namespace));
        if (value is null)
            _attributes = at < 0 ? all : [.. all[..at], .. all[(at + 1)..]];
        else if (at < 0)
            _attributes = [.. all, new(attributeName, value)];
        else
            all[at] = all[at] with { Value = value };
    }

    /// <summary>The namespace that a prefix in an attribute's or element's value stands for here.</summary>
    public string? NamespaceOf(string prefix)
    {
        for (var element = this; element is not null; element = element.Parent as Element)
        {
            if (element.Attribute(prefix.Length == 0 ? "xmlns" : prefix, XmlName.XmlnsNamespace) is { } found)
                return found;
        }
        return prefix.Length == 0 ? "" : null;
    }

    public override string ToString() => $"<{Name}>";
}
