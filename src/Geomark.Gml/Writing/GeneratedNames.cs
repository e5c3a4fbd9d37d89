using System.Globalization;
using System.Xml;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// The names in a generated application schema. A character that an XML name cannot hold becomes <c>_xHHHH_</c>, as in SQL/XML,
/// and the reader undoes that in this namespace alone.
/// </summary>
internal static class GeneratedNames
{
    public const string Namespace = XmlName.GeomarkNamespace + ":features";
    public const string Prefix = "app";
    public const string Geometry = "geometry";
    public const string GeometryName = "geometryName";
    public const string DescriptionFormat = "descriptionFormat";
    public const string SourceId = "sourceId";

    // No character is ever spelled with these eight digits.
    private const string Empty = "_x00000000_";

    public static XmlName Of(string localName) => new(localName, Namespace, Prefix);

    /// <param name="name">Any text.</param>
    /// <param name="isReserved">Whether the name would mean something else in its place; its last letter is then escaped too.</param>
    public static string Encode(string name, bool isReserved = false)
    {
        var encoded = name.Length == 0 ? Empty : XmlConvert.EncodeLocalName(name);
        return isReserved ? string.Create(CultureInfo.InvariantCulture, $"{encoded[..^1]}_x{(int)encoded[^1]:X4}_") : encoded;
    }

    /// <summary>The name of the layer or field that an element stands for.</summary>
    public static string Decode(XmlName name) => name.Namespace != Namespace ? name.LocalName : name.LocalName == Empty ? "" : XmlConvert.DecodeName(name.LocalName);
}
