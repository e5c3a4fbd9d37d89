using System.Runtime.InteropServices;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules that faces hang together, and that a shell is closed and oriented: then each edge is run along as often in one direction as in the other.</summary>
internal sealed class ShellRules(Workbench bench, OverlapRules overlaps)
{
    private readonly List<(Vector3D Place, Position Position)> _corners = [];
    private readonly Dictionary<(long, long, long), int> _cells = [];

    // For each edge from its lower corner to its higher one, how much more often it is run along forwards than backwards.
    private readonly Dictionary<(int From, int To), int> _balances = [];

    // The corners that edges join.
    private readonly Pieces _pieces = new();

    /// <summary>Faces hang together where a corner of one lies on a corner or an edge of another. False unless they do.</summary>
    public bool CheckConnected(Element at, Geometry? surface)
    {
        if (surface is null || AddFaces(at, surface) is null || _pieces.Count <= 1)
            return true;
        if (!SplitLooseEdges())
            bench.Inspection.NotRun(GmlSuite.Connected, at, Effort.Reason);
        else if (_pieces.Leaders() is [_, var apart, ..] pieces)
            bench.Inspection.Report(GmlSuite.Connected, at, $"{at} falls into {pieces.Count} pieces, of which the second has the corner {_corners[apart].Position}. Join them, or make each a member of a MultiSurface.");
        return _pieces.Count == 1;
    }

    public void CheckBoundary(Solid solid, SrsContext srs)
    {
        var (faults, cavities) = (bench.Faults, new List<Geometry>());
        Geometry? exterior = null;
        foreach (var property in solid.Element.Elements)
        {
            var shells = new List<(Element At, Geometry Value)>();
            if (!ShapeParts.Describes(solid, property) || !bench.AddValues(property, srs, shells) || shells is not [var (at, shell)])
                continue;
            var isExterior = GmlVocabulary.Solid_Exterior.Matches(property);
            Check(at, shell, isExterior);
            if (isExterior)
                exterior = shell;
            else
                cavities.Add(shell);
        }
        if (exterior is not null && cavities.Count > 0 && bench.Faults == faults)
            overlaps.CheckCavities(solid.Element, exterior, cavities);
    }

    /// <param name="at">Where findings go.</param>
    /// <param name="shell">Its faces.</param>
    /// <param name="isExterior">Null if it bounds no solid.</param>
    public void Check(Element at, Geometry? shell, bool? isExterior)
    {
        if (shell is null || AddFaces(at, shell) is not { } volume)
            return;
        if (!SplitLooseEdges())
        {
            foreach (var rule in new[] { GmlSuite.ShellClosed, GmlSuite.ShellOriented, GmlSuite.ShellSimple })
                bench.Inspection.NotRun(rule, at, Effort.Reason);
            return;
        }
        var loose = _balances.Where(edge => edge.Value != 0).ToList();
        string Spell((int From, int To) edge) => $"from {_corners[edge.From].Position} to {_corners[edge.To].Position}";
        if (loose.FindAll(edge => edge.Value % 2 != 0) is [var open, ..] gaps)
        {
            bench.Fail(GmlSuite.ShellClosed, at, $"{at} is not closed: {gaps.Count} edges lack a second face, such as that {Spell(open.Key)}. Add the missing faces, or join their corners.");
            return;
        }
        overlaps.CheckShell(at, shell);
        if (loose is [var twice, ..])
            bench.Inspection.Report(GmlSuite.ShellOriented, at, $"Faces of {at} face opposite ways: two run along the edge {Spell(twice.Key)} in one direction. Reverse the rings of the face that is wrong.");
        // The standard says only that faces usually face out, and in a CRS that is not known the axes may be mirrored.
        else if (isExterior == volume < 0 && volume != 0 && shell.Crs is { IsKnown: true })
            bench.Inspection.Report(GmlSuite.ShellOriented, at, $"All faces of {at} face into the solid. Reverse their rings.", Severity.Warning);
    }

    /// <summary>Starts anew with the faces of a surface, and gives six times their volume; null if it has none.</summary>
    private double? AddFaces(Element at, Geometry surface)
    {
        if (bench.Linearise(surface, at) is not { } straight || AggregateGeometry.Leaves(straight).OfType<PolygonGeometry>().ToList() is not [var first, ..] faces)
            return null;
        _corners.Clear();
        _cells.Clear();
        _balances.Clear();
        _pieces.Clear();
        var frame = new LocalFrame(first.Rings[0].StartPoint, first.Crs);
        return faces.Sum(face => AddFace(face, frame));
    }

    /// <summary>Gives six times the face's share of the volume.</summary>
    private double AddFace(PolygonGeometry face, LocalFrame frame)
    {
        var (volume, up, outer) = (0.0, default(Vector3D), 0);
        foreach (var (index, ring) in face.Rings.Index())
        {
            var (places, positions) = (frame.PlacesOf(ring), ((LineGeometry)ring).Positions);
            var normal = LocalFrame.NormalOf(places);
            up = index == 0 ? normal : up;
            // Only the exterior ring tells which side is up, so a hole counts as running against it.
            var direction = index > 0 && normal.Dot(up) > 0 ? -1 : 1;
            volume += direction * normal.Dot(places[0]);
            var start = CornerAt(places[0], positions[0]);
            _pieces.Join(outer = index == 0 ? start : outer, start);
            for (var (i, from) = (1, start); i < places.Length; i++)
                AddEdge(from, from = CornerAt(places[i], positions[i]), direction);
        }
        return volume;
    }

    private void AddEdge(int from, int to, int times)
    {
        _pieces.Join(from, to);
        if (from != to)
            CollectionsMarshal.GetValueRefOrAddDefault(_balances, (Math.Min(from, to), Math.Max(from, to)), out _) += from < to ? times : -times;
    }

    /// <summary>The number of the corner that a place coincides with, which may be new.</summary>
    private int CornerAt(Vector3D place, Position position)
    {
        var size = Math.Max(bench.Tolerance, 1e-9);
        var (x, y, z) = ((long)Math.Floor(place.X / size), (long)Math.Floor(place.Y / size), (long)Math.Floor(place.Z / size));
        if (_cells.TryGetValue((x, y, z), out var corner))
            return corner;
        for (var i = 0; i < 27; i++)
        {
            if (_cells.TryGetValue((x + (i % 3) - 1, y + (i / 3 % 3) - 1, z + (i / 9) - 1), out corner) && (_corners[corner].Place - place).Length <= size)
                return corner;
        }
        _pieces.Add();
        _corners.Add((place, position));
        return _cells[(x, y, z)] = _corners.Count - 1;
    }

    /// <summary>One face may have a corner in the middle of another's edge, which leaves no gap. False if there are too many edges to tell.</summary>
    private bool SplitLooseEdges()
    {
        var (loose, effort) = (_balances.Where(edge => edge.Value != 0).ToList(), new Effort());
        effort.Allow(loose.Count);
        var corners = new BoxTree<int>(loose.SelectMany(edge => new[] { edge.Key.From, edge.Key.To }).Distinct(), corner => Box3D.At(_corners[corner].Place), effort);
        foreach (var ((from, to), times) in loose)
        {
            var edge = new Chord(_corners[from].Place, _corners[to].Place);
            var between = corners.Find(edge.Box.Widened(bench.Tolerance)).Where(corner => corner != from && corner != to && edge.IsWithin(bench.Tolerance, _corners[corner].Place));
            var last = from;
            foreach (var corner in between.OrderBy(corner => (_corners[corner].Place - edge.From).Dot(edge.Step)).Append(to))
                AddEdge(last, last = corner, times);
            AddEdge(from, to, -times);
        }
        return !effort.IsSpent;
    }
}
