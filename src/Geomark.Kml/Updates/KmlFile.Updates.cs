namespace Geomark.Kml;

public sealed partial class KmlFile
{
    /// <summary>The elements by id, which stays right through edits.</summary>
    internal IdIndex Ids => field ??= new IdIndex(Tree);

    /// <summary>
    /// Carries out an update's <c>Create</c>, <c>Change</c> and <c>Delete</c> in their order (KML 2.3, 13.5 to 13.8), whatever
    /// its <c>targetHref</c> says. The update itself is not changed, and may be one of this file's own.
    /// </summary>
    /// <exception cref="GeomarkException">One operation cannot be carried out. The file is then as it was.</exception>
    public void Apply(Update update)
    {
        ArgumentNullException.ThrowIfNull(update);
        new Updater(this).Apply(update);
    }

    /// <summary>
    /// Applies the update that another file holds, as its root or in its <c>NetworkLinkControl</c>. A <c>targetHref</c> that
    /// names a different file from this one is reported to <see cref="Findings"/>.
    /// </summary>
    /// <exception cref="GeomarkException">There is no update, or one operation cannot be carried out. The file is then as it was.</exception>
    public void ApplyUpdates(KmlFile source)
    {
        ArgumentNullException.ThrowIfNull(source);
        var updates = source.Descendants<Update>().Where(update => !update.Ancestors<AbstractFeature>().Any()).ToArray();
        if (updates.Length == 0)
            throw UpdateRules.Content.Refuse(source.Tree.Root.Location, "The file holds no <Update>. Put one in <NetworkLinkControl>, and name the file to update first.");
        var names = new[] { Source?.Address?.Segments[^1], Address.Segments[^1] };
        foreach (var update in updates.Where(update => Source?.Address is not null && !string.IsNullOrWhiteSpace(update.TargetHref)))
        {
            if (!names.Contains(Addresses.Resolve(Address, update.TargetHref!)?.Segments.LastOrDefault()))
                Findings.Add(UpdateRules.Assumed.At(update.Element.Location, $"The update is meant for {Quote.Of(update.TargetHref!.Trim())}, and is applied to {Tree.File} all the same."));
        }
        new Updater(this).Apply(updates);
    }
}
