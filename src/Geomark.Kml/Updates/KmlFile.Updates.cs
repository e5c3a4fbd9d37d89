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
}
