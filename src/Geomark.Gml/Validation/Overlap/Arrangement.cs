using Geomark.Geometries;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>A geometry as its cells. Those of a solid are the faces of its volume, and those of a curve are in its order.</summary>
/// <param name="Number">Its place among the parts.</param>
/// <param name="Cells">What it is made of.</param>
/// <param name="Volume">Null unless it is a solid.</param>
/// <param name="IsWarped">Whether triangles stand in for a face that is not planar.</param>
internal sealed record Body(int Number, IReadOnlyList<Cell> Cells, Volume? Volume, bool IsWarped);

/// <summary>The parts of one geometry as bodies in one frame, for the rules that compare them.</summary>
internal sealed class Arrangement
{
    private readonly List<Body> _bodies = [];
    private readonly double _tolerance;
    private readonly double _deviation;

    private Arrangement(PositionList origin, double tolerance, double deviation) => (Frame, _tolerance, _deviation) = (new(origin[0], origin.Crs), tolerance, deviation);

    public LocalFrame Frame { get; }

    public Effort Effort { get; } = new();

    public IReadOnlyList<Body> Bodies => _bodies;

    /// <summary>Null if none of the rules is selected, if there are no positions, or if the rules cannot be run, which is then reported.</summary>
    /// <param name="bench">Gives the tolerance.</param>
    /// <param name="at">The whole geometry.</param>
    /// <param name="parts">Each becomes a body.</param>
    /// <param name="isFirstAround">Whether the first is a solid that stands for all the space around it.</param>
    /// <param name="rules">Those that need it.</param>
    public static Arrangement? Of(Workbench bench, Element at, IReadOnlyList<Geometry> parts, bool isFirstAround, params ValidationRule[] rules)
    {
        Arrangement? NotRun(string reason)
        {
            Array.ForEach(rules, rule => bench.Inspection.NotRun(rule, at, reason));
            return null;
        }

        if (!Array.Exists(rules, bench.Inspection.Run.IsSelected) || parts.SelectMany(part => part.PositionLists).ToList() is not [var origin, ..] lists)
            return null;
        if (lists.Exists(list => list.Crs?.Name != origin.Crs?.Name || list.Dimension != origin.Dimension))
            return NotRun("the parts of one geometry differ in their CRS or dimension");
        var arrangement = new Arrangement(origin, bench.Slack, parts.All(part => part.IsStraight) ? 0 : 2 * Lineariser.DefaultMaxDeviation);
        foreach (var part in parts)
        {
            // The members of a composite curve may each be joined at their ends, and are segments once they are read.
            var pieces = AggregateGeometry.Leaves(part).SelectMany(leaf => (leaf as CurveGeometry)?.AllSegments ?? (IEnumerable<Geometry>)[leaf]).Select(piece => bench.Linearise(piece, at)).ToList();
            if (pieces.Contains(null))
                return null;
            if (arrangement.Add(pieces.SelectMany(piece => AggregateGeometry.Leaves(piece!)), part.Dimension == 3, isFirstAround && arrangement.Bodies.Count == 0) is { } obstacle)
                return NotRun(obstacle);
        }
        return arrangement;
    }

    /// <summary>Adds a body; else says why it cannot.</summary>
    private string? Add(IEnumerable<Geometry> straightPieces, bool isSolid, bool isAround)
    {
        var (cells, isWarped) = (new List<Cell>(), false);
        foreach (var piece in straightPieces)
        {
            Effort.Allow((int)piece.PositionCount);
            if (piece is not PolygonGeometry polygon)
            {
                cells.AddRange(LinesOf(piece));
                continue;
            }
            Vector3D[][] rings = [.. polygon.Rings.Select(Frame.PlacesOf)];
            var face = FaceOf(rings);
            if (face.Warp <= (PolygonRules.PlaneTolerances * _tolerance) + _deviation)
            {
                cells.Add(face);
                continue;
            }
            if (WarpedFaces.TrianglesOf(rings) is not { } triangles)
                return "a face is not planar, and its rings cross as seen from the front";
            Effort.Allow(2 * triangles.Count);
            cells.AddRange(triangles.Select(triangle => FaceOf([triangle])));
            isWarped = true;
        }
        cells.RemoveAll(cell => cell is FaceCell face && face.Normal == default);
        if (cells.Exists(cell => Frame.IsFar(cell.Box.Low) || Frame.IsFar(cell.Box.High)))
            return "a geometry reaches over a quarter of the way round the earth";
        _bodies.Add(new(_bodies.Count, cells, isSolid ? new([.. cells.OfType<FaceCell>()], isAround, Effort) : null, isWarped));
        return null;
    }

    private FaceCell FaceOf(Vector3D[][] rings) => new(rings, _tolerance, _deviation, Effort);

    private IEnumerable<LineCell> LinesOf(Geometry straight)
    {
        if (straight is CurveGeometry line && Frame.PlacesOf(line) is var places)
            return Chord.Along(places).Select((chord, i) => new LineCell(chord, new(places[0], places[^1]), _tolerance, _deviation) { StartsSegment = i == 0 });
        var place = Frame.PlaceOf(((PointGeometry)straight).Positions[0]);
        return [new LineCell(new(place, place), null, _tolerance, _deviation)];
    }
}
