using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A value that is written as text: a scalar, a list or an extent (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public abstract partial class AbstractValue : AbstractObject
{
    /// <summary>Its items in order, each with its own unit or code space, or else with that of the nearest <see cref="ValueArray"/> around it.</summary>
    public IEnumerable<ValueItem> Items => ValueItem.In(Element, Kind, isList: this is not AbstractScalarValue);

    private protected abstract ValueKind Kind { get; }
}

/// <summary>One value (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public abstract partial class AbstractScalarValue : AbstractValue
{
    [Attr] public partial NilReason? NilReason { get; set; }
    [Attr("xsi:nil", Default = false)] public partial bool? Nil { get; set; }
}

/// <summary>True or false (GML 3.1, clause 16).</summary>
[Element("Boolean", Clause = "16")]
public sealed partial class BooleanValue : AbstractScalarValue
{
    [Content] public partial bool? Value { get; set; }

    private protected override ValueKind Kind => ValueKind.Boolean;
}

/// <summary>A term from a classification (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class Category : AbstractScalarValue
{
    [Attr] public partial string? CodeSpace { get; set; }
    [Content] public partial string? Value { get; set; }

    private protected override ValueKind Kind => ValueKind.Category;
}

/// <summary>A whole number (GML 3.1, clause 16).</summary>
[Element("Count", Clause = "16")]
public sealed partial class CountValue : AbstractScalarValue
{
    [Content(Xsd = "integer")] public partial double? Value { get; set; }

    private protected override ValueKind Kind => ValueKind.Count;
}

/// <summary>A number with its unit (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class Quantity : AbstractScalarValue
{
    [Attr(Required = true)] public partial string? Uom { get; set; }
    [Content] public partial double? Value { get; set; }

    private protected override ValueKind Kind => ValueKind.Quantity;
}

/// <summary>Values of one kind with white space between them. A nil reason may stand for any of them (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public abstract partial class AbstractScalarValueList : AbstractValue
{
    [Content] public partial string? Text { get; set; }
}

/// <summary>A list of true and false (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class BooleanList : AbstractScalarValueList
{
    private protected override ValueKind Kind => ValueKind.Boolean;
}

/// <summary>A list of terms from one classification (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class CategoryList : AbstractScalarValueList
{
    [Attr] public partial string? CodeSpace { get; set; }

    private protected override ValueKind Kind => ValueKind.Category;
}

/// <summary>A list of whole numbers (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class CountList : AbstractScalarValueList
{
    private protected override ValueKind Kind => ValueKind.Count;
}

/// <summary>A list of numbers in one unit (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class QuantityList : AbstractScalarValueList
{
    [Attr(Required = true)] public partial string? Uom { get; set; }

    private protected override ValueKind Kind => ValueKind.Quantity;
}

/// <summary>The two ends of a range. A nil reason leaves its end open (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public abstract partial class AbstractValueExtent : AbstractValue
{
    [Content(Pattern = @"\s*\S+\s+\S+\s*")] public partial string? Text { get; set; }

    /// <summary>Whether a number lies in the range, ends included. It is false if the ends are terms or malformed.</summary>
    public bool Contains(double value) => Items.ToList() is [var low, var high] && (low.IsNil || low.Number <= value) && (high.IsNil || value <= high.Number);
}

/// <summary>A range in an ordered classification (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class CategoryExtent : AbstractValueExtent
{
    [Attr] public partial string? CodeSpace { get; set; }

    private protected override ValueKind Kind => ValueKind.Category;
}

/// <summary>A range of whole numbers (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class CountExtent : AbstractValueExtent
{
    private protected override ValueKind Kind => ValueKind.Count;
}

/// <summary>A range of numbers in one unit (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class QuantityExtent : AbstractValueExtent
{
    [Attr(Required = true)] public partial string? Uom { get; set; }

    private protected override ValueKind Kind => ValueKind.Quantity;
}

/// <summary>A value that is made of other values, geometries and times (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public partial class CompositeValue : AbstractGml
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("valueComponent")] public partial ViewList<Property<AbstractObject>> Components { get; }
    [Child("valueComponents")] public partial Property<AbstractObject>? ComponentArray { get; set; }

    /// <summary>The items of its components at any depth, in order. A geometry, a time or a link is one item of the kind <see cref="ValueKind.Other"/>.</summary>
    public IEnumerable<ValueItem> Items => ValueItem.In(Element);
}

/// <summary>Values of one type, which inherit its unit or its code space (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class ValueArray : CompositeValue
{
    [Attr] public partial string? CodeSpace { get; set; }
    [Attr] public partial string? Uom { get; set; }
}
