using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>The style or schema that an address names. Without one, the problem says why none was found.</summary>
internal sealed record Referent(Definition? Definition, string Problem = "", bool IsBroken = false);

/// <summary>
/// The styles and schemas of one document, by id. Those that stand before their use are known from the main pass; the first
/// that is not costs one more pass, so that no reference has to be remembered.
/// </summary>
internal sealed class Definitions(Resource document, ReadContext context, Dictionary<string, Definitions>? documents = null)
{
    private readonly Dictionary<string, Definitions> _documents = documents ?? [];
    private readonly Dictionary<string, Definition> _byId = [];
    private readonly Dictionary<string, Referent> _byAddress = [];
    private bool _isScanned;
    private bool _isWhole;

    /// <summary>Remembers an element, if it is a style or schema with an id.</summary>
    public void Note(Element element)
    {
        if (element.Kind() is { } kind && (kind == KmlVocabulary.Schema || kind.Is(KmlVocabulary.AbstractStyleSelector)) && element.Attribute("id")?.Trim() is { } id && !_byId.ContainsKey(id))
            _byId[id] = kind == KmlVocabulary.Schema ? new SchemaFacts((Schema)kind.View(element)) : new StyleFacts(element, this);
    }

    public Referent Resolve(string address)
    {
        if (_byAddress.TryGetValue(address, out var known))
            return known;
        var (path, id) = LinkResolver.Split(address);
        return _byAddress[address] = path.Length == 0 ? Find(Uri.UnescapeDataString(id)) : FindElsewhere(path, Uri.UnescapeDataString(id));
    }

    private Referent FindElsewhere(string path, string id)
    {
        try
        {
            var target = context.Links.Resolve(document, path);
            if (target.Resource is null)
                return new(null, target.Refusal, target.IsBroken);
            if (KmzArchive.Follow(context, document, path).Resource is not { } other)
                return new(null, "it is not KML or KMZ", IsBroken: true);
            if (!_documents.TryGetValue(other.Key, out var definitions))
                _documents[other.Key] = definitions = new Definitions(other, context, _documents);
            return definitions.Find(id);
        }
        catch (GeomarkException refusal)
        {
            return new(null, $"it cannot be read ({refusal.Finding.Message.TrimEnd('.')})");
        }
    }

    private Referent Find(string id)
    {
        if (!_byId.ContainsKey(id) && !_isScanned)
            Scan();
        return _byId.TryGetValue(id, out var definition) ? new(definition)
            : _isWhole ? new(null, "no style or schema has that id", IsBroken: true)
            : new(null, "the document that it leads to cannot be read to its end");
    }

    private void Scan()
    {
        _isScanned = true;
        try
        {
            foreach (var item in KmlScanner.Scan(() => context.PeekXml(document)).Where(item => item.Step == Step.Child))
            {
                foreach (var element in item.Element.Descendants().Prepend(item.Element))
                    Note(element);
            }
            _isWhole = true;
        }
        catch (GeomarkException)
        {
            // What was not found by here may or may not exist, and is reported as not run.
        }
    }
}
