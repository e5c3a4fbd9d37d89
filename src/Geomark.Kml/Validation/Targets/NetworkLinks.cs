using System.Runtime.CompilerServices;
using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml.Validation;

/// <summary>What the network links of an input load, in any of its documents. They are read when an update first asks.</summary>
internal static class NetworkLinks
{
    // Each document of a KMZ is validated by itself, and would otherwise read all the others again.
    private static readonly ConditionalWeakTable<ReadContext, HashSet<string>> AddressesByJob = [];

    /// <summary>Whether one of them has the same address as a link in a document of the input.</summary>
    public static bool Load(string href, Resource from, ReadContext context) => AddressesByJob.GetValue(context, Read).Contains(AddressOf(href, from));

    private static string AddressOf(string href, Resource from) =>
        LinkResolver.Split(href).Document is var document && Addresses.Resolve(Addresses.Of(from), document) is { } address ? address.AbsoluteUri : document;

    private static HashSet<string> Read(ReadContext context)
    {
        var addresses = new HashSet<string>();
        foreach (var document in context.Access.AsArchive(context.Input)?.Entries.Where(KmzArchive.IsKml) ?? [context.Input])
        {
            try
            {
                using var reader = context.PeekXml(document);
                reader.ReadRoot();
                // A link that an update has yet to create has loaded nothing.
                while (reader.ReadNext(name => name.LocalName is "NetworkLink" or "Update") is { } element)
                {
                    reader.ReadContent(element);
                    if (KmlVocabulary.Instance.View(element) is NetworkLink { Link.Href: { } href })
                        addresses.Add(AddressOf(href, document));
                }
            }
            catch (GeomarkException)
            {
                // The document's own validation reports that it cannot be read.
            }
        }
        return addresses;
    }
}
