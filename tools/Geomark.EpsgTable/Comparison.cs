using Geomark.Crs;
using Geomark.Crs.Proj;
using Geomark.Geodesy;
using static Geomark.Crs.Proj.ProjApi;

namespace Geomark.EpsgTableTool;

/// <summary>Measures how far the embedded engine strays from the functions of PROJ that cs2cs calls.</summary>
internal static class Comparison
{
    private const int StepsPerSide = 8;

    /// <summary>
    /// The largest distance in metres, either way between a CRS and a geographic one, over the area of use; infinite if
    /// only PROJ has an answer somewhere, and NaN if it has none anywhere.
    /// </summary>
    public static double Deviation(ProjContext context, CoordinateReferenceSystem crs, CoordinateReferenceSystem geographic)
    {
        if (context.Between(context.Find(crs.Code!.Value)!, context.Find(geographic.Code!.Value)!) is not { } operations)
            return double.NaN;
        var proj = new ProjOperation(operations, crs.IsNorthFirst, geographic.IsNorthFirst);
        var forward = CoordinateTransformation.Create(crs, geographic, useProj: false, default);
        var inverse = CoordinateTransformation.Create(geographic, crs, useProj: false, default);
        var worst = double.NaN;
        foreach (var sample in Samples(crs))
        {
            geographic.Horizontal!.Georeference!.Conversion.FromGeographic(sample, 2);
            var start = new Coordinate(sample[0], sample[1], 0);
            if (proj.Inverse(start) is not { } there || proj.Forward(there) is not { } back)
                continue;
            worst = double.MaxNumber(worst, Math.Max(Distance(crs, there, inverse, start), Distance(geographic, back, forward, there)));
        }

        return worst;
    }

    /// <summary>A lattice over the area of use, and the middle of each shift's area, which may be too small for the lattice.</summary>
    private static IEnumerable<double[]> Samples(CoordinateReferenceSystem crs)
    {
        var area = crs.AreaOfUse ?? GeographicBounds.World;
        for (var column = 0; column <= StepsPerSide; column++)
        {
            for (var row = 0; row <= StepsPerSide; row++)
                yield return At(area, Inset(column), Inset(row));
        }

        foreach (var middle in crs.Horizontal!.Georeference!.Shifts.Select(shift => At(shift.Area, 0.5003, 0.5003)))
        {
            if (area.Contains(middle[0], middle[1]))
                yield return middle;
        }

        // On the very edge of an area, rounding would decide which shift applies.
        static double Inset(int step) => double.Lerp(0.00137, 0.99891, (double)step / StepsPerSide);
    }

    private static double[] At(GeographicBounds area, double east, double north) =>
        [Angle.Wrap(area.West + east * area.Width), double.Lerp(area.South, area.North, north)];

    private static double Distance(CoordinateReferenceSystem crs, Coordinate expected, CoordinateTransformation ours, Coordinate input)
    {
        double[] actual = [input.X, input.Y, input.Z];
        ours.Transform(actual, 3);
        var up = crs.Horizontal!.Kind == CrsKind.Geocentric ? actual[2] - expected.Z : 0;
        var unit = crs.DegreesPerUnit;
        var distance = crs.IsGeographic
            ? crs.Ellipsoid.Inverse(expected.X * unit, expected.Y * unit, actual[0] * unit, actual[1] * unit).Distance
            : crs.MetresPerUnit * double.Hypot(double.Hypot(actual[0] - expected.X, actual[1] - expected.Y), up);
        return double.IsNaN(distance) ? double.PositiveInfinity : distance;
    }
}
