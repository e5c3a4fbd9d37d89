namespace Geomark.Xml;

internal enum MemberKind
{
    Child,
    Attribute,
    Content,
}

/// <summary>What a declaration says about one member, apart from its type.</summary>
internal readonly record struct MemberFacts(string Property, MemberKind Kind, string[] Names, bool IsRequired, bool IsRepeated);

/// <summary>One child, attribute or text of an element.</summary>
internal abstract class MemberDescriptor(Vocabulary vocabulary, MemberFacts facts, ElementDescriptor? group)
{
    private readonly Symbol[] _symbols = facts.Kind == MemberKind.Child ? vocabulary.Intern(facts.Names) : [];

    public string Property => facts.Property;

    public MemberKind Kind => facts.Kind;

    public IReadOnlyList<string> Names => facts.Names;

    public bool IsRequired => facts.IsRequired;

    public bool IsRepeated => facts.IsRepeated;

    /// <summary>The global element that this child is or substitutes for; null if the member has names of its own.</summary>
    public ElementDescriptor? Group => group;

    /// <summary>The place in schema order.</summary>
    public int Order { get; set; }

    protected Vocabulary Vocabulary => vocabulary;

    public bool Matches(Symbol symbol)
    {
        foreach (var own in _symbols)
        {
            if (own == symbol)
                return true;
        }
        return group is not null && symbol.Descriptor is { } descriptor && descriptor.Is(group);
    }

    public bool Matches(Element child) => Matches(child.Name.In(vocabulary));

    /// <summary>The first child of <paramref name="owner"/> that is this member.</summary>
    public Element? Find(Element owner)
    {
        foreach (var child in owner.Elements)
        {
            if (Matches(child))
                return child;
        }
        return null;
    }

    /// <summary>What is wrong with this member's values in <paramref name="owner"/>: where, and what would be right.</summary>
    public virtual IEnumerable<(Element Element, string Message)> Faults(Element owner) => [];

    /// <summary>Puts a child in its owner, in place of <paramref name="old"/> or else where schema order has it.</summary>
    public void Place(ElementView owner, Element child, Element? old = null)
    {
        if (_symbols.Length > 0 && !Matches(child))
            child.Name = _symbols[0].NewName();
        var before = old ?? owner.Element.Elements.FirstOrDefault(sibling => owner.Descriptor.MemberOf(sibling)?.Order > Order);
        owner.Element.Insert(child, before);
        if (old is not null)
            owner.Element.Remove(old);
        foreach (var element in child.Descendants().Prepend(child))
            Adopt(element, owner.Element.Name);
    }

    protected Element NewChild() => new(_symbols[0].NewName());

    // An element that joins a KML 2.1 document must be in that document's namespace, not in the newest.
    private void Adopt(Element element, XmlName host)
    {
        if (element.Line == 0 && element.Name.In(vocabulary).Family is { } family && family == host.In(vocabulary).Family)
            element.Name = new XmlName(element.Name.LocalName, host.Namespace, host.Prefix);
    }
}
