using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>How a geometry stands to the ground, which features carry as properties of these names.</summary>
internal readonly record struct Relief(AltitudeMode? Mode, SeaFloorAltitudeMode? SeaFloorMode, bool? Extrude, bool? Tessellate)
{
    /// <summary>Reads the properties that KML allows on a geometry of this dimension, and adds their names to <paramref name="used"/>.</summary>
    public static Relief Read(PropertyMap properties, int dimension, ICollection<string> used)
    {
        T? Take<T>(string name, Xml.SimpleType<T> type, Func<T, bool> isAllowed)
            where T : struct
        {
            if (properties[name].Text is not { } text || !type.TryParse(text, out var value) || type.Print(value) is var word && word != text && properties[name].Truth is null || !isAllowed(value))
                return null;
            used.Add(name);
            return value;
        }

        var mode = Take("altitudeMode", KmlVocabulary.Point_AltitudeMode.Type, _ => true);
        var seaFloor = mode is not null ? null
            : Take("altitudeMode", KmlVocabulary.Point_SeaFloorAltitudeMode.Type, _ => true) ?? Take("seaFloorAltitudeMode", KmlVocabulary.Point_SeaFloorAltitudeMode.Type, _ => true);
        // Only what floats can be extruded, and only what lies on the ground tessellated (KML 2.3, 10.4 and 10.6).
        var floats = mode is AltitudeMode.Absolute or AltitudeMode.RelativeToGround || seaFloor is SeaFloorAltitudeMode.RelativeToSeaFloor;
        return new(
            mode, seaFloor, Take("extrude", Xml.SimpleTypes.Boolean, value => floats || !value), Take("tessellate", Xml.SimpleTypes.Boolean, value => dimension > 0 && !(floats && value)));
    }

    public T ApplyTo<T>(T target)
        where T : IHasAltitudeMode
    {
        if (Mode is not null || SeaFloorMode is not null)
            (target.AltitudeMode, target.SeaFloorAltitudeMode) = (Mode, SeaFloorMode);
        return target;
    }
}

/// <summary>Spells straight-edged geometries in WGS 84 as KML's (KML 2.3, clause 10).</summary>
internal sealed class GeometryBuilder
{
    private readonly OrdinateText _text = new();

    public AbstractGeometry Build(Geometry geometry, Relief relief)
    {
        switch (geometry)
        {
            case PointGeometry point:
                return relief.ApplyTo(new Point { Extrude = relief.Extrude, Coordinates = Tuples(point.Positions) });
            case LineGeometry line:
                return relief.ApplyTo(new LineString { Extrude = relief.Extrude, Tessellate = relief.Tessellate, Coordinates = Tuples(line.Positions) });
            case PolygonGeometry polygon:
                return Build(polygon, relief);
            default:
                var multi = new MultiGeometry();
                foreach (var member in ((AggregateGeometry)geometry).Members)
                    multi.Geometries.Add(Build(member, relief));
                return multi;
        }
    }

    public Coordinates Tuples(PositionList positions, bool reversed = false) => new() { Tuples = _text.Spell(WithoutWideEdges(positions), ',', reversed) };

    // KML takes the shorter way round the earth (KML 2.3, 6.3), so an edge that means the longer way needs stops.
    private static PositionList WithoutWideEdges(PositionList positions)
    {
        var ordinates = positions.Ordinates;
        List<Position>? split = null;
        for (int i = 1, x = positions.Dimension; x < ordinates.Length; i++, x += positions.Dimension)
        {
            if (Math.Abs(ordinates[x] - ordinates[x - positions.Dimension]) > 180)
            {
                var (from, to) = (positions[i - 1], positions[i]);
                split ??= [.. positions.ToArray().AsSpan(0, i)];
                foreach (var share in (ReadOnlySpan<double>)[1.0 / 3, 2.0 / 3])
                    split.Add(new Position(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share), from.HeightTowards(to, share)).Rounded(inDegrees: true));
            }
            split?.Add(positions[i]);
        }
        return split is null ? positions : PositionList.Of(split, positions.Crs);
    }

    private Polygon Build(PolygonGeometry geometry, Relief relief)
    {
        var polygon = relief.ApplyTo(new Polygon { Extrude = relief.Extrude, Tessellate = relief.Tessellate });
        for (var i = 0; i < geometry.Rings.Count; i++)
        {
            // The outer ring runs anticlockwise (KML 2.3, 10.8), unless it is a face in space, whose direction tells its outside.
            var ring = ((LineGeometry)geometry.Rings[i]).Positions;
            var reversed = relief.Mode != AltitudeMode.Absolute && (i == 0 ? ring.SignedArea() < 0 : ring.SignedArea() > 0);
            var boundary = new Boundary { LinearRing = new LinearRing { Coordinates = Tuples(ring, reversed) } };
            if (i == 0)
                polygon.OuterBoundaryIs = boundary;
            else
                polygon.InnerBoundaryIs.Add(boundary);
        }
        return polygon;
    }
}
