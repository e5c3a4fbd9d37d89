namespace Geomark.Xml;

/// <summary>Namespaces that hold the same elements, such as those of KML 2.0, 2.1 and 2.2.</summary>
internal sealed class NamespaceFamily(string prefix, string[] addresses)
{
    public string Prefix => prefix;

    /// <summary>The namespace that new documents use, then the others.</summary>
    public IReadOnlyList<string> Addresses => addresses;

    public bool Includes(string @namespace) => Array.Exists(addresses, address =>
        address == @namespace || (address.EndsWith('*') && @namespace.AsSpan().StartsWith(address.AsSpan()[..^1])));
}

/// <summary>A name's meaning in a vocabulary, whichever prefix and namespace of its family spelled it.</summary>
internal sealed class Symbol(Vocabulary vocabulary, NamespaceFamily? family, string localName, int index)
{
    /// <summary>The index of every name that the vocabulary does not declare.</summary>
    public const int Undeclared = 0;

    public Vocabulary Vocabulary { get; } = vocabulary;

    /// <summary>Null for a foreign name.</summary>
    public NamespaceFamily? Family { get; } = family;

    public string LocalName { get; } = localName;

    public int Index { get; } = index;

    /// <summary>The global element of this name.</summary>
    public ElementDescriptor? Descriptor { get; set; }

    /// <summary>How a new element of this name is spelled.</summary>
    public XmlName Name => field ??= new(LocalName, Family!.Addresses[0], Family == Vocabulary.Default ? "" : Family.Prefix);
}

/// <summary>The elements of one standard. Generated code fills it once, before anything reads it.</summary>
internal sealed class Vocabulary(params NamespaceFamily[] families)
{
    private readonly Dictionary<(NamespaceFamily, string), Symbol> _symbols = [];
    private readonly List<ElementDescriptor> _descriptors = [];

    public NamespaceFamily Default => families[0];

    public IReadOnlyList<ElementDescriptor> Descriptors => _descriptors;

    public int SymbolCount => _symbols.Count + 1;

    public Symbol Find(XmlName name)
    {
        var family = Array.Find(families, family => family.Includes(name.Namespace));
        return family is not null && _symbols.TryGetValue((family, name.LocalName), out var symbol)
            ? symbol
            : new Symbol(this, family, name.LocalName, Symbol.Undeclared);
    }

    /// <summary>The typed view of a declared element, else null.</summary>
    public ElementView? View(Element element) => element.Name.In(this).Descriptor?.View(element);

    /// <summary>Respells an element for its new host: one that joins a KML 2.1 document must be in that document's namespace, with its prefix.</summary>
    public void Adopt(Element element, XmlName host)
    {
        if (element.Name.Namespace == host.Namespace ? element.Name.Prefix == host.Prefix : element.Name.In(this).Family != host.In(this).Family)
            return;
        var family = host.In(this).Family;
        foreach (var each in element.Descendants().Prepend(element).Where(each => family is not null && each.Name.In(this).Family == family))
            each.Name = host.WithLocalName(each.Name.LocalName);
    }

    public ElementDescriptor Declare(string typeName, string[] names, ElementDescriptor? @base, string? clause, Func<Element, ElementView>? view)
    {
        var descriptor = new ElementDescriptor(this, typeName, Intern(names), @base, clause, view);
        foreach (var symbol in descriptor.Names)
            symbol.Descriptor = descriptor;
        _descriptors.Add(descriptor);
        return descriptor;
    }

    public Symbol[] Intern(string[] names) => Array.ConvertAll(names, name =>
    {
        var (family, localName) = Split(name);
        if (!_symbols.TryGetValue((family ?? Default, localName), out var symbol))
            _symbols[(family ?? Default, localName)] = symbol = new Symbol(this, family ?? Default, localName, SymbolCount);
        return symbol;
    });

    /// <summary>The family that a declared name's prefix stands for, or null if it has no prefix.</summary>
    public (NamespaceFamily? Family, string LocalName) Split(string name) =>
        name.Split(':') is [var prefix, var localName] ? (families.First(family => family.Prefix == prefix), localName) : (null, name);
}
