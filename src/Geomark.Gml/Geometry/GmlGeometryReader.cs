using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Reads geometries (GML 3.1, clauses 9 to 11; GML 3.3, clause 7), and sets aside what else their elements say.</summary>
internal sealed partial class GmlGeometryReader(PositionReader positions, GeometryLinks links, Limits limits, FindingLog findings)
{
    private int _depth;

    /// <summary>Children that are not shape, such as <c>aixm:elevation</c>, and members that could not be read.</summary>
    public List<Element> Details { get; } = [];

    /// <summary>Null if it is empty.</summary>
    /// <exception cref="GeometryException">It cannot be read.</exception>
    public Geometry? Read(ElementView shape, SrsContext srs)
    {
        var element = shape.Element;
        if (_depth >= limits.Depth)
            throw Limits.Exceeded("depth", element.Location, $"Linked geometries are nested more than {limits.Depth} deep");
        SetDetailsAside(shape);
        _depth++;
        try
        {
            return ReadKind(shape, srs.At(element));
        }
        finally
        {
            _depth--;
        }
    }

    /// <summary>The geometry that a link leads to, read in its own context.</summary>
    public Geometry? Read(LinkedShape target, Element link)
    {
        using var step = links.Enter(target, link);
        var geometry = Read(target.Shape, target.Srs);
        links.Count(geometry, link);
        if (target.IsOfFeature && geometry is CurveGeometry)
            links.Borders.Add(geometry);
        return geometry;
    }

    /// <summary>Adds the children of a shape that do not describe it to <see cref="Details"/>.</summary>
    public void SetDetailsAside(ElementView shape)
    {
        foreach (var child in shape.Element.Elements)
        {
            if (!ShapeParts.Describes(shape, child))
                Details.Add(child);
        }
    }

    public PlaceReader PlaceReader() => new(positions);

    public GridReader GridReader(Element grid, SrsContext srs) => new(grid, srs.At(grid), PlaceReader(), links);

    public static Geometry Reversed(Geometry geometry) => geometry switch
    {
        CurveGeometry curve => curve.Reversed(),
        PolygonGeometry polygon => new PolygonGeometry([.. polygon.Rings.Select(ring => ring.Reversed())]),
        GriddedSurfaceGeometry surface => surface.Reversed(),
        AggregateGeometry aggregate => new AggregateGeometry(aggregate.Kind, aggregate.Members.Reverse().Select(Reversed)),
        _ => geometry,
    };

    private static Geometry? Oriented(Geometry? geometry, Sign sign) => geometry is not null && sign.IsNegative ? Reversed(geometry) : geometry;

    public static Geometry? OneOrMore(List<Geometry> parts) => parts switch
    {
        [] => null,
        [var only] => only,
        _ => AggregateGeometry.Of(parts),
    };

    private static List<CurveGeometry> Curves(List<Geometry> parts, Element source) =>
        [.. parts.SelectMany(AggregateGeometry.Leaves).Select(part => part as CurveGeometry ?? throw new GeometryException(source, $"{source} may hold only curves"))];

    private List<CurveGeometry> Members(ElementView shape, SrsContext srs) => links.Borders.Fit(Curves(Values(shape, srs), shape.Element), shape.Element, shape is Ring, findings);

    private Geometry? ReadKind(ElementView shape, SrsContext srs)
    {
        var element = shape.Element;
        return shape switch
        {
            Point point => ReadPositions(point.Positions, srs, element) switch
            {
                { Count: 0 } => null,
                { Count: 1 } one => new PointGeometry(one),
                var many => throw new GeometryException(element, $"{element} needs one position, but has {many.Count}"),
            },
            LineString line => Line(ReadPositions(line.Positions, srs, element), Interpolation.Linear, element),
            LinearRing ring => Line(ReadPositions(ring.Positions, srs, element, isRing: true), Interpolation.Linear, element) is { } open ? CurveChain.Close(open, element, findings) : null,
            Polygon or PolygonPatch or Triangle or Rectangle => ReadPolygon(element, srs),
            Clothoid clothoid => ReadClothoid(clothoid, srs),
            OffsetCurve offset => ReadOffsetCurve(offset, srs),
            AbstractCurveSegment or AbstractSimpleArcString => ReadSegment(shape, srs),
            AbstractSimplePolygon or SimpleTrianglePatch => ReadSimplePolygon(shape, srs),
            SimpleMultiPoint points => ReadSimpleMultiPoint(points, srs),
            AbstractGriddedSurface grid => ReadGrid(grid, srs),
            Curve => Curves(Values(shape, srs), element) is { Count: > 0 } segments ? CurveChain.Join(segments, element, findings) : null,
            Ring => Members(shape, srs) is { Count: > 0 } curves ? CurveChain.Close(CurveChain.Join(curves, element, findings), element, findings) : null,
            CompositeCurve => Members(shape, srs) is { Count: > 0 } curves ? CurveChain.Composite(curves, element, findings) : null,
            Surface when TinSource.HasParts(element) => ReadTinSurface(element, srs),
            Surface => OneOrMore(Values(shape, srs, mayLeaveOut: true)),
            Grid => GridReader(element, srs).Read() is { IsPlaced: true } grid ? grid.Footprint() : null,
            PositionExpression => ReadExpression(element, srs),
            OrientableCurve curve => Oriented(OneOrMore(Values(shape, srs)), curve.OrientationOrDefault),
            OrientableSurface surface => Oriented(OneOrMore(Values(shape, srs)), surface.OrientationOrDefault),
            Solid => ReadSolid(element, srs),
            Envelope envelope => ReadEnvelope(envelope, srs),
            AbstractTopology topology => new Realiser(this, links, findings).Realise(topology, srs),
            _ => Values(shape, srs, mayLeaveOut: true) is { Count: > 0 } members ? AggregateGeometry.Of(members) : null,
        };
    }

    private static LineGeometry? Line(PositionList list, Interpolation interpolation, Element source) => list.Count switch
    {
        0 => null,
        1 => throw new GeometryException(source, $"{source} needs at least two positions, but has one"),
        _ => new LineGeometry(list, interpolation),
    };

    private SegmentGeometry? ReadSegment(ElementView source, SrsContext srs)
    {
        var list = ReadPositions(((IPositioned)source).Positions, srs, source.Element);
        if (source is LineStringSegment or GeodesicString)
            return Line(list, source is GeodesicString ? Interpolation.Geodesic : Interpolation.Linear, source.Element);
        // Six numbers under an envelope with heights are still the three positions that an arc needs.
        if (source is ArcString && srs.IsFromEnvelope && list is { Count: 2, Dimension: 3 })
            list = ReadPositions(((IPositioned)source).Positions, srs with { Dimension = 2, IsFromEnvelope = false }, source.Element);
        var read = ParametersOf(source, list.Crs);
        return source switch
        {
            Circle or SimpleCircle => Arcs.Circle(list, source.Element),
            ArcStringByBulge arcs => Arcs.ByBulge(list, arcs.Bulges, arcs.Normals, read),
            AbstractSimpleArcByBulge arcs => Arcs.ByBulge(list, arcs.Bulges, arcs.Normals, read),
            ArcByCenterPoint arc => Arcs.ByCentre(list, arc.Radius, arc.StartAngle, arc.EndAngle, arc is CircleByCenterPoint, read),
            AbstractSimpleArcByCenterPoint arc => Arcs.ByCentre(list, arc.Radius, arc.StartAngle, arc.EndAngle, arc is SimpleCircleByCenterPoint, read),
            CubicSpline spline => ParametricCurves.Of(spline, list, read),
            BSpline spline => ParametricCurves.Of(spline, list, read),
            _ => Arcs.ByThreePoints(list, read),
        };
    }

    /// <summary>Vectors have the axis order of the positions that were read last.</summary>
    private Parameters ParametersOf(ElementView source, CoordinateReferenceSystem? crs) => new(source.Element, crs, positions.WasNorthFirst, findings, links.Units);

    private ClothoidGeometry ReadClothoid(Clothoid source, SrsContext srs)
    {
        if (source.RefLocation?.Value is not { Location: { } location } placement)
            throw new GeometryException(source.Element, $"{source.Element} needs an AffinePlacement with a location");
        var origin = positions.Read(location, srs, isRing: false);
        return ParametricCurves.Of(source, placement, origin, ParametersOf(source, origin.Crs));
    }

    private OffsetCurveGeometry ReadOffsetCurve(OffsetCurve source, SrsContext srs) => Values(source.Element, GmlVocabulary.OffsetCurve_OffsetBase, srs) is [CurveGeometry curve]
        ? ParametricCurves.Of(source, curve, ParametersOf(source, curve.Crs))
        : throw new GeometryException(source.Element, $"{source.Element} needs one connected curve as its offsetBase");

    private GriddedSurfaceGeometry ReadGrid(AbstractGriddedSurface source, SrsContext srs)
    {
        var rows = source.Rows.Select(row => ReadPositions(row.Positions, srs, row.Element)).ToList();
        var (kind, read) = (source is Sphere ? GriddedSurfaceKind.Sphere : source is Cone ? GriddedSurfaceKind.Cone : GriddedSurfaceKind.Cylinder, ParametersOf(source, null));
        return read.Make(() => new GriddedSurfaceGeometry(kind, rows.Select(read.InRange)));
    }

    // The first position may be repeated at the end, but need not be (GML 3.3, clause 7).
    private PolygonGeometry? ReadSimplePolygon(ElementView source, SrsContext srs)
    {
        var (element, corners) = (source.Element, ReadPositions(((IPositioned)source).Positions, srs, source.Element, isRing: true));
        if (corners.Count == 0)
            return null;
        var (ring, (fewest, most)) = (corners.IsClosed ? corners : corners.Closed(), Restrictions.PositionCount(source.Descriptor));
        return ring.Count - 1 >= fewest && ring.Count - 1 <= most
            ? new PolygonGeometry(new LineGeometry(ring))
            : throw new GeometryException(element, $"{element} needs {(fewest == most ? "" : "at least ")}{fewest} corners, but has {ring.Count - 1}");
    }

    private AggregateGeometry? ReadSimpleMultiPoint(SimpleMultiPoint source, SrsContext srs) => ReadPositions(source.Positions, srs, source.Element) is { Count: > 0 } all
        ? new AggregateGeometry(AggregateKind.MultiPoint, Enumerable.Range(0, all.Count).Select(index => new PointGeometry(all.Only(index))))
        : null;

    private AggregateGeometry? ReadSolid(Element solid, SrsContext srs)
    {
        var (exterior, interiors) = (Values(solid, GmlVocabulary.Solid_Exterior, srs), Values(solid, GmlVocabulary.Solid_Interiors, srs));
        List<Geometry> shells = [.. exterior, .. interiors];
        return shells.Count == 0 ? null
            : shells.TrueForAll(shell => AggregateGeometry.Leaves(shell).All(face => face.Dimension == 2)) ? new(new SolidBoundary(exterior, interiors.Select(AggregateGeometry.Leaves)))
            : AggregateGeometry.Of(shells);
    }

    private PolygonGeometry? ReadPolygon(Element polygon, SrsContext srs)
    {
        var parts = Values(polygon, GmlVocabulary.Polygon_Exterior, srs);
        var outer = parts.Count;
        Values(polygon, GmlVocabulary.Polygon_Interiors, srs, parts);
        if (parts.Count == 0)
            return null;
        if (outer != 1)
            throw new GeometryException(polygon, $"{polygon} needs one exterior ring, but has {outer}");
        var rings = new CurveGeometry[parts.Count];
        for (var i = 0; i < rings.Length; i++)
            rings[i] = CurveChain.Close(parts[i] as CurveGeometry ?? throw new GeometryException(polygon, $"the boundaries of {polygon} must be rings"), polygon, findings);
        return new PolygonGeometry(rings);
    }

    private PolygonGeometry? ReadEnvelope(Envelope envelope, SrsContext srs)
    {
        var sources = envelope.Element.Elements.Select(child => Shapes.IsCorner(child) ? new DirectPosition(child) : GmlVocabulary.Instance.View(child));
        var corners = ReadPositions(sources.OfType<AbstractPositions>(), srs, envelope.Element);
        if (corners.Count != 2)
            return corners.Count == 0 ? null : throw new GeometryException(envelope.Element, $"{envelope.Element} needs two corners, but has {corners.Count}");
        var (low, high) = (corners[0], corners[1]);
        var turn = corners.Crs is { IsGeographic: true } crs ? 360 / crs.DegreesPerUnit : double.PositiveInfinity;
        if (high.X < low.X && double.IsFinite(turn))
            high = high with { X = high.X + turn };
        // A side of over half a turn would be taken to run the other way round the earth.
        double[] along = high.X - low.X > turn / 2 ? [low.X, (low.X + high.X) / 2, high.X] : [low.X, high.X];
        return new PolygonGeometry(new LineGeometry(PositionList.Of(
            [.. along.Select(x => low with { X = x }), .. Enumerable.Reverse(along).Select(x => high with { X = x }), low], corners.Crs)));
    }

    private PositionList ReadPositions(IEnumerable<AbstractPositions> sources, SrsContext srs, Element owner, bool isRing = false)
    {
        PositionList? first = null;
        List<Position>? all = null;
        foreach (var source in sources)
        {
            if (source is not PointProperty && LinearSystemOf(source.Element, srs) is { } system)
                return ReadLinear(system, sources, srs, owner);
            var list = source is PointProperty ? ReadPoint(source.Element, srs) : positions.Read(source, srs, isRing);
            if (first is null)
                first = list;
            else if (list.Crs?.Name == first.Crs?.Name)
                (all ??= [.. first.ToArray()]).AddRange(list.ToArray());
            else
                throw new GeometryException(owner, $"the positions of {owner} are in different CRSs", GeometryRules.Unsupported);
        }
        if (first is null && owner.Elements.FirstOrDefault(child => child.Name.LocalName is "pos" or "posList" or "coordinates") is { } stray)
            throw new GeometryException(stray, $"{stray} is not in GML's namespace");
        return all is not null ? PositionList.Of(all, first!.Crs) : first ?? new([], 2, null);
    }

    private PositionList ReadPoint(Element property, SrsContext srs)
    {
        var values = new List<Geometry>(1);
        AddValues(property, srs, mayLeaveOut: false, values);
        return values is [PointGeometry point] ? point.Positions : throw new GeometryException(property, $"{property} needs one point");
    }

    /// <summary>The geometries in or behind a shape's properties. If it may, it leaves out a faulty one and goes on with the rest.</summary>
    private List<Geometry> Values(ElementView shape, SrsContext srs, bool mayLeaveOut = false)
    {
        var parts = new List<Geometry>();
        foreach (var child in shape.Element.Elements)
        {
            if (ShapeParts.Describes(shape, child))
                AddValues(child, srs, mayLeaveOut, parts);
        }
        return parts;
    }

    private List<Geometry> Values(Element owner, MemberDescriptor member, SrsContext srs, List<Geometry>? parts = null)
    {
        parts ??= [];
        foreach (var child in owner.Elements)
        {
            if (member.Matches(child))
                AddValues(child, srs, mayLeaveOut: false, parts);
        }
        return parts;
    }

    private void AddValues(Element property, SrsContext srs, bool mayLeaveOut, List<Geometry> parts)
    {
        if (property.FirstElement is null && property.Href() is not null)
            AddValue(property, isLink: true, srs, mayLeaveOut, parts);
        foreach (var child in property.Elements)
            AddValue(child, isLink: false, srs, mayLeaveOut, parts);
    }

    private void AddValue(Element element, bool isLink, SrsContext srs, bool mayLeaveOut, List<Geometry> parts)
    {
        var details = Details.Count;
        try
        {
            var value = isLink
                ? Read(links.Require(element), element)
                : Read(Shapes.ViewOf(element) ?? throw new GeometryException(element, $"{element} is not a known kind of geometry", GeometryRules.Unsupported), srs);
            if (value is not null)
                parts.Add(value);
        }
        catch (GeometryException fault) when (mayLeaveOut)
        {
            findings.Add(fault.Finding);
            Details.RemoveRange(details, Details.Count - details);
            Details.Add(element);
        }
    }
}
