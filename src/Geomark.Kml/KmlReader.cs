using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Reads KML 2.0 to 2.3, with Google's extensions, and KMZ.</summary>
public sealed class KmlReader : FeatureReader
{
    private readonly Resource _resource;
    private readonly LinkFollower? _follower;

    /// <param name="context">The job.</param>
    /// <param name="resource">KML or KMZ.</param>
    /// <param name="follower">One that other readers of the same archive use too, so that no document is read twice.</param>
    internal KmlReader(ReadContext context, Resource resource, LinkFollower? follower = null)
        : base(context)
    {
        (_resource, _follower) = (resource, follower);
        Format = context.Access.AsArchive(resource) is null ? "KML" : "KMZ";
    }

    /// <summary>Opens a KML or KMZ file.</summary>
    public static FeatureReader Open(string path, ReadOptions? options = null) =>
        ReadContext.Start(path, null, options, context => new KmlReader(context, context.Input));

    /// <summary>Whether a root element is KML's: in one of its namespaces, or with no namespace but one of its names.</summary>
    internal static bool IsKml(Element root) => root.Name.In(KmlVocabulary.Instance) is { Family.Prefix: "kml" or "gx" } symbol
        && (root.Name.Namespace.Length > 0 || symbol.Descriptor is not null);

    /// <summary>Copies the file node for node, in another version if one is given, and counts its placemarks and overlays.</summary>
    internal long CopyTo(Stream target, bool asKmz, KmlVersion? version) => new KmlCopier(Context, _resource, version).CopyTo(target, asKmz);

    /// <summary>The file itself, or the main document of the archive that it is.</summary>
    /// <exception cref="GeomarkException">That is not KML.</exception>
    internal static Resource MainDocument(ReadContext context, Resource resource, Archive? archive)
    {
        var main = archive is null ? resource : KmzArchive.MainDocument(archive)
            ?? throw ResourceRules.UnknownFormat.Refuse(resource.Location, "The archive holds no .kml file. A KMZ needs one, usually doc.kml.");
        if (ContentSniffer.SyntaxOf(main) != Syntax.Xml)
            throw ResourceRules.UnknownFormat.Refuse(main.Location, "This is not XML, so it is not KML. Name a KML or KMZ file, or convert this one first.");
        var root = context.PeekRoot(main);
        return IsKml(root) ? main
            : throw ResourceRules.UnknownFormat.Refuse(root.Location, $"This is XML, but its root {root} is not in a KML namespace. Start it with <kml xmlns=\"{KmlVersions.Namespace}\">, or, if it is GML, convert it to KML first.");
    }

    private protected override IEnumerable<Feature> Read()
    {
        var archive = Context.Access.AsArchive(_resource);
        var main = MainDocument(Context, _resource, archive);
        Version = VersionOf(Context.PeekRoot(main));
        if (Context.Options.SourceCrs is not null || Context.Options.AxisOrder != AxisOrder.Auto)
            Findings.Add(FeatureRules.SourceCrsIgnored.At(main.Location, "KML is always longitude and latitude on WGS 84, so --source-crs and --axis-order do not apply."));

        var follower = _follower ?? new LinkFollower(Context);
        foreach (var feature in follower.Read(main, default, Properties))
            yield return feature;
        foreach (var entry in archive?.Entries.Where(entry => KmzArchive.IsKml(entry) && !follower.HasUsed(entry)) ?? [])
            Findings.Add(ResourceRules.EntrySkipped.At(entry.Location, $"No link leads here from {main.EntryPath}, so it is not converted. Unpack it and convert it by itself."));
    }

    // KML 2.3 keeps the namespace of 2.2, and says so in an attribute (KML 2.3, 7.1).
    private static string? VersionOf(Element root) =>
        (KmlVocabulary.Instance.View(root) as KmlRoot)?.Version?.Trim() is { Length: >= 3 } version ? version[..3]
        : root.Name.Namespace is [.., '/', _, '.', _] ? root.Name.Namespace[^3..]
        : null;
}
