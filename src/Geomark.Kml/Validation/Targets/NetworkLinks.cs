using System.Runtime.CompilerServices;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Validation;

namespace Geomark.Kml.Validation;

/// <summary>
/// What network links load: those of an input, of the files that are validated with it, and of all documents that these lead to. They are
/// read when an update first asks.
/// </summary>
internal sealed class NetworkLinks
{
    // Each document is validated by itself, and would otherwise read all the others again.
    private static readonly ConditionalWeakTable<object, Lazy<NetworkLinks>> ByJob = [];

    private readonly HashSet<string> _addresses = [], _documents = [];

    private NetworkLinks(Action<NetworkLinks> read) => read(this);

    /// <summary>Whether one of them has the same address as a link in a document of the input.</summary>
    public static bool Load(string href, Resource from, ReadContext context)
    {
        bool IsIn(object job, Action<NetworkLinks> read) => ByJob.GetValue(job, _ => new(() => new(read))).Value._addresses.Contains(AddressOf(href, from));
        return IsIn(context, links => links.Add(context)) || (context.Options is ValidationOptions { AllInputs: { } inputs } options && IsIn(inputs, links => links.Add(inputs, options)));
    }

    private static string AddressOf(string href, Resource from) =>
        LinkResolver.Split(href).Document is var document && Addresses.Resolve(Addresses.Of(from), document) is { } address ? address.AbsoluteUri : document;

    private static void Try(Action read)
    {
        try
        {
            read();
        }
        catch (Exception fault) when (fault is GeomarkException or IOException or UnauthorizedAccessException)
        {
            // The validation of the document, or of the link to it, reports that it cannot be read.
        }
    }

    private void Add(IReadOnlyList<string> paths, ReadOptions options)
    {
        foreach (var path in paths)
        {
            Try(() =>
            {
                // A pipe has no length, and can be read only by its own validation.
                if (new FileInfo(LocalPath.Real(Path.GetFullPath(path))) is not { Exists: true, Length: > 0 })
                    return;
                using var job = ReadContext.Open(path, null, options);
                Add(job);
            });
        }
    }

    private void Add(ReadContext job)
    {
        var left = new Queue<Resource>(job.Access.AsArchive(job.Input)?.Entries.Where(KmzArchive.IsKml) ?? [job.Input]);
        for (var count = 0; count < job.Limits.Links && left.TryDequeue(out var document); count++)
        {
            if (_documents.Add(document.Key))
                Try(() => Scan(document, job, left));
        }
    }

    private void Scan(Resource document, ReadContext job, Queue<Resource> left)
    {
        using var reader = job.PeekXml(document);
        if (!KmlReader.IsKml(reader.ReadRoot()))
            return;
        // A link that an update has yet to create has loaded nothing.
        while (reader.ReadNext(name => name.LocalName is "NetworkLink" or "Update") is { } element)
        {
            reader.ReadContent(element);
            if (KmlVocabulary.Instance.View(element) is not NetworkLink { Link.Href: { } href } || !_addresses.Add(AddressOf(href, document)) || _addresses.Count > job.Limits.Links)
                continue;
            Try(() =>
            {
                if (KmzArchive.Follow(job, document, LinkResolver.Split(href).Document).Resource is { } linked)
                    left.Enqueue(linked);
            });
        }
    }
}
