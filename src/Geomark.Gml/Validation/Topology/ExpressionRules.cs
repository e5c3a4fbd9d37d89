namespace Geomark.Gml.Validation;

/// <summary>An expression stands for one connected curve, surface or solid (GML 3.1, 13.3.14 to 13.3.20).</summary>
internal sealed class ExpressionRules(TopologyGraph graph)
{
    public void Check(ExpressionRecord expression)
    {
        if (graph.Require(expression.Members, expression.Dimension, TopologySuite.Expression, expression.Feature) is not { } members)
            return;
        if (expression.Dimension == 1)
        {
            CheckChain(expression, members);
        }
        else if (Connectivity.Groups(members, member => member.Part.Boundary.Select(use => use.Key)) is [[var one, ..], [var other, ..], ..])
        {
            graph.Run.Report(TopologySuite.Expression, other.Use.Location,
                $"In {expression.Name} no shared {TopoNames.KindOf(expression.Dimension - 1)}s join the {other.Part} to the {one.Part}. Give each piece an expression of its own.", expression.Feature);
        }
    }

    private void CheckChain(ExpressionRecord curve, List<(Use Use, PrimitiveRecord Part)> edges)
    {
        foreach (var (last, next) in edges.Zip(edges.Skip(1)).Where(pair => pair.First.Part.HasEnds && pair.Second.Part.HasEnds))
        {
            var (end, start) = (last.Part.NodeAt(end: true, last.Use.IsNegative), next.Part.NodeAt(end: false, next.Use.IsNegative));
            if (end == start)
                continue;
            graph.Run.Report(TopologySuite.Expression, next.Use.Location,
                $"In {curve.Name} the {next.Part} starts at the node {Quote.Of(start)}, but the edge before it ends at {Quote.Of(end)}. Correct their order or orientation.", curve.Feature);
            return;
        }
    }
}
