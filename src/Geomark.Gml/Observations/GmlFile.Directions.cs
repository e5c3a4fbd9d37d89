namespace Geomark.Gml;

public sealed partial class GmlFile
{
    /// <summary>The direction that a property gives in any form; null if it is only words that name none.</summary>
    /// <exception cref="GeomarkException">An angle has no known unit.</exception>
    public Direction? DirectionOf(DirectionProperty property)
    {
        ArgumentNullException.ThrowIfNull(property);
        return Direction.In(property.Element, new(Follow), ContextOf(property.Element).Name is { } name && Crs.SrsName.Parse(name).Crs.IsNorthFirst);
    }
}
