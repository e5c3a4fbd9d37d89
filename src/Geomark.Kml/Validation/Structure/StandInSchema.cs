using System.Xml;
using System.Xml.Schema;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>
/// Takes the place of KML's schema where a profile imports it: that of 2.2 may not be at hand, and that of 2.3 is XSD 1.1. It has
/// the names that a profile builds on (KML 2.3, 6.7), and leaves what is KML inside them to the grammar.
/// </summary>
internal static class StandInSchema
{
    private const string Inherited = $"""
        <sequence><any namespace="##targetNamespace {KmlVersions.GxNamespace} http://www.w3.org/2005/Atom urn:oasis:names:tc:ciq:xsdschema:xAL:2.0"
        processContents="skip" minOccurs="0" maxOccurs="unbounded"/></sequence><attribute name="id"/><attribute name="targetId"/>
        """;

    private const string SimpleTypes = """
        <simpleType name="enumBaseType"><restriction base="string"/></simpleType>
        <simpleType name="coordinatesType"><list itemType="string"/></simpleType>
        <simpleType name="colorType"><restriction base="hexBinary"><length value="4"/></restriction></simpleType>
        <simpleType name="dateTimeType"><union memberTypes="dateTime date gYearMonth gYear"/></simpleType>
        """;

    private static readonly string[] PointSuffixes = ["SimpleExtensionGroup", "ObjectExtensionGroup", "ExtensionGroup", "Extension"];
    private static readonly (string Name, int Least, int Most)[] Angles = [("pos90", 0, 90), ("90", -90, 90), ("pos180", 0, 180), ("180", -180, 180), ("360", -360, 360)];

    /// <summary>The schema for an imported namespace; null unless that is KML's.</summary>
    public static XmlSchema? For(string? space)
    {
        if (space != KmlVersions.Namespace)
            return null;
        var descriptors = KmlVocabulary.Instance.Descriptors;
        var members = descriptors.SelectMany(descriptor => descriptor.Members).ToList();
        var types = descriptors.SelectMany(TypeNames).Distinct().ToList();
        var names = descriptors.SelectMany(descriptor => descriptor.Names).Concat(members.SelectMany(member => member.Symbols)).Select(symbol => symbol.LocalName).Distinct().ToList();
        var elements = names.Concat(names.Select(name => $"abstract{Capitalised(name)}")).Append("altitudeModeGroup")
            .Concat(types.Append("AltitudeMode").SelectMany(type => PointSuffixes.Append("Group"), (type, suffix) => type + suffix));
        IEnumerable<string> parts =
        [
            SimpleTypes,
            .. Angles.Select(angle => $"<simpleType name='angle{angle.Name}Type'><restriction base='double'><minInclusive value='{XmlConvert.ToString(angle.Least)}'/>"
                + $"<maxInclusive value='{angle.Most}'/></restriction></simpleType>"),
            .. types.Select(type => $"<complexType name='{type}Type'>{Inherited}</complexType>"),
            .. elements.Distinct().Select(name => $"<element name='{name}'/>"),
        ];
        using var reader = XmlReader.Create(new StringReader($"<schema xmlns='{XmlSchema.Namespace}' targetNamespace='{space}'>{string.Concat(parts)}</schema>"));
        return XmlSchema.Read(reader, null);
    }

    /// <summary>KML 2.3 gives its types an <c>xs:all</c> and open content (6.7.2.3); null for a type that is not KML's.</summary>
    public static Xsd11Type? In23(XmlSchemaType type) => type is XmlSchemaComplexType { QualifiedName.Namespace: KmlVersions.Namespace }
        ? new(IsUnordered: true, new(space => space is not ("" or KmlVersions.Namespace), IsSuffix: false, "lax"), HasAssertions: false)
        : null;

    /// <summary>The name of the type that an extension point belongs to; null if it is not that of one.</summary>
    public static string? OwnerOf(string head) => Array.Find(PointSuffixes, suffix => head.EndsWith(suffix, StringComparison.Ordinal)) is { } found ? head[..^found.Length] : null;

    /// <summary>The names that the schema may have for a declared type.</summary>
    public static IEnumerable<string> TypeNames(ElementDescriptor descriptor) =>
        descriptor.Names.Select(symbol => Capitalised(symbol.LocalName)).Append(descriptor.TypeName).Concat(descriptor == KmlVocabulary.AbstractObject ? ["Object"] : []);

    private static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name[1..];
}
