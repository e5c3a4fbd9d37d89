using Geomark.Features;
using Geomark.Resources;
using Geomark.Validation;

namespace Geomark.Gml;

/// <summary>Fills the cache that <see cref="AccessOptions.SchemaCache"/> names, so that later jobs find schemas without the network.</summary>
public sealed class SchemaFetcher
{
    private readonly ReadContext _context;
    private readonly SchemaLocator _locator;
    private readonly bool _refreshes;
    private readonly Queue<(Resource From, string Address, Location Place)> _wanted = [];
    private readonly HashSet<string> _seen = [];
    private readonly HashSet<string> _read = [];
    private readonly List<Uri> _fetched = [];
    private readonly List<Uri> _atHand = [];
    private readonly List<Finding> _failures = [];

    private SchemaFetcher(ReadContext context, bool refreshes) => (_context, _locator, _refreshes) = (context, new(context), refreshes);

    /// <summary>
    /// Fetches the schema at a web address, or the schemas that a document or schema names, with all that they import and include.
    /// It needs <see cref="AccessOptions.AllowNetwork"/>, and goes on after a schema that cannot be had.
    /// </summary>
    /// <param name="fileOrAddress">A file, or an <c>http</c> or <c>https</c> address.</param>
    /// <param name="options">Access, limits and the cache.</param>
    /// <param name="refresh">Whether to fetch again what the cache has.</param>
    /// <exception cref="GeomarkException">The file cannot be read, there is no cache, or a limit is passed.</exception>
    public static FetchedSchemas Fetch(string fileOrAddress, ReadOptions options, bool refresh = false)
    {
        ArgumentNullException.ThrowIfNull(fileOrAddress);
        ArgumentNullException.ThrowIfNull(options);
        if (options.Access.SchemaCache is null)
            throw ResourceRules.Unwritable.Refuse(new Location(fileOrAddress), "There is no folder for the cache. Name one in GEOMARK_CACHE.");
        var isAddress = Uri.TryCreate(fileOrAddress, UriKind.Absolute, out var address) && address.Scheme is "http" or "https";
        using var context = isAddress ? ReadContext.Over(new Resource(fileOrAddress, address, () => Stream.Null), options) : ReadContext.Open(fileOrAddress, null, options);
        var fetcher = new SchemaFetcher(context, refresh);
        if (isAddress)
            fetcher._wanted.Enqueue((context.Input, fileOrAddress, context.Input.Location));
        else
            fetcher.WantNamedBy(context.Input);
        while (fetcher._wanted.TryDequeue(out var next))
            fetcher.Get(next.From, next.Address, next.Place);
        return new(fetcher._fetched, fetcher._atHand, fetcher._failures);
    }

    private void WantNamedBy(Resource document)
    {
        using var reader = _context.PeekXml(document);
        var root = reader.ReadRoot();
        var isSchema = root.IsXsd("schema");
        var named = new HashSet<string>();
        for (var element = root; element is not null; element = reader.ReadNext(static _ => true))
        {
            var addresses = !isSchema ? SchemaSetLoader.Hints(element).Select(hint => hint.Address)
                : element.Name.Namespace == Xsd.Namespace && element.Attribute("schemaLocation") is { } location ? [location.Trim()]
                : [];
            foreach (var address in addresses.Where(named.Add))
                _wanted.Enqueue((document, address, element.Location));
        }
        if (!isSchema && ApplicationSchema.Beside(_context, document) is not null)
            _wanted.Enqueue((document, $"{Uri.EscapeDataString(document.Stem)}.xsd", root.Location));
    }

    private void Get(Resource from, string address, Location place)
    {
        var web = SchemaLocator.WebAddress(from, address);
        if (web is not null && !_seen.Add(web.AbsoluteUri))
            return;
        if (Math.Max(_seen.Count, _read.Count) > _context.Limits.Links)
            throw Limits.Exceeded("links", place, $"The schemas name over {_context.Limits.Links} others");
        var atHand = web is null ? null : _locator.Local(from, web.AbsoluteUri) ?? (_refreshes ? null : _locator.Cache!.Find(web));
        var target = atHand is not null ? new LinkTarget(atHand) : web is null ? _locator.Locate(from, address) : _context.Links.Resolve(from, address);
        if ((target.Resource is null ? target.Refusal : ProblemWith(target.Resource)) is { } problem)
        {
            _failures.Add(ResourceRules.Unreadable.At(place, $"The schema {Quote.Of(web?.AbsoluteUri ?? address)} was not fetched: {problem}.") with { Severity = Severity.Error });
            return;
        }
        var schema = target.Resource!;
        if (web is not null && atHand is null)
            _locator.Cache!.Add(web, schema, _context.Options.Cancellation);
        if (web is not null)
            (atHand is null ? _fetched : _atHand).Add(web);
        if (_read.Add(schema.Key))
            WantNamedBy(schema);
    }

    // Servers answer a dead address with a page, and services with an error report.
    private string? ProblemWith(Resource schema)
    {
        try
        {
            using var reader = _context.PeekXml(schema);
            if (reader.ReadRoot() is var root && !root.IsXsd("schema"))
                return $"its root is {root}, so it is not an XML schema; check the address";
            reader.ReadNext(static _ => false);
            return null;
        }
        catch (GeomarkException fault)
        {
            return $"it is not readable XML ({fault.Finding.Rule}); check the address";
        }
    }
}

/// <summary>What <see cref="SchemaFetcher.Fetch"/> did.</summary>
/// <param name="Fetched">The addresses that were downloaded into the cache.</param>
/// <param name="AtHand">The addresses that the cache, the catalog or the file's folder had already.</param>
/// <param name="Failures">An error for each schema that could not be had.</param>
public sealed record FetchedSchemas(IReadOnlyList<Uri> Fetched, IReadOnlyList<Uri> AtHand, IReadOnlyList<Finding> Failures);
