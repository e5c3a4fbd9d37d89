using Geomark.Xml;

namespace Geomark.Features;

/// <summary>What a schema says about an element, as far as a property's value depends on it.</summary>
internal interface IValueShape
{
    PropertyKind Kind { get; }

    /// <summary>The text is a list of values with spaces between them.</summary>
    bool IsList { get; }

    (IValueShape? Shape, bool IsRepeated) Child(XmlName name);

    PropertyKind AttributeKind(string localName);
}

/// <summary>The shape that our own declarations give an element.</summary>
internal sealed class DeclaredShape(ElementDescriptor? descriptor, PropertyKind kind = PropertyKind.Text) : IValueShape
{
    public PropertyKind Kind => kind;

    public bool IsList => false;

    public (IValueShape? Shape, bool IsRepeated) Child(XmlName name)
    {
        if (descriptor is null)
            return default;
        var symbol = name.In(descriptor.Vocabulary);
        return (new DeclaredShape(symbol.Descriptor, descriptor.MemberOf(symbol) switch
        {
            ValueMember<bool> => PropertyKind.Boolean,
            ValueMember<int> => PropertyKind.Integer,
            IValueMember { SimpleType.IsNumber: true } => PropertyKind.Real,
            _ => PropertyKind.Text,
        }), false);
    }

    public PropertyKind AttributeKind(string localName) => PropertyKind.Text;
}
