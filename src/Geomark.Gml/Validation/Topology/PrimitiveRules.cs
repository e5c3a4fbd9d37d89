using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>The rules on single primitives (GML 3.1, 13.3.4 to 13.3.13).</summary>
internal sealed class PrimitiveRules(TopologyGraph graph, double tolerance)
{
    // Where each node lies, and the primitive that says so.
    private readonly Dictionary<string, (Position Position, PrimitiveRecord By)> _places = [];
    private readonly Dictionary<PrimitiveRecord, HashSet<string>> _rims = [];

    public void CheckAll()
    {
        foreach (var node in graph.Primitives.Values.Where(primitive => primitive is { Dimension: 0, Course: not null }))
            _places[node.Key] = (node.Course!.Start, node);
        foreach (var primitive in graph.Primitives.Values.OrderBy(primitive => primitive.Dimension))
            CheckBoundary(primitive);
        CheckCoboundaries();
        var listed = graph.Primitives.Values.SelectMany(outer => outer.Isolated.Select(inner => (inner.Key, outer.Key))).ToHashSet();
        foreach (var primitive in graph.Primitives.Values)
        {
            CheckIsolated(primitive);
            CheckContainer(primitive, listed);
        }
    }

    private static string Signed(bool isNegative) => isNegative ? "\"-\"" : "\"+\"";

    private void CheckBoundary(PrimitiveRecord primitive)
    {
        if (primitive is { Dimension: 1, HasEnds: false })
        {
            graph.Report(TopologySuite.Boundary, primitive, $"The {primitive} needs one start node, with the orientation \"-\", and one end node, with \"+\". Correct its directedNode properties.");
            return;
        }
        if (primitive.Dimension == 0 || graph.Require(primitive.Boundary, primitive.Dimension - 1, TopologySuite.Boundary, primitive.Key) is not { } parts)
            return;
        if (primitive.Dimension == 1)
            CheckEnds(primitive);
        else if (parts.TrueForAll(each => each.Part.Dimension != 1 || each.Part.HasEnds) && IsClosed(primitive, parts) && primitive is { Dimension: 2, IsUniversal: false })
            CheckSide(primitive, parts);
    }

    /// <summary>A boundary has no boundary: what its parts begin, others must end.</summary>
    private bool IsClosed(PrimitiveRecord primitive, List<(Use Use, PrimitiveRecord Part)> parts)
    {
        var sums = parts.SelectMany(each => each.Part.Boundary.Select(rim => (rim.Key, Sign: rim.Sign * each.Use.Sign))).AggregateBy(rim => rim.Key, 0, (sum, rim) => sum + rim.Sign);
        if (sums.FirstOrDefault(sum => sum.Value != 0) is not { Key: { } key, Value: var excess })
            return true;
        graph.Report(TopologySuite.Boundary, primitive, primitive.Dimension == 2
            ? $"The edges of the {primitive} form no cycles: more of them {(excess > 0 ? "reach" : "leave")} the node {Quote.Of(key)} than {(excess > 0 ? "leave" : "reach")} it. Add the missing edge, or correct an orientation."
            : $"The faces of the {primitive} do not close: they use the edge {Quote.Of(key)} more often in one direction than in the other. Add the missing face, or correct an orientation.");
        return false;
    }

    private void CheckEnds(PrimitiveRecord edge)
    {
        if (edge.Course is not { } course)
            return;
        foreach (var (isEnd, position) in new[] { (false, course.Start), (true, course.End) })
        {
            var node = edge.NodeAt(isEnd);
            if (_places.TryAdd(node, (position, edge)))
                continue;
            var (place, by) = _places[node];
            if (by.Course!.Crs?.Name != course.Crs?.Name)
            {
                graph.Run.NotRun(TopologySuite.Realisation, edge.Location, "an edge and its node are in different CRSs", edge.Key);
            }
            else if (new Metric(course.Crs).Distance(position, place) is var distance && distance > tolerance)
            {
                graph.Report(TopologySuite.Realisation, edge, $"The curve of the {edge} {(isEnd ? "ends" : "starts")} {Workbench.Spell(distance, course.Crs)} from the node {Quote.Of(node)}"
                    + $"{(by.Dimension == 0 ? "" : $", as the {by} places it")}. Correct the curve, or the edge's nodes.");
                return;
            }
        }
    }

    private void CheckSide(PrimitiveRecord face, List<(Use Use, PrimitiveRecord Part)> edges)
    {
        var (area, origin) = (0.0, (Position?)null);
        foreach (var (use, edge) in Connectivity.Uncancelled(edges, each => each.Use.Key))
        {
            // In space a face has no left side until one has chosen from where to look.
            if (!_places.TryGetValue(edge.NodeAt(end: false), out var from) || !_places.TryGetValue(edge.NodeAt(end: true), out var to) || from.Position.Z is not null)
                return;
            origin ??= from.Position;
            area += use.Sign * ((edge.Course?.Bulge ?? 0) + Vector3D.Between(origin.Value, from.Position).Cross(Vector3D.Between(origin.Value, to.Position)).Z);
        }
        if (area < 0)
        {
            // GML 3.1 cannot mark the universal face, around which the edges do run clockwise.
            graph.Run.Report(TopologySuite.Realisation, face.Location,
                $"The edges of the {face} run clockwise, so the area inside them is on their right. Reverse their orientations, unless this is the universal face.", face.Key, Severity.Warning);
        }
    }

    private void CheckCoboundaries()
    {
        var stated = graph.Primitives.Values.Where(primitive => primitive.Coboundary.Length > 0).ToList();
        if (stated.Count == 0)
            return;
        var users = graph.Primitives.Values.SelectMany(user => user.Boundary.Select(use => (use.Key, use.IsNegative, User: user))).ToLookup(each => each.Key);
        foreach (var primitive in stated)
        {
            if (graph.Require(primitive.Coboundary, primitive.Dimension + 1, TopologySuite.Coboundary, primitive.Key) is not { } parts)
                continue;
            var actual = users[primitive.Key].Where(each => each.User.Dimension == primitive.Dimension + 1).Select(each => (each.User, each.IsNegative)).ToHashSet();
            var wrong = parts.Find(each => !actual.Contains((each.Part, each.Use.IsNegative)));
            actual.ExceptWith(parts.Select(each => (each.Part, each.Use.IsNegative)));
            if (wrong.Part is { } user)
                graph.Report(TopologySuite.Coboundary, primitive, $"The {primitive} lists the {user} as {Signed(wrong.Use.IsNegative)}, but is not in its boundary with that sign. Make the two agree.", wrong.Use.Location);
            else if (actual.FirstOrDefault() is ({ } missing, var isNegative))
                graph.Report(TopologySuite.Coboundary, primitive, $"The {missing} has the {primitive} in its boundary as {Signed(isNegative)}, but is missing from its coboundary. Add it, or leave the coboundary out.");
            else if (primitive is { Dimension: 2, Coboundary: var solids } && (solids.Length != 2 || solids[0].IsNegative == solids[1].IsNegative))
                graph.Report(TopologySuite.Coboundary, primitive, $"The {primitive} needs one solid behind it (\"+\") and one in front (\"-\"). Name both, or neither.");
        }
    }

    private void CheckIsolated(PrimitiveRecord outer)
    {
        foreach (var use in outer.Isolated)
        {
            if (graph.Primitives.GetValueOrDefault(use.Key) is not { } inner)
                continue;
            if (inner.Container is [var container] && container.Key != outer.Key)
                graph.Report(TopologySuite.Isolated, outer, $"The {outer} isolates the {inner}, whose container is {Quote.Of(container.Key)}. Make the two agree.", use.Location);
            else
                CheckInside(inner, outer, outer, use.Location);
        }
    }

    private void CheckContainer(PrimitiveRecord inner, HashSet<(string Inner, string Outer)> listed)
    {
        if (inner.Container is not [var use] || graph.Primitives.GetValueOrDefault(use.Key) is not { } outer || listed.Contains((inner.Key, outer.Key)))
            return;
        if (outer.Isolated.Length > 0)
            graph.Report(TopologySuite.Isolated, inner, $"The container of the {inner} is the {outer}, which does not list it among those it isolates. Make the two agree.", use.Location);
        else
            CheckInside(inner, outer, inner, use.Location);
    }

    private void CheckInside(PrimitiveRecord inner, PrimitiveRecord outer, PrimitiveRecord about, Location at)
    {
        if (outer.Dimension - inner.Dimension < 2)
            graph.Report(TopologySuite.Isolated, about, $"The {inner} cannot be isolated in the {outer}, which needs two dimensions more. Remove the property.", at);
        else if (RimOf(outer).Contains(inner.Key))
            graph.Report(TopologySuite.Isolated, about, $"The {inner} lies on the boundary of the {outer}, so it is not isolated in it. Remove the property.", at);
    }

    private HashSet<string> RimOf(PrimitiveRecord primitive)
    {
        if (_rims.TryGetValue(primitive, out var known))
            return known;
        var rim = new HashSet<string>();
        for (List<PrimitiveRecord> level = [primitive]; level.Count > 0;)
            level = [.. level.SelectMany(owner => owner.Boundary.Where(use => rim.Add(use.Key)).Select(use => graph.Find(use, owner.Dimension - 1))).OfType<PrimitiveRecord>()];
        return _rims[primitive] = rim;
    }
}
