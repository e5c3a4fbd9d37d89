using System.Collections.Concurrent;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>
/// The strict structure of one version of a standard. It is what the descriptors say; as those serve every version and read
/// leniently, a subclass takes away what its version does not have.
/// </summary>
internal abstract class Grammar(Vocabulary vocabulary)
{
    private readonly ConcurrentDictionary<ElementDescriptor, ContentModel> _models = [];
    private readonly ConcurrentDictionary<Symbol, Slot?> _globals = [];

    public Vocabulary Vocabulary => vocabulary;

    /// <summary>Whether a name is in a namespace of this version, and not only in one of the same family.</summary>
    public abstract bool Owns(XmlName name);

    public ContentModel ModelOf(ElementDescriptor descriptor) => _models.GetOrAdd(descriptor, static (key, grammar) => grammar.Compile(key), this);

    /// <summary>What an element is wherever it stands; null if this version does not declare it.</summary>
    public Slot? Global(XmlName name) => Owns(name) && name.In(vocabulary) is { Index: not Symbol.Undeclared } symbol ? _globals.GetOrAdd(symbol, FindGlobal) : null;

    /// <summary>The remedy for a child that is not allowed, as a sentence.</summary>
    public virtual string Remedy(ContentModel owner, Element child)
    {
        var allowed = SymbolsOf(owner.Descriptor).Where(symbol => owner.Slots[symbol.Index] is not null).ToList();
        if (allowed.Find(symbol => symbol.LocalName.Equals(child.Name.LocalName, StringComparison.OrdinalIgnoreCase)) is { } meant)
            return meant.LocalName == child.Name.LocalName ? $"Put it in the namespace {meant.Name.Namespace}." : $"Write it as <{meant.Name}>.";
        return allowed.Count is > 0 and <= 12 ? $"Move or remove it; what may stand here is {string.Join(", ", allowed.Select(symbol => symbol.Name))}." : "Move or remove it.";
    }

    /// <summary>The remedy for an attribute that is not allowed, as a sentence.</summary>
    public virtual string Remedy(ContentModel? owner, XmlName attribute) => "Remove it.";

    /// <summary>Whether this version has a member at all.</summary>
    protected virtual bool Has(MemberDescriptor member) => true;

    /// <summary>Whether this version has an element of this name at all.</summary>
    protected virtual bool Has(Symbol symbol) => true;

    protected virtual ContentModel Compile(ElementDescriptor descriptor)
    {
        var members = descriptor.Members.Where(Has).ToList();
        var slots = new Slot?[vocabulary.SymbolCount];
        foreach (var symbol in SymbolsOf(descriptor).Where(Has))
            slots[symbol.Index] = descriptor.MemberOf(symbol) is { } member && Has(member) ? SlotOf(descriptor, member, symbol) : null;
        return new ContentModel(descriptor)
        {
            Slots = slots,
            Attributes = [.. members.Where(member => member.Kind == MemberKind.Attribute).SelectMany(UsesOf)],
            Required = [.. members.Where(member => member is { Kind: MemberKind.Child, IsRequired: true }).Select(member => (MemberSet.Bit(PlaceOf(descriptor, member)), Describe(member)))],
            Text = members.Find(member => member.Kind == MemberKind.Content) is { } content ? TypeOf(content) : null,
            HasChildren = members.Exists(member => member.Kind == MemberKind.Child),
        };
    }

    /// <summary>What a child is in its owner; null if it may not stand there.</summary>
    protected virtual Slot? SlotOf(ElementDescriptor owner, MemberDescriptor member, Symbol symbol)
    {
        var place = PlaceOf(owner, member);
        var slot = new Slot(place.Order, MemberSet.Bit(place), member.IsRepeated || member.Strict.Extends is not null);
        return member is IViewMember view
            ? slot with { Content = member.Group is null ? view.Type : symbol.Descriptor }
            : slot with { Value = TypeOf(member), HasDefault = ((IValueMember)member).DefaultText is not null };
    }

    protected virtual ExactType TypeOf(MemberDescriptor member)
    {
        var type = ((IValueMember)member).SimpleType;
        return member.Strict switch
        {
            { Pattern: { } pattern } => ExactType.Matching(pattern),
            { Xsd: { } name } => ExactType.Named(name) ?? throw new InvalidOperationException($"{member.Property} declares the unknown type {name}."),
            _ when type.Words.Count > 0 => type.Accepts("") ? ExactType.ListOf(type.Words) : ExactType.OneOf(type.Words),
            _ when type.ValueType == typeof(string) => ExactType.String,
            _ when type.ValueType == typeof(bool) => ExactType.Boolean,
            _ when type.ValueType == typeof(int) => ExactType.Int,
            _ when type.ValueType == typeof(double) => ExactType.Double,
            _ when type.ValueType == typeof(TimePosition) => ExactType.AnyDate,
            _ => new(type.Expected, type.Accepts),
        };
    }

    private static MemberDescriptor PlaceOf(ElementDescriptor owner, MemberDescriptor member) =>
        (member.Strict.Choice ?? member.Strict.Extends) is { } shared ? owner.Members.First(other => (other.Strict.Choice ?? other.Strict.Extends) == shared) : member;

    private IEnumerable<Symbol> SymbolsOf(ElementDescriptor owner) => owner.Members.SelectMany(SymbolsOf);

    private IEnumerable<Symbol> SymbolsOf(MemberDescriptor member) =>
        member.Group is { } group ? vocabulary.Descriptors.Where(descriptor => descriptor.Is(group)).SelectMany(descriptor => descriptor.Names) : member.Symbols;

    private string Describe(MemberDescriptor member) => string.Join(" or ", SymbolsOf(member).Where(Has).Select(symbol => $"<{symbol.Name}>"));

    private IEnumerable<AttributeUse> UsesOf(MemberDescriptor member) => member.Names.Select(vocabulary.Split)
        .Select(name => new AttributeUse(name.Family, name.LocalName, TypeOf(member), member.IsRequired && member.Names.Count == 1, member.Strict.Xsd == "ID"));

    protected virtual Slot? FindGlobal(Symbol symbol) =>
        !Has(symbol) ? null
        : symbol.Descriptor is { } descriptor ? new Slot(0, 0, IsRepeated: true) { Content = descriptor }
        : vocabulary.Descriptors.Where(owner => owner.MemberOf(symbol) is not null).Select(owner => ModelOf(owner).Slots[symbol.Index]).FirstOrDefault(slot => slot is not null);
}
