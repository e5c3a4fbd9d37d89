using Geomark.Features;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Writes GML 3.2 versions of the application schemas that lie beside a document, and points the document at them.</summary>
internal sealed class SchemaUpgrader(ReadContext context, Resource document, CompanionFiles? companions)
{
    private static readonly XmlName SchemaLocation = new("schemaLocation");

    private readonly Dictionary<string, string> _written = [];
    private readonly HashSet<string> _extensions = new(StringComparer.OrdinalIgnoreCase);
    private readonly NamespaceUpgrade _namespaces = new();

    /// <summary>Changes the <c>xsi:schemaLocation</c> of the root.</summary>
    public void Upgrade(Element root, NamespaceUpgrade namespaces)
    {
        var beside = document.Address is { IsFile: true } ? SchemaAt(document, Uri.EscapeDataString(document.Stem) + ".xsd") : null;
        var besideNamespace = beside is null ? null : context.PeekRoot(beside).Attribute("targetNamespace");
        if (beside is not null)
            Write(beside, root.Location);
        if (root.Attributes.ToArray().FirstOrDefault(each => each.Name.Is("schemaLocation", XmlName.XsiNamespace)) is not ({ } name, { } text))
            return;
        var (hints, words) = (SchemaSetLoader.Hints(text).ToList(), new List<string>());
        foreach (var (old, address) in hints)
        {
            var space = namespaces.Of(old);
            words.AddRange(space, NamespaceUpgrade.SchemaOf(space) ?? (space == besideNamespace ? Write(beside!, root.Location) : Follow(document, space, address, root.Location)) ?? address);
        }
        // A last word without a partner stays.
        var odd = text.Words().TakeLast(1).Where(word => hints is not [.., var last] || !last.Address.EndsWith(word, StringComparison.Ordinal));
        root.SetAttribute(name, string.Join(' ', words.Concat(odd)));
    }

    private static string? RenamedReference(Element owner, string reference, bool isElement)
    {
        var (prefix, name) = reference.Split(':') is [var before, var after] ? (before, after) : ("", reference);
        if (owner.NamespaceOf(prefix) != GmlVersions.Namespace32)
            return reference;
        // GML 3.2 has no head for geometry properties, and needs none.
        return name == "_geometryProperty" ? null : $"{reference[..^name.Length]}{(isElement ? Renames.OfElement(name) : Renames.OfType(name))}";
    }

    /// <summary>The schema at a relative address, or with the file name of an absolute one, if it is at hand without the network.</summary>
    private Resource? SchemaAt(Resource from, string address)
    {
        var name = address[(address.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        var found = LinkResolver.IsAbsolute(address) ? null : context.Links.Resolve(from, address).Resource;
        if (found is null && name.EndsWith(".xsd", StringComparison.OrdinalIgnoreCase) && !LinkResolver.IsAbsolute(name))
            found = context.Links.Resolve(from, name).Resource;
        try
        {
            return found is not null && DocumentNode.Load(found, context.Limits, new FindingLog()).Root.IsXsd("schema") ? found : null;
        }
        catch (GeomarkException)
        {
            // A broken schema is reported as one that cannot be upgraded, and does not stop the document.
            return null;
        }
    }

    /// <summary>The new address of a schema; null if it keeps its old one.</summary>
    private string? Follow(Resource from, string @namespace, string address, Location at)
    {
        if (@namespace.StartsWith("http://www.w3.org/", StringComparison.Ordinal) || @namespace.StartsWith("http://www.opengis.net/gmlsf", StringComparison.Ordinal))
            return @namespace == XmlName.XLinkNamespace ? "http://www.w3.org/1999/xlink.xsd" : null;
        if (SchemaAt(from, address) is { } schema)
            return Write(schema, at);
        context.Findings.Add(GmlOutputRules.NotUpgraded.At(at,
            $"The schema {Quote.Of(address)} is not beside the file, or cannot be read, so it still describes the older GML. Put it there, or name one for GML 3.2."));
        return null;
    }

    private string? Write(Resource schema, Location at)
    {
        if (companions is null)
        {
            context.Findings.Add(GmlOutputRules.NotUpgraded.At(at, $"A stream has no place for the upgraded {Quote.Of(schema.Name)}. Write to a file to get it beside that."));
            return null;
        }
        if (_written.TryGetValue(schema.Key, out var address))
            return address;
        var tree = DocumentNode.Load(schema, context.Limits, context.Findings);
        var extension = _written.Count == 0 ? ".xsd" : $".{schema.Stem}.xsd";
        while (!_extensions.Add(extension))
            extension = $".{_written.Count}{extension}";
        _written[schema.Key] = address = companions.Add(extension, stream => tree.Save(stream));
        foreach (var element in tree.Descendants())
            Upgrade(element, schema);
        return address;
    }

    private void Upgrade(Element element, Resource schema)
    {
        _namespaces.Apply(element);
        if (element.Name.Namespace != Xsd.Namespace)
            return;
        foreach (var (name, value) in element.Attributes.ToArray())
        {
            var isElement = name.LocalName == "substitutionGroup" || (name.LocalName == "ref" && element.Name.LocalName == "element");
            if (name.Is("namespace", "") || name.Is("targetNamespace", ""))
                element.SetAttribute(name, _namespaces.Of(value));
            else if (isElement || name.LocalName is "type" or "base" or "itemType")
                element.SetAttribute(name, RenamedReference(element, value.Trim(), isElement));
            else if (name.LocalName == "memberTypes")
                element.SetAttribute(name, string.Join(' ', value.Words().Select(type => RenamedReference(element, type, isElement: false))));
        }
        if (element is { Name.LocalName: "restriction", Parent: Element { Name.LocalName: "complexContent" } } && element.Attribute("base")?.Split(':') is [var prefix, var type]
            && element.NamespaceOf(prefix) == GmlVersions.Namespace32)
        {
            context.Findings.Add(GmlOutputRules.NotUpgraded.At(element.Location, $"This restricts gml:{type}, whose content may differ in GML 3.2. Check that the upgraded schema compiles."));
        }
        if (element.Name.LocalName is "import" or "include" or "redefine" && element.Attribute("schemaLocation")?.Trim() is { } address)
        {
            var @namespace = element.Attribute("namespace") ?? "";
            element.SetAttribute(SchemaLocation, NamespaceUpgrade.SchemaOf(@namespace) ?? Follow(schema, @namespace, address, element.Location) ?? address);
        }
    }
}
