using System.Text;
using System.Xml;

namespace Geomark.Xml;

/// <summary>The name of an element or attribute, with the prefix it is written with. A reader makes one object per name.</summary>
/// <param name="localName">The name without its prefix.</param>
/// <param name="namespace">Empty for none.</param>
/// <param name="prefix">Empty for none. It is declared where it is needed when the tree is saved.</param>
public sealed class XmlName(string localName, string @namespace = "", string prefix = "")
{
    internal const string XmlnsNamespace = "http://www.w3.org/2000/xmlns/";
    internal const string GeomarkNamespace = "urn:geomark:1";
    internal const string XsiNamespace = "http://www.w3.org/2001/XMLSchema-instance";
    internal const string XLinkNamespace = "http://www.w3.org/1999/xlink";

    internal static readonly XmlName XLinkHref = new("href", XLinkNamespace, "xlink");

    private Symbol? _symbol;

    /// <summary>The name without its prefix.</summary>
    public string LocalName { get; } = localName;

    /// <summary>Empty for none.</summary>
    public string Namespace { get; } = @namespace;

    /// <summary>Empty for none.</summary>
    public string Prefix { get; } = prefix;

    /// <summary>Whether it is that of an <c>xmlns</c> attribute.</summary>
    public bool IsNamespaceDeclaration { get; } = @namespace == XmlnsNamespace;

    /// <summary>What the schema of the file that it was read from says about it; its reader knows the type.</summary>
    internal object? Declaration { get; set; }

    /// <summary>The name as it is written, in UTF-8.</summary>
    /// <exception cref="XmlException">It is not an XML name.</exception>
    internal byte[] Utf8 => field ??= Encoding.UTF8.GetBytes(
        Prefix.Length == 0 ? XmlConvert.VerifyNCName(LocalName) : $"{XmlConvert.VerifyNCName(Prefix)}:{XmlConvert.VerifyNCName(LocalName)}");

    /// <summary>Whether it has this local name and namespace, whatever its prefix.</summary>
    public bool Is(string localName, string @namespace) => LocalName == localName && Namespace == @namespace;

    /// <summary>The name as it is written.</summary>
    public override string ToString() => Prefix.Length == 0 ? LocalName : $"{Prefix}:{LocalName}";

    /// <summary>The name of the attribute that declares a prefix, or with an empty one the default namespace.</summary>
    internal static XmlName Declaring(string prefix) => prefix.Length == 0 ? new("xmlns", XmlnsNamespace) : new(prefix, XmlnsNamespace, "xmlns");

    /// <summary>Another name in the same namespace, with the same prefix.</summary>
    internal XmlName WithLocalName(string other) => new(other, Namespace, Prefix);

    /// <summary>What this name means in a vocabulary. Symbols compare by reference, which is why typed access is cheap.</summary>
    internal Symbol In(Vocabulary vocabulary) =>
        _symbol is { } symbol && symbol.Vocabulary == vocabulary ? symbol : _symbol = vocabulary.Find(this);
}

/// <summary>An attribute as it stands on an element; namespace declarations are attributes too.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">Its text, not escaped.</param>
public readonly record struct AttributeValue(XmlName Name, string Value);
