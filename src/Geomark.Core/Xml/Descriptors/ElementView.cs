namespace Geomark.Xml;

/// <summary>A typed look at an element. It has no state of its own: every property reads and writes the tree.</summary>
public abstract class ElementView
{
    private protected ElementView(Element element) => Element = element;

    /// <summary>The element itself, with whatever the typed properties do not cover.</summary>
    public Element Element { get; }

    /// <summary>The nearest typed element around this one; null at the root, or if this one is in no tree.</summary>
    public ElementView? Parent => Ancestors<ElementView>().FirstOrDefault();

    internal abstract ElementDescriptor Descriptor { get; }

    /// <summary>Whether undeclared children belong after all members, as those of a type that is derived by extension do.</summary>
    internal virtual bool IsExtendedAtEnd => false;

    /// <summary>The typed elements of a kind around this one, nearest first.</summary>
    public IEnumerable<T> Ancestors<T>()
        where T : ElementView
    {
        for (var element = Element; element is { IsAttached: true, Parent: Element parent }; element = parent)
        {
            if (Descriptor.Vocabulary.View(parent) is T view)
                yield return view;
        }
    }

    /// <summary>The typed elements of a kind inside this one, at any depth, in document order.</summary>
    public IEnumerable<T> Descendants<T>()
        where T : ElementView => Element.Descendants().Select(Descriptor.Vocabulary.View).OfType<T>();

    /// <summary>Takes the element out of its tree, if it is in one.</summary>
    public void Remove()
    {
        if (Element.IsAttached)
            Element.Parent!.RemoveInLayout(Element);
    }

    /// <summary>The element as XML text.</summary>
    public string ToXml() => TreeWriter.ToXml(Element);

    /// <summary>The malformed values in this element and the declared elements below it.</summary>
    internal IEnumerable<(Element Element, string Message)> Faults() =>
        Descriptor.Members.SelectMany(member => member.Faults(Element))
            .Concat(Element.Elements.Select(Descriptor.Vocabulary.View).SelectMany(child => child?.Faults() ?? []));

    /// <summary>
    /// The children that code which uses only <paramref name="used"/> has not seen: other members, undeclared elements,
    /// and repeats of a member that may occur once. Null if there are none.
    /// </summary>
    internal List<Element>? ChildrenBesides(MemberSet used)
    {
        List<Element>? others = null;
        var (descriptor, seen) = (Descriptor, UInt128.Zero);
        foreach (var child in Element.Elements)
        {
            var member = descriptor.MemberOf(child);
            var bit = member is null ? 0 : MemberSet.Bit(member);
            if ((used.Bits & bit & ~seen) == 0)
                (others ??= []).Add(child);
            else if (!member!.IsRepeated)
                seen |= bit;
        }
        return others;
    }

    /// <summary>A view of the same type for another element.</summary>
    internal virtual ElementView Over(Element element) => Descriptor.View(element);

    /// <summary>Whether both are views of one element.</summary>
    public override bool Equals(object? obj) => obj is ElementView other && other.Element == Element;

    /// <inheritdoc/>
    public override int GetHashCode() => Element.GetHashCode();
}

/// <summary>What can be done with any typed element and keeps its type.</summary>
public static class ElementViews
{
    /// <summary>A deep copy that is in no tree.</summary>
    public static T Clone<T>(this T view)
        where T : ElementView
    {
        ArgumentNullException.ThrowIfNull(view);
        return (T)view.Over(view.Element.Clone());
    }
}

/// <summary>Some of the members of one element and of those that derive from it.</summary>
internal readonly struct MemberSet(ElementDescriptor descriptor, params string[] properties)
{
    public UInt128 Bits { get; } = properties.Aggregate(UInt128.Zero, (bits, property) => bits | Bit(descriptor[property]));

    public static UInt128 Bit(MemberDescriptor member) => UInt128.One << member.Order;
}
