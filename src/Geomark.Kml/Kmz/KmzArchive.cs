using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Finds the KML in a KMZ archive (KML 2.3, Annex C).</summary>
internal static class KmzArchive
{
    public static bool IsKml(Resource entry) => entry.EntryPath.EndsWith(".kml", StringComparison.OrdinalIgnoreCase);

    /// <summary>The first KML file at the top level (C.1). Real archives that have none there mean their first one.</summary>
    public static Resource? MainDocument(Archive archive) =>
        archive.Entries.FirstOrDefault(entry => IsKml(entry) && !entry.EntryPath.Contains('/', StringComparison.Ordinal))
        ?? archive.Entries.FirstOrDefault(IsKml);

    /// <summary>The KML document that a link leads to, which may be the main one of an archive.</summary>
    public static LinkTarget Follow(ReadContext context, Resource from, string href)
    {
        var target = context.Links.Resolve(from, href);
        if (target.Resource is not { } resource)
            return target;
        resource = Gzip.Unwrap(resource, context.Limits);
        var document = context.Access.AsArchive(resource) is { } archive ? MainDocument(archive) : resource;
        return document is not null && ContentSniffer.SyntaxOf(document) == Syntax.Xml && !ContentSniffer.IsHtml(document) && KmlReader.IsKml(context.PeekRoot(document))
            ? new LinkTarget(document)
            : LinkTarget.Refused("it is not KML or KMZ");
    }
}
