using System.Globalization;
using System.Text.RegularExpressions;
using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Gml;

[Flags]
internal enum ValueKinds
{
    None = 0,
    Boolean = 1,
    Int = 2,
    Long = 4,
    Double = 8,
    Date = 16,
    DateTime = 32,
    Text = 64,

    /// <summary>An element with nothing in it that is not nil.</summary>
    Empty = 128,
    Numbers = Int | Long | Double,
}

/// <summary>What has been written under one name so far, from which its declaration in the schema follows.</summary>
/// <param name="name">The element or attribute.</param>
/// <param name="order">Its place among its siblings. New names go last, so that what is written already stays valid.</param>
internal sealed partial class Field(XmlName name, int order = 0)
{
    public XmlName Name => name;

    public int Order => order;

    /// <summary>By their names in the source: the properties of an object, or the objects that a property may hold.</summary>
    public Dictionary<string, Field> Children => field ??= [];

    public Dictionary<string, Field> Attributes => field ??= [];

    public ValueKinds Kinds { get; set; }

    /// <summary>Whether it is the element around an object or a list, which has no name in the source.</summary>
    public bool IsWrapper { get; init; }

    public bool IsRepeated { get; set; }

    public bool IsNillable { get; set; }

    public bool HasId { get; set; }

    public bool HasLink { get; set; }

    /// <summary>The most topological expressions that one value has had.</summary>
    public int Expressions { get; set; }

    public bool HoldsTopology => Expressions > 0;

    /// <summary>The narrowest property type for its geometries; null if it has had none.</summary>
    public GeometryType? Geometry { get; private set; }

    /// <summary>The local name of the XML Schema type that holds all its simple values.</summary>
    public string SimpleType => Kinds switch
    {
        ValueKinds.Boolean => "boolean",
        ValueKinds.Date => "date",
        ValueKinds.DateTime => "dateTime",
        ValueKinds.Int => "int",
        ValueKinds.Long or (ValueKinds.Int | ValueKinds.Long) => "long",
        _ => Kinds != ValueKinds.None && (Kinds & ~ValueKinds.Numbers) == 0 ? "double" : "string",
    };

    public bool HasAttributes => Attributes.Count > 0 || HasId || HasLink;

    /// <summary>The type of its geometries, if it has had nothing else.</summary>
    public GeometryType? OnlyGeometry => HasAttributes || HoldsTopology || Kinds != ValueKinds.None || Children.Count > 0 ? null : Geometry;

    /// <summary>Whether it has had only simple values.</summary>
    public bool IsSimple => Children.Count == 0 && Geometry is null;

    /// <summary>Whether it has had numbers or truth values that the schema can only call text.</summary>
    public bool LosesTypes => (Kinds & (ValueKinds.Numbers | ValueKinds.Boolean)) != 0 && (SimpleType == "string" || !IsSimple);

    public Field AttributeNamed(string localName) => Attributes.TryGetValue(localName, out var known) ? known : Attributes[localName] = new Field(new XmlName(localName));

    public void Note(GeometryType type) => Geometry = Geometry is not { } known ? type
        : known.Property == type.Property ? known with { Straight = known.Straight == type.Straight ? known.Straight : null }
        : GeometryType.Any;

    /// <param name="value">A simple value.</param>
    /// <param name="isTime">Whether it is the feature's time. Other text stays text, whatever it looks like.</param>
    public void Note(PropertyValue value, bool isTime = false) => Kinds |= value.Kind switch
    {
        PropertyKind.Boolean => ValueKinds.Boolean,
        PropertyKind.Integer when long.TryParse(value.Text, CultureInfo.InvariantCulture, out var whole) => whole is >= int.MinValue and <= int.MaxValue ? ValueKinds.Int : ValueKinds.Long,
        PropertyKind.Integer or PropertyKind.Real => ValueKinds.Double,
        _ when isTime && SchemaTime().IsMatch(value.Text!) => value.Text!.Contains('T', StringComparison.Ordinal) ? ValueKinds.DateTime : ValueKinds.Date,
        _ => ValueKinds.Text,
    };

    [GeneratedRegex(@"^(?!0000)[0-9]{4}-[0-9]{2}-[0-9]{2}(T([01][0-9]|2[0-3]):[0-9]{2}:[0-5][0-9](\.[0-9]+)?(Z|[+-](0[0-9]|1[0-3]):[0-9]{2})?)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex SchemaTime();

    public static bool IsSchemaTime(string? text) => text is not null && SchemaTime().IsMatch(text);
}

/// <summary>How a schema declares a geometry.</summary>
/// <param name="Property">GML's property type, without <c>PropertyType</c>.</param>
/// <param name="Straight">The simple feature type that a curve or surface is, if it has only straight edges.</param>
internal readonly record struct GeometryType(string Property, string? Straight = null)
{
    public static readonly GeometryType Any = new("Geometry");
}
