using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>CityGML's generic attributes, which are how city models carry their own fields: a name and a typed value.</summary>
internal static class GenericAttribute
{
    /// <summary>The field that a property stands for; null if it is not a generic attribute, or holds more than a name and a simple value.</summary>
    public static (string Name, Element Value, PropertyKind Kind)? Of(Element property)
    {
        if (!property.Name.LocalName.EndsWith("Attribute", StringComparison.Ordinal))
            return null;
        // CityGML 3 wraps it in a property, and gives the name as an element.
        var attribute = property.Name.LocalName == "genericAttribute" && property.Elements.ToList() is [var inner] ? inner : property;
        if (!attribute.Name.Namespace.StartsWith("http://www.opengis.net/citygml/generics/", StringComparison.Ordinal))
            return null;
        var (name, value) = attribute.Elements.ToList() switch
        {
            [{ Name.LocalName: "value" } only] when attribute.Attributes.Length == 1 => (attribute.Attribute("name"), only),
            [{ Name.LocalName: "name" } first, { Name.LocalName: "value" } second] when attribute.Attributes.IsEmpty => (first.Text.Trim(), second),
            _ => (null, null),
        };
        return name is { Length: > 0 } && value is { FirstElement: null } ? (name, value, KindOf(attribute.Name.LocalName)) : null;
    }

    private static PropertyKind KindOf(string element) => element.ToUpperInvariant() switch
    {
        "INTATTRIBUTE" => PropertyKind.Integer,
        "DOUBLEATTRIBUTE" or "MEASUREATTRIBUTE" => PropertyKind.Real,
        _ => PropertyKind.Text,
    };
}
