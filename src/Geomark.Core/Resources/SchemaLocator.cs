using Geomark.Features;

namespace Geomark.Resources;

/// <summary>Finds the document that a <c>schemaLocation</c> names: in the catalog, at the address, or beside the file that names it.</summary>
internal sealed class SchemaLocator(ReadContext context)
{
    private SchemaCatalog? _catalog;

    public LinkTarget Locate(Resource from, string address)
    {
        if (!LinkResolver.IsAbsolute(address))
            return Beside(from, address);
        if (context.Options.Access.SchemaFolder is { } folder && (_catalog ??= new SchemaCatalog(folder, context)).Find(address) is { } listed)
            return new LinkTarget(listed);
        return FileName(address) is { } name && context.Links.Resolve(from, name) is { Resource: not null } beside ? beside : context.Links.Resolve(from, address);
    }

    private static string? FileName(string address) =>
        address[(address.AsSpan().LastIndexOfAny('/', '\\') + 1)..] is var name && name.EndsWith(".xsd", StringComparison.OrdinalIgnoreCase) ? name : null;

    private LinkTarget Beside(Resource from, string path)
    {
        var target = context.Links.Resolve(from, path);
        return target.Resource is null && FileName(path) is { } name && context.Links.Resolve(from, name) is { Resource: not null } moved ? moved : target;
    }
}
