namespace Geomark.Crs.Operations;

/// <summary>
/// Converts in place between a CRS's coordinates, in GIS order, and degrees of longitude from Greenwich and of latitude
/// on the same datum. A position that has no counterpart becomes NaN.
/// </summary>
internal abstract class CoordinateConversion
{
    public abstract void ToGeographic(Span<double> ordinates, int dimension);

    public abstract void FromGeographic(Span<double> ordinates, int dimension);
}
