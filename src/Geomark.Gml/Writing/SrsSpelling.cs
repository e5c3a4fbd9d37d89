using Geomark.Crs;

namespace Geomark.Gml;

/// <summary>An <c>srsName</c> that leaves no doubt about the axis order, and that order.</summary>
internal readonly record struct SrsSpelling(string? Name, bool IsNorthFirst)
{
    /// <param name="crs">Null if the source names none.</param>
    /// <param name="version">GML 2 has a spelling of its own, which is always east first.</param>
    /// <param name="wasSwapped">Whether the user had the axes swapped on reading, which is undone where the CRS is not known.</param>
    public static SrsSpelling Of(CoordinateReferenceSystem? crs, GmlVersion version, bool wasSwapped)
    {
        if (crs is not { IsKnown: true, Code: { } code })
            return new(crs?.Name, crs is not null && wasSwapped);
        // OGC 07-092r3, 7.5.
        if (crs.Name.Contains('+', StringComparison.Ordinal) && crs.Vertical is { Code: var heights })
            return new($"urn:ogc:def:crs,crs:{code.Authority}::{code.Code},crs:{heights.Authority}::{heights.Code}", crs.IsNorthFirst);
        return version == GmlVersion.Gml2 && code.EpsgNumber is not null
            ? new($"http://www.opengis.net/gml/srs/epsg.xml#{code.Code}", IsNorthFirst: false)
            : new($"urn:ogc:def:crs:{code.Authority}::{code.Code}", crs.IsNorthFirst);
    }
}
