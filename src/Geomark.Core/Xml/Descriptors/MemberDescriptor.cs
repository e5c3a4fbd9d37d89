namespace Geomark.Xml;

internal enum MemberKind
{
    Child,
    Attribute,
    Content,
}

/// <summary>What a declaration says about one member, apart from its type.</summary>
internal readonly record struct MemberFacts(string Property, MemberKind Kind, string[] Names, bool IsRequired, bool IsRepeated, string? Since)
{
    public StrictFacts Strict { get; init; }
}

/// <summary>What only validation needs to know about a member; see <see cref="MemberAttribute"/>.</summary>
internal readonly record struct StrictFacts(string? Xsd, string? Pattern, string? Choice, string? Extends);

/// <summary>One child, attribute or text of an element.</summary>
internal abstract class MemberDescriptor(Vocabulary vocabulary, MemberFacts facts, ElementDescriptor? group)
{
    private readonly Symbol[] _symbols = facts.Kind == MemberKind.Child ? vocabulary.Intern(facts.Names) : [];

    public string Property => facts.Property;

    public MemberKind Kind => facts.Kind;

    public IReadOnlyList<string> Names => facts.Names;

    public bool IsRequired => facts.IsRequired;

    public bool IsRepeated => facts.IsRepeated;

    /// <summary>The version of the standard that added it; null if it was there from the start.</summary>
    public string? Since => facts.Since;

    public StrictFacts Strict => facts.Strict;

    /// <summary>The names that a child may have, besides those of its <see cref="Group"/>.</summary>
    public IReadOnlyList<Symbol> Symbols => _symbols;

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
        var parent = owner.Element;
        if (child.IsAttached)
            throw new InvalidOperationException($"{child} is in a tree already. Remove it there first, or add a clone.");
        if (child.FirstElement is not null && (child == parent || owner.Ancestors<ElementView>().Any(ancestor => ancestor.Element == child)))
            throw new InvalidOperationException($"{child} cannot be put inside itself.");
        if (_symbols.Length > 0 && !Matches(child))
            child.Name = _symbols[0].Name;
        vocabulary.Adopt(child, parent.Name);
        if (old is null)
        {
            parent.InsertInLayout(child, FirstLater(owner));
            return;
        }
        parent.Insert(child, old);
        parent.Remove(old);
    }

    protected Element NewChild() => new(_symbols[0].Name);

    /// <summary>The child that a new one goes before. Most are added in order, so the search runs from the end and is over at once.</summary>
    public Element? FirstLater(ElementView owner)
    {
        Element? later = null;
        for (var node = owner.Element.Last; node is not null; node = owner.Element.Before(node))
        {
            if (node is not Element sibling)
                continue;
            var member = owner.Descriptor.MemberOf(sibling);
            if (member?.Order <= Order)
                break;
            if (member is not null || owner.IsExtendedAtEnd)
                later = sibling;
        }
        return later;
    }
}
