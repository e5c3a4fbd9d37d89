using System.Diagnostics.CodeAnalysis;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A thing in the world (GML 3.1, clause 8).</summary>
[Element(Clause = "8")]
public abstract partial class AbstractFeature : AbstractGml
{
    [Child] public partial BoundedBy? BoundedBy { get; set; }
    [Child] public partial LocationProperty? Location { get; set; }

    /// <summary>The properties with this local name, in whatever namespace, as holders of objects.</summary>
    public IEnumerable<Property<T>> Properties<T>(string localName)
        where T : AbstractObject => Named(localName).Select(child => new Property<T>(child));

    /// <summary>The text of the first property with this local name; null if there is none.</summary>
    public string? TextOf(string localName) => Named(localName).FirstOrDefault()?.Text;

    /// <summary>Sets the text of the first property with this local name, adds one in the feature's namespace, or with null removes it.</summary>
    public void SetText(string localName, string? text)
    {
        var property = Named(localName).FirstOrDefault();
        if (text is not null)
            (property ?? Append(new Element(Element.Name), localName)).Text = text;
        else if (property is not null)
            Element.RemoveInLayout(property);
    }

    /// <summary>Adds a property, which must be in no tree, after the others and in the feature's namespace.</summary>
    public void Add(string localName, AbstractProperty property)
    {
        ArgumentNullException.ThrowIfNull(property);
        if (property.Element.IsAttached)
            throw new InvalidOperationException($"{property.Element} is in a tree already. Remove it there first, or add a clone.");
        Append(property.Element, localName);
    }

    private IEnumerable<Element> Named(string localName) => Element.Elements.Where(child => child.Name.LocalName == localName);

    private Element Append(Element property, string localName)
    {
        property.Name = Element.Name.WithLocalName(localName);
        Element.InsertInLayout(property, null);
        return property;
    }
}

/// <summary>A feature that holds other features (GML 3.1, clause 8).</summary>
[Element(Clause = "8")]
[SuppressMessage("Naming", "CA1711", Justification = "It is the standard's name.")]
public abstract partial class AbstractFeatureCollection : AbstractFeature
{
    [Child("featureMember")] public partial ViewList<Property<AbstractFeature>> Members { get; }
    [Child("featureMembers")] public partial Property<AbstractFeature>? MemberArray { get; set; }

    /// <summary>The features that stand inside its member properties, also those of WFS and of application schemas, in order.</summary>
    public IEnumerable<AbstractFeature> Features =>
        Element.Elements.Where(child => child.Name.IsMemberOf(Element.Name)).SelectMany(child => new Property<AbstractFeature>(child));
}

/// <summary>GML's own collection of features (GML 3.1, clause 8).</summary>
[Element(Clause = "8")]
[SuppressMessage("Naming", "CA1711", Justification = "It is the standard's name.")]
public sealed partial class FeatureCollection : AbstractFeatureCollection;

/// <summary>A feature of a type that an application schema defines. Any such feature may have members (GML 3.1, clauses 8 and 23).</summary>
[ComplexType(Clause = "8")]
public sealed partial class ApplicationFeature : AbstractFeatureCollection
{
    /// <summary>A new, empty feature of a type.</summary>
    public ApplicationFeature(XmlName type)
        : this(new Element(type))
    {
    }
}

/// <summary>The envelope around a feature, or the reason why it has none (GML 3.1, clause 8).</summary>
[Element("boundedBy", Clause = "8")]
public sealed partial class BoundedBy : ElementView
{
    [Attr] public partial NilReason? NilReason { get; set; }
    [Attr("xsi:nil", Default = false)] public partial bool? Nil { get; set; }
    [Child] public partial Envelope? Envelope { get; set; }
    [Child("Null", "null")] public partial NilReason? Null { get; set; }
}

/// <summary>Where a feature is: a geometry, a keyword or a text (GML 3.1, clause 8).</summary>
[Element("location", "priorityLocation", Clause = "8")]
public sealed partial class LocationProperty : AbstractProperty
{
    [Attr] public partial string? Priority { get; set; }
    [Child] public partial AbstractGeometry? Geometry { get; set; }
    [Child("LocationKeyWord")] public partial Code? KeyWord { get; set; }
    [Child("LocationString")] public partial StringOrRef? Text { get; set; }
    [Child("Null")] public partial NilReason? Null { get; set; }
}

/// <summary>The least and the greatest value on each axis (GML 3.1, clause 9). GML 2 calls it <c>Box</c>.</summary>
[Element("Envelope", "Box", Clause = "9")]
public partial class Envelope : AbstractObject, IPositioned
{
    [Attr("gid")] public partial string? Id { get; set; }
    [Attr] public partial string? SrsName { get; set; }
    [Attr] public partial int? SrsDimension { get; set; }
    [Attr] public partial string? AxisLabels { get; set; }
    [Attr] public partial string? UomLabels { get; set; }
    [Child("lowerCorner")] public partial DirectPosition? LowerCorner { get; set; }
    [Child("upperCorner")] public partial DirectPosition? UpperCorner { get; set; }

    /// <summary>The corners in their older forms, which stand in place of <see cref="LowerCorner"/> and <see cref="UpperCorner"/>.</summary>
    [Child] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>An envelope in space and time (GML 3.1, clause 8).</summary>
[Element(Clause = "8")]
public sealed partial class EnvelopeWithTimePeriod : Envelope
{
    [Attr(Default = "#ISO-8601")] public partial string? Frame { get; set; }
    [Child(Required = true)] public partial GmlTimePosition? BeginPosition { get; set; }
    [Child(Required = true)] public partial GmlTimePosition? EndPosition { get; set; }

    /// <summary>The beginning and the end as GML 3.1 gives them.</summary>
    [Child("timePosition", Required = true)] public partial ViewList<GmlTimePosition> TimePositions { get; }
}
