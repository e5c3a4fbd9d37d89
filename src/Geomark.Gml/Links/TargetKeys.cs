using System.Globalization;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The indexes that links are looked up in, and the keys that an element has in each.</summary>
internal static class TargetKeys
{
    /// <summary>By id, and by <c>gml:identifier</c>.</summary>
    public const string Objects = "objects";

    /// <summary>By the path from the root.</summary>
    public const string Paths = "paths";

    /// <summary>By an expression of XPath, which is evaluated when it is first asked for.</summary>
    public const string Expressions = "expressions";

    private const string FieldMark = "field:";
    private const string UuidSpace = "urn:uuid:";

    /// <summary>By name and by the value of a field; without a field, by name alone.</summary>
    public static string ByField(string? field) => FieldMark + field;

    // The mark keeps identifiers apart from ids. A UUID has no letter case (RFC 4122, 3), and comes with and without its URN.
    public static string OfIdentifier(string identifier) => identifier.StartsWith(UuidSpace, StringComparison.OrdinalIgnoreCase) ? $"={identifier[UuidSpace.Length..].ToUpperInvariant()}"
        : identifier.Length == 36 && Guid.TryParse(identifier, out _) ? $"={identifier.ToUpperInvariant()}"
        : $"={identifier}";

    public static string OfStep(string name, int position) => string.Create(CultureInfo.InvariantCulture, $"/{name}[{Math.Max(1, position)}]");

    /// <summary>A name with its namespace, as a step has it if a link binds its prefix.</summary>
    public static string Expanded(string @namespace, string localName) => $"{{{@namespace}}}{localName}";

    /// <summary>Whether a name is this local or <see cref="Expanded"/> one.</summary>
    public static bool IsNamed(XmlName name, ReadOnlySpan<char> wanted) => wanted.LastIndexOf('}') is var end && wanted[(end + 1)..].SequenceEqual(name.LocalName)
        && (end < 0 || wanted[1..end].SequenceEqual(name.Namespace));

    /// <summary>The texts of the children, or with <c>@</c> of the attributes, that have a name.</summary>
    public static IEnumerable<string> ValuesOf(Element element, string field) => field.StartsWith('@')
        ? element.Attributes.ToArray().Where(attribute => IsNamed(attribute.Name, field.AsSpan(1))).Select(attribute => attribute.Value)
        : element.Elements.Where(child => IsNamed(child.Name, field)).Select(child => child.Text.Trim());

    /// <summary>Adds the keys that an element has in any index but those of paths and expressions.</summary>
    public static void Add(string index, Element element, List<string> keys)
    {
        if (index == Objects)
        {
            AddOfObject(element, keys);
            return;
        }
        foreach (var value in index == FieldMark ? [""] : ValuesOf(element, index[FieldMark.Length..]))
            keys.AddRange($"{element.Name.LocalName}={value}", $"{Expanded(element.Name.Namespace, element.Name.LocalName)}={value}", $"*={value}");
    }

    private static void AddOfObject(Element element, List<string> keys)
    {
        if (element.Id() is { } id)
            keys.Add(id);
        foreach (var child in element.Elements)
        {
            if (child.Name.LocalName != "identifier" || !child.Name.IsGml() || child.Text.Trim() is not { Length: > 0 } identifier)
                continue;
            keys.Add(OfIdentifier(identifier));
            // A code space that ends in a separator is the start of the address.
            if (child.Attribute("codeSpace") is [.., ':' or '/' or '#'] space && !identifier.Contains(':', StringComparison.Ordinal) && OfIdentifier(space + identifier) is var whole && whole != keys[^1])
                keys.Add(whole);
        }
    }
}
