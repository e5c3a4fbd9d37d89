namespace Geomark.Xml;

/// <summary>An element, known to a vocabulary or not, with the place where it starts.</summary>
public sealed class Element : ParentNode
{
    // Elements with equal attributes may share this array, so it is replaced and never changed.
    private AttributeValue[]? _attributes;

    /// <summary>An empty element.</summary>
    public Element(XmlName name) => Name = name;

    internal Element(XmlName name, AttributeValue[]? attributes, int line = 0, int column = 0)
    {
        (Name, Line, Column) = (name, line, column);
        // Each reference that is stored costs a call to the collector, even a null.
        if (attributes is not null)
            _attributes = attributes;
    }

    /// <summary>Its name, with the prefix that it is written with.</summary>
    public XmlName Name { get; set; }

    /// <summary>The attributes in order, namespace declarations among them.</summary>
    public ReadOnlySpan<AttributeValue> Attributes => _attributes;

    /// <summary>Where it starts; the line is 0 if it was made in code.</summary>
    public Location Location => new(Document?.File ?? "", Line, Column);

    internal int Line { get; }

    internal int Column { get; }

    internal DocumentNode? Document
    {
        get
        {
            var node = Parent;
            while (node is Element)
                node = node.Parent;
            return node as DocumentNode;
        }
    }

    /// <summary>The value of an attribute; null if there is none.</summary>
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
        ArgumentNullException.ThrowIfNull(attributeName);
        var all = _attributes ?? [];
        var at = all.Length - 1;
        while (at >= 0 && !all[at].Name.Is(attributeName.LocalName, attributeName.Namespace))
            at--;
        if (value is null)
            _attributes = at < 0 ? all : [.. all[..at], .. all[(at + 1)..]];
        else if (at < 0)
            _attributes = [.. all, new(attributeName, value)];
        else
            Replace(at, all[at] with { Value = value });
        if (attributeName.LocalName == "id")
            Document?.Watcher?.Identified(this);
    }

    /// <summary>The namespace that a prefix in an attribute's or element's value stands for here.</summary>
    public string? NamespaceOf(string prefix)
    {
        ArgumentNullException.ThrowIfNull(prefix);
        for (var element = this; element is not null; element = element.Parent as Element)
        {
            if (element.Attribute(prefix.Length == 0 ? "xmlns" : prefix, XmlName.XmlnsNamespace) is { } found)
                return found;
        }
        return prefix.Length == 0 ? "" : null;
    }

    /// <inheritdoc/>
    public override Element Clone()
    {
        var copy = new Element(Name, _attributes, Line, Column);
        CopyContentTo(copy);
        return copy;
    }

    /// <summary>Gives an attribute another name in its place.</summary>
    internal void RenameAttribute(int index, XmlName name) => Replace(index, Attributes[index] with { Name = name });

    /// <summary>Its start tag, without attributes.</summary>
    public override string ToString() => $"<{Name}>";

    private void Replace(int index, AttributeValue attribute) => _attributes = [.. Attributes[..index], attribute, .. Attributes[(index + 1)..]];
}
