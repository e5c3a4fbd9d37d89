using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>What an OWS Context and its annotations must have, in Atom and in GeoJSON (OGC 14-002, requirement 6).</summary>
internal static class ContextChecks
{
    public static IEnumerable<(Location Where, string Fault)> FaultsOf(AtomStore store)
    {
        var root = store.Tree.Root;
        foreach (var owner in store.Entries.Prepend(root).Distinct())
        {
            foreach (var name in ((string[])["id", "title", "updated"]).Where(name => owner.Children(name).Count(child => child.Name.Namespace == AtomStore.Namespace) != 1))
                yield return (owner.Location, $"{owner} must have exactly one <{name}>. Correct it.");
            if (owner.Child("updated") is { } updated && !IsTime(updated.Text.Trim()))
                yield return (updated.Location, $"{Quote.Of(updated.Text)} is not a time as Atom has it. Write one such as 2014-05-22T12:00:00Z.");
            if (owner.Name.LocalName == "entry" && owner.Child("author") is null && root.Child("author") is null)
                yield return (owner.Location, "Neither this entry nor its feed has an <author>. Add one.");
        }
        if (root.Name.LocalName == "feed" && !AtomStore.LinksOf(root, "profile").Any(link => link.Attribute("href")!.Contains("/spec/owc", StringComparison.Ordinal))
            && !root.Children("category").Any(category => category.Attribute("term")?.Contains("/spec/owc", StringComparison.Ordinal) == true))
        {
            yield return (root.Location, $"The feed does not say that it is an OWS Context. Add <link rel=\"profile\" href=\"{AtomStore.Profile}\"/>.");
        }
        foreach (var entry in store.Nodes)
        {
            if (entry.Child("content") is null)
                yield return (entry.Location, "The annotation has no <content> for its text. Add one.");
            foreach (var link in AtomStore.LinksOf(entry, "enclosure").Take(1).Where(link => link.Attribute("type")?.StartsWith("image/", StringComparison.Ordinal) != true))
                yield return (link.Location, "The enclosure of an annotation is its image, so its type must be one such as image/png. Correct it.");
            foreach (var category in entry.Children("category").Where(category => category.Attribute("scheme") == ContextEntry.Scheme && category.Attribute("term") != "annotation"))
                yield return (category.Location, "The term of this category must be 'annotation'. Correct it.");
        }
    }

    public static IEnumerable<(Location Where, string Fault)> FaultsOf(OwcJsonStore store)
    {
        var root = store.File.Root;
        // Plain features are GeoJSON and no more.
        if (store.Nodes.Any() && store.Nodes.All(OwcJsonStore.IsPlain))
            yield break;
        foreach (var owner in root.Member("features").Items.Prepend(root))
        {
            var (properties, where) = (owner.Member("properties"), store.File.LocationOf(owner.Map));
            if ((owner.Member("id").Text ?? properties.Member("id").Text) is null)
                yield return (where, "This lacks an \"id\". Give it an IRI.");
            if (properties.Member("title").AsString is null)
                yield return (where, "This lacks a \"title\" among its properties. Add one.");
            if (!IsTime(properties.Member("updated").AsString))
                yield return (where, "This lacks a time such as 2014-05-22T12:00:00Z in the property \"updated\". Add one.");
        }
        if (!OwcJsonStore.LinksOf(root.Member("properties"), "profile").Any())
            yield return (store.File.LocationOf(root.Map), $"The collection does not say that it is an OWS Context. Add a link to the profile {OwcJsonStore.Profile}.");
    }

    // The OGC's own examples leave out the time zone.
    private static bool IsTime(string? text) => ContextEntry.IsTimestamp(text) || ContextEntry.IsTimestamp(text + "Z");
}
