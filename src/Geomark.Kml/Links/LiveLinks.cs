using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Keeps what each network link of a file last gave, and fetches it again when its session says so (KML 2.3, 13.1 to 13.4).</summary>
internal sealed class LiveLinks(KmlFile main, LinkView view, CancellationToken cancellation) : IDisposable
{
    private readonly Dictionary<(Uri From, string Link), Held> _links = [];
    private readonly HashSet<Held> _reached = [];
    private readonly Dictionary<string, Held> _newest = [];
    private bool _isRefreshing;

    /// <summary>When the first link is due; null if none will be.</summary>
    public DateTimeOffset? NextFetch => _links.Values.Min(held => held.Session.NextFetch);

    /// <summary>Fetches the links that are due, and applies their updates to the documents that are kept, in which those add up.</summary>
    public void Refresh()
    {
        _reached.Clear();
        _isRefreshing = true;
        using var context = main.OpenLinks(out var source, cancellation);
        // Flattening reports on the same links.
        var documents = new LinkedDocuments(context.ReportingTo(new FindingLog()), view, main, source, this);
        documents.Files.Skip(1).ToList().ForEach(file => Flattener.ApplyUpdate(file, documents, main.Findings));
        _isRefreshing = false;
        Forget((_, held) => !_reached.Contains(held));
    }

    /// <summary>As <see cref="KmlFile.Follow"/> does. Outside <see cref="Refresh"/> it gives copies, which flattening may take apart.</summary>
    public (KmlFile? File, string Refusal) Follow(Link link, Resource from, Dictionary<string, KmlFile> loaded)
    {
        var key = (Addresses.Of(from), link.ToXml());
        if (!_links.TryGetValue(key, out var held))
        {
            if (_links.Count >= main.Options.Limits.Links)
                throw Limits.Exceeded("links", link.Element.Location, $"There are over {main.Options.Limits.Links} links to keep alive");
            held = _links[key] = new(new(new Link(link.Element.Clone()), key.Item1));
            // There is no camera here, and flattening follows every link.
            held.Session.RefreshRequested(DateTimeOffset.MinValue);
        }
        if (_reached.Add(held) && held.Session.NextFetch <= DateTimeOffset.UtcNow)
            Fetch(held, link, from);
        if (held.File is not { Source.Key: var document } file)
            return (null, held.Refusal);
        // Two links to one document may refresh at different times.
        file = _newest.GetValueOrDefault(document)?.File ?? file;
        return (loaded.GetValueOrDefault(document) ?? (loaded[document] = _isRefreshing ? file : file.Copy()), "");
    }

    public void Dispose()
    {
        foreach (var held in _links.Values)
            held.Job?.Dispose();
    }

    // A job downloads each address once, so every fetch has its own. That stays open for the other entries of a KMZ.
    private void Fetch(Held held, Link link, Resource from)
    {
        var (href, spare) = (held.Session.Request(view), (ReadContext?)main.OpenLinks(out _, cancellation));
        try
        {
            (var file, held.Refusal) = KmlFile.Follow(spare!, from, href, []);
            if (file is not null)
            {
                Retire(held);
                (held.File, held.Job, spare, _newest[file.Source!.Key]) = (file, spare, held.Job, held);
            }
            else if (held.File is not null)
            {
                main.Findings.Add(ResourceRules.LinkNotFollowed.At(link.Element.Location, $"The link {Quote.Of(href)} keeps what it gave before: {held.Refusal}."));
            }
        }
        finally
        {
            spare?.Dispose();
        }
        if (held is { File: { Source: { } source } last, Job: { } job })
            held.Session.Fetched(DateTimeOffset.UtcNow, Flattener.ControlOf(last), job.Access.FreshnessOf(source));
        else
            held.Session.Fetched(DateTimeOffset.UtcNow);
    }

    /// <summary>Gives up what a link gave. The links in that begin again, as they do in a document that is opened anew.</summary>
    private void Retire(Held held)
    {
        if (held.File?.Source is not { } source || _newest.GetValueOrDefault(source.Key) != held)
            return;
        _newest.Remove(source.Key);
        var address = Addresses.Of(source);
        Forget((from, other) => from == address && other != held);
    }

    private void Forget(Func<Uri, Held, bool> isGone)
    {
        foreach (var (key, gone) in _links.Where(link => isGone(link.Key.From, link.Value)).ToList())
        {
            _links.Remove(key);
            Retire(gone);
            gone.Job?.Dispose();
        }
    }

    private sealed class Held(LinkSession session)
    {
        public LinkSession Session => session;

        public KmlFile? File { get; set; }

        public ReadContext? Job { get; set; }

        public string Refusal { get; set; } = "";
    }
}
