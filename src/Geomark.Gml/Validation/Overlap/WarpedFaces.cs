using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>Gives a face that is not planar a surface: the constrained Delaunay triangulation of its corners, as seen along its normal.</summary>
internal static class WarpedFaces
{
    private static readonly Comparer<Vector3D> ByOrdinates = Comparer<Vector3D>.Create((one, other) => (one.X, one.Y, one.Z).CompareTo((other.X, other.Y, other.Z)));

    /// <summary>Closed rings of three corners; null if the rings of the face cross in that view.</summary>
    /// <param name="rings">Closed, and the exterior first.</param>
    public static List<Vector3D[]>? TrianglesOf(Vector3D[][] rings)
    {
        // Two solids that share a face must get the same triangles, wherever its rings start and whichever way they run.
        Vector3D[][] ordered = [InOneOrder(rings[0]), .. rings.Skip(1).Select(InOneOrder).OrderBy(ring => ring[0], ByOrdinates)];
        var (origin, up) = (ordered[0][0], LocalFrame.NormalOf(ordered[0]).Unit);
        var along = up.Cross(Box3D.Axes[(Box3D.AxisOf(up) + 1) % 3]).Unit;
        var across = up.Cross(along);
        CurveGeometry Seen(Vector3D[] ring) =>
            new LineGeometry(PositionList.Of(Array.ConvertAll(ring, place => new Position((place - origin).Dot(along), (place - origin).Dot(across), (place - origin).Dot(up))), null));

        if (Triangulation.Compute([new(TinPartKind.Boundary, new PolygonGeometry(Array.ConvertAll(ordered, Seen)))], new(), new()) is not { } mesh)
            return null;
        var corners = Array.ConvertAll(mesh.Vertices.ToArray(), corner => origin + (along * corner.X) + (across * corner.Y) + (up * (corner.Z ?? 0)));
        List<Vector3D[]> triangles = [.. mesh.Triangles.Select(triangle => new[] { corners[triangle.A], corners[triangle.B], corners[triangle.C], corners[triangle.A] })];
        // Where rings cross, the triangles fill parts that count against the area of the face.
        double AreaOf(Vector3D[] ring) => Math.Abs(LocalFrame.NormalOf(ring).Dot(up));
        var area = AreaOf(ordered[0]) - ordered.Skip(1).Sum(AreaOf);
        return Math.Abs(triangles.Sum(AreaOf) - area) <= 1e-6 * area ? triangles : null;
    }

    /// <summary>From its least corner towards the lesser of that one's neighbours.</summary>
    private static Vector3D[] InOneOrder(Vector3D[] ring)
    {
        List<Vector3D> corners = [.. ring.Skip(1).Where((corner, i) => corner != ring[i])];
        if (corners.Count < 3)
            return ring;
        var (count, least) = (corners.Count, corners.IndexOf(corners.Min(ByOrdinates)));
        var step = ByOrdinates.Compare(corners[(least + 1) % count], corners[(least + count - 1) % count]) <= 0 ? 1 : -1;
        return [.. Enumerable.Range(0, count + 1).Select(i => corners[(least + count + (i * step)) % count])];
    }
}
