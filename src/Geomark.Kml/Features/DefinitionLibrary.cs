using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>The documents of one job whose definitions have been needed, and the links between them.</summary>
internal sealed class DefinitionLibrary(ReadContext context)
{
    private readonly Dictionary<string, SharedDefinitions> _byDocument = [];
    private readonly Dictionary<(string From, string Href), LinkTarget> _links = [];

    public ReadContext Context => context;

    public bool WasConsulted(Resource document) => _byDocument.ContainsKey(document.Key);

    public SharedDefinitions? Follow(Resource from, string href, out string refusal)
    {
        if (!_links.TryGetValue((from.Key, href), out var target))
            _links[(from.Key, href)] = target = KmzArchive.Follow(context, from, href);
        refusal = target.Refusal;
        if (target.Resource is not { } document)
            return null;
        if (!_byDocument.TryGetValue(document.Key, out var definitions))
            _byDocument[document.Key] = definitions = new SharedDefinitions(document, this);
        return definitions;
    }
}
