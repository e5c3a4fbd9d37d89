namespace Geomark.Tests.Gml;

/// <summary>Small application schemas in the namespace that <see cref="GmlText"/> calls <c>app</c>.</summary>
internal static class AppSchema
{
    public static string Of(params string[] declarations) => $"""
        <xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:gml='http://www.opengis.net/gml/3.2' xmlns:app='urn:app' targetNamespace='urn:app' elementFormDefault='qualified'>
        <xs:import namespace='http://www.opengis.net/gml/3.2' schemaLocation='http://schemas.opengis.net/gml/3.2.1/gml.xsd'/>
        {string.Join('\n', declarations)}
        </xs:schema>
        """;

    /// <summary>An element, and its type that extends another by some properties.</summary>
    public static string Derived(string name, string properties = "", string @base = "gml:AbstractFeatureType", string head = "gml:AbstractFeature") => $"""
        <xs:element name='{name}' type='app:{name}Type' substitutionGroup='{head}'/>
        <xs:complexType name='{name}Type'><xs:complexContent><xs:extension base='{@base}'><xs:sequence>{properties}</xs:sequence></xs:extension></xs:complexContent></xs:complexType>
        """;

    public static string Property(string name, string type, string most = "1") => $"<xs:element name='{name}' type='{type}' minOccurs='0' maxOccurs='{most}'/>";
}
