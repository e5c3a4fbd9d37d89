using Geomark.Geometries;
using Geomark.Resources;

namespace Geomark.Kml;

public sealed partial class KmlFile
{
    /// <summary>
    /// The faces of a placed model, from the COLLADA file that it links to: polygons in WGS 84 with heights above the geoid. What they lack of
    /// that file is reported to <see cref="Findings"/>.
    /// </summary>
    /// <exception cref="GeomarkException">The file cannot be reached, is faulty or not COLLADA, or passes a limit.</exception>
    public Geometry FacesOf(ModelPlacement placement, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(placement);
        using var context = OpenLinks(out var document, cancellation);
        return new ModelReader(context, href => Resolve(context, document, href)).MeshOf(placement, out var problem) is { } mesh ? placement.FacesOf(mesh)
            : throw ResourceRules.LinkNotFollowed.Refuse(placement.Model.Element.Location, $"The model {Quote.Of(placement.Model.Link?.Href?.Trim())} gives no faces: {problem}.");
    }
}
