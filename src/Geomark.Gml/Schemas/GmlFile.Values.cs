using Geomark.Features;

namespace Geomark.Gml;

public sealed partial class GmlFile
{
    private ApplicationSchema? Schema { get; init; }

    /// <summary>
    /// A feature's properties other than its geometries, as they are now. Numbers, booleans and lists are typed if the file's
    /// application schema was at hand when it was loaded; all else is text.
    /// </summary>
    public PropertyMap PropertiesOf(AbstractFeature feature)
    {
        ArgumentNullException.ThrowIfNull(feature);
        Schema?.ReportMissingTo(Findings);
        var properties = feature.Element.Elements.Where(property => property.FirstElement is not { } value || Shapes.ViewOf(value) is null);
        return new XmlProperties(Findings).Map(properties, Schema?.ShapeOf(feature.Element.Name));
    }
}
