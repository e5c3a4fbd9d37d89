using System.Xml.Schema;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The schemas that a document is held to.</summary>
/// <param name="Schemas">Without a set, the descriptors of core GML stand in; the problem is then empty if the document names no schema.</param>
/// <param name="Addresses">What the set was loaded from.</param>
/// <param name="Version">The version of GML that the first elements show.</param>
internal sealed record SchemaChoice(LoadedSchemas Schemas, IReadOnlyList<string> Addresses, GmlVersion Version)
{
    // Producers that name a schema on an inner element do so on each, so the first features tell.
    private const int TagsSurveyed = 5000;

    /// <summary>The addresses of those that elements of the document are from, apart from GML's and WFS's.</summary>
    public IReadOnlyList<string> Applications { get; private init; } = [];

    public static SchemaChoice For(Inspection inspection)
    {
        var (context, document) = (inspection.Context, inspection.Document);
        var (hints, used, version) = Survey(inspection);
        var root = inspection.Outline.Root.Name;
        var locator = new SchemaLocator(context);
        var chosen = new OrderedDictionary<string, string>(hints.Where(hint => locator.Locate(document, hint.Value).Resource is not null));
        if (Beside(inspection) is { } space && used.Contains(space))
            chosen.TryAdd(space, $"{Uri.EscapeDataString(document.Stem)}.xsd");
        if (chosen.Count == 0 && root.IsGml() && Official(inspection, locator, version) is { } alone)
            chosen.Add("", alone);
        var schemas = chosen.Count == 0 ? new(null) : new SchemaSetLoader(context).Load(document, chosen.Values);
        if (schemas.Set is { } partial && used.Any(each => IsGml(each) && !partial.Contains(each)) && Official(inspection, locator, version) is { } official && chosen.TryAdd(official, official))
            schemas = new SchemaSetLoader(context).Load(document, chosen.Values);
        if (schemas.Problem.Length > 0)
            return new(schemas, [], version);
        var lacking = used.Where(each => !Covers(schemas.Set, each)).ToList();
        if (lacking.Find(each => hints.ContainsKey(each) && !chosen.ContainsKey(each) && !IsGml(each)) is { } named)
            return new(new(null, $"the schema {Quote.Of(hints[named])} is not at hand, as {locator.Locate(document, hints[named]).Refusal}, or use 'geomark schema fetch' or --schemas"), [], version);
        // Under the schemas of GML and WFS alone, a collection's features would be errors or be skipped, with all the GML in them.
        var isOnlyGml = chosen.Keys.All(IsGmlOrWfs);
        var lacksFeatures = lacking.Count > 0 && (root.IsWfs() || root.IsFeatureMember() || root.In(GmlVocabulary.Instance).Descriptor == GmlVocabulary.FeatureCollection);
        if (isOnlyGml && (lacksFeatures || lacking.Contains(root.Namespace)))
            return new(new(null), [], version);
        return new(schemas, [.. chosen.Values], version) { Applications = [.. chosen.Where(each => used.Contains(each.Key) && !IsGmlOrWfs(each.Key) && each.Value != version.SchemaAddress()).Select(each => each.Value)] };
    }

    private static bool Covers(XmlSchemaSet? set, string @namespace) => set is not null && set.Contains(@namespace);

    private static bool IsGml(string @namespace) => new XmlName("", @namespace).IsGml() || @namespace.StartsWith(GmlVersions.Namespace31 + "/3.3/", StringComparison.Ordinal);

    private static bool IsGmlOrWfs(string @namespace) => IsGml(@namespace) || new XmlName("", @namespace).IsWfs();

    /// <summary>The first address that is named for each namespace, the namespaces that elements are in, and the version.</summary>
    private static (OrderedDictionary<string, string> Hints, HashSet<string> Used, GmlVersion Version) Survey(Inspection inspection)
    {
        var (hints, used) = (new OrderedDictionary<string, string>(), new HashSet<string>());
        var version = GmlVersions.Parse(inspection.Outline.Version);
        using var reader = inspection.Context.PeekXml(inspection.Document);
        var element = reader.ReadRoot();
        for (var count = 0; element is not null && count < TagsSurveyed; count++, element = reader.ReadNext(static _ => true))
        {
            used.Add(element.Name.Namespace);
            if (version == GmlVersion.Gml2 && element.Name.IsGml() && !version.Has(element.Name.In(GmlVocabulary.Instance)))
                version = GmlVersion.Gml31;
            foreach (var (@namespace, address) in SchemaSetLoader.Hints(element))
                hints.TryAdd(@namespace, address);
        }
        return (hints, used, version);
    }

    /// <summary>The target namespace of the schema that is named like the document; null if there is none.</summary>
    private static string? Beside(Inspection inspection)
    {
        try
        {
            return ApplicationSchema.Beside(inspection.Context, inspection.Document) is { } schema ? inspection.Context.PeekRoot(schema).Attribute("targetNamespace") ?? "" : null;
        }
        catch (GeomarkException)
        {
            // Taking it for the root's lets the loader say what is wrong with it.
            return inspection.Outline.Root.Name.Namespace;
        }
    }

    /// <summary>The address of GML's own schema, if that is at hand. A file that does not name it is no reason to use the network.</summary>
    private static string? Official(Inspection inspection, SchemaLocator locator, GmlVersion version) =>
        version != GmlVersion.Gml33 && version.SchemaAddress() is var address && (locator.Local(inspection.Document, address) ?? locator.Cache?.Find(new Uri(address))) is not null ? address : null;
}
