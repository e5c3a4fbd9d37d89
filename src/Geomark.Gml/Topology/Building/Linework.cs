using System.Runtime.InteropServices;
using Geomark.Geometries;

namespace Geomark.Gml;

internal enum StrandKind
{
    Point,
    Line,
    Ring,
}

/// <summary>A point, a line or one ring of a polygon, as vertices of a <see cref="Linework"/>. A ring repeats its first.</summary>
/// <param name="Kind">Which of them it is.</param>
/// <param name="Part">The point, line or polygon that it belongs to, counted through all features.</param>
/// <param name="Vertices">No two in a row are the same.</param>
internal readonly record struct Strand(StrandKind Kind, int Part, int[] Vertices);

/// <summary>All that a complex is built from, with one number for each distinct place in the plane.</summary>
internal sealed class Linework
{
    private readonly Dictionary<(double X, double Y), int> _numbers = [];

    public List<Position> Vertices { get; } = [];

    public List<Strand> Strands { get; } = [];

    public static int[] WithoutRepeats(IEnumerable<int> vertices)
    {
        var kept = new List<int>();
        foreach (var vertex in vertices)
        {
            if (kept.Count == 0 || kept[^1] != vertex)
                kept.Add(vertex);
        }
        return [.. kept];
    }

    /// <summary>The vertex at a place. It has the height that the place had when it was first met.</summary>
    public int VertexAt(Position position)
    {
        // Adding zero makes -0 and 0 the same key.
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, (position.X + 0.0, position.Y + 0.0), out var isKnown);
        if (!isKnown)
        {
            number = Vertices.Count;
            Vertices.Add(position);
        }
        return number;
    }

    /// <summary>Says whether every position has kept its height.</summary>
    public bool Add(StrandKind kind, int part, PositionList positions)
    {
        var (vertices, keepsHeights) = (new int[positions.Count], true);
        for (var i = 0; i < vertices.Length; i++)
        {
            vertices[i] = VertexAt(positions[i]);
            keepsHeights &= Vertices[vertices[i]].Z == positions[i].Z;
        }
        Strands.Add(new(kind, part, WithoutRepeats(vertices)));
        return keepsHeights;
    }
}
