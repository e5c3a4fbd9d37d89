using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Chooses ids for documents that are joined into one. The first to use an id keeps it.</summary>
internal sealed class JoinedIds
{
    private readonly HashSet<string> _taken = [];
    private readonly Dictionary<string, int> _lastSuffix = [];
    private readonly Dictionary<(KmlFile File, string Id), string> _renamed = [];

    /// <summary>Chooses the ids of a document, without changing it.</summary>
    public void Claim(KmlFile file)
    {
        var ids = file.Tree.Descendants().Select(element => IdIndex.IdOf(element) ?? NameOfSchema(element)).OfType<string>().ToList();
        // A link that leads nowhere must not come to lead to another document's style.
        LinkSites.Rewrite(file.Tree.Root, site =>
        {
            if (site.Kind is LinkKind.Style or LinkKind.Schema && LinkedDefinitions.Split(site.Href) is ("", var id))
                ids.Add(Uri.UnescapeDataString(id));
            return null;
        });
        foreach (var id in ids.Distinct().Where(id => !_taken.Add(id)).ToList())
            _renamed[(file, id)] = Fresh(id);
    }

    /// <summary>The id itself if it is free, else the id with a number.</summary>
    public string Fresh(string id)
    {
        var fresh = id;
        while (!_taken.Add(fresh))
            fresh = FormattableString.Invariant($"{id}-{_lastSuffix[id] = _lastSuffix.GetValueOrDefault(id, 1) + 1}");
        return fresh;
    }

    /// <summary>What an id of a document, as a link spells it, becomes.</summary>
    public string Of(KmlFile file, string id) => _renamed.GetValueOrDefault((file, id)) ?? _renamed.GetValueOrDefault((file, Uri.UnescapeDataString(id))) ?? id;

    /// <summary>Gives a document's elements the ids that were chosen.</summary>
    public void Rename(KmlFile file)
    {
        foreach (var element in file.Tree.Descendants())
        {
            if ((IdIndex.IdOf(element) ?? NameOfSchema(element)) is not { } id || !_renamed.TryGetValue((file, id), out var fresh))
                continue;
            element.SetAttribute(IdIndex.IdAttribute(element)?.Name ?? new XmlName("id"), fresh);
            file.Findings.Add(LinkRules.IdRenamed.At(element.Location, $"The id {Quote.Of(id)} is taken by another document, so it becomes {Quote.Of(fresh)}."));
        }
    }

    private static string? NameOfSchema(Element element) => IdIndex.KindOf(element) == IdKind.Schema ? element.Attribute("name")?.Trim() : null;
}
