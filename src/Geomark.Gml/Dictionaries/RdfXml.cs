using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Reads as much of RDF/XML as a SKOS code list needs: what it says about things that have an address.</summary>
internal static class RdfXml
{
    public static IEnumerable<Statement> Read(Element root)
    {
        foreach (var node in root.Descendants())
        {
            if (AddressOf(node) is not { } subject)
                continue;
            yield return new(subject, "type", node.Name.LocalName);
            foreach (var (name, value) in node.Attributes.ToArray().Where(each => !each.Name.IsNamespaceDeclaration))
                yield return new(subject, name.LocalName, value, Inherited(node, "lang"));
            foreach (var property in node.Elements)
            {
                var address = Attribute(property, "resource") is { } link ? Statement.Resolve(Inherited(property, "base"), link) : property.FirstElement is { } inner ? AddressOf(inner) : null;
                yield return new(subject, property.Name.LocalName, address ?? property.Text, Inherited(property, "lang"));
            }
        }
    }

    private static string? AddressOf(Element node) =>
        (Attribute(node, "about") ?? (Attribute(node, "ID") is { } id ? $"#{id}" : null)) is { } address ? Statement.Resolve(Inherited(node, "base"), address) : null;

    private static string? Inherited(Element element, string name) => Attribute(element, name) ?? (element.Parent is Element parent ? Inherited(parent, name) : null);

    private static string? Attribute(Element element, string localName)
    {
        foreach (var (name, value) in element.Attributes)
        {
            if (name.LocalName == localName && !name.IsNamespaceDeclaration)
                return value;
        }
        return null;
    }
}
