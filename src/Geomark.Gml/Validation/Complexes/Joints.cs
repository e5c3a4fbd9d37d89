namespace Geomark.Gml.Validation;

/// <summary>Sorts the members of a composite into pieces: surfaces join on common curves, and solids on common surfaces (GML 3.1, 11.2.1.2 and 11.2.1.3).</summary>
internal static class Joints
{
    // The sine of an angle that rounding can give to two small faces in one plane.
    private const double MostTilt = 0.1;

    public static Pieces AtEdges(Arrangement surfaces)
    {
        var (pieces, owners) = (new Pieces(surfaces.Bodies.Count), new Dictionary<Chord, int>());
        var edges = FacesOf(surfaces).SelectMany(each => each.Face.Edges.Where(edge => edge.From != edge.To).Select(edge => (Edge: edge, each.Face, each.Body))).ToList();
        // Most neighbours have the very same edge, which takes no search.
        foreach (var (edge, _, body) in edges)
        {
            if (owners.TryGetValue(new(edge.To, edge.From), out var other) || owners.TryGetValue(edge, out other))
                pieces.Join(body, other);
            else
                owners[edge] = body;
        }
        if (pieces.Count == 1)
            return pieces;
        var index = new BoxTree<(Chord Edge, FaceCell Face, int Body)>(edges, each => each.Edge.Box, surfaces.Effort);
        foreach (var (edge, face, body) in edges.TakeWhile(_ => pieces.Count > 1))
        {
            foreach (var other in index.Find(edge.Box.Widened(face.Margin)))
            {
                if (!pieces.AreJoined(body, other.Body) && edge.Beside(other.Edge, face.Margin) is var (low, high) && (high - low) * edge.Step.Length > face.Clearance)
                    pieces.Join(body, other.Body);
            }
        }
        return pieces;
    }

    public static Pieces AtFaces(Arrangement solids)
    {
        var (pieces, faces) = (new Pieces(solids.Bodies.Count), FacesOf(solids).ToList());
        var index = new BoxTree<(FaceCell Face, int Body)>(faces, each => each.Face.Box, solids.Effort);
        foreach (var (face, body) in faces.TakeWhile(_ => pieces.Count > 1))
        {
            foreach (var other in index.Find(face.Box))
            {
                if (!pieces.AreJoined(body, other.Body) && SharesArea(face, other.Face))
                    pieces.Join(body, other.Body);
            }
        }
        return pieces;
    }

    /// <summary>A face that leaves the plane of the other can touch it only along a line.</summary>
    private static bool SharesArea(FaceCell host, FaceCell guest) => host.Normal.Cross(guest.Normal).Length < MostTilt
        && guest.EdgesIn(host.Box).All(edge => Math.Max(Math.Abs(host.HeightOf(edge.From)), Math.Abs(host.HeightOf(edge.To))) <= host.Margin + guest.Slack)
        && host.ContactsWith(guest).Any();

    private static IEnumerable<(FaceCell Face, int Body)> FacesOf(Arrangement arrangement) =>
        arrangement.Bodies.SelectMany(body => body.Cells.OfType<FaceCell>().Select(face => (face, body.Number)));
}
