using Geomark.Geometries;
using NetTopologySuite.Index.Strtree;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml;

/// <summary>The straight pieces of some parts' lines and rings, to ask which of them run through a triangle.</summary>
internal sealed class TinLines
{
    private readonly STRtree<(TinPart Part, Vector3D From, Vector3D To)> _pieces = new();

    /// <param name="parts">Parts without curves.</param>
    public TinLines(IEnumerable<TinPart> parts)
    {
        foreach (var part in parts)
        {
            foreach (var (from, to) in PiecesOf(part))
                _pieces.Insert(new Nts.Envelope(from.X, to.X, from.Y, to.Y), (part, from, to));
            IsEmpty = false;
        }
    }

    public bool IsEmpty { get; } = true;

    public static IEnumerable<(Vector3D From, Vector3D To)> PiecesOf(TinPart part) =>
        from line in part.Geometry.PositionLists
        from index in Enumerable.Range(1, line.Count - 1)
        select (Facet.Corner(line[index - 1]), Facet.Corner(line[index]));

    /// <summary>A part that runs for more than a length inside a triangle whose sides are moved out by a margin; null if none does.</summary>
    public TinPart? Through(Facet facet, double margin, double length) =>
        IsEmpty ? null : _pieces.Query(facet.Box).FirstOrDefault(piece => facet.LengthInside(piece.From, piece.To, margin) > length).Part;
}
