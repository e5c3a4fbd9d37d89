using System.Diagnostics.CodeAnalysis;

namespace Geomark.Xml;

/// <summary>A value member, whatever its type.</summary>
internal interface IValueMember
{
    ISimpleType SimpleType { get; }

    /// <summary>The default as XML spells it.</summary>
    string? DefaultText { get; }

    string? TextIn(Element owner);

    void Write(ElementView owner, string? text);
}

/// <summary>A member whose text is a value. Absent and malformed both read as no value, and both stay in the tree as they are.</summary>
internal sealed class ValueMember<T> : MemberDescriptor, IValueMember
    where T : notnull
{
    private readonly SimpleType<T> _type;
    private readonly string? _default;
    private readonly (NamespaceFamily? Family, string LocalName)[] _attributes;
    private XmlName? _plainName;

    public ValueMember(Vocabulary vocabulary, MemberFacts facts, SimpleType<T> type, string? @default)
        : base(vocabulary, facts, group: null)
    {
        (_type, _default) = (type, @default);
        _attributes = facts.Kind == MemberKind.Attribute ? Array.ConvertAll(facts.Names, vocabulary.Split) : [];
    }

    public SimpleType<T> Type => _type;

    ISimpleType IValueMember.SimpleType => _type;

    string? IValueMember.DefaultText => _default;

    public T Default => _default is not null && _type.TryParse(_default, out var value)
        ? value
        : throw new InvalidOperationException($"{Property} declares no valid default.");

    public bool TryRead(Element owner, [MaybeNullWhen(false)] out T value)
    {
        value = default;
        return TextIn(owner) is { } text && _type.TryParse(text, out value);
    }

    /// <summary>Sets the member's text, or with null removes the member.</summary>
    public void Write(ElementView owner, string? text)
    {
        var element = owner.Element;
        if (Kind == MemberKind.Attribute)
            element.SetAttribute(FindAttribute(element)?.Name ?? NewAttributeName(element), text);
        else if (Kind == MemberKind.Content)
            element.Text = text ?? "";
        else if (Find(element) is not { } child)
            Append(owner, text);
        else if (text is null)
            element.RemoveInLayout(child);
        else
            child.Text = text;
    }

    public void Append(ElementView owner, string? text)
    {
        if (text is null)
            return;
        var child = NewChild();
        child.Text = text;
        Place(owner, child);
    }

    public override IEnumerable<(Element Element, string Message)> Faults(Element owner)
    {
        IEnumerable<(Element At, string? Text)> values = Kind == MemberKind.Child
            ? owner.Elements.Where(Matches).Select(child => (child, (string?)child.Text))
            : [(owner, TextIn(owner))];
        return values
            .Where(value => !string.IsNullOrWhiteSpace(value.Text) && !_type.TryParse(value.Text, out _))
            .Select(value => (value.At, $"{(Kind == MemberKind.Attribute ? Names[0] : value.At)} is {Quote.Of(value.Text.AsSpan().Trim())}, but should be {_type.Expected}"));
    }

    public string? TextIn(Element owner) => Kind switch
    {
        MemberKind.Child => Find(owner)?.Text,
        MemberKind.Attribute => FindAttribute(owner)?.Value,
        _ => owner.Text,
    };

    private AttributeValue? FindAttribute(Element owner)
    {
        foreach (var (family, localName) in _attributes)
        {
            foreach (var attribute in owner.Attributes)
            {
                var name = attribute.Name;
                if (name.LocalName == localName && (family is null ? name.Namespace.Length == 0 : name.In(Vocabulary).Family == family))
                    return attribute;
            }
        }
        return null;
    }

    private XmlName NewAttributeName(Element owner) => _attributes[0] switch
    {
        (null, var localName) => _plainName ??= new XmlName(localName),
        var (family, localName) => new XmlName(localName, owner.Name.In(Vocabulary).Family == family ? owner.Name.Namespace : family.Addresses[0], family.Prefix),
    };
}
