namespace Geomark.Xml;

/// <summary>A view member, whatever its type.</summary>
internal interface IViewMember
{
    /// <summary>The declared type; a child in a substitution group has its own, which derives from it.</summary>
    ElementDescriptor Type { get; }

    /// <summary>What the child holds, if it is a generic property; else null.</summary>
    ElementDescriptor? Held { get; }
}

/// <summary>A child that has members of its own.</summary>
internal sealed class ViewMember<T>(Vocabulary vocabulary, MemberFacts facts, ElementDescriptor type, ElementDescriptor? held = null, Func<Element, T>? view = null)
    : MemberDescriptor(vocabulary, facts, facts.Names.Length == 0 ? type : null), IViewMember
    where T : ElementView
{
    public ElementDescriptor Type => type;

    public ElementDescriptor? Held => held;

    public T? Read(Element owner) => Find(owner) is { } child ? View(child) : null;

    /// <summary>Replaces the child, adds it, or with null removes it.</summary>
    public void Write(ElementView owner, T? value)
    {
        var old = Find(owner.Element);
        if (value is null && old is not null)
            owner.Element.RemoveInLayout(old);
        else if (value is not null && value.Element != old)
            Place(owner, value.Element, old);
    }

    public T View(Element child) => view?.Invoke(child) ?? (T)(Group is null ? type.View(child) : Vocabulary.View(child)!);
}
