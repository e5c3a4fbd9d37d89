using Geomark.Geometries;

namespace Geomark.Gml;

public sealed partial class GmlFile
{
    /// <summary>
    /// Each linear element, in document order, with the referents that are located on it or stand nearest to it. One that is
    /// faulty is left out, which <see cref="Findings"/> tells.
    /// </summary>
    /// <param name="isHorizontal">Whether lengths leave out the changes in height.</param>
    public IReadOnlyList<Route> Routes(bool isHorizontal = false) => WithGeometries(Findings, (reader, links) =>
    {
        reader.Routes.IsHorizontal = isHorizontal;
        List<T> ReadAll<T>(string name, Func<Placed, T> read) => [.. FindShapes(element => element.Name.LocalName == name, looksInside: true).SelectMany(IEnumerable<T> (source) =>
        {
            links.Start(source.Element, source.Srs);
            try
            {
                return [GmlGeometryReader.Linear(source.Element, () => read(new(source.Element, source.Srs, links.Current)))];
            }
            catch (GeometryException fault)
            {
                Findings.Add(LinearRules.NotPlaced.At(source.Element.Location, $"{source.Element} is left out: {fault.Message}. Correct it."));
                return [];
            }
        })];

        var routes = ReadAll(nameof(LinearElement), source => reader.Routes.Read(source, hasMeasures: false));
        var (byName, index) = (routes.ToLookup(route => route.Name), new Lazy<RouteIndex>(() => new(routes)));
        foreach (var referent in routes.Count == 0 ? [] : ReadAll(nameof(Referent), reader.Expressions.ReferentOf))
        {
            if (referent.Route is { Name: not null } own && byName[own.Name].FirstOrDefault() is { } located)
                located.Referents[referent.Name] = referent.Along;
            else if (referent.Point is { } point && index.Value.Nearest(crs => Offsets.In(crs, point.Positions[0], point.Crs)) is var nearest)
                nearest.Referents[referent.Name] = PositionExpressions.Along(referent, nearest)!.Value;
        }
        return routes;
    });

    /// <summary>The methods that the file defines, in document order.</summary>
    /// <exception cref="GeomarkException">One has no units or an unknown type.</exception>
    public IReadOnlyList<LinearMethod> LinearMethods() => WithGeometries(Findings, (reader, _) => Descendants<LinearReferencingMethod>().Select(source =>
    {
        try
        {
            return reader.Routes.MethodOf(source.Element);
        }
        catch (LinearException fault)
        {
            throw LinearRules.Refused.Refuse(source.Element.Location, $"A method cannot be used: {fault.Message}. Correct it.", fault);
        }
    }).ToList());
}
