using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>Which elements may stand in an element besides its members.</summary>
internal enum Wildcard
{
    None,

    /// <summary>Those of other namespaces, after the members if there is an order.</summary>
    Other,

    Any,
}

/// <summary>What a child of one name is in its parent.</summary>
/// <param name="Order">Its place. Children with the same place may stand in any order.</param>
/// <param name="Bit">Children with the same bit are counted together.</param>
/// <param name="IsRepeated">Whether there may be more than one.</param>
internal sealed record Slot(int Order, UInt128 Bit, bool IsRepeated)
{
    /// <summary>The type of a child that has members.</summary>
    public ElementDescriptor? Content { get; init; }

    /// <summary>The type of a child that is a value.</summary>
    public ExactType? Value { get; init; }

    /// <summary>Whether an empty child stands for a default.</summary>
    public bool HasDefault { get; init; }
}

/// <summary>An attribute that an element may have. The family is null for one without a namespace.</summary>
internal sealed record AttributeUse(NamespaceFamily? Family, string LocalName, ExactType Type, bool IsRequired, bool IsId);

/// <summary>What one version of a standard allows in an element, in a form that is quick to check.</summary>
internal sealed record ContentModel(ElementDescriptor Descriptor)
{
    /// <summary>By the index of a child's symbol; null where that child is not allowed.</summary>
    public required Slot?[] Slots { get; init; }

    public required AttributeUse[] Attributes { get; init; }

    /// <summary>The children that must be there, and how a message names each.</summary>
    public required (UInt128 Bit, string Name)[] Required { get; init; }

    /// <summary>Those of the required children of which there must be two or more.</summary>
    public UInt128 RequiredTwice { get; init; }

    /// <summary>The type of its text; null if it may have none.</summary>
    public ExactType? Text { get; init; }

    public bool HasChildren { get; init; }

    public bool IsOrdered { get; init; } = true;

    public Wildcard Wildcard { get; init; }

    public bool AllowsForeignAttributes { get; init; }

    /// <summary>Whether the declaration is not complete, so that the content is left to its own XSD.</summary>
    public bool IsOpaque { get; init; }
}
