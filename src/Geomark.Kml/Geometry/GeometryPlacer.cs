using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Puts a geometry where KML draws it: with its altitude mode and offset, interpolation and extrusion (KML 2.3, 6.3 and 10.4).</summary>
internal sealed class GeometryPlacer(GeometryOptions options, Limits limits)
{
    // Far beyond any orbit, and still far from overflowing a square.
    private const double Highest = 1e12;

    private readonly Tessellator _tessellator = new(options, limits);

    /// <summary>Whether altitudes are no longer what their modes say, because the ground has been added to them.</summary>
    public bool ChangesModes => options.Terrain != Terrain.Flat;

    public void Start() => _tessellator.Start();

    /// <summary>The children of a geometry that placing does not use up. The others would be applied twice if they were passed on.</summary>
    public List<Element> Unapplied(List<Element> details) => details.FindAll(detail => detail.Name.LocalName switch
    {
        "altitudeOffset" => false,
        "extrude" => !options.Extrude,
        "altitudeMode" or "seaFloorAltitudeMode" => !ChangesModes,
        _ => true,
    });

    /// <param name="shape">The geometry as it is written.</param>
    /// <param name="source">The element that it was read from.</param>
    /// <param name="rings">For a polygon, the elements that its rings were read from.</param>
    /// <exception cref="GeometryException">An altitude is beyond all reason.</exception>
    public Geometry Place(Geometry shape, ElementView source, IReadOnlyList<AbstractLine> rings)
    {
        if ((source as IHasAltitudeMode ?? source.Parent as GroundOverlay) is not { } owner)
            return shape;
        var altitudes = Altitudes.Of(owner, options.Terrain);
        var (offset, isExtruded, course) = owner switch
        {
            Point point => (point.AltitudeOffsetOrDefault, point.ExtrudeOrDefault, null),
            AbstractLine line => (line.AltitudeOffsetOrDefault, line.ExtrudeOrDefault, altitudes.IsClamped && line.TessellateOrDefault ? Course.Draped : Course.Straight),
            Polygon polygon => (polygon.AltitudeOffsetOrDefault, polygon.ExtrudeOrDefault, altitudes.IsClamped ? Course.PlateCarree : Course.Straight),
            // A track's positions pair up with its times, so it gains others only if it asks to be draped.
            Track track => (0, track.ExtrudeOrDefault, altitudes.IsClamped && track.TessellateOrDefault ? Course.Draped : null),
            GroundOverlay overlay => (overlay.AltitudeOrDefault, false, source is LatLonBox ? Course.Graticule : Course.PlateCarree),
            _ => (0.0, false, (Course?)null),
        };

        PositionList Placed(PositionList positions, double more = 0)
        {
            var controls = Array.ConvertAll(positions.ToArray(), position => altitudes.Place(owner is GroundOverlay ? position with { Z = 0 } : position, offset + more));
            if (!Array.TrueForAll(controls, position => Math.Abs(position.Z!.Value) < Highest))
                throw new GeometryException(source.Element, "an altitude with its offset is not a height in metres");
            return List(options.Tessellate && course is { } way ? _tessellator.Follow(controls, way, altitudes, source.Element.Location) : controls);
        }

        // The offset of the outer ring moves the polygon as a unit, unless a hole has its own (10.5.3.8).
        double RingOffset(int index) => source is Polygon ? rings[index].AltitudeOffset ?? rings[0].AltitudeOffsetOrDefault : 0;

        Geometry PlaceLeaf(Geometry leaf)
        {
            Geometry placed = leaf switch
            {
                PointGeometry point => new PointGeometry(Placed(point.Positions)),
                LineGeometry line => new LineGeometry(Placed(line.Positions)),
                _ => new PolygonGeometry([.. leaf.PositionLists.Select((ring, index) => new LineGeometry(Placed(ring, RingOffset(index))))]),
            };
            return options.Extrude && isExtruded && !altitudes.IsClamped ? Extruded(placed, altitudes) : placed;
        }

        return shape is AggregateGeometry points ? AggregateGeometry.Of([.. points.Members.Select(PlaceLeaf)]) : PlaceLeaf(shape);
    }

    private static PositionList List(IReadOnlyList<Position> positions) => PositionList.Of(positions, CoordinateReferenceSystem.Wgs84);

    private static Geometry Extruded(Geometry shape, Altitudes altitudes)
    {
        Position Foot(Position top) => altitudes.Project(Geocentric.Of(top, altitudes.Terrain)).Rounded(inDegrees: true) with { X = top.X };
        if (shape is PointGeometry point)
            return new LineGeometry(List([Foot(point.Positions[0]), point.Positions[0]]));

        List<Geometry> faces = shape is PolygonGeometry ? [shape] : [];
        // An upright wall has no area by which it could be cut at the antimeridian later.
        var edges = shape.PositionLists.SelectMany(line => new Antimeridian(180).Cut(new LineGeometry(line)).PositionLists);
        foreach (var tops in edges.Select(edge => edge.ToArray()))
        {
            var feet = Array.ConvertAll(tops, Foot);
            for (var i = 1; i < tops.Length; i++)
            {
                if (tops[i].X != tops[i - 1].X || tops[i].Y != tops[i - 1].Y)
                    faces.Add(new PolygonGeometry(new LineGeometry(List([feet[i - 1], feet[i], tops[i], tops[i - 1], feet[i - 1]]))));
            }
        }
        return faces.Count == 0 ? shape : new AggregateGeometry(AggregateKind.MultiSurface, faces);
    }
}
