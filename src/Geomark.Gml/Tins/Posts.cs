using Geomark.Geometries;
using NetTopologySuite.Shape.Fractal;

namespace Geomark.Gml;

/// <summary>One position of a part that gives the surface a height.</summary>
/// <param name="Point">Where it is.</param>
/// <param name="Part">The index of its part.</param>
/// <param name="Rank">Of two posts in one place, that of the higher rank gives the height.</param>
internal readonly record struct Post(Vector3D Point, int Part, int Rank);

/// <summary>Puts posts in the order in which they are quickest to triangulate, which is the same whatever order they came in.</summary>
internal static class Posts
{
    private const int HilbertLevel = 15;

    /// <summary>One post for each place. <paramref name="overruled"/> is given each pair of a post that stays and one that gives way to it.</summary>
    public static List<Post> Arrange(List<Post> posts, Bounds box, Action<Post, Post> overruled)
    {
        var cells = HilbertCode.MaxOrdinate(HilbertLevel) / Math.Max(double.Epsilon, Math.Max(box.MaxX - box.MinX, box.MaxY - box.MinY));
        var sorted = posts.ToArray();
        var codes = Array.ConvertAll(sorted, post => HilbertCode.Encode(HilbertLevel, (int)((post.Point.X - box.MinX) * cells), (int)((post.Point.Y - box.MinY) * cells)));
        Array.Sort(codes, sorted);
        for (int first = 0, next = 1; first < sorted.Length; next++)
        {
            if (next < sorted.Length && codes[next] == codes[first])
                continue;
            sorted.AsSpan(first..next).Sort(static (a, b) => (a.Point.X, a.Point.Y, b.Rank, a.Point.Z, a.Part).CompareTo((b.Point.X, b.Point.Y, a.Rank, b.Point.Z, b.Part)));
            first = next;
        }
        var distinct = new List<Post>(sorted.Length);
        foreach (var post in sorted)
        {
            if (distinct is [.., var last] && last.Point.X == post.Point.X && last.Point.Y == post.Point.Y)
                overruled(last, post);
            else
                distinct.Add(post);
        }
        return InRounds(distinct);
    }

    // Along the curve each post is near the last one, and rounds of ever more posts keep the triangles from growing long (Amenta's biased order).
    private static List<Post> InRounds(List<Post> posts)
    {
        const int Growth = 7;
        var ordered = new List<Post>(posts.Count);
        var widest = 1L;
        while (widest * Growth < posts.Count)
            widest *= Growth;
        for (var step = widest; step >= 1; step /= Growth)
        {
            for (var i = 0L; i < posts.Count; i += step)
            {
                if (step == widest || i % (step * Growth) != 0)
                    ordered.Add(posts[(int)i]);
            }
        }
        return ordered;
    }
}
