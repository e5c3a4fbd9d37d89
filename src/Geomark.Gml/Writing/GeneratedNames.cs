using System.Globalization;
using System.Xml;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// The names in a generated application schema. A character that an XML name cannot hold becomes <c>_xHHHH_</c>, as in SQL/XML,
/// and the reader undoes that in these namespaces alone.
/// </summary>
internal static class GeneratedNames
{
    public const string Namespace = FirstNamespace + ":2";

    /// <summary>That of files in which an object's fields stand straight in its property, and features have XML attributes. It is only read.</summary>
    public const string FirstNamespace = XmlName.GeomarkNamespace + ":features";
    public const string Prefix = "app";
    public const string Geometry = "geometry";
    public const string GeometryName = "geometryName";
    public const string DescriptionFormat = "descriptionFormat";
    public const string SourceId = "sourceId";

    // A property holds one element (GML 3.1, 23.2.6). These stand around the fields of an object, and the items of a list in a list.
    public const string Object = "Object";
    public const string List = "List";
    public const string Item = "item";

    // No character is ever spelled with these eight digits.
    private const string Empty = "_x00000000_";

    public static XmlName Of(string localName) => new(localName, Namespace, Prefix);

    public static bool IsGenerated(this XmlName name) => name.Namespace is Namespace or FirstNamespace;

    /// <summary>Whether a property of this name says something about the feature, and is none of its fields.</summary>
    public static bool IsAboutFeature(string name) => name is SourceId or GeometryName or DescriptionFormat;

    /// <param name="name">Any text.</param>
    /// <param name="isReserved">Whether the name would mean something else in its place; its last letter is then escaped too.</param>
    public static string Encode(string name, bool isReserved = false)
    {
        var encoded = name.Length == 0 ? Empty : XmlConvert.EncodeLocalName(name);
        return isReserved ? string.Create(CultureInfo.InvariantCulture, $"{encoded[..^1]}_x{(int)encoded[^1]:X4}_") : encoded;
    }

    /// <summary>The name of the layer or field that an element stands for.</summary>
    public static string Decode(XmlName name) => !name.IsGenerated() ? name.LocalName : name.LocalName == Empty ? "" : XmlConvert.DecodeName(name.LocalName);
}
