using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// The named components of a document's schemas, read as they are asked for. Typing values needs no compiled schema set, so it
/// works where the official schemas are not at hand, and a small file does not wait for them.
/// </summary>
internal sealed class XsdComponents(ReadContext context)
{
    /// <summary>How far a derivation is followed; a faulty schema may derive a type from itself.</summary>
    public const int LongestChain = 64;

    private readonly SchemaLocator _locator = new(context);
    private readonly List<Pending> _pending = [];
    private readonly HashSet<string> _loaded = [];
    private readonly HashSet<string> _namespaces = [];
    private readonly Dictionary<(string Kind, string Namespace, string Name), Element> _components = [];
    private readonly Dictionary<string, Finding> _missing = [];

    public bool IsEmpty => _pending.Count == 0 && _components.Count == 0;

    /// <summary>Held by whoever looks anything up: a reader recognises features on one thread and types values on another.</summary>
    public Lock Gate { get; } = new();

    /// <summary>Where a schema is reported that is needed and not at hand.</summary>
    public FindingLog? Findings { get; set; }

    /// <summary>The name that an attribute such as <c>type</c> or <c>ref</c> gives.</summary>
    public static XmlName? Reference(Element owner, string attribute) => owner.Attribute(attribute)?.Trim().Split(':') switch
    {
        [var prefix, var name] => new XmlName(name, owner.NamespaceOf(prefix) ?? ""),
        [var name] => new XmlName(name, owner.NamespaceOf("") ?? ""),
        _ => null,
    };

    /// <summary>Notes where the schema of a namespace is.</summary>
    public void Expect(string @namespace, string address, Resource from, Location location)
    {
        if (!IsBuiltIn(@namespace))
            _pending.Add(new(@namespace, address, from, location));
    }

    /// <summary>Reads a schema whose namespace nobody has named.</summary>
    public void Add(Resource document) => Load(document, null);

    /// <summary>A global <c>element</c>, <c>type</c>, <c>group</c>, <c>attribute</c> or <c>attributeGroup</c>.</summary>
    public Element? Find(string kind, XmlName? name)
    {
        lock (Gate)
            return name is null || IsBuiltIn(name.Namespace) ? null : Find(kind, name.Namespace, name.LocalName);
    }

    private Element? Find(string kind, string @namespace, string name)
    {
        // The namespace's own documents come first; only if it has none may an import elsewhere lead to it.
        while (!_components.ContainsKey((kind, @namespace, name))
            && (_pending.Find(each => each.Namespace == @namespace) ?? (_namespaces.Contains(@namespace) ? null : _pending.FirstOrDefault())) is { } next)
        {
            _pending.Remove(next);
            Load(next);
        }
        if (Findings is not null && !_namespaces.Contains(@namespace) && _missing.Remove(@namespace, out var finding))
            Findings.Add(finding);
        return _components.GetValueOrDefault((kind, @namespace, name));
    }

    private static bool IsBuiltIn(string @namespace) => new XmlName("", @namespace) is var name
        && (name.IsGml() || name.IsWfs() || @namespace is Xsd.Namespace or XmlName.XLinkNamespace);

    private void Load(Pending schema)
    {
        var target = _locator.Locate(schema.From, schema.Address);
        if ((target.Resource is { } document ? Load(document, schema.Namespace) : target.Refusal) is { } problem)
        {
            _missing.TryAdd(schema.Namespace, GmlRules.SchemaMissing.At(schema.Location,
                $"The schema {Quote.Of(schema.Address)} is not used, so its values stay text: {problem}. Put it beside the file, pass --schemas, or run 'geomark schema fetch'."));
        }
    }

    /// <summary>Gives what kept the document from being used, if anything did.</summary>
    private string? Load(Resource document, string? expected)
    {
        if (_loaded.Count >= context.Limits.Links || !_loaded.Add(document.Key))
            return null;
        Element root;
        try
        {
            using var reader = context.PeekXml(document);
            if (!(root = reader.ReadRoot()).IsXsd("schema"))
                return "it is not an XML schema";
            reader.ReadContent(root);
        }
        catch (GeomarkException fault)
        {
            return $"it cannot be read ({fault.Finding.Location}: {fault.Finding.Rule})";
        }
        // A schema without a namespace takes that of the one that includes it (XML Schema 1.0, 4.2.1).
        var target = root.Attribute("targetNamespace") ?? expected ?? "";
        if (root.Attribute("targetNamespace") is null && root.NamespaceOf("") is "")
            root.SetAttribute(XmlName.Declaring(""), target);
        _namespaces.Add(target);
        foreach (var child in root.Elements)
        {
            var kind = XsdSet.KindOf(child);
            if (kind is "import" or "include" or "redefine" && child.Attribute("schemaLocation") is { } address)
                Expect(kind == "import" ? child.Attribute("namespace") ?? "" : target, address.Trim(), document, child.Location);
            else if (child.Attribute("name") is { } name)
                _components.TryAdd((kind, target, name), child);
        }
        return null;
    }

    private sealed record Pending(string Namespace, string Address, Resource From, Location Location);
}
