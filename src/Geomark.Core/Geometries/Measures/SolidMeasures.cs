namespace Geomark.Geometries;

/// <summary>Volumes, by the divergence theorem.</summary>
internal static class SolidMeasures
{
    // The vector areas of a closed shell cancel, but for the rounding of its coordinates.
    private const double LargestOpening = 1e-3;

    /// <summary>Null if a shell is missing, is open, or has faces that are turned against each other.</summary>
    public static double? Volume(SolidBoundary solid) => solid.Interiors.Aggregate(Volume(solid.Exterior), (rest, cavity) => rest - Volume(cavity));

    private static double? Volume(IReadOnlyList<Geometry> shell)
    {
        if (shell.Count == 0 || RepeatsAnEdge(shell))
            return null;
        var frame = new AreaFrame(new Metric(shell[0].Crs), shell[0].PositionLists.First()[0]);
        var (volume, opening, area) = (0.0, default(Vector3D), 0.0);
        foreach (var (place, vector) in shell.SelectMany(face => Elements(face, frame)))
            (volume, opening, area) = (volume + (place.Dot(vector) / 3), opening + vector, area + vector.Length);
        return opening.Length <= LargestOpening * area ? Math.Abs(volume) : null;
    }

    private static IEnumerable<(Vector3D Place, Vector3D Area)> Elements(Geometry face, AreaFrame frame)
    {
        if (face is PolygonGeometry polygon)
            return [(frame.Place(polygon.Rings[0].StartPoint), frame.VectorArea(polygon))];
        var grid = new SurfaceGrid((GriddedSurfaceGeometry)face);
        var origin = frame.Place(grid.Origin);
        return grid.Elements().Select(element => (origin + element.Place, element.Area));
    }

    // Neighbours that have the same side up run along their common edge in opposite directions.
    private static bool RepeatsAnEdge(IReadOnlyList<Geometry> shell)
    {
        var balance = new Dictionary<(Position, Position), int>();
        foreach (var edge in shell.OfType<PolygonGeometry>().SelectMany(face => face.Rings[0].Stretches).OfType<StraightStretch>())
        {
            balance[(edge.From, edge.To)] = balance.GetValueOrDefault((edge.From, edge.To)) + 1;
            balance[(edge.To, edge.From)] = balance.GetValueOrDefault((edge.To, edge.From)) - 1;
        }
        return balance.Values.Any(count => count > 1);
    }
}
