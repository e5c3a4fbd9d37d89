using System.Globalization;
using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>Makes the triangles of a TIN from its parts (GML 3.1, 10.2.2.21; GML 3.3, 8.8).</summary>
internal sealed class Triangulator
{
    // Positions that are on one line as written miss it by far less than this once they are doubles.
    private const double SnapMetres = 1e-6;

    private const int RankOfPoints = 0;
    private const int RankOfRims = 1;
    private const int RankOfBreaks = 2;

    private readonly List<TinPart> _parts;
    private readonly TinOptions _options;
    private readonly FindingLog _findings;
    private readonly bool _hasHeights;
    private readonly Bounds _box;
    private readonly Metric _metric;
    private readonly double _snap;
    private readonly double _aspect;

    // The vertices of lines and rings by their place, and the post that each vertex has its height from.
    private readonly Dictionary<(double X, double Y), int> _vertices = [];
    private readonly List<Post> _sources = [default];
    private readonly HashSet<int> _onContours = [];
    private Mesh _mesh = null!;
    private Delaunay _delaunay = null!;
    private Constrainer _constrainer = null!;

    /// <param name="parts">At least one part, as <see cref="TinParts.Usable"/> gives them.</param>
    /// <param name="options">The longest side, and the tolerance.</param>
    /// <param name="findings">Is told where parts contradict each other.</param>
    public Triangulator(List<TinPart> parts, TinOptions options, FindingLog findings)
    {
        (_parts, _options, _findings) = (parts, options, findings);
        _hasHeights = parts.Exists(part => part.NeedsHeights && part.HasHeights);
        _box = parts.Select(part => Bounds.Around(part.Geometry)).Aggregate(Bounds.Union) ?? default;
        _metric = new Metric(parts[0].Geometry.Crs);
        var scale = _metric.ScaleAt(new Position(_box.MinX, (_box.MinY + _box.MaxY) / 2));
        _aspect = scale.X / scale.Y;
        _snap = Math.Max(SnapMetres / scale.Y, 1e-14 * new[] { _box.MinX, _box.MinY, _box.MaxX, _box.MaxY }.Max(Math.Abs));
    }

    /// <summary>Null if there are not three posts that span an area.</summary>
    public Triangulation? Run()
    {
        if (!AddPosts())
            return null;
        // Where lines cross, the one that is there first keeps its height.
        foreach (var index in Indexes(part => GivesHeights(part) && part.Dimension > 0 && part.Kind != TinPartKind.Void).OrderBy(index => -RankOf(_parts[index])))
            AddBreak(index);
        if (_onContours.Count > 0 && _hasHeights && Contours.Slope(_mesh, _onContours) is > 0 and var flat)
        {
            _findings.Add(TinRules.Flat.At(_parts.First(part => part.Kind == TinPartKind.ControlContour).Location,
                $"Flat triangles between the corners of control contours: {flat}. Add spot heights there, as on summits and in hollows."));
        }
        DropDoubtful();
        Drape(Indexes(part => part.Dimension > 0 && part.Kind != TinPartKind.StopLine && (!GivesHeights(part) || part.Kind == TinPartKind.Void)));
        return Collect(KindsOfTriangles());
    }

    private static int RankOf(TinPart part) => part.Dimension == 0 ? RankOfPoints : part.Kind is TinPartKind.Boundary or TinPartKind.Void ? RankOfRims : RankOfBreaks;

    private static int LineOf(int part) => part + 1;

    private bool GivesHeights(TinPart part) => part.NeedsHeights && part.HasHeights == _hasHeights;

    private List<int> Indexes(Func<TinPart, bool> isWanted) => [.. Enumerable.Range(0, _parts.Count).Where(index => isWanted(_parts[index]))];

    private bool AddPosts()
    {
        var given = new List<Post>();
        foreach (var index in Indexes(GivesHeights))
        {
            foreach (var positions in _parts[index].Geometry.PositionLists)
            {
                for (var i = 0; i < positions.Count; i++)
                    given.Add(new(Facet.Corner(positions[i]), index, RankOf(_parts[index])));
            }
        }
        var posts = Posts.Arrange(given, _box, CompareHeights);
        var third = posts.Count < 3 ? -1 : posts.FindIndex(2, post => Mesh.Turn(posts[0].Point, posts[1].Point, post.Point) != 0);
        if (third < 0)
            return false;
        (posts[2], posts[third]) = (posts[third], posts[2]);
        _mesh = new Mesh(posts[0].Point, posts[1].Point, posts[2].Point, posts.Count);
        _delaunay = new Delaunay(_mesh, _aspect);
        _constrainer = new Constrainer(_mesh, _delaunay, _snap);
        foreach (var post in posts)
        {
            _options.Cancellation.ThrowIfCancellationRequested();
            var vertex = _sources.Count <= 3 ? _sources.Count : _delaunay.Add(post.Point);
            _sources.Add(post);
            if (post.Rank > RankOfPoints)
                _vertices[(post.Point.X, post.Point.Y)] = vertex;
        }
        return true;
    }

    private void AddBreak(int index)
    {
        var part = _parts[index];
        foreach (var (from, to) in TinLines.PiecesOf(part))
        {
            _options.Cancellation.ThrowIfCancellationRequested();
            var (start, end) = (_vertices[(from.X, from.Y)], _vertices[(to.X, to.Y)]);
            var passed = _constrainer.Join(start, end, LineOf(index));
            while (_sources.Count < _mesh.VertexCount)
                _sources.Add(new(_mesh[_sources.Count], index, RankOfBreaks));
            foreach (var (vertex, crossed) in passed)
            {
                var own = new Post(_mesh[vertex] with { Z = double.Lerp(from.Z, to.Z, Facet.Share(from, to, _mesh[vertex])) }, index, RankOf(part));
                if (crossed != Mesh.Free)
                    ReportCrossing(_sources[vertex] = _sources[vertex] with { Part = crossed - 1 }, own);
                else if (own.Rank > _sources[vertex].Rank)
                    _mesh.SetHeight(vertex, (_sources[vertex] = own).Point.Z);
                else
                    CompareHeights(_sources[vertex], own);
            }
            if (part.Kind == TinPartKind.ControlContour)
                _onContours.UnionWith(passed.Select(each => each.Vertex).Append(start).Append(end));
        }
    }

    /// <summary>Drops the triangles that are too long, or that a stop line runs through or along. Touching a corner is not enough.</summary>
    private void DropDoubtful()
    {
        var stops = new TinLines(_parts.Where(part => part.Kind == TinPartKind.StopLine));
        for (var triangle = 0; triangle < _mesh.TriangleCount; triangle++)
        {
            var facet = _mesh.FacetOf(triangle);
            if (!_mesh.IsFinite(triangle) || (_options.MaxLength is { } most && facet.LongestSide(_metric) > most + SnapMetres) || stops.Through(facet, _snap, 1000 * _snap) is not null)
                _mesh.Drop(triangle);
        }
    }

    /// <summary>Cuts lines into the surface without changing it: its edges stay, and are split where a line crosses them.</summary>
    private void Drape(List<int> indexes)
    {
        if (indexes.Count == 0)
            return;
        for (var edge = 0; edge < 3 * _mesh.TriangleCount; edge++)
        {
            if (_mesh.LineOf(edge) == Mesh.Free && _mesh.IsFinite(edge / 3))
                _mesh.SetLine(edge, Mesh.Frozen);
        }
        // A frame of dropped triangles carries the lines that leave the surface.
        var margin = Math.Max(_box.MaxX - _box.MinX, _box.MaxY - _box.MinY);
        var (west, south, east, north) = (_box.MinX - margin, _box.MinY - margin, _box.MaxX + margin, _box.MaxY + margin);
        foreach (var corner in (ReadOnlySpan<Vector3D>)[new(west, south), new(east, south), new(east, north), new(west, north)])
            _delaunay.Add(corner);
        foreach (var index in indexes)
        {
            foreach (var line in _parts[index].Geometry.PositionLists)
            {
                _options.Cancellation.ThrowIfCancellationRequested();
                var vertices = Array.ConvertAll(line.ToArray(), position => _delaunay.Drape(Facet.Corner(position), _snap));
                for (var i = 1; i < vertices.Length; i++)
                    _constrainer.Join(vertices[i - 1], vertices[i], LineOf(index));
            }
        }
    }

    /// <summary>What each triangle is; null if it is no part of the surface. Triangles that no line parts are alike, so the largest of them is asked for all.</summary>
    private TriangleKind?[] KindsOfTriangles()
    {
        var (areas, kinds, isSeen, region) = (new TinAreas(_parts), new TriangleKind?[_mesh.TriangleCount], new bool[_mesh.TriangleCount], new List<int>());
        void Reach(int triangle)
        {
            if (!isSeen[triangle] && !_mesh.IsDropped(triangle))
                region.Add(triangle);
            isSeen[triangle] = true;
        }

        for (var seed = 0; seed < kinds.Length; seed++)
        {
            region.Clear();
            Reach(seed);
            for (var i = 0; i < region.Count; i++)
            {
                for (var edge = 3 * region[i]; edge < 3 * (region[i] + 1); edge++)
                {
                    if (_mesh.LineOf(edge) is Mesh.Free or Mesh.Frozen)
                        Reach(_mesh.Twin(edge) / 3);
                }
            }
            if (region.Count == 0)
                continue;
            var kind = areas.KindOf(region.Select(_mesh.FacetOf).MaxBy(facet => facet.SignedArea));
            foreach (var triangle in region)
                kinds[triangle] = kind;
        }
        return kinds;
    }

    private Triangulation Collect(TriangleKind?[] kinds)
    {
        var (numbers, positions, triangles) = (new int?[_mesh.VertexCount], new List<Position>(), new List<TinTriangle>(kinds.Length));
        int NumberOf(int vertex)
        {
            if (numbers[vertex] is null)
                positions.Add(PositionOf(_mesh[vertex]));
            return numbers[vertex] ??= positions.Count - 1;
        }

        for (var triangle = 0; triangle < kinds.Length; triangle++)
        {
            if (kinds[triangle] is { } kind)
                triangles.Add(new(NumberOf(_mesh.From(3 * triangle)), NumberOf(_mesh.To(3 * triangle)), NumberOf(_mesh.Apex(3 * triangle)), kind));
        }
        return new Triangulation(PositionList.Of(positions, _metric.Crs), triangles);
    }

    private Position PositionOf(Vector3D point) => new(point.X, point.Y, _hasHeights ? point.Z : null);

    // A line's height goes before that of a point (GML 3.3, 8.8), so only equals contradict each other.
    private void CompareHeights(Post kept, Post other)
    {
        if (kept.Rank != other.Rank || Math.Abs(kept.Point.Z - other.Point.Z) <= _options.Tolerance)
            return;
        _findings.Add(TinRules.Heights.At(_parts[other.Part].Location,
            $"At {PlaceOf(kept)}, {_parts[kept.Part].Title} has the height {HeightOf(kept)} and {_parts[other.Part].Title} has {HeightOf(other)}; the first counts. A TIN has one height in each place: correct one of them."));
    }

    // A boundary is there to cut lines off.
    private void ReportCrossing(Post kept, Post other)
    {
        if (other.Rank != RankOfBreaks)
            return;
        var heights = Math.Abs(kept.Point.Z - other.Point.Z) <= _options.Tolerance ? "" : $", at the heights {HeightOf(kept)} and {HeightOf(other)}, of which the first counts";
        var (first, second) = (_parts[kept.Part].Title, kept.Part == other.Part ? "itself" : _parts[other.Part].Title);
        _findings.Add(TinRules.Crossing.At(_parts[other.Part].Location, $"At {PlaceOf(kept)}, {first} crosses {second}{heights}. Give both a position there, with one height."));
    }

    private Position PlaceOf(Post post) => new Position(post.Point.X, post.Point.Y).Rounded(_metric.IsGeographic);

    private static string HeightOf(Post post) => post.Point.Z.ToString("0.####", CultureInfo.InvariantCulture);
}
