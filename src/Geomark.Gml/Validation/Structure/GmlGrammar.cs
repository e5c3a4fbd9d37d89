using System.Collections.Concurrent;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>What a property of one name may hold in one place.</summary>
internal sealed record PropertyType(ElementDescriptor Held, bool IsArray, bool MayLink)
{
    /// <summary>Whether a <c>gml:Null</c> may stand for a value.</summary>
    public bool TakesNull { get; init; }

    /// <summary>Whether it may hold an element of a kind.</summary>
    public bool Takes(ElementDescriptor value) => value.Is(Held) || (Held == GmlVocabulary.ParameterValue && value == GmlVocabulary.ParameterValueGroup);
}

/// <summary>The strict structure of one version of core GML: the descriptors, narrowed by <see cref="GmlVersions"/> and <see cref="Restrictions"/>.</summary>
internal sealed class GmlGrammar(GmlVersion version) : Grammar(GmlVocabulary.Instance)
{
    public static readonly UInt128 ValueBit = UInt128.One;

    private static readonly ConcurrentDictionary<GmlVersion, GmlGrammar> Grammars = [];

    private static readonly ElementDescriptor TypedInPlace = new(GmlVocabulary.Instance, nameof(TypedInPlace), [], null, null, null);

    // One class serves all properties, so each type of property gets a descriptor of its own here.
    private readonly Dictionary<PropertyType, ElementDescriptor> _descriptors = [];
    private readonly ConcurrentDictionary<ElementDescriptor, PropertyType> _properties = [];

    public static GmlGrammar Of(GmlVersion version) => Grammars.GetOrAdd(version, key => new(key));

    /// <summary>Whether a name is declared.</summary>
    public static bool Covers(Symbol symbol) => symbol.Index != Symbol.Undeclared;

    /// <summary>Whether only the <c>xsi:type</c> of an element says what it holds, as its own type is abstract.</summary>
    public static bool IsTypedInPlace(XmlName name) => name.Is("includesValue", GmlVersions.Namespace31);

    public override bool Owns(XmlName name) => name.In(Vocabulary).Family is { } family && (family != Vocabulary.Default || name.Namespace == version.Namespace());

    public bool Declares(XmlName name) => Owns(name) && Has(name.In(Vocabulary));

    public PropertyType? PropertyOf(ElementDescriptor descriptor) => _properties.GetValueOrDefault(descriptor);

    /// <summary>What is wrong with an element that this version does not have.</summary>
    public string Stranger(Element element) => Owns(element.Name)
        ? $"This version of GML has no {element}. Use the form that it has."
        : $"{element} is in the namespace {Quote.Of(element.Name.Namespace)}. Put it in {version.Namespace()}.";

    public override string Remedy(ContentModel owner, Element child) =>
        child.Name.IsGml() && child.Name.In(Vocabulary).Index != Symbol.Undeclared && !Declares(child.Name) ? Stranger(child)
        : PropertyOf(owner.Descriptor) is { } property ? $"Put a kind of {property.Held.TypeName.Replace("Abstract", "", StringComparison.Ordinal)} there."
        : base.Remedy(owner, child);

    protected override bool Has(Symbol symbol) => version.Has(symbol) && Covers(symbol);

    // A local name, such as "value" or "distance", means something else in the parts of GML that are not declared.
    protected override Slot? FindGlobal(Symbol symbol) =>
        !Has(symbol) ? null
        : symbol.Descriptor is { } descriptor && descriptor != GmlVocabulary.PointProperty ? new Slot(0, 0, IsRepeated: true) { Content = descriptor }
        : GmlVocabulary.StockProperties.MemberOf(symbol) is { } member && symbol.LocalName is not ("position" or "coverage") ? SlotOf(GmlVocabulary.StockProperties, member, symbol)
        : null;

    protected override ContentModel Compile(ElementDescriptor descriptor)
    {
        var model = base.Compile(descriptor);
        model = model with { Attributes = [.. AttributesOf(descriptor, model)] };
        if (PropertyOf(descriptor) is { } property)
            return Holding(property, model);
        if (descriptor == GmlVocabulary.MetaDataProperty || descriptor == GmlVocabulary.GenericMetaData || descriptor == GmlVocabulary.StyleSymbol)
            return model with { Wildcard = Wildcard.Any, HasChildren = true, Text = ExactType.String };
        if (descriptor == GmlVocabulary.SmilAnimation || descriptor == TypedInPlace)
            return model with { IsOpaque = true };
        var required = descriptor.Members.Where(member => member.Kind == MemberKind.Child
            && (member.Group == GmlVocabulary.AbstractPositions ? member.IsRequired && Restrictions.PositionCount(descriptor).Min > 0 : Restrictions.Occurs(descriptor, member, version).Min > 0)).ToList();
        // The members of a choice are counted together.
        UInt128 BitOf(MemberDescriptor member) => MemberSet.Bit(ChoicesFor(descriptor, member).First());
        return model with
        {
            Required = [.. required.Select(member => (BitOf(member), member.Group is null ? Describe(descriptor, member) : "its positions"))],
            RequiredTwice = required.Where(member => member.Group is null && Restrictions.Occurs(descriptor, member, version).Min > 1).Aggregate(UInt128.Zero, (bits, member) => bits | BitOf(member)),
            Wildcard = descriptor == GmlVocabulary.LocationProperty ? Wildcard.Other : Wildcard.None,
        };
    }

    protected override Slot? SlotOf(ElementDescriptor owner, MemberDescriptor member, Symbol symbol)
    {
        if (!version.HasChild(owner, symbol))
            return null;
        var (slot, name) = (base.SlotOf(owner, member, symbol)!, symbol.LocalName);
        slot = slot with { Order = CrsVersions.OrderOf(version, owner, member) ?? slot.Order, IsRepeated = slot.IsRepeated && Restrictions.Occurs(owner, member, version).Max > 1 };
        if (OfCrsPart(slot, name) is { } part)
            return part;
        // In GML 3.1 this is the number of a grid's rows; in 3.2 it holds them.
        if (name == "rows" && version == GmlVersion.Gml31)
            return slot with { Content = null, Value = ExactType.Int };
        if (member.Group == GmlVocabulary.AbstractPositions)
            slot = slot with { IsRepeated = name is not ("posList" or "coordinates") && Restrictions.PositionCount(owner).Max > 1 };
        var held = symbol.Descriptor == GmlVocabulary.PointProperty ? GmlVocabulary.Point : CrsVersions.HeldBy(owner, name) ?? (member as IViewMember)?.Held;
        if (held is null)
            return slot;
        var property = new PropertyType(held, Restrictions.IsArray(name), Restrictions.MayLink(owner, name, version))
        {
            TakesNull = name is "valueProperty" or "valueComponent" or "valueComponents",
        };
        return slot with { Content = DescriptorOf(property) };
    }

    private static IEnumerable<MemberDescriptor> ChoicesFor(ElementDescriptor owner, MemberDescriptor member) =>
        member.Strict.Choice is { } choice ? owner.Members.Where(other => other.Strict.Choice == choice) : [member];

    private string Describe(ElementDescriptor owner, MemberDescriptor member) =>
        string.Join(" or ", ChoicesFor(owner, member).Select(choice => version.NameOf(owner, choice)).OfType<Symbol>().Select(name => $"<{name.LocalName}>"));

    /// <summary>The parts of CRS definitions whose type differs between the versions; null for any other child.</summary>
    private Slot? OfCrsPart(Slot slot, string name) => (name, IsOlder: version == GmlVersion.Gml31) switch
    {
        ("includesValue", true) => slot with { Content = TypedInPlace },
        ("isSphere", true) => slot with { Value = ExactType.OneOf(["sphere"]) },
        ("isSphere", false) => slot with { Value = ExactType.Boolean, HasDefault = true },
        ("greenwichLongitude", false) => slot with { Content = GmlVocabulary.Measure },
        ("secondDefiningParameter" or "parameterValue" or "usesValue" or "includesValue", false) => slot with { Content = DescriptorOf(new(slot.Content!, IsArray: false, MayLink: false)) },
        _ => null,
    };

    private ElementDescriptor DescriptorOf(PropertyType property)
    {
        lock (_descriptors)
        {
            if (!_descriptors.TryGetValue(property, out var descriptor))
                _properties[descriptor = _descriptors[property] = new(Vocabulary, nameof(Property<>), [], GmlVocabulary.AbstractProperty, null, null)] = property;
            return descriptor;
        }
    }

    private ContentModel Holding(PropertyType property, ContentModel model)
    {
        foreach (var symbol in Vocabulary.Descriptors.Where(property.Takes).SelectMany(value => value.Names).Where(Has))
            model.Slots[symbol.Index] = new Slot(0, ValueBit, property.IsArray) { Content = symbol.Descriptor };
        if (property.TakesNull)
            model.Slots[GmlVocabulary.LocationProperty_Null.Symbols[0].Index] = new Slot(0, ValueBit, property.IsArray) { Value = ExactType.String };
        return model with
        {
            HasChildren = true,
            Attributes = property.MayLink ? model.Attributes : [.. model.Attributes.Where(use => use.LocalName == "owns")],
            Required = property.IsArray || property.MayLink ? [] : [(ValueBit, "its value")],
        };
    }

    private IEnumerable<AttributeUse> AttributesOf(ElementDescriptor owner, ContentModel model) =>
        from member in owner.Members
        where member.Kind == MemberKind.Attribute
        from name in member.Names
        where name == "xsi:nil" || version.HasAttribute(owner, name)
        let split = Vocabulary.Split(name)
        let use = model.Attributes.First(each => (each.Family, each.LocalName) == split)
        let only = Restrictions.FixedValue(owner, member)
        select use with
        {
            IsRequired = (member.IsRequired || name == member.Names[0]) && Restrictions.IsRequired(owner, member, version),
            Type = only is not null ? ExactType.OneOf([only]) : name is "gml:id" or "fid" ? ExactType.NCName : use.Type,
        };
}
