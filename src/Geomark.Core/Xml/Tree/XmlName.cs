namespace Geomark.Xml;

/// <summary>The name of an element or attribute, with the prefix it was written with. A reader makes one object per name.</summary>
internal sealed class XmlName(string localName, string @namespace = "", string prefix = "")
{
    public const string XmlnsNamespace = "http://www.w3.org/2000/xmlns/";
    public const string XsiNamespace = "http://www.w3.org/2001/XMLSchema-instance";
    public const string XLinkNamespace = "http://www.w3.org/1999/xlink";

    private Symbol? _symbol;

    public string LocalName { get; } = localName;

    public string Namespace { get; } = @namespace;

    public string Prefix { get; } = prefix;

    public bool IsNamespaceDeclaration { get; } = @namespace == XmlnsNamespace;

    /// <summary>What this name means in a vocabulary. Symbols compare by reference, which is why typed access is cheap.</summary>
    public Symbol In(Vocabulary vocabulary) =>
        _symbol is { } symbol && symbol.Vocabulary == vocabulary ? symbol : _symbol = vocabulary.Find(this);

    public bool Is(string localName, string @namespace) => LocalName == localName && Namespace == @namespace;

    public override string ToString() => Prefix.Length == 0 ? LocalName : $"{Prefix}:{LocalName}";
}

/// <summary>An attribute as it stands on an element; namespace declarations are attributes too.</summary>
internal readonly record struct AttributeValue(XmlName Name, string Value);
