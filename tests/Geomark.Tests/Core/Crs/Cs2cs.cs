using System.Globalization;
using Geomark.Crs;
using Geomark.Geodesy;

namespace Geomark.Tests.Core.Crs;

/// <summary>Holds our transformations to those of PROJ's cs2cs program.</summary>
internal static class Cs2cs
{
    private const double ToleranceMetres = 0.01;
    private const double MetresPerDegree = 111_320;

    /// <summary>Positions go in and come out in the authority's axis order, with three ordinates.</summary>
    public static double[][] Run(string source, string target, IEnumerable<double[]> positions)
    {
        // cs2cs prints degrees even for a CRS in grads, but reads the CRS's own unit.
        var unit = CoordinateReferenceSystem.Parse(target).DegreesPerUnit;
        var input = string.Concat(positions.Select(position => string.Join(' ', position.Select(value => value.ToString("F12", CultureInfo.InvariantCulture))) + "\n"));
        var result = Tool.Run("cs2cs", ["-f", "%.12f", source, target], input);
        Assert.True(result.ExitCode == 0, result.Errors);
        return [.. result.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(['\t', ' ']).Take(3).Select(Number).ToArray())];

        double Number(string word, int axis) => double.TryParse(word, CultureInfo.InvariantCulture, out var value) ? value / (axis < 2 ? unit : 1) : double.NaN;
    }

    /// <summary>Compares both ways between a CRS and WGS 84, at seeded places in its area of use.</summary>
    public static void AssertAgreesOn(string name, bool useProj = false)
    {
        var crs = CoordinateReferenceSystem.Parse(name);
        var area = crs.AreaOfUse ?? GeographicBounds.World;
        var random = new Random(1);
        double[][] places = [.. Enumerable.Range(0, 50).Select(_ =>
            new[] { double.Lerp(area.South, area.North, random.NextDouble()), Angle.Wrap(area.West + area.Width * random.NextDouble()), 0 })];
        AssertAgrees(name, "EPSG:4326", AssertAgrees("EPSG:4326", name, places, useProj), useProj);
    }

    /// <summary>Compares the first two ordinates, and returns what cs2cs made.</summary>
    public static double[][] AssertAgrees(string source, string target, double[][] positions, bool useProj = false)
    {
        var crs = CoordinateReferenceSystem.Parse(target);
        var expected = Run(source, target, positions);
        Assert.Equal(positions.Length, expected.Length);
        foreach (var (input, theirs, ours) in positions.Zip(expected, Ours(source, target, positions, useProj)))
        {
            var distance = double.Hypot(theirs[0] - ours[0], theirs[1] - ours[1]) * (crs.IsGeographic ? MetresPerDegree * crs.DegreesPerUnit : crs.MetresPerUnit);
            Assert.True(distance <= ToleranceMetres, $"{source} to {target} is {distance} m off at {input[0]} {input[1]}.");
        }

        return expected;
    }

    /// <summary>What <see cref="Run"/> should give.</summary>
    public static double[][] Ours(string source, string target, double[][] positions, bool useProj = false)
    {
        var (from, to) = (CoordinateReferenceSystem.Parse(source), CoordinateReferenceSystem.Parse(target));
        double[] ordinates = [.. positions.SelectMany(position => Reorder(position, from))];
        CoordinateTransformation.Create(from, to, useProj, default).Transform(ordinates, 3);
        return [.. ordinates.Chunk(3).Select(position => Reorder(position, to))];
    }

    private static double[] Reorder(double[] position, CoordinateReferenceSystem crs) => crs.IsNorthFirst ? [position[1], position[0], position[2]] : position;
}
