using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;

namespace Geomark;

/// <summary>How the lines of a file become routes.</summary>
public sealed record RouteOptions
{
    /// <summary>The field that names a route; by default the feature's id, or else its <c>name</c>.</summary>
    public string? NameField { get; init; }

    /// <summary>Whether lengths leave out the changes in height.</summary>
    public bool IsHorizontal { get; init; }

    /// <summary>The name of a method that the file defines, or of one in GML 3.3, Annex A; by default each route's own, or chainage.</summary>
    public string? Method { get; init; }

    /// <summary>For a route that is a plain line: the field with the distance at its start, in the method's units.</summary>
    public string? StartField { get; init; }

    /// <summary>For a route that is a plain line: the field with the distance at its end, to which distances are stretched.</summary>
    public string? EndField { get; init; }
}

/// <summary>The routes of a file: its linear elements (GML 3.3, 9.3.5) or, if it has none, its lines in any format.</summary>
public sealed class RouteNetwork
{
    private const int MostNamesListed = 10;

    private readonly ILookup<string, Route> _byName;
    private readonly IReadOnlyList<LinearMethod> _methods;
    private readonly LinearMethod? _method;
    private readonly Location _file;

    private RouteNetwork(IReadOnlyList<Route> routes, IReadOnlyList<LinearMethod> methods, RouteOptions options, Location file)
    {
        (Routes, _byName, _methods, _file) = (routes, routes.ToLookup(route => route.Name ?? "", StringComparer.OrdinalIgnoreCase), methods, file);
        _method = options.Method is { } name ? Method(name) : null;
        if (routes.Count == 0)
            throw LinearRules.Routes.Refuse(file, "The file has neither a linear element nor a line. Name one that has.");
    }

    /// <summary>The routes in the order of the file.</summary>
    public IReadOnlyList<Route> Routes { get; }

    internal RouteIndex Index => field ??= new(Routes);

    /// <summary>Reads all routes of an open file.</summary>
    /// <exception cref="GeomarkException">It has none, or the options name a field or method that is not there.</exception>
    public static RouteNetwork Read(FeatureReader reader, RouteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        options ??= new();
        var file = reader.Context.Input.Location;
        if (options is { NameField: null, StartField: null, EndField: null } && reader.OnlyDocument is GmlReader gml && gml.LoadIfItMentions("LinearElement") is { } document && document.Routes(options.IsHorizontal) is [_, ..] own)
            return new(own, document.LinearMethods(), options, file);
        var method = options.Method is { } name ? Find(name, [], file) : LinearMethod.Chainage;
        return new([.. reader.Select(feature => RouteOf(feature, method, options, reader.Findings)).OfType<Route>()], [], options, file);
    }

    /// <summary>The method with this name in the file, or else in GML 3.3, Annex A.</summary>
    /// <exception cref="GeomarkException">There is none.</exception>
    public LinearMethod Method(string name) => Find(name, _methods, _file);

    /// <summary>The method that was asked for, or else the route's own.</summary>
    public LinearMethod MethodOf(Route route)
    {
        ArgumentNullException.ThrowIfNull(route);
        return _method ?? route.DefaultMethod;
    }

    /// <summary>The route with this name in any letter case; without a name, the only one.</summary>
    /// <exception cref="GeomarkException">There is not exactly one.</exception>
    public Route Named(string? name) => TryFind(name, out var problem)
        ?? throw LinearRules.Routes.Refuse(_file, $"No route can be chosen: {problem}. Give --route one of: {string.Join(", ", Routes.Take(MostNamesListed).Select(route => route.Name))}.");

    /// <summary>The route that comes nearest to a position in a CRS; without one, in the routes' own.</summary>
    public Route Nearest(Position position, CoordinateReferenceSystem? crs = null) => Index.Nearest(own => Offsets.In(own, position, crs));

    /// <summary>
    /// The rows of a table as features along the routes: a point for a distance, a line for two. A row that has a point and no
    /// distance gets its route, distance and offsets as fields. Disposing the result disposes the table.
    /// </summary>
    public FeatureReader Place(FeatureReader events)
    {
        ArgumentNullException.ThrowIfNull(events);
        return new EventReader(events, this);
    }

    internal Route? TryFind(string? name, out string problem)
    {
        var found = name is null ? Routes : _byName[name.Trim()];
        var count = found.Count();
        problem = count == 1 ? "" : name is null ? $"there are {count} routes, and none is named" : $"{(count == 0 ? "no route has" : $"{count} routes have")} the name {Quote.Of(name)}";
        return count == 1 ? found.First() : null;
    }

    private static LinearMethod Find(string name, IReadOnlyList<LinearMethod> own, Location file) =>
        own.FirstOrDefault(method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? LinearMethod.Named(name)
        ?? throw LinearRules.Routes.Refuse(file, $"There is no method {Quote.Of(name)}. Give one of: {string.Join(", ", own.Concat(LinearMethod.All).Select(method => method.Name).Distinct())}.");

    private static Route? RouteOf(Feature feature, LinearMethod method, RouteOptions options, FindingLog findings)
    {
        if (feature.Geometry is not { Dimension: 1 } geometry)
            return null;
        string? Field(string? field) => field is null ? null
            : feature.Properties.Find(field)?.Text ?? throw LinearRules.Routes.Refuse(feature.Location, $"This line has no value in {Quote.Of(field)}. Name a field that info lists, and that every line has.");
        double? Distance(string? field) => Field(field) is not { } text ? null
            : method.Parse(text) ?? throw LinearRules.Routes.Refuse(feature.Location, $"{Quote.Of(text)} in {Quote.Of(field)} is not a distance. Correct it.");
        var (name, start) = (Field(options.NameField) ?? feature.Id.Text ?? feature.Properties.Find("name")?.Text, Distance(options.StartField) ?? 0);
        var route = RouteReader.Join([.. AggregateGeometry.Leaves(geometry).OfType<CurveGeometry>()]) is not { } curve ? null : new Route(curve, options.IsHorizontal)
        {
            Name = name?.Trim(),
            Location = feature.Location,
            DefaultMethod = method,
            StartValues = new Dictionary<string, double> { [method.Name] = start },
            Measure = Distance(options.EndField) is { } end ? (end - start, method.Units) : null,
        };
        if (route is { Length: > 0, Measure: null or { Value: > 0 } })
            return route;
        var cause = route is null ? "its parts do not join end to start" : route.Length > 0 ? "its end is not greater than its start" : "it has no length";
        findings.Add(LinearRules.NotPlaced.At(feature.Location, $"The line {Quote.Of(name)} is no route, as {cause}. Correct it."));
        return null;
    }
}
