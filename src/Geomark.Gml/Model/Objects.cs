using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Whatever can be the value of a property (GML 3.1, clause 7).</summary>
[Element(Clause = "7")]
public abstract partial class AbstractObject : ElementView
{
    internal override bool IsExtendedAtEnd => true;
}

/// <summary>An object with identity (GML 3.1, clause 7).</summary>
[Element(Clause = "7")]
public abstract partial class AbstractGml : AbstractObject
{
    [Attr("gml:id", "fid", "gid")] public partial string? Id { get; set; }
    [Child("metaDataProperty")] public partial ViewList<MetaDataProperty> MetaData { get; }
    [Child("description", "gmlxbt:description")] public partial StringOrRef? Description { get; set; }
    [Child] public partial Reference? DescriptionReference { get; set; }
    [Child("identifier")] public partial Code? Identifier { get; set; }
    [Child("name")] public partial ViewList<Code> Names { get; }

    /// <summary>The first name in a code space, or with null the first of all.</summary>
    public string? NameIn(string? codeSpace = null) => Names.FirstOrDefault(name => codeSpace is null || name.CodeSpace == codeSpace)?.Value;
}

/// <summary>Objects of any kinds, in no order (GML 3.1, clause 7).</summary>
[Element(Clause = "7")]
public sealed partial class Bag : AbstractGml
{
    [Child("member")] public partial ViewList<Property<AbstractObject>> Members { get; }
    [Child("members")] public partial Property<AbstractObject>? MemberArray { get; set; }
}

/// <summary>Objects of one kind, in order (GML 3.1, clause 7).</summary>
[Element("Array", Clause = "7")]
public sealed partial class GmlArray : AbstractGml
{
    [Child("members")] public partial Property<AbstractObject>? MemberArray { get; set; }
}

/// <summary>A package of metadata (GML 3.1, clause 7).</summary>
[Element(Clause = "7")]
public abstract partial class AbstractMetaData : AbstractObject
{
    [Attr("gml:id")] public partial string? Id { get; set; }
}

/// <summary>Metadata of any content, which <see cref="ElementView.Element"/> holds (GML 3.1, clause 7).</summary>
[Element(Clause = "7")]
public sealed partial class GenericMetaData : AbstractMetaData;

/// <summary>A term, with the dictionary or authority that it is from (GML 3.1, clause 7; GML 3.3, clause 6).</summary>
[Element("name", "identifier", "locationName", "LocationKeyWord", Clause = "7")]
public sealed partial class Code : ElementView
{
    /// <summary>A new code.</summary>
    public Code(string value, string? codeSpace = null)
        : this() => (Value, CodeSpace) = (value, codeSpace);

    [Attr] public partial string? CodeSpace { get; set; }
    [Attr("xml:lang")] public partial string? Language { get; set; }
    [Content] public partial string? Value { get; set; }
}

/// <summary>A text in a stated language (GML 3.3, clause 6).</summary>
[Element("gmlxbt:remarks", Clause = "3.3: 6")]
public sealed partial class LanguageString : ElementView
{
    [Attr("xml:lang")] public partial string? Language { get; set; }
    [Content] public partial string? Value { get; set; }
}

/// <summary>A number with its unit (GML 3.1, clause 7).</summary>
[ComplexType(Clause = "7")]
public sealed partial class Measure : ElementView
{
    /// <summary>A new measure.</summary>
    public Measure(double value, string uom)
        : this() => (Value, Uom) = (value, uom);

    [Attr(Required = true)] public partial string? Uom { get; set; }
    [Content] public partial double? Value { get; set; }
}

/// <summary>A position in time (GML 3.1, clause 14), which GML 3.3 also lets be an ordinal date or a week date.</summary>
[ComplexType(Clause = "14")]
public sealed partial class GmlTimePosition : ElementView
{
    [Attr(Default = "#ISO-8601")] public partial string? Frame { get; set; }
    [Attr] public partial string? CalendarEraName { get; set; }
    [Attr] public partial IndeterminatePosition? IndeterminatePosition { get; set; }
    [Content] public partial string? Value { get; set; }

    /// <summary>The position in the Gregorian calendar; null if it is not a date or time. A week stands for its Monday.</summary>
    public Time.TimePosition? ToTimePosition() => Time.TimePosition.TryParse(IsoDates.ToCalendarDate(Element.Text) ?? Element.Text, out var position) ? position : null;
}
