using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>An edge as a part of a boundary.</summary>
/// <param name="Key">What tells it from other edges.</param>
/// <param name="Curve">In the direction of the boundary.</param>
/// <param name="From">The id of the node that it leaves, if that has one.</param>
/// <param name="To">The id of the node that it reaches, if that has one.</param>
internal sealed record BoundaryEdge(string Key, CurveGeometry Curve, string? From, string? To)
{
    public BoundaryEdge Reversed() => new(Key, Curve.Reversed(), To, From);
}

/// <summary>Joins the edges of a boundary, which may stand in any order, into rings that do not touch themselves (GML 3.1, 13.3.8).</summary>
internal sealed class BoundaryTracer
{
    private readonly List<BoundaryEdge> _edges;
    private readonly Element _source;
    private readonly FindingLog _findings;
    private readonly bool _hasNamedNodes;
    private readonly bool[] _isUsed;
    private readonly ILookup<object, int> _incident;

    private BoundaryTracer(List<BoundaryEdge> edges, Element source, FindingLog findings)
    {
        (_edges, _source, _findings, _isUsed) = (edges, source, findings, new bool[edges.Count]);
        _hasNamedNodes = edges.TrueForAll(edge => edge is { From: not null, To: not null });
        _incident = edges.SelectMany((edge, index) => new[] { (Node: StartOf(edge), index), (Node: EndOf(edge), index) }).ToLookup(end => end.Node, end => end.index);
    }

    /// <exception cref="GeometryException">The edges do not close.</exception>
    public static List<CurveGeometry> Rings(List<BoundaryEdge> edges, Element source, FindingLog findings) => new BoundaryTracer(edges, source, findings).Trace();

    /// <summary>A curve whose parts are all straight as one line; any other as it is.</summary>
    public static CurveGeometry Welded(CurveGeometry curve)
    {
        if (curve is not CompoundCurveGeometry { Segments: var segments } || !segments.All(segment => segment is LineGeometry { Interpolation: Interpolation.Linear }))
            return curve;
        var positions = new List<Position>();
        foreach (var part in curve.PositionLists)
        {
            for (var i = positions.Count > 0 && positions[^1] == part[0] ? 1 : 0; i < part.Count; i++)
                positions.Add(part[i]);
        }
        return new LineGeometry(PositionList.Of(positions, curve.Crs));
    }

    /// <summary>The direction in which a curve leaves its start.</summary>
    private static double Heading(CurveGeometry curve)
    {
        var positions = ((LineGeometry)curve.Linearise()).Positions;
        return Math.Atan2(positions[1].Y - positions[0].Y, positions[1].X - positions[0].X);
    }

    private object StartOf(BoundaryEdge edge) => _hasNamedNodes ? edge.From! : edge.Curve.StartPoint.Rounded(inDegrees: true);

    private object EndOf(BoundaryEdge edge) => _hasNamedNodes ? edge.To! : edge.Curve.EndPoint.Rounded(inDegrees: true);

    private List<CurveGeometry> Trace()
    {
        var rings = new List<CurveGeometry>();
        var path = new List<BoundaryEdge>();
        var placeInPath = new Dictionary<object, int>();
        for (var first = 0; first < _edges.Count; first++)
        {
            for (var edge = _isUsed[first] ? null : Take(first); edge is not null; edge = path.Count > 0 ? After(edge) : null)
            {
                placeInPath[StartOf(edge)] = path.Count;
                path.Add(edge);
                if (!placeInPath.TryGetValue(EndOf(edge), out var start))
                    continue;
                var cycle = path[start..];
                path.RemoveRange(start, cycle.Count);
                cycle.ForEach(each => placeInPath.Remove(StartOf(each)));
                rings.Add(CurveChain.Close(Welded(CurveChain.Join(cycle.ConvertAll(each => each.Curve), _source, _findings)), _source, _findings));
            }
        }
        return rings;
    }

    private BoundaryEdge Take(int index)
    {
        _isUsed[index] = true;
        return _edges[index];
    }

    private BoundaryEdge After(BoundaryEdge last)
    {
        var node = EndOf(last);
        var free = _incident[node].Where(index => !_isUsed[index]).ToList();
        var leaving = free.FindAll(index => StartOf(_edges[index]).Equals(node));
        if (leaving.Count == 1)
            return Take(leaving[0]);
        if (leaving.Count > 1)
        {
            // Where rings touch, the sharpest turn to the left stays with the same piece of area.
            var back = Heading(last.Curve.Reversed());
            return Take(leaving.MinBy(index => (back - Heading(_edges[index].Curve) + Math.Tau) % Math.Tau));
        }
        if (free.Count == 0)
            throw new GeometryException(_source, $"the edges of {_source} do not close: none goes on from {(_hasNamedNodes ? $"the node {Quote.Of(last.To)}" : node)}");
        _findings.Add(TopologyRules.Orientation.At(_source.Location, $"An edge of {_source} runs against the others, and was turned round. Change the orientation of its directedEdge."));
        return Take(free[0]).Reversed();
    }
}
