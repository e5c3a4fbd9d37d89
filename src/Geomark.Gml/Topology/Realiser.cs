using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// Gives topology its geometry (GML 3.1, clause 13). A primitive that has none of its own takes it from its boundary. Each step
/// goes down a dimension, so the links between boundaries and coboundaries never lead round in a circle.
/// </summary>
internal sealed class Realiser(GmlGeometryReader reader, GeometryLinks links, FindingLog findings)
{
    /// <summary>Null for the universal face or solid, which has no end.</summary>
    /// <exception cref="GeometryException">It has no geometry, or its parts do not fit together.</exception>
    public Geometry? Realise(AbstractTopology shape, SrsContext srs)
    {
        KeepForeignAttributes(shape.Element);
        return shape switch
        {
            TopoNode node => Own(node.Point, srs) ?? EndOfAnEdge(node, srs),
            TopoEdge edge => Own(edge.Curve, srs) ?? Straight(edge, srs),
            TopoFace { UniversalOrDefault: true } or TopoSolid { UniversalOrDefault: true } => null,
            TopoFace face => Own(face.Surface, srs) ?? Inside(BoundaryOf(face, srs), face.Element),
            TopoSolid solid => Own(solid.Solid, srs) ?? Inside(solid, srs),
            TopoPoint point => point.DirectedNode is { } node ? GeometryOf<TopoNode>(node, srs) : null,
            TopoCurve curve => Along(curve, srs),
            TopoSurface surface => Covered(surface, srs),
            _ => GmlGeometryReader.OneOrMore([.. ((TopoVolume)shape).DirectedSolids.Select(solid => GeometryOf<TopoSolid>(solid, srs)).OfType<Geometry>()]),
        };
    }

    /// <summary>The geometry of a property's value, turned round if that is a negative edge or face.</summary>
    public static Geometry? Directed(Geometry? geometry, Element property) =>
        geometry is { Dimension: 1 or 2 } && !property.Attributes.IsEmpty && property.Is(GmlVocabulary.AbstractDirectedProperty) && new DirectedEdge(property).IsNegative()
            ? GmlGeometryReader.Reversed(geometry)
            : geometry;

    private static bool IsForeign(AttributeValue attribute) =>
        attribute.Name is { Namespace.Length: > 0, IsNamespaceDeclaration: false } name && name.In(GmlVocabulary.Instance).Family is null;

    private static GeometryException NotRealised(AbstractTopoPrimitive primitive, string problem) =>
        new(primitive.Element, $"the {TopoNames.KindOf(primitive.Dimension())} {Quote.Of(TopoNames.KeyOf(primitive.Element))} {problem}", TopologyRules.NotRealised);

    private static T As<T>(ElementView? value, Element property)
        where T : ElementView => value as T ?? throw new GeometryException(property, $"{property} leads to {value?.Element ?? property.FirstElement}, which is not of the kind that it takes");

    /// <summary>Applications put their data there, and it would be lost with the elements.</summary>
    private void KeepForeignAttributes(Element shape)
    {
        void Keep(Element element)
        {
            foreach (var attribute in element.Attributes)
            {
                if (!IsForeign(attribute))
                    continue;
                reader.Details.Add(new Element(element.Name, element.Attributes.ToArray(), element.Line, element.Column));
                return;
            }
        }

        Keep(shape);
        foreach (var child in shape.Elements)
        {
            if (child.Is(GmlVocabulary.AbstractDirectedProperty))
                Keep(child);
        }
    }

    /// <summary>Reads the value in or behind a property, in the context that it has where it is written.</summary>
    private TResult Follow<T, TResult>(AbstractProperty property, SrsContext srs, Func<T, SrsContext, TResult> read)
        where T : ElementView
    {
        var element = property.Element;
        if (element.FirstElement is { } value)
            return read(As<T>(Shapes.ViewOf(value), element), srs);
        var target = element.Href() is null ? throw new GeometryException(element, $"{element} has neither a value nor a link") : links.Require(element);
        var view = As<T>(target.Shape, element);
        using var step = links.Enter(target, element);
        return read(view, target.Srs);
    }

    private Geometry? Counted(ElementView shape, SrsContext srs)
    {
        var geometry = reader.Read(shape, srs);
        links.Count(geometry, shape.Element);
        return geometry;
    }

    private Geometry? GeometryOf<T>(AbstractProperty property, SrsContext srs)
        where T : ElementView => Directed(Follow<T, Geometry?>(property, srs, Counted), property.Element);

    private Geometry? Own(AbstractProperty? property, SrsContext srs) =>
        property is null || (property.Element.FirstElement ?? (object?)property.Element.Href()) is null ? null : GeometryOf<AbstractGeometry>(property, srs);

    private PointGeometry EndOfAnEdge(TopoNode node, SrsContext srs)
    {
        // An edge without a curve of its own may be the one that is asking for this node.
        foreach (var use in node.DirectedEdges.Where(use => use.Element.FirstElement is not null || (use.Element.Href() is not null && links.Require(use.Element).Shape is TopoEdge { Curve: not null })))
        {
            if (Follow<TopoEdge, Geometry?>(use, srs, (edge, around) => Own(edge.Curve, around)) is CurveGeometry curve)
                return new PointGeometry(PositionList.Of([use.IsNegative() ? curve.StartPoint : curve.EndPoint], curve.Crs));
        }
        throw NotRealised(node, "has no point, and names no edge that has a curve");
    }

    private LineGeometry Straight(TopoEdge edge, SrsContext srs)
    {
        if (edge.Ends() is not var (start, end) || GeometryOf<TopoNode>(start, srs) is not PointGeometry from || GeometryOf<TopoNode>(end, srs) is not PointGeometry to)
            throw NotRealised(edge, "has neither a curve nor two nodes with points");
        if (from.Crs?.Name != to.Crs?.Name)
            throw new GeometryException(edge.Element, $"the nodes of {edge.Element} are in different CRSs", GeometryRules.Unsupported);
        if (from.Positions[0] == to.Positions[0])
            throw NotRealised(edge, "has no curve, and ends where it starts");
        findings.Add(TopologyRules.StraightEdge.At(edge.Element.Location, "An edge that has no curve was taken to run straight from node to node."));
        return new LineGeometry(PositionList.Of([from.Positions[0], to.Positions[0]], from.Crs));
    }

    private BoundaryEdge EdgeOf(DirectedEdge use, SrsContext srs) => Follow<TopoEdge, BoundaryEdge>(use, srs, (edge, around) =>
    {
        var curve = Counted(edge, around) as CurveGeometry ?? throw new GeometryException(edge.Element, $"{edge.Element} needs one connected curve");
        var ends = edge.Ends();
        var forwards = new BoundaryEdge(use.Key(), curve, ends?.Start.Name(), ends?.End.Name());
        return use.IsNegative() ? forwards.Reversed() : forwards;
    });

    private Geometry? Along(TopoCurve source, SrsContext srs)
    {
        List<CurveGeometry> curves = [.. source.DirectedEdges.Select(use => EdgeOf(use, srs).Curve)];
        var geometry = curves.Count == 0 ? null : CurveChain.Composite(curves, source.Element, findings);
        return geometry is CurveGeometry curve ? BoundaryTracer.Welded(curve) : geometry;
    }

    /// <summary>The edges that have the face on one side only.</summary>
    private List<BoundaryEdge> BoundaryOf(TopoFace face, SrsContext srs) => Connectivity.Uncancelled(face.DirectedEdges, TopoNames.Key).ConvertAll(use => EdgeOf(use, srs));

    private Geometry? Inside(List<BoundaryEdge> boundary, Element source) => boundary.Count == 0 ? null : RingNesting.Enclosed(BoundaryTracer.Rings(boundary, source, findings));

    /// <summary>Faces in the plane become one polygon without the edges between them. Those with heights, or with surfaces of their own, stay apart.</summary>
    private Geometry? Covered(TopoSurface surface, SrsContext srs)
    {
        if (surface.DirectedFaces.ToList() is [var only])
            return GeometryOf<TopoFace>(only, srs);
        var (parts, plane) = (new List<Geometry?>(), new List<BoundaryEdge>());
        foreach (var use in surface.DirectedFaces)
        {
            var (own, boundary) = Follow<TopoFace, (Geometry?, List<BoundaryEdge>)>(use, srs, PartOfSurface);
            parts.Add(Directed(own, use.Element));
            boundary = use.IsNegative() ? boundary.ConvertAll(edge => edge.Reversed()) : boundary;
            if (boundary.Exists(edge => edge.Curve.StartPoint.Z is not null))
                parts.Add(Inside(boundary, use.Element));
            else
                plane.AddRange(boundary);
        }
        parts.Add(Inside(Connectivity.Uncancelled(plane, edge => edge.Key), surface.Element));
        return GmlGeometryReader.OneOrMore([.. parts.OfType<Geometry>()]);
    }

    private (Geometry? Own, List<BoundaryEdge> Boundary) PartOfSurface(TopoFace face, SrsContext srs)
    {
        if (face.Surface is not null || face.UniversalOrDefault)
            return (Counted(face, srs), []);
        reader.SetDetailsAside(face);
        KeepForeignAttributes(face.Element);
        var boundary = BoundaryOf(face, srs);
        boundary.ForEach(edge => links.Count(edge.Curve, face.Element));
        return (null, boundary);
    }

    /// <summary>Faces that share edges make a shell, and the shell that reaches furthest is the exterior.</summary>
    private AggregateGeometry? Inside(TopoSolid solid, SrsContext srs)
    {
        var faces = Connectivity.Uncancelled(solid.DirectedFaces, TopoNames.Key).ConvertAll(use => Follow<TopoFace, (Geometry Shape, List<string> Edges)>(use, srs, (face, around) =>
            (Directed(Counted(face, around), use.Element) is { Dimension: 2 } shape ? shape : throw NotRealised(face, "encloses no area"), [.. face.DirectedEdges.Select(TopoNames.Key)])));
        var shells = Connectivity.Groups(faces, face => face.Edges).Select(shell => shell.ConvertAll(face => face.Shape))
            .OrderBy(shell => shell.Min(face => Bounds.Around(face)?.MinX)).ToList();
        return shells.Count == 0 ? null : new AggregateGeometry(new SolidBoundary(shells[0], shells.Skip(1)));
    }
}
