using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Gml;

/// <summary>Looks for what one pointer leads to in one document.</summary>
internal delegate T? Search<T>(Resource document, XPointer pointer)
    where T : struct;

/// <summary>Turns an <c>xlink:href</c> into the documents and pointers to try, in order (GML 3.1, clause 7).</summary>
/// <param name="context">Says what may be reached.</param>
/// <param name="main">The document that the job began with.</param>
internal sealed class LinkFinder(ReadContext context, Resource main)
{
    /// <summary>Where the addresses that were met so far lead.</summary>
    public Dictionary<(string From, string Href), LinkTarget> Documents { get; init; } = [];

    /// <summary>Further documents to look for identifiers in.</summary>
    public IReadOnlyList<Resource> Others { get; init; } = [];

    /// <summary>The first thing that the search finds; else null, and why as words that complete a sentence.</summary>
    public T? Find<T>(Resource from, string href, Search<T> search, out string problem)
        where T : struct
    {
        var (path, fragment) = LinkResolver.Split(href);
        problem = "nothing has that gml:identifier";
        // An identifier says nothing of where its object is, and needs no fetching if that is at hand.
        if (LinkResolver.IsAbsolute(path) && !fragment.Contains('(', StringComparison.Ordinal))
        {
            var identifier = XPointer.OfIdentifier(href);
            foreach (var document in Others.Prepend(main).Prepend(from).Distinct())
            {
                if (First(document, identifier, search) is { } identified)
                    return identified;
            }
            if (path.StartsWith("urn:", StringComparison.OrdinalIgnoreCase))
                return null;
        }
        var pointers = XPointer.Parse(fragment);
        var target = pointers is [] ? LinkTarget.Refused("that form of XPointer is not supported; link to #id instead") : path.Length == 0 ? new LinkTarget(from) : Open(from, path);
        problem = target.Resource is null ? target.Refusal
            : pointers is [{ IsPlain: true }] ? "nothing has that id"
            : "its XPointer finds nothing";
        return target.Resource is { } holder ? First(holder, pointers, search) : null;
    }

    private static T? First<T>(Resource document, XPointer[] pointers, Search<T> search)
        where T : struct
    {
        foreach (var pointer in pointers)
        {
            if (search(document, pointer) is { } found)
                return found;
        }
        return null;
    }

    private LinkTarget Open(Resource from, string path)
    {
        if (Documents.TryGetValue((from.Key, path), out var known))
            return known;
        var target = context.Links.Resolve(from, path);
        if (target.Resource is { } packed && Gzip.Unwrap(packed, context.Limits) is var resource)
        {
            target = resource.Key == main.Key ? new LinkTarget(main)
                : ContentSniffer.SyntaxOf(resource) == Syntax.Xml && GmlOutline.Of(context, resource).IsGml ? new LinkTarget(resource)
                : LinkTarget.Refused("it is not GML");
        }
        if (Documents.Count < context.Limits.Links)
            Documents[(from.Key, path)] = target;
        return target;
    }
}
