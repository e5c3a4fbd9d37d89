using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>Holds the parts of a TIN to what their kinds demand (GML 3.3, 8.6 and 8.8).</summary>
internal static class TinParts
{
    // Far beyond any real coordinate, and small enough that the fourth powers in the test for a circle keep their meaning.
    private const double Largest = 1e12;

    private static readonly string[] Shapes = ["points", "lines", "polygons"];

    /// <summary>The parts that can be used, with straight lines in place of curves. Whatever is wrong with a part is reported.</summary>
    /// <param name="parts">The parts as they were given.</param>
    /// <param name="tolerance">Heights that differ by no more than this are the same.</param>
    /// <param name="findings">Where faults go.</param>
    public static List<TinPart> Usable(IReadOnlyList<TinPart> parts, double tolerance, FindingLog findings)
    {
        var hasHeights = parts.Any(part => part.NeedsHeights && part.HasHeights);
        var usable = new List<TinPart>();
        foreach (var part in parts)
        {
            void Report(string message) => findings.Add(TinRules.Element.At(part.Location, $"The geometry of {part.Title} {message}"));

            if (AggregateGeometry.Leaves(part.Geometry).Any(leaf => leaf.Dimension != part.Dimension))
                Report($"is not {Shapes[part.Dimension]}, so it does not shape the TIN. Correct the geometry or the type.");
            else if (part.Geometry.Crs?.Horizontal != parts[0].Geometry.Crs?.Horizontal)
                Report($"is in another CRS than that of {parts[0].Title}, so it does not shape the TIN. Give all parts one CRS.");
            else if (!part.Geometry.PositionLists.All(IsInRange))
                Report("has a position that is out of range, so it does not shape the TIN. Correct the position.");
            else if (hasHeights && !part.HasHeights && part.Dimension == 0)
                Report("has no heights, so it does not shape the TIN. Give each position a height.");
            else
                usable.Add(part with { Geometry = part.Geometry.Linearise() });

            if (hasHeights && !part.HasHeights && part.NeedsHeights && part.Dimension > 0)
                Report("has no heights, so it takes those of the surface. Give each position a height.");
            else if (part.Kind == TinPartKind.ControlContour && !part.Geometry.PositionLists.All(line => IsLevel(line, tolerance)))
                Report("is not level. Give all its positions one height, or make it a breakline.");
        }
        return usable;
    }

    private static bool IsLevel(PositionList line, double tolerance) => line.ToArray().All(position => !(Math.Abs((position.Z - line[0].Z) ?? 0) > tolerance));

    private static bool IsInRange(PositionList positions)
    {
        foreach (var ordinate in positions.Ordinates)
        {
            if (!(Math.Abs(ordinate) < Largest))
                return false;
        }
        return true;
    }
}
