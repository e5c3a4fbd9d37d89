namespace Geomark.Xml;

/// <summary>A typed look at an element. It has no state of its own: every property reads and writes the tree.</summary>
internal abstract class ElementView(Element element)
{
    public Element Element { get; } = element;

    public abstract ElementDescriptor Descriptor { get; }

    /// <summary>The malformed values in this element and the declared elements below it.</summary>
    public IEnumerable<(Element Element, string Message)> Faults() =>
        Descriptor.Members.SelectMany(member => member.Faults(Element))
            .Concat(Element.Elements.Select(Descriptor.Vocabulary.View).SelectMany(child => child?.Faults() ?? []));

    /// <summary>
    /// The children that code which uses only <paramref name="used"/> has not seen: other members, undeclared elements,
    /// and repeats of a member that may occur once. Null if there are none.
    /// </summary>
    public List<Element>? ChildrenBesides(MemberSet used)
    {
        List<Element>? others = null;
        UInt128 seen = 0;
        foreach (var child in Element.Elements)
        {
            var member = Descriptor.MemberOf(child);
            var bit = member is null ? 0 : MemberSet.Bit(member);
            if ((used.Bits & bit & ~seen) == 0)
                (others ??= []).Add(child);
            else if (!member!.IsRepeated)
                seen |= bit;
        }
        return others;
    }

    public override bool Equals(object? obj) => obj is ElementView other && other.Element == Element;

    public override int GetHashCode() => Element.GetHashCode();
}

/// <summary>Some of the members of one element and of those that derive from it.</summary>
internal readonly struct MemberSet(ElementDescriptor descriptor, params string[] properties)
{
    public UInt128 Bits { get; } = properties.Aggregate(UInt128.Zero, (bits, property) => bits | Bit(descriptor[property]));

    public static UInt128 Bit(MemberDescriptor member) => UInt128.One << member.Order;
}
