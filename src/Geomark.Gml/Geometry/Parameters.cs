using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Units;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Reads the numbers, vectors and measures that curves have besides their positions.</summary>
/// <param name="owner">The curve.</param>
/// <param name="crs">The CRS of its positions.</param>
/// <param name="isNorthFirst">Whether the source has latitude or northing first.</param>
/// <param name="findings">Where assumptions are reported.</param>
/// <param name="units">Knows the units that the file defines.</param>
internal readonly struct Parameters(Element owner, CoordinateReferenceSystem? crs, bool isNorthFirst, FindingLog findings, UnitReader? units = null)
{
    // Far beyond any real coordinate, and small enough that no product overflows.
    private const double Largest = 1e15;

    public Element Owner => owner;

    public bool IsNorthFirst => isNorthFirst;

    public FindingLog Findings => findings;

    public double Number(double? value, string name) =>
        value is { } number && Math.Abs(number) < Largest ? number : throw new GeometryException(owner, $"{owner} needs a number as its {name}");

    public PositionList InRange(PositionList positions)
    {
        foreach (var ordinate in positions.Ordinates)
        {
            if (!(Math.Abs(ordinate) < Largest))
                throw new GeometryException(owner, $"a position of {owner} is out of range");
        }
        return positions;
    }

    /// <summary>A vector with longitude or easting first.</summary>
    public Vector3D Vector(Vector? source, string name)
    {
        if (source?.Values is not { Count: 2 or 3 } values)
            throw new GeometryException(source?.Element ?? owner, $"{owner} needs two or three numbers as its {name}");
        return new(Number(values[isNorthFirst ? 1 : 0], name), Number(values[isNorthFirst ? 0 : 1], name), values.Count == 3 ? Number(values[2], name) : 0);
    }

    /// <summary>A length in metres, or in the unit of a CRS that is not known.</summary>
    public double Metres(Measure? source, string name)
    {
        var (length, unit) = (Number(source?.Value, name), source!.Uom);
        if ((Defined(source, Unit.Metre) ?? UnitSymbols.MetresPer(unit)) is { } metres)
            return length * metres;
        if (crs is { IsGeographic: true })
        {
            return UnitSymbols.DegreesPer(unit) is { } degrees
                ? double.DegreesToRadians(length * degrees) * crs.Ellipsoid.RectifyingRadius
                : throw new GeometryException(source.Element, $"the {name} has the unit {Quote.Of(unit)}, which is not known; use m, km, [nmi_i] or [ft_i]");
        }
        findings.Add(GmlRules.Unit.At(source.Element.Location, $"The unit {Quote.Of(unit)} is not a known length; the {name} was read in the unit of the CRS. Use m, km, [nmi_i] or [ft_i]."));
        return length * (crs?.MetresPerUnit ?? 1);
    }

    public double? Degrees(Measure? angle)
    {
        if (angle?.Value is not { } value)
            return null;
        if ((Defined(angle, Unit.Degree) ?? UnitSymbols.DegreesPer(angle.Uom)) is { } degrees)
            return value * degrees;
        findings.Add(GmlRules.Unit.At(angle.Element.Location, $"The unit {Quote.Of(angle.Uom)} is not a known angle; it was read as degrees. Use deg, rad or gon."));
        return value;
    }

    /// <summary>Makes a geometry, whose constructor says what is wrong with its parameters.</summary>
    public T Make<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException fault)
        {
            throw new GeometryException(owner, char.ToLowerInvariant(fault.Message[0]) + fault.Message[1..].TrimEnd('.'));
        }
    }

    /// <summary>The size of a measure's unit, if the file defines that.</summary>
    private double? Defined(Measure measure, Unit like)
    {
        try
        {
            return units?.Defined(measure.Uom, measure.Element)?.FactorTo(like);
        }
        catch (GeomarkException refusal) when (refusal.IsOfDefinition())
        {
            throw new GeometryException(measure.Element, $"its unit {Quote.Of(measure.Uom)} is faulty ({refusal.Finding.Message.TrimEnd('.')})");
        }
    }
}
