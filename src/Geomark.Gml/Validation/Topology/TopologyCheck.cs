using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>Notes the topology of a document as it passes, and judges it at the end, when the targets of all links are known.</summary>
internal sealed class TopologyCheck(Workbench bench)
{
    private readonly TopologyGraph _graph = new(bench.Inspection.Run);
    private readonly bool _isSelected = TopologySuite.Rules.Any(bench.Inspection.Run.IsSelected);

    /// <summary>Takes each element in document order. A complex and its properties may be only start tags.</summary>
    public void Visit(Element element)
    {
        if (!_isSelected)
            return;
        if (element.Name.LocalName == "TopoComplex" && element.Name.IsGml())
            ComplexOf(element);
        else if (element.Parent is Element { Name.LocalName: "TopoComplex" } owner && owner.Name.IsGml() && element.FirstElement is null && element.Href() is not null)
            Relate(element, Use.Of(new Reference(element)));
    }

    /// <summary>Takes a whole primitive or expression.</summary>
    /// <param name="shape">Whatever stands inside it has been taken before.</param>
    /// <param name="srs">What its geometry inherits.</param>
    /// <param name="hasSoundGeometry">False if a fault has been found inside it.</param>
    public void Add(AbstractTopology shape, SrsContext srs, bool hasSoundGeometry)
    {
        if (!_isSelected)
            return;
        var element = shape.Element;
        if (shape is AbstractTopoPrimitive primitive)
        {
            var record = new PrimitiveRecord(primitive) { Course = hasSoundGeometry ? CourseOf(primitive, srs) : null };
            _graph.Primitives.TryAdd(record.Key, record);
            RelateToOwner(element);
            return;
        }
        var (dimension, members) = shape switch
        {
            TopoPoint point => (0, Use.Of([point.DirectedNode])),
            TopoCurve curve => (1, Use.Of(curve.DirectedEdges)),
            TopoSurface surface => (2, Use.Of(surface.DirectedFaces)),
            _ => (3, Use.Of(((TopoVolume)shape).DirectedSolids)),
        };
        _graph.Expressions.Add(new(element.ToString(), dimension, members, element.Location, Inspection.FeatureAround(element)));
    }

    public void Finish()
    {
        if (_graph.Primitives.Count + _graph.Expressions.Count + _graph.Complexes.Count == 0)
            return;
        new PrimitiveRules(_graph, bench.Tolerance).CheckAll();
        _graph.Expressions.ForEach(new ExpressionRules(_graph).Check);
        new ComplexRules(_graph).CheckAll();
    }

    private ComplexRecord ComplexOf(Element element)
    {
        var key = TopoNames.KeyOf(element);
        if (_graph.Complexes.TryGetValue(key, out var known))
            return known;
        var complex = _graph.Complexes[key] = new(key, new TopoComplex(element).IsMaximalOrDefault, element.Location);
        RelateToOwner(element);
        return complex;
    }

    private void RelateToOwner(Element value)
    {
        if (value.Parent is Element { Parent: Element owner } property && owner.Is(GmlVocabulary.TopoComplex))
            Relate(property, new(TopoNames.KeyOf(value), false, value.Location));
    }

    private void Relate(Element property, Use value)
    {
        var complex = ComplexOf((Element)property.Parent!);
        var relation = property.Name.LocalName switch
        {
            "maximalComplex" => complex.Maximal,
            "superComplex" => complex.Supers,
            "subComplex" => complex.Subs,
            "topoPrimitiveMember" or "topoPrimitiveMembers" => complex.Members,
            _ => null,
        };
        relation?.Add(value);
    }

    private Course? CourseOf(AbstractTopoPrimitive primitive, SrsContext srs)
    {
        var values = new List<(Element At, Geometry Value)>();
        var property = (primitive as TopoNode)?.Point?.Element ?? (primitive as TopoEdge)?.Curve?.Element;
        if (property is null || !bench.AddValues(property, srs, values) || values is not [var (at, geometry)])
            return null;
        return bench.Linearise(geometry, at) switch
        {
            PointGeometry point => new(point.Positions[0], point.Positions[0], 0, point.Crs),
            LineGeometry line => new(line.StartPoint, line.EndPoint, line.Positions.Closed().SignedArea(), line.Crs),
            _ => null,
        };
    }
}
