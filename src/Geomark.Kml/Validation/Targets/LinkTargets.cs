using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml.Validation;

/// <summary>What a link leads to. Without a kind, the problem says why nothing was found.</summary>
internal sealed record Probe(MediaKind? Kind, Resource? Resource = null, string Problem = "", bool IsBroken = false);

/// <summary>Looks at what the links of one document lead to, once for each address.</summary>
internal sealed class LinkTargets(Resource document, ReadContext context)
{
    private readonly Dictionary<string, Probe> _probes = [];
    private readonly Dictionary<Resource, List<string>?> _textures = [];

    public Probe Probe(string address)
    {
        if (address.StartsWith("data:", StringComparison.OrdinalIgnoreCase))
            return new(MediaKinds.OfType(address[5..Math.Min(address.Length, 100)]));
        if (_probes.TryGetValue(address, out var known))
            return known;
        return _probes.Count < context.Limits.Links ? _probes[address] = Look(address) : new(null, Problem: "there are too many links; raise that with --limit links=N");
    }

    /// <summary>The files that a model names as its textures; null if the resource is no model, or cannot be read.</summary>
    public IReadOnlyList<string>? TexturesOf(Probe model) =>
        model is not { Kind: MediaKind.Model, Resource: { } resource } ? null
        : _textures.TryGetValue(resource, out var known) ? known
        : _textures[resource] = ModelTextures.Of(resource, context);

    /// <summary>Whether a <c>NetworkLink</c> at hand has this address.</summary>
    public bool IsLoaded(string address) => NetworkLinks.Load(address, document, context);

    private Probe Look(string address)
    {
        var path = LinkResolver.Split(address).Document;
        if (path.Length == 0)
            return new(null, Problem: "it names no file", IsBroken: true);
        try
        {
            var target = context.Links.Resolve(document, path);
            return target.Resource is { } resource ? new(MediaKinds.Of(resource, context), resource) : new(null, Problem: target.Refusal, IsBroken: target.IsBroken);
        }
        catch (GeomarkException refusal)
        {
            return new(null, Problem: $"it cannot be read ({refusal.Finding.Message.TrimEnd('.')})", IsBroken: refusal.Limit is null);
        }
    }
}
