using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>Finds the nearest of many routes, which may be in several CRSs.</summary>
internal sealed class RouteIndex
{
    // Routes that meet are equally near, though rounding says otherwise.
    private const double SameMetres = 1e-6;

    private readonly IReadOnlyList<Route> _routes;
    private readonly List<(CoordinateReferenceSystem? Crs, BoxTree<int> Numbers)> _groups = [];

    /// <param name="routes">At least one.</param>
    public RouteIndex(IReadOnlyList<Route> routes)
    {
        _routes = routes;
        foreach (var group in Enumerable.Range(0, routes.Count).GroupBy(number => routes[number].Curve.Crs))
            _groups.Add((group.Key, new(group, number => routes[number].Index.Box)));
    }

    /// <summary>Of several that are equally near, the first.</summary>
    /// <param name="positionIn">Gives the position in the CRS of some of the routes.</param>
    public Route Nearest(Func<CoordinateReferenceSystem?, Position> positionIn)
    {
        var (best, least) = (0, double.PositiveInfinity);
        foreach (var (crs, numbers) in _groups)
        {
            var position = positionIn(crs);
            numbers.Search(Box3D.MetresFrom(position, new Metric(crs)), least + SameMetres, number =>
            {
                if (_routes[number].Index.Nearest(position, least + SameMetres) is var (_, away) && (away < least - SameMetres || number < best))
                    (best, least) = (number, away);
                return least + SameMetres;
            });
        }
        return _routes[best];
    }
}
