using Geomark.Crs;

namespace Geomark.Geometries;

/// <summary>Brings straight-edged geometries from whatever CRSs they are in to one target.</summary>
internal sealed class Reprojector(CoordinateReferenceSystem target, bool useProj, FindingLog findings) : IGeometryMapper
{
    // Grids are in everyday use well beyond their official area.
    private const double AreaMargin = 5;

    // Longitudes from 0 to 360, and boxes that run on past the antimeridian, are common.
    private const double WidestLongitude = 540;

    // Programs that store coordinates on an integer grid overshoot the pole by a step or so.
    private const double PoleMargin = 0.001;

    private readonly Dictionary<CoordinateReferenceSystem, (CoordinateTransformation Transformation, Location FirstUse)> _transformations = [];
    private Location _location;
    private Location _lastOutside;

    /// <summary>Whether the last geometry went through a map projection, after which no edge is wider than 180 degrees.</summary>
    public bool WasProjected { get; private set; }

    /// <summary>Whether positions that the transformation does not change are given the target as their CRS all the same.</summary>
    public bool NamesTarget { get; init; }

    public Geometry Apply(Geometry geometry, Location location)
    {
        (_location, WasProjected) = (location, false);
        return geometry.Map(this);
    }

    /// <summary>The positions in the target CRS, one for one.</summary>
    public PositionList Apply(PositionList positions, Location location)
    {
        _location = location;
        return Transform(positions);
    }

    /// <summary>Reports the datum shifts that were used, and their accuracy.</summary>
    public void ReportTransformations()
    {
        foreach (var finding in _transformations.Values.SelectMany(used => used.Transformation.FindingsAt(used.FirstUse)))
            findings.Add(finding);
    }

    PointGeometry IGeometryMapper.Map(PointGeometry point) => Transform(point.Positions) is var moved && moved == point.Positions ? point : new(moved);

    CurveGeometry IGeometryMapper.Map(CurveGeometry curve)
    {
        var positions = ((LineGeometry)curve).Positions;
        var moved = Transform(positions);
        if (moved == positions)
            return curve;
        return new LineGeometry(target.IsGeographic && !positions.Crs!.IsGeographic ? SplitWideEdges(positions, moved) : moved);
    }

    private PositionList Transform(PositionList positions)
    {
        var source = positions.Crs ?? throw GeometryRules.MissingCrs.Refuse(
            _location, "The geometry names no coordinate reference system (CRS), so it cannot be placed. Name it, as in --source-crs EPSG:25832.");
        if (!_transformations.TryGetValue(source, out var used))
            _transformations[source] = used = (CoordinateTransformation.Create(source, target, useProj, _location), _location);
        if (source.IsGeographic)
            positions = InRange(positions, source);
        var moved = NamesTarget ? positions.In(target) : positions;
        if (!used.Transformation.IsIdentity)
        {
            var ordinates = positions.Ordinates.ToArray();
            used.Transformation.Transform(ordinates, positions.Dimension);
            Round(ordinates, positions);
            moved = new PositionList(ordinates, positions.Dimension, target);
        }
        if (source != CoordinateReferenceSystem.Wgs84)
            CheckArea(positions[0], moved[0], source);
        return moved;
    }

    private void Round(double[] ordinates, PositionList source)
    {
        var (inDegrees, dimension) = (target.IsGeographic, source.Dimension);
        for (var i = 0; i < ordinates.Length; i += dimension)
        {
            if (!double.IsFinite(ordinates[i] + ordinates[i + 1]))
                throw Impossible(source[i / dimension], $"cannot be taken from {source.Crs!.Name} to {target.Name}");
            (ordinates[i], ordinates[i + 1]) = (Position.Round(ordinates[i], inDegrees), Position.Round(ordinates[i + 1], inDegrees));
            if (dimension == 3 && ordinates[i + 2] != source.Ordinates[i + 2])
                ordinates[i + 2] = Position.Round(ordinates[i + 2], inDegrees: false);
        }
    }

    private PositionList InRange(PositionList positions, CoordinateReferenceSystem crs)
    {
        var ordinates = positions.Ordinates;
        var (longitude, latitude) = (WidestLongitude / crs.DegreesPerUnit, 90 / crs.DegreesPerUnit);
        var passesPole = false;
        for (var i = 0; i < ordinates.Length; i += positions.Dimension)
        {
            if (Math.Abs(ordinates[i]) <= longitude && Math.Abs(ordinates[i + 1]) <= latitude)
                continue;
            passesPole = true;
            if (!(Math.Abs(ordinates[i]) <= longitude && Math.Abs(ordinates[i + 1]) <= latitude + PoleMargin))
                throw Impossible(positions[i / positions.Dimension], $"is not a longitude and latitude, as {crs.Name} requires");
        }
        if (!passesPole)
            return positions;
        findings.Add(GeometryRules.PastPole.At(_location, "A latitude lies a little past the pole, and was moved onto it. Keep latitudes within 90 degrees."));
        return PositionList.Of(Array.ConvertAll(positions.ToArray(), position => position with { Y = Math.Clamp(position.Y, -latitude, latitude) }), crs);
    }

    private void CheckArea(Position before, Position after, CoordinateReferenceSystem source)
    {
        if (source.AreaOfUse is not { } area || (target == CoordinateReferenceSystem.Wgs84 ? area.Contains(after.X, after.Y, AreaMargin) : source.Covers(before.X, before.Y))
            || _lastOutside == _location)
        {
            return;
        }
        _lastOutside = _location;
        var remedy = source.Covers(before.Y, before.X) ? "With its axes swapped it would fit: see --axis-order." : "If that is not its CRS, pass --source-crs.";
        findings.Add(GeometryRules.OutsideArea.At(_location, $"The geometry lies far outside the area where {source.Name} is used. {remedy}"));
    }

    // The ends of an edge do not tell whether it crosses the antimeridian or spans the map; its middle does.
    private PositionList SplitWideEdges(PositionList source, PositionList moved)
    {
        WasProjected = true;
        var ordinates = moved.Ordinates;
        List<Position>? split = null;
        for (int i = 1, x = moved.Dimension; x < ordinates.Length; i++, x += moved.Dimension)
        {
            if (Math.Abs(ordinates[x] - ordinates[x - moved.Dimension]) > 180)
            {
                var (from, to) = (source[i - 1], source[i]);
                var middle = Transform(PositionList.Of([new((from.X + to.X) / 2, (from.Y + to.Y) / 2, from.HeightTowards(to, 0.5))], source.Crs))[0];
                if (middle.X < moved[i].X != middle.X < moved[i - 1].X)
                    (split ??= [.. moved.ToArray().AsSpan(0, i)]).Add(middle);
            }
            split?.Add(moved[i]);
        }
        return split is null ? moved : PositionList.Of(split, target);
    }

    private GeomarkException Impossible(Position position, string problem) => GeometryRules.OutOfRange.Refuse(
        _location, $"The position {position} {problem}. If the CRS is another, pass --source-crs; if the axes are swapped, pass --axis-order.");
}
