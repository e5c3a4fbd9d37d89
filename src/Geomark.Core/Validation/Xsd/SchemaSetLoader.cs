using System.Xml;
using System.Xml.Schema;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>Compiled schemas, or else why there are none, as words that complete a sentence.</summary>
internal readonly record struct LoadedSchemas(XmlSchemaSet? Set, string Problem = "");

/// <summary>Compiles XSD 1.0 schemas with all that they import and include. It reaches only what a link may reach, and the catalog.</summary>
internal sealed class SchemaSetLoader(ReadContext context)
{
    private readonly SchemaLocator _locator = new(context);

    /// <summary>The namespaces and addresses that an element's <c>xsi:schemaLocation</c> pairs.</summary>
    public static IEnumerable<(string Namespace, string Address)> Hints(Element element) =>
        ExactType.Words(element.Attribute("schemaLocation", XmlName.XsiNamespace) ?? "").Chunk(2).Where(pair => pair.Length == 2).Select(pair => (pair[0], pair[1]));

    /// <summary>Loads the schemas at addresses that <paramref name="from"/> names.</summary>
    public LoadedSchemas Load(Resource from, params IEnumerable<string> addresses)
    {
        var set = new XmlSchemaSet { XmlResolver = null };
        var loaded = new Dictionary<string, XmlSchema>();
        try
        {
            foreach (var schema in addresses.Select(address => Read(from, address, loaded, depth: 0)).ToList())
                set.Add(schema);
            set.Compile();
            return new(set);
        }
        catch (Exception fault) when (fault is XmlSchemaException or XmlException)
        {
            return new(null, $"the schema cannot be compiled as XSD 1.0 ({Quote.Printable(fault.Message.TrimEnd('.'))})");
        }
        catch (GeomarkException refusal)
        {
            return new(null, refusal.Finding.Message.TrimEnd('.'));
        }
    }

    private XmlSchema Read(Resource from, string address, Dictionary<string, XmlSchema> loaded, int depth)
    {
        var target = _locator.Locate(from, address);
        if (target.Resource is not { } resource)
            throw ResourceRules.Unreadable.Refuse(from.Location, $"the schema {Quote.Of(address)} is not at hand, as {target.Refusal}, or name a catalog with --schemas");
        if (loaded.TryGetValue(resource.Key, out var known))
            return known;
        if (depth > context.Limits.Depth)
            throw Limits.Exceeded("depth", from.Location, $"schemas include each other more than {context.Limits.Depth} deep");
        // The base library's recursion over a schema has no bound of its own, so our reader tries the limits first.
        using (var trial = context.PeekXml(resource))
            trial.ReadNext(_ => false);
        using var stream = resource.Open();
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null, MaxCharactersFromEntities = context.Limits.Entities };
        using var reader = XmlReader.Create(stream, settings, resource.Key);
        var schema = loaded[resource.Key] = XmlSchema.Read(reader, null)!;
        foreach (var external in schema.Includes.OfType<XmlSchemaExternal>())
        {
            if (external.SchemaLocation is { } location)
                external.Schema = Read(resource, location, loaded, depth + 1);
        }
        return schema;
    }
}
