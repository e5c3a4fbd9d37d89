using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Finds the styles and schemas that a loaded file links to, in itself or in other files, which it reads once.</summary>
internal sealed class LinkedDefinitions(KmlFile file)
{
    private readonly Dictionary<(KmlFile From, string Href), (KmlFile? File, string Refusal)> _links = [];
    private readonly Dictionary<string, KmlFile> _files = [];

    // Features may be styled from several threads, and both the index and the files are filled on demand.
    private readonly Lock _gate = new();

    /// <summary>The two parts of a <c>styleUrl</c> or <c>schemaUrl</c>. Many producers leave out the <c>#</c>.</summary>
    public static (string Document, string Id) Split(string url) => url.Contains('#', StringComparison.Ordinal) ? LinkResolver.Split(url) : ("", url.Trim());

    public static Element? Find(IdKind kind, string id, KmlFile owner, Location from = default) =>
        owner.Ids.Find(kind, id, from) ?? owner.Ids.Find(kind, Uri.UnescapeDataString(id), from);

    public Element? Find(IdKind kind, string url, KmlFile from, Location location, out KmlFile owner, out string problem)
    {
        var (href, id) = Split(url);
        lock (_gate)
        {
            if (href.Length > 0 && !_links.ContainsKey((from, href)))
                Load(from, href);
            var (found, refusal) = href.Length == 0 ? (from, "") : _links[(from, href)];
            (owner, problem) = (found ?? from, found is null ? refusal : "nothing has that id. Correct the link, or add what it names");
            return found is null ? null : Find(kind, id, found, found == from ? location : default);
        }
    }

    // What a file's styles link to is read along with it, while the archive that it may be in is still open.
    private void Load(KmlFile start, string startHref)
    {
        using var context = file.OpenLinks(out var main);
        _files[main.Key] = file;
        var pending = new Queue<(KmlFile From, string Href)>([(start, startHref)]);
        while (pending.TryDequeue(out var link))
        {
            if (_links.ContainsKey(link))
                continue;
            var known = _files.Count;
            var (other, _) = _links[link] = KmlFile.Follow(context, link.From.Source ?? main, link.Href, _files);
            if (_files.Count == known)
                continue;
            foreach (var url in other!.Tree.Descendants().Where(IsLinkOfStyle))
            {
                if (Split(url.Text).Document is { Length: > 0 } href)
                    pending.Enqueue((other, href));
            }
        }
    }

    private static bool IsLinkOfStyle(Element element) => KmlVocabulary.Pair_StyleUrl.Matches(element)
        && element.Parent is Element parent && KmlVocabulary.Instance.View(parent) is not AbstractFeature;
}
