using Geomark.Crs;
using Geomark.Crs.Epsg;
using Geomark.Crs.Operations;
using Geomark.Crs.Projections;

namespace Geomark.CrsText;

/// <summary>Finds the CRS that a description without a code means. A name alone is never trusted, as people edit the numbers and keep it.</summary>
internal static class CrsIdentifier
{
    private const double SameMetres = 0.005;
    private const double SameDegrees = 5e-8;

    /// <summary>The EPSG CRS that puts positions in the same places, else one of its own; null if the engine lacks its method.</summary>
    public static CoordinateReferenceSystem? Identify(CrsDescription description, string text)
    {
        if (description is { Kind: CrsKind.Projected, Projection: null })
            return null;
        var named = EpsgDescriptions.SystemsCalled(description.Name.Name).Select(EpsgTable.Embedded.Find).OfType<HorizontalCrs>()
            .Where(crs => description.Datum.Name.Code is not { } datum || crs.Georeference!.Datum == datum || (IsWgs84(crs) && IsWgs84(EpsgTable.Embedded.FirstOn(datum))));
        var own = Conversion(description);
        var onDatum = description.Datum.Name.Code is { } code ? EpsgDescriptions.SystemsOn(code).Select(EpsgTable.Embedded.Find).OfType<HorizontalCrs>() : [];
        return named.Concat(onDatum).FirstOrDefault(crs => IsSame(crs, description, own)) is { } found ? CrsRegistry.Find(found.Code) : new(Build(description, own, text));
    }

    private static CoordinateConversion Conversion(CrsDescription crs) => crs.Kind switch
    {
        CrsKind.Geographic => new GeographicConversion(crs.Unit, crs.Datum.Meridian),
        CrsKind.Geocentric => new GeocentricConversion(crs.Datum.Ellipsoid, crs.Datum.Meridian),
        _ => ProjectionMethods.Create(crs.Projection!, new(crs.Axes, crs.Unit, crs.Datum.Meridian)),
    };

    // EPSG has moved national grids from ETRS89 to their countries' realisations of it, and older files name the first.
    private static bool IsWgs84(HorizontalCrs? crs) => crs?.Georeference?.Shifts is [{ Helmert: null, Accuracy: <= 1 }, ..];

    // Comparing what they do is proof against the many ways to write one projection.
    private static bool IsSame(HorizontalCrs crs, CrsDescription description, CoordinateConversion own)
    {
        if (crs.Kind != description.Kind || crs.Axes.Length != description.Axes.Length || !crs.Ellipsoid.IsLike(description.Datum.Ellipsoid))
            return false;
        var area = crs.Area ?? GeographicBounds.World;
        double[] theirs = [.. new[] { (0.5, 0.5), (0.2, 0.8), (0.9, 0.3) }.SelectMany(at => new[] { Geodesy.Angle.Wrap(area.West + (at.Item1 * area.Width)), double.Lerp(area.South, area.North, at.Item2), 0 })];
        double[] ours = [.. theirs];
        crs.Georeference!.Conversion.FromGeographic(theirs, 3);
        own.FromGeographic(ours, 3);
        return theirs.Zip(ours).All(pair => Math.Abs(pair.First - pair.Second) <= (crs.Kind == CrsKind.Geographic ? SameDegrees : SameMetres / crs.Unit));
    }

    private static HorizontalCrs Build(CrsDescription crs, CoordinateConversion conversion, string text)
    {
        var (datum, name) = (crs.Datum, crs.Name.Name);
        var known = datum.Name.Code is { } code && EpsgTable.Embedded.FirstOn(code) is { } first && first.Ellipsoid.IsLike(datum.Ellipsoid) ? first.Georeference : null;
        return new(new(CrsCode.WellKnownText, name), name, null)
        {
            Kind = crs.Kind,
            Axes = crs.Axes,
            Unit = crs.Unit,
            Ellipsoid = datum.Ellipsoid,
            Text = text,
            Georeference = known is not null && datum.ToWgs84 is null ? known with { Conversion = conversion } : Georeference.OnOwnDatum(datum.Name.Name, datum.Ellipsoid, conversion, datum.ToWgs84),
        };
    }
}
