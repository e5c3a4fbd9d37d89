using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

internal sealed partial class GmlGeometryReader
{
    public RouteReader Routes => field ??= new(this, links, findings);

    public PositionExpressions Expressions => field ??= new(Routes, findings);

    public LinearSystems LinearSystems => field ??= new(Routes, links);

    /// <summary>Does some work of linear referencing, whose faults are those of a geometry.</summary>
    public static T Linear<T>(Element owner, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (LinearException fault)
        {
            throw Faulty(owner, fault);
        }
    }

    /// <summary>The linear SRS that some positions are in; null if they are in any other.</summary>
    public LinearSystem? LinearSystemOf(Element source, SrsContext srs)
    {
        try
        {
            return LinearSystems.Find(source.Attributes.IsEmpty ? srs.Name : srs.At(source).Name);
        }
        catch (LinearException fault)
        {
            throw Faulty(source, fault);
        }
    }

    private static GeometryException Faulty(Element owner, LinearException fault) =>
        new(owner, owner.Id() is { } id ? $"in {Quote.Of(id)}, {fault.Message}" : fault.Message, fault.IsUnknowable ? GeometryRules.Unsupported : null);

    private PointGeometry? ReadExpression(Element expression, SrsContext srs) => Linear(expression, () => Expressions.PointOf(new(expression, srs, links.Current)));

    /// <summary>Real positions for those in a linear SRS. A line follows its route from each to the next (GML 3.3, 9.3.20).</summary>
    private PositionList ReadLinear(LinearSystem system, IEnumerable<AbstractPositions> sources, SrsContext srs, Element owner) => Linear(owner, () =>
    {
        var stations = new List<Station>();
        foreach (var source in sources)
        {
            if (source is PointProperty || LinearSystemOf(source.Element, srs) != system)
                throw new LinearException($"only some positions of {owner} are in the linear SRS");
            system.AddStations(source, srs.At(source.Element), stations);
        }
        var curve = system.Route.Index;
        var all = stations.Count > 1 && Shapes.ViewOf(owner) is LineString or LineStringSegment or LinearRing ? curve.Line(stations) : stations.ConvertAll(station => curve.PositionOf(station));
        if (all.Count > limits.Points)
            throw Resources.Limits.Exceeded("points", owner.Location, $"Following its route gives a line over {limits.Points} positions");
        return all.Count == 0 ? new([], 2, null) : PositionList.Of(all, system.Route.Curve.Crs);
    });
}
