using Geomark.Geometries;
using NetTopologySuite.Index.HPRtree;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml;

/// <summary>Finds the shapes at a place, as seen from above.</summary>
internal sealed class ShapeIndex
{
    private readonly HPRtree<(int Number, Nts.Geometry Shape)> _tree = new();

    public ShapeIndex(IEnumerable<Geometry?> shapes)
    {
        foreach (var (number, shape) in shapes.Index())
        {
            // The faces of a solid overlap from above, so each is tested by itself.
            foreach (var leaf in shape is null ? [] : AggregateGeometry.Leaves(shape).Select(leaf => leaf.ToNetTopologySuite()))
                _tree.Insert(leaf.EnvelopeInternal, (number, leaf));
        }
        _tree.Build();
    }

    /// <summary>The numbers of the shapes that hold a place, or else of the nearest ones within some units of the CRS, in rising order.</summary>
    public IEnumerable<int> At(double x, double y, double within = 0)
    {
        var point = new Nts.Point(x, y);
        within += 1e-14 * (Math.Abs(x) + Math.Abs(y));
        var near = _tree.Query(new Nts.Envelope(x - within, x + within, y - within, y + within)).Select(each => (each.Number, Away: each.Shape.Distance(point))).Where(each => each.Away <= within).ToList();
        var least = near.Select(each => each.Away).DefaultIfEmpty().Min();
        return near.Where(each => each.Away == least).Select(each => each.Number).Distinct().Order();
    }
}
