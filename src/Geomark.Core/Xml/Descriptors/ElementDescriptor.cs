namespace Geomark.Xml;

/// <summary>Everything that is declared about an element or type. Reading, writing, order and checks all work from it.</summary>
internal sealed class ElementDescriptor(
    Vocabulary vocabulary, string typeName, Symbol[] names, ElementDescriptor? @base, string? clause, Func<Element, ElementView>? view)
{
    private readonly List<MemberDescriptor> _own = [];
    private MemberDescriptor[]? _members;
    private MemberDescriptor?[]? _bySymbol;

    public Vocabulary Vocabulary => vocabulary;

    public string TypeName => typeName;

    /// <summary>Empty for a substitution group or a type without a name of its own.</summary>
    public IReadOnlyList<Symbol> Names => names;

    public ElementDescriptor? Base => @base;

    public string? Clause => clause;

    /// <summary>The members in schema order, inherited ones first.</summary>
    public IReadOnlyList<MemberDescriptor> Members => _members ??= [.. @base?.Members ?? [], .. _own];

    /// <summary>The member that a property declares.</summary>
    public MemberDescriptor this[string property] => Members.First(member => member.Property == property);

    public bool Is(ElementDescriptor other) => this == other || (@base?.Is(other) ?? false);

    public ElementView View(Element element) => view?.Invoke(element) ?? throw new InvalidOperationException($"{typeName} is abstract.");

    /// <summary>An element for a view that is built in code. A type without a name gets one when it is put in its parent.</summary>
    public Element NewElement() => new(names.Length > 0 ? names[0].Name : new XmlName(typeName, vocabulary.Default.Addresses[0]));

    /// <summary>The member that a child element belongs to, or null if none is declared for it.</summary>
    public MemberDescriptor? MemberOf(Element child) => MemberOf(child.Name.In(vocabulary));

    public MemberDescriptor? MemberOf(Symbol symbol)
    {
        if (symbol.Index == Symbol.Undeclared)
            return null;
        var table = _bySymbol ??= new MemberDescriptor?[vocabulary.SymbolCount];
        return table[symbol.Index] ??= FindMember(symbol);
    }

    public T Add<T>(T member)
        where T : MemberDescriptor
    {
        member.Order = _own.Count + (@base is null ? 0 : @base.Members.Count);
        _own.Add(member);
        return member;
    }

    private MemberDescriptor? FindMember(Symbol symbol) => Members.FirstOrDefault(member => member.Matches(symbol));
}
