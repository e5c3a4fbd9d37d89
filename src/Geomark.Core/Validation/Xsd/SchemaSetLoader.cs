using System.Xml;
using System.Xml.Schema;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>Compiled schemas, or else why there are none, as words that complete a sentence.</summary>
internal readonly record struct LoadedSchemas(XmlSchemaSet? Set, string Problem = "")
{
    /// <summary>Whether they have an <c>xs:key</c> or <c>xs:unique</c>, which take memory to check.</summary>
    public bool HasIdentityConstraints { get; init; }

    /// <summary>All that kept them from compiling.</summary>
    public IReadOnlyList<XmlSchemaException> Faults { get; init; } = [];
}

/// <summary>Compiles XSD 1.0 schemas with all that they import and include. It reaches only what a link may reach, and the catalog.</summary>
internal sealed class SchemaSetLoader(ReadContext context)
{
    private const int MostAttempts = 6;

    private readonly SchemaLocator _locator = new(context);

    /// <summary>Gives the schema to use for an imported namespace, whatever address the import names; null to load that.</summary>
    public Func<string?, XmlSchema?>? StandIn { get; init; }

    /// <summary>Rewrites each schema from XSD 1.1; null reads them as XSD 1.0.</summary>
    public Xsd11Reduction? Reduction { get; init; }

    /// <summary>Whether a content model that breaks the rule of unique particle attribution is a fault.</summary>
    public bool RefusesAmbiguity { get; init; }

    /// <summary>The namespaces and addresses that an element's <c>xsi:schemaLocation</c> pairs, and its <c>xsi:noNamespaceSchemaLocation</c>.</summary>
    public static IEnumerable<(string Namespace, string Address)> Hints(Element element)
    {
        var paired = element.Attribute("schemaLocation", XmlName.XsiNamespace) is { } text ? Hints(text) : [];
        return element.Attribute("noNamespaceSchemaLocation", XmlName.XsiNamespace) is { } alone ? paired.Append(("", alone.Trim())) : paired;
    }

    /// <summary>The pairs in the value of an <c>xsi:schemaLocation</c>.</summary>
    public static IEnumerable<(string Namespace, string Address)> Hints(string schemaLocation)
    {
        var words = ExactType.Words(schemaLocation);
        for (var i = 0; i + 1 < words.Length; i += 2)
        {
            var (@namespace, address) = (words[i], words[i + 1]);
            // Services leave a space in the query of their own address, as in "text/xml; subtype=gml/3.1.1".
            while (address.Contains('?', StringComparison.Ordinal) && i + 2 < words.Length && words[i + 2].Contains('=', StringComparison.Ordinal) && !LinkResolver.IsAbsolute(words[i + 2]))
                address += $"%20{words[++i + 1]}";
            yield return (@namespace, address);
        }
    }

    /// <summary>Loads the schemas at addresses that <paramref name="from"/> names.</summary>
    public LoadedSchemas Load(Resource from, params IEnumerable<string> addresses) => Compile(attempt => [.. addresses.Select(address => attempt.Read(from, address, isImport: true, depth: 0))]);

    /// <summary>Loads a schema that is open already.</summary>
    public LoadedSchemas LoadItself(Resource schema) => Compile(attempt => [attempt.Read(schema, schema, isImport: true, depth: 0)]);

    private LoadedSchemas Compile(Func<Attempt, List<XmlSchema?>> readEntries)
    {
        var restrictions = new ParticleRestrictions();
        LoadedSchemas? first = null;
        try
        {
            for (var (takesFirstImport, attempts) = (false, 1); ; attempts++)
            {
                var attempt = new Attempt(context, _locator, restrictions, takesFirstImport, StandIn, Reduction);
                var schemas = attempt.Compile(readEntries, RefusesAmbiguity);
                if (schemas.Set is not null)
                    return schemas;
                first ??= schemas;
                if (attempts < MostAttempts && restrictions.Note(attempt.Faults))
                    continue;
                // Two imports of a namespace may be two copies or versions of it. A validator may then take the first (XML Schema Part 1, 4.2.3).
                if (takesFirstImport || !attempt.HasRepeatedImports)
                    return first.Value;
                takesFirstImport = true;
            }
        }
        catch (GeomarkException refusal)
        {
            return new(null, refusal.Finding.Message.TrimEnd('.'));
        }
    }

    /// <summary>One reading and compilation. Compiling changes the schemas, so another try has to read them again.</summary>
    private sealed class Attempt(ReadContext context, SchemaLocator locator, ParticleRestrictions restrictions, bool takesFirstImport, Func<string?, XmlSchema?>? standIn, Xsd11Reduction? reduction)
    {
        private readonly Dictionary<string, XmlSchema> _byKey = [];
        private readonly Dictionary<string, XmlSchema> _byNamespace = [];
        private bool _hasIdentityConstraints;

        // An import that is not at hand matters only if something in it is used.
        private string? _missing;

        public List<XmlSchemaException> Faults { get; } = [];

        public bool HasRepeatedImports { get; private set; }

        public LoadedSchemas Compile(Func<Attempt, List<XmlSchema?>> readEntries, bool refusesAmbiguity)
        {
            // Real schemas break the rule of unique particle attribution, and what they mean stays clear.
            var set = new XmlSchemaSet { XmlResolver = null, CompilationSettings = { EnableUpaCheck = refusesAmbiguity } };
            set.ValidationEventHandler += (_, fault) => Faults.AddRange(fault.Severity == XmlSeverityType.Error ? [fault.Exception] : []);
            try
            {
                var schemas = readEntries(this);
                if (schemas.Contains(null))
                    return new(null, _missing!);
                new SchemaExpansion(_byKey.Values, context.Limits).Check();
                restrictions.Rewrite(_byKey.Values);
                foreach (var schema in schemas.Distinct())
                    set.Add(schema!);
                if (Faults.Count == 0)
                    set.Compile();
            }
            catch (XmlSchemaException fault)
            {
                Faults.Add(fault);
            }
            catch (XmlException fault)
            {
                Faults.Add(new XmlSchemaException(fault.Message, fault));
            }
            return Faults is [var first, ..] ? new(null, _missing ?? Explain(first)) { Faults = Faults } : new(set) { HasIdentityConstraints = _hasIdentityConstraints };
        }

        private static string Explain(XmlSchemaException fault)
        {
            var place = fault.SourceUri is { Length: > 0 } source ? $"{Path.GetFileName(source)}:{fault.LineNumber}: " : "";
            return $"the schema cannot be compiled as XSD 1.0 ({Quote.Printable(place + fault.Message.TrimEnd('.'))})";
        }

        public XmlSchema? Read(Resource from, string address, bool isImport, int depth)
        {
            var target = locator.Locate(from, address);
            if (target.Resource is not { } resource)
            {
                _missing ??= $"the schema {Quote.Of(address)} is not at hand, as {target.Refusal}, or use 'geomark schema fetch' or --schemas";
                return null;
            }
            return Read(from, resource, isImport, depth);
        }

        public XmlSchema Read(Resource from, Resource resource, bool isImport, int depth)
        {
            if (_byKey.TryGetValue(resource.Key, out var known))
                return known;
            if (depth > context.Limits.Depth)
                throw Limits.Exceeded("depth", from.Location, $"schemas include each other more than {context.Limits.Depth} deep");
            if (_byKey.Count >= context.Limits.Links)
                throw Limits.Exceeded("links", from.Location, $"the schemas name over {context.Limits.Links} others");
            var schema = Parse(resource);
            if (isImport && !_byNamespace.TryAdd(schema.TargetNamespace ?? "", schema))
            {
                HasRepeatedImports = true;
                if (takesFirstImport)
                    return _byNamespace[schema.TargetNamespace ?? ""];
            }
            _byKey[resource.Key] = schema;
            foreach (var external in schema.Includes.OfType<XmlSchemaExternal>())
            {
                if (external is XmlSchemaImport { Namespace: { } space } && standIn?.Invoke(space) is { } substitute)
                    external.Schema = _byNamespace.TryAdd(space, substitute) ? substitute : _byNamespace[space];
                else if (external.SchemaLocation is { } location)
                    external.Schema = Read(resource, location.Trim(), external is XmlSchemaImport, depth + 1);
            }
            return schema;
        }

        private XmlSchema Parse(Resource resource)
        {
            // The base library's recursion over a schema has no bound of its own, so our reader tries the limits first.
            using (var trial = context.PeekXml(resource))
            {
                while (trial.ReadNext(name => name.LocalName is "key" or "unique") is not null)
                    _hasIdentityConstraints = true;
            }
            using var stream = resource.Open();
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null, MaxCharactersFromEntities = context.Limits.Entities };
            using var reader = XmlReader.Create(stream, settings, resource.Key);
            return XmlSchema.Read(reduction?.Rewrite(reader) ?? reader, null)!;
        }
    }
}
