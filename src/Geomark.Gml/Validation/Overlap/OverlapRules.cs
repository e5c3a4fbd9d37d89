using Geomark.Geometries;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules that the shells of a solid are simple (GML 3.1, 10.2.3.4), and that the members of a complex are disjoint (11.2).</summary>
internal sealed class OverlapRules(Workbench bench)
{
    // Even with no tolerance, doubles are rounded.
    private readonly double _tolerance = Math.Max(bench.Tolerance, 1e-6);

    public void CheckShell(Element at, Geometry shell)
    {
        if (Find(GmlSuite.ShellSimple, at, [.. AggregateGeometry.Leaves(shell)], isFirstAround: false) is var (first, second, place))
            bench.Fail(GmlSuite.ShellSimple, at, $"Faces {first + 1} and {second + 1} of {at} cut through or overlap each other at {place}. Let them meet only at their edges.");
    }

    /// <summary>A cavity shares no space with another, or with all that is around the exterior.</summary>
    public void CheckCavities(Element solid, Geometry exterior, IEnumerable<Geometry> interiors)
    {
        List<Geometry> shells = [.. interiors.Prepend(exterior).Select(shell => new AggregateGeometry(AggregateKind.Solid, AggregateGeometry.Leaves(shell).Where(face => face.Dimension == 2)))];
        if (Find(GmlSuite.ShellSimple, solid, shells, isFirstAround: true) is not var (first, second, place))
            return;
        bench.Fail(GmlSuite.ShellSimple, solid, first == 0
            ? $"Interior shell {second} of {solid} reaches outside the exterior at {place}. Move it inside, or make it a solid of its own."
            : $"Interior shells {first} and {second} of {solid} overlap at {place}. Make them one cavity.");
    }

    public void CheckMembers(Element complex, List<(Element At, Geometry Value)> members)
    {
        if (Find(GmlSuite.Disjoint, complex, members.ConvertAll(member => member.Value), isFirstAround: false) is var (first, second, place))
        {
            bench.Fail(GmlSuite.Disjoint, members[second].At,
                $"Members {first + 1} and {second + 1} of {complex} overlap at {place}. Split them so that they share only boundaries, or use an aggregate such as MultiGeometry.");
        }
    }

    private (int First, int Second, Position Place)? Find(ValidationRule rule, Element at, List<Geometry> parts, bool isFirstAround)
    {
        if (parts.Count < 2 || !bench.Inspection.Run.IsSelected(rule) || parts.SelectMany(part => part.PositionLists).ToList() is not [var origin, ..] lists)
            return null;
        if (lists.Exists(list => list.Crs?.Name != origin.Crs?.Name || list.Dimension != origin.Dimension))
            return NotRun(rule, at, "the parts of one geometry differ in their CRS or dimension");
        var (frame, effort, bodies) = (new LocalFrame(origin[0], origin.Crs), new Effort(), new List<Body>());
        var deviation = parts.TrueForAll(part => part.IsStraight) ? 0 : 2 * Lineariser.DefaultMaxDeviation;
        foreach (var part in parts)
        {
            // The members of a composite curve may each be joined at their ends, and are segments once they are read.
            var pieces = AggregateGeometry.Leaves(part).SelectMany(leaf => (leaf as CurveGeometry)?.AllSegments ?? (IEnumerable<Geometry>)[leaf]).Select(piece => bench.Linearise(piece, at)).ToList();
            if (pieces.Contains(null))
                return null;
            var cells = pieces.SelectMany(piece => AggregateGeometry.Leaves(piece!)).SelectMany(piece => CellsOf(piece, frame, deviation, effort)).ToList();
            if (cells.Exists(cell => frame.IsFar(cell.Box.Low) || frame.IsFar(cell.Box.High)))
                return NotRun(rule, at, "a geometry reaches over a quarter of the way round the earth");
            if (cells.Exists(cell => cell is FaceCell face && face.Warp > (PolygonRules.PlaneTolerances * _tolerance) + deviation))
                return NotRun(rule, at, "a face is not planar");
            bodies.Add(new(bodies.Count, cells, part.Dimension == 3 ? new([.. cells.OfType<FaceCell>()], isFirstAround && bodies.Count == 0, effort) : null));
        }
        var overlap = OverlapSearch.Among(bodies, effort);
        return effort.IsSpent ? NotRun(rule, at, Effort.Reason) : overlap is var (first, second, place) ? (first, second, frame.PositionOf(place)) : null;
    }

    private IEnumerable<Cell> CellsOf(Geometry straight, LocalFrame frame, double deviation, Effort effort)
    {
        effort.Allow((int)straight.PositionCount);
        switch (straight)
        {
            case PolygonGeometry polygon:
                var face = new FaceCell([.. polygon.Rings.Select(frame.PlacesOf)], _tolerance, deviation, effort);
                return face.Normal == default ? [] : [face];
            case CurveGeometry line:
                var places = frame.PlacesOf(line);
                return Chord.Along(places).Select(chord => new LineCell(chord, new(places[0], places[^1]), _tolerance, deviation));
            default:
                var place = frame.PlaceOf(((PointGeometry)straight).Positions[0]);
                return [new LineCell(new(place, place), null, _tolerance, deviation)];
        }
    }

    private (int, int, Position)? NotRun(ValidationRule rule, Element at, string reason)
    {
        bench.Inspection.NotRun(rule, at, reason);
        return null;
    }
}
