namespace Geomark.Kml;

public sealed partial class KmlFile
{
    /// <summary>The view of the feature with this id or name. With null, that of the <c>NetworkLinkControl</c>, or else of the first feature that has one.</summary>
    /// <exception cref="GeomarkException">There is none.</exception>
    public AbstractView FindView(string? name = null) =>
        (name is null ? (Root as KmlRoot)?.NetworkLinkControl?.View : null)
        ?? Named([.. KmlInheritance.Walk(this).Select(each => each.Feature).Where(feature => feature.View is not null)], name)?.View
        ?? throw KmlRules.NotFound.Refuse(new(Tree.File), $"No feature{(name is null ? "" : $" with the id or name {Quote.Of(name)}")} has a <Camera> or <LookAt>. Give a view with --camera or --look-at.");
}
