namespace Geomark.Gml;

/// <summary>Removes the flat triangles that a Delaunay triangulation makes in the bends of a control contour (GML 3.3, 8.8).</summary>
internal static class Contours
{
    /// <summary>Flips an edge of each flat triangle towards a sloping neighbour, and gives how many stay flat, as those on a summit must.</summary>
    /// <param name="mesh">The mesh.</param>
    /// <param name="onContours">The vertices that lie on control contours.</param>
    public static int Slope(Mesh mesh, HashSet<int> onContours)
    {
        bool IsFlat(int triangle) => Enumerable.Range(3 * triangle, 3).All(edge => onContours.Contains(mesh.From(edge)) && mesh[mesh.From(edge)].Z == mesh[mesh.To(edge)].Z);
        bool LeadsToSlope(int edge) => mesh.LineOf(edge) == Mesh.Free && mesh.IsFinite(mesh.Twin(edge) / 3)
            && mesh[mesh.Apex(mesh.Twin(edge))].Z != mesh[mesh.From(edge)].Z && mesh.CanFlip(edge);

        List<int> flat = [.. onContours.SelectMany(mesh.Around).Select(edge => edge / 3).Distinct().Where(IsFlat).Order()];
        var waiting = new Queue<int>(flat);
        while (waiting.TryDequeue(out var triangle))
        {
            if (!IsFlat(triangle) || Enumerable.Range(3 * triangle, 3).Where(LeadsToSlope).FirstOrDefault(-1) is not (>= 0 and var edge))
                continue;
            // Both new triangles slope, which may open a way for the flat ones behind this.
            waiting.Enqueue(mesh.Twin(Mesh.Next(edge)) / 3);
            waiting.Enqueue(mesh.Twin(Mesh.Previous(edge)) / 3);
            mesh.Flip(edge);
        }
        return flat.Count(IsFlat);
    }
}
