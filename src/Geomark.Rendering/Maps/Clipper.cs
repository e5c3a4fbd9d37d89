using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>Cuts lines and rings to a box, as coordinates far outside a picture are more than its formats can hold exactly.</summary>
internal static class Clipper
{
    /// <summary>The ring with what lies outside pressed onto the sides (Sutherland and Hodgman).</summary>
    public static Pixel[] Ring(Pixel[] ring, Bounds box)
    {
        for (var side = 0; side < 4 && ring.Length > 0; side++)
        {
            var kept = new List<Pixel>(ring.Length);
            var from = ring[^1];
            foreach (var to in ring)
            {
                var (before, after) = (Inside(from, box, side), Inside(to, box, side));
                if (before < 0 != after < 0)
                    kept.Add(from.Towards(to, before / (before - after)));
                if (after >= 0)
                    kept.Add(to);
                from = to;
            }
            ring = [.. kept];
        }
        return ring;
    }

    /// <summary>The pieces of a line that lie inside (Liang and Barsky).</summary>
    public static IEnumerable<Pixel[]> Line(Pixel[] line, Bounds box)
    {
        var piece = new List<Pixel>();
        for (var i = 1; i < line.Length; i++)
        {
            var (from, to, enter, leave) = (line[i - 1], line[i], 0.0, 1.0);
            for (var side = 0; side < 4; side++)
            {
                var (before, after) = (Inside(from, box, side), Inside(to, box, side));
                if (before < 0)
                    enter = after < 0 ? 2 : Math.Max(enter, before / (before - after));
                else if (after < 0)
                    leave = Math.Min(leave, before / (before - after));
            }
            if (enter > leave)
                continue;
            if (piece.Count == 0)
                piece.Add(from.Towards(to, enter));
            piece.Add(from.Towards(to, leave));
            if (leave == 1)
                continue;
            yield return [.. piece];
            piece.Clear();
        }
        if (piece.Count > 0)
            yield return [.. piece];
    }

    private static double Inside(Pixel pixel, Bounds box, int side) => side switch
    {
        0 => pixel.X - box.MinX,
        1 => box.MaxX - pixel.X,
        2 => pixel.Y - box.MinY,
        _ => box.MaxY - pixel.Y,
    };
}
