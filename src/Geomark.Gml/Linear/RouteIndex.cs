using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>Finds the nearest of many routes, which may be in several CRSs.</summary>
internal sealed class RouteIndex
{
    // Routes that meet are equally near, though rounding says otherwise.
    private const double SameMetres = 1e-6;

    private readonly IReadOnlyList<Route> _routes;
    private readonly List<(CoordinateReferenceSystem? Crs, int[] Numbers, BoxTree Boxes)> _groups = [];

    /// <param name="routes">At least one.</param>
    public RouteIndex(IReadOnlyList<Route> routes)
    {
        _routes = routes;
        foreach (var group in Enumerable.Range(0, routes.Count).GroupBy(number => routes[number].Curve.Crs))
        {
            int[] numbers = [.. group];
            Arrange(numbers, isByX: true);
            _groups.Add((group.Key, numbers, new(Array.ConvertAll(numbers, number => routes[number].Index.Box))));
        }
    }

    /// <summary>Of several that are equally near, the first.</summary>
    /// <param name="positionIn">Gives the position in the CRS of some of the routes.</param>
    public Route Nearest(Func<CoordinateReferenceSystem?, Position> positionIn)
    {
        var (best, least) = (0, double.PositiveInfinity);
        foreach (var (crs, numbers, boxes) in _groups)
        {
            var position = positionIn(crs);
            boxes.Search(position, new Metric(crs), least + SameMetres, index =>
            {
                if (_routes[numbers[index]].Index.Nearest(position, least + SameMetres) is var (_, away) && (away < least - SameMetres || numbers[index] < best))
                    (best, least) = (numbers[index], away);
                return least + SameMetres;
            });
        }
        return _routes[best];
    }

    /// <summary>Puts each half of the row on its own side, as the tree will halve it.</summary>
    private void Arrange(Span<int> numbers, bool isByX)
    {
        if (numbers.Length < 3)
            return;
        double MiddleOf(int number) => _routes[number].Index.Box is var box && isByX ? box.MinX + box.MaxX : box.MinY + box.MaxY;
        numbers.Sort((one, other) => MiddleOf(one).CompareTo(MiddleOf(other)));
        Arrange(numbers[..((numbers.Length + 1) / 2)], !isByX);
        Arrange(numbers[((numbers.Length + 1) / 2)..], !isByX);
    }
}
