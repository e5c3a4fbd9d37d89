using Geomark.Features;

namespace Geomark.Resources;

/// <summary>Finds the document that a <c>schemaLocation</c> names: in the catalog, beside the file that names it, in the cache, or at the address.</summary>
internal sealed class SchemaLocator(ReadContext context)
{
    private SchemaCatalog? _catalog;

    public SchemaCache? Cache { get; } = context.Options.Access.SchemaCache is { } folder ? new(folder, context.Access) : null;

    /// <summary>The web address that a location stands for; null if it stands for anything else.</summary>
    public static Uri? WebAddress(Resource from, string address) =>
        (from.Address is { IsFile: false } ? Uri.TryCreate(from.Address, address, out var whole) : Uri.TryCreate(address, UriKind.Absolute, out whole)) && whole.Scheme is "http" or "https" ? whole : null;

    public LinkTarget Locate(Resource from, string address)
    {
        if (WebAddress(from, address) is not { } web)
            return LinkResolver.IsAbsolute(address) && Local(from, address) is { } listed ? new LinkTarget(listed) : Beside(from, address);
        return (Local(from, LinkResolver.IsAbsolute(address) ? address : web.AbsoluteUri) ?? Cache?.Find(web)) is { } atHand ? new LinkTarget(atHand) : context.Links.Resolve(from, address);
    }

    /// <summary>The copy of an absolute address that the catalog has, or that lies beside the file.</summary>
    public Resource? Local(Resource from, string address)
    {
        if (context.Options.Access.SchemaFolder is { } folder && (_catalog ??= new SchemaCatalog(folder, context)).Find(address) is { } listed)
            return listed;
        // A schema may import a namesake of its own from elsewhere.
        return Namesake(from, address) is { } beside && beside.Key != from.Key ? beside : null;
    }

    private Resource? Namesake(Resource from, string address) =>
        from.Address is null or { IsFile: true } && address[(address.AsSpan().LastIndexOfAny('/', '\\') + 1)..] is var name && name.EndsWith(".xsd", StringComparison.OrdinalIgnoreCase)
            ? context.Links.Resolve(from, name).Resource
            : null;

    private LinkTarget Beside(Resource from, string path)
    {
        var target = context.Links.Resolve(from, path);
        return target.Resource is null && Namesake(from, path) is { } moved ? new LinkTarget(moved) : target;
    }
}
