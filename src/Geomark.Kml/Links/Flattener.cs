using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Joins the documents behind a file's network links into that file.</summary>
internal sealed class Flattener(KmlFile main, ReadContext context, string? destination)
{
    private static readonly Vocabulary Kml = KmlVocabulary.Instance;

    /// <summary>Whether the links are kept alive, so that how they refresh is not lost.</summary>
    public bool IsLive { get; init; }

    public void Flatten(LinkedDocuments documents)
    {
        var linked = documents.Files.Skip(1).ToList();
        linked.ForEach(file => ApplyControl(file, documents));

        var ids = new JoinedIds();
        // A lone document's ids can meet others only when styles come from its archive.
        if (linked.Count > 0 || main.Source?.Archive is not null)
            documents.Files.ForEach(ids.Claim);
        var mover = new LinkMover(main, context, documents, ids, destination);
        documents.Files.ForEach(mover.Rewrite);
        var imported = mover.ImportDefinitions();
        linked.ForEach(ids.Rename);

        // Inner links come first, so that each document is whole when it joins its parent.
        foreach (var link in Enumerable.Reverse(documents.Links))
            Inline(link);
        AddDefinitions(imported);
        foreach (var path in mover.JoinedEntries())
            main.Entries.Remove(path);
    }

    public static NetworkLinkControl? ControlOf(KmlFile file) => (Kml.View(file.Tree.Root) as KmlRoot)?.NetworkLinkControl;

    /// <summary>Applies the update that a linked document has, and takes it out.</summary>
    public static void ApplyUpdate(KmlFile file, LinkedDocuments documents, FindingLog findings)
    {
        if (ControlOf(file)?.Update is not { } update)
            return;
        try
        {
            var target = documents.At(Addresses.Resolve(file.Address, update.TargetHref ?? ""))
                ?? throw UpdateRules.Target.Refuse(update.Element.Location, $"No link has loaded {Quote.Of(update.TargetHref)}. Correct the <targetHref>.");
            target.Apply(update);
        }
        catch (GeomarkException fault)
        {
            findings.Add(UpdateRules.Ignored.At(fault.Finding.Location, $"The linked <Update> is not applied. {fault.Finding.Message}"));
        }
        update.Remove();
    }

    private void ApplyControl(KmlFile file, LinkedDocuments documents)
    {
        bool IsUsed(string name) => name is "Update" or "linkName" or "linkDescription" or "linkSnippet" || (IsLive && name is "minRefreshPeriod" or "maxSessionLength" or "cookie" or "expires");
        foreach (var unused in ControlOf(file)?.Element.Elements.Where(child => !IsUsed(child.Name.LocalName)) ?? [])
            main.Findings.Add(LinkRules.Snapshot.At(unused.Location, $"{unused} steers a link that is now a folder, and is left out."));
        ApplyUpdate(file, documents, main.Findings);
    }

    private void Inline(FollowedLink followed)
    {
        var (link, file, isRepeat) = followed;
        var folder = link.Element;
        if (!IsLive && link.Link is { } address && LinkQuery.Refreshes(address))
            main.Findings.Add(LinkRules.Snapshot.At(folder.Location, $"The link {Quote.Of(address.Href)} refreshes; the file holds what it gave this once."));
        if (ControlOf(file) is { } control)
            LinkSession.Relabel(link, control);
        foreach (var own in folder.Elements.Where(child => link.Descriptor.MemberOf(child)?.Property is nameof(link.Link) or nameof(link.FlyToView) or nameof(link.RefreshVisibility)))
            folder.RemoveInLayout(own);
        folder.Name = folder.Name.WithLocalName(nameof(Folder));
        if (isRepeat)
            return;

        var root = file.Tree.Root;
        IEnumerable<Element> content = Kml.View(root) is KmlRoot ? root.Elements.Where(child => Kml.View(child) is not NetworkLinkControl) : [root];
        foreach (var element in content.ToList())
        {
            Fit(element, file.Version);
            element.Parent!.Remove(element);
            folder.InsertInLayout(element, before: null);
        }
    }

    /// <summary>Puts an element in the main document's version and namespace.</summary>
    private void Fit(Element element, KmlVersion version)
    {
        if (version != main.Version)
            new VersionConverter(main.Version, main.Findings).Convert(element);
        foreach (var each in element.Descendants().Prepend(element))
            Kml.Adopt(each, main.Tree.Root.Name);
    }

    // Only a Document may hold shared styles (KML 2.3, 6.4).
    private void AddDefinitions(List<(Element Definition, KmlVersion Version)> definitions)
    {
        if (definitions.Count == 0 || main.Feature is not { } feature)
            return;
        if (feature is not Document document)
        {
            var parent = feature.Element.Parent!;
            document = new Document(new Element(main.Tree.Root.Name.WithLocalName(nameof(Document))));
            parent.Insert(document.Element, feature.Element);
            parent.Remove(feature.Element);
            document.Element.Add(feature.Element);
        }
        var (afterStyles, afterSchemas) = (KmlVocabulary.AbstractFeature_StyleSelectors.FirstLater(document), KmlVocabulary.Document_Schemas.FirstLater(document));
        foreach (var (definition, version) in definitions.OrderBy(each => IdIndex.KindOf(each.Definition)))
        {
            Fit(definition, version);
            document.Element.InsertInLayout(definition, IdIndex.KindOf(definition) == IdKind.Style ? afterStyles : afterSchemas);
        }
    }
}
