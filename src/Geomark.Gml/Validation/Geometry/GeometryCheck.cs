using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>
/// Walks a document and holds each geometry to the rules, inner ones first. A geometry with a fault inside is not judged as a
/// whole, so that one mistake gives one finding.
/// </summary>
internal sealed class GeometryCheck : IDisposable
{
    private readonly bool _isSelected;
    private readonly Workbench _bench;
    private readonly SrsAttributeRules _attributes;
    private readonly PositionRules _positions;
    private readonly CurveRules _curves;
    private readonly PolygonRules _polygons;
    private readonly MemberRules _members;
    private readonly ShellRules _shells;
    private readonly EnvelopeRules _envelopes;
    private readonly TopologyCheck _topology;
    private readonly EvaluationRules _evaluation;
    private readonly MeaningRules _meanings;
    private readonly Stack<Scope> _wrappers = new([default]);

    public GeometryCheck(Inspection inspection)
    {
        _isSelected = GmlSuite.GeometryRules.Concat(TopologySuite.Rules).Concat(EvaluationRules.Rules).Concat(MeaningRules.Rules).Any(inspection.Run.IsSelected);
        (_bench, _attributes) = (new(inspection), new(inspection));
        (_topology, _evaluation, _meanings) = (new(_bench), new(_bench), new(inspection, _bench.Links));
        (_positions, _curves, _polygons, _envelopes) = (new(_bench), new(_bench), new(_bench), new(_bench));
        var overlaps = new OverlapRules(_bench);
        (_shells, _members) = (new(_bench, overlaps), new(_bench, overlaps));
    }

    public void Check(Part part)
    {
        if (!_isSelected)
            return;
        var (element, scope) = (part.Element, _wrappers.Peek());
        if (part.Kind == PartKind.Start)
        {
            _topology.Visit(element);
            _wrappers.Push(scope with { Srs = scope.Srs.At(element) });
        }
        else if (part.Kind == PartKind.End)
        {
            _wrappers.Pop();
        }
        else
        {
            _bench.Start(element, scope.Srs);
            Walk(element, scope);
            if (SrsContext.MayState(element))
                _wrappers.Push(_wrappers.Pop() with { Srs = scope.Srs.After(element), Extent = SrsContext.IsBoundedBy(element) ? _envelopes.ExtentOf(element, scope) : scope.Extent });
        }
    }

    public void Finish() => _topology.Finish();

    public void Dispose() => _bench.Dispose();

    /// <summary>Whether it is one surface of several parts. A TIN may have islands (GML 3.3, 8.8).</summary>
    private static bool MustHangTogether(ElementView shape) => shape is (Surface or CompositeSurface or Shell) and not (Tin or SimpleTriangulatedSurface)
        && (shape is Surface ? shape.Element.Elements.SelectMany(patches => patches.Elements) : shape.Element.Elements).Skip(1).Any();

    private static ElementView? OwnerOf(ElementView shape) => shape.Element.Parent?.Parent is Element owner ? Shapes.ViewOf(owner) : null;

    private void Walk(Element element, Scope scope)
    {
        _topology.Visit(element);
        _meanings.Check(element);
        _attributes.Check(element, scope.Srs);
        if (element.FirstElement is null && !element.IsShape())
            return;
        if (Shapes.ViewOf(element) is { } shape)
        {
            CheckShape(shape, scope with { Srs = scope.Srs.At(element) });
            return;
        }
        _evaluation.CheckObject(element, scope.Srs);
        // The prototype of a CityGML implicit geometry is in a frame of its own.
        if (element.Name.LocalName is "relativeGMLGeometry" or "relativeGeometry")
            scope = new Scope(default, null, IsLocal: true);
        var inner = scope with { Srs = scope.Srs.Within(element) };
        foreach (var child in element.Elements)
        {
            if (SrsContext.IsBoundedBy(child))
                inner = inner with { Extent = _envelopes.ExtentOf(child, scope with { Srs = scope.Srs.At(element) }) };
        }
        foreach (var child in element.Elements)
            Walk(child, SrsContext.IsBoundedBy(child) ? scope with { Srs = scope.Srs.At(element) } : inner);
    }

    private void CheckShape(ElementView shape, Scope scope)
    {
        var faults = _bench.Faults;
        // Only a grid's limits tell where it is, and its origin may lie outside them.
        scope = shape is Grid or PositionExpression ? scope with { Extent = null } : scope;
        foreach (var child in shape.Element.Elements)
            Walk(child, scope);
        if ((_bench.Faults == faults || shape is not (Grid or Surface or PositionExpression)) && _evaluation.CheckShape(shape, scope.Srs))
            return;
        if (shape is AbstractTopology topology)
            _topology.Add(topology, scope.Srs, hasSoundGeometry: _bench.Faults == faults);
        var positions = shape is IPositioned ? _positions.Read(shape, scope) : null;
        if (_bench.Faults > faults)
            return;
        if (positions is not null)
            _curves.CheckPositions(shape, positions);
        if (_bench.Faults > faults)
            return;
        var isApart = MustHangTogether(shape) && _bench.Inspection.Run.IsSelected(GmlSuite.Connected) && !_shells.CheckConnected(shape.Element, _bench.Read(shape, scope.Srs));
        switch (shape)
        {
            case Envelope:
                _envelopes.CheckCorners(shape.Element, positions);
                break;
            case Point or LineString or LinearRing or LineStringSegment:
                _envelopes.CheckInside(shape.Element, positions, scope.Extent);
                break;
            case Curve or Ring or CompositeCurve:
                _curves.CheckChain(shape, scope.Srs);
                // A crossing in a part of a ring or of a longer composite is found in the whole.
                if (shape is CompositeCurve && _bench.Faults == faults && OwnerOf(shape) is not (Ring or CompositeCurve))
                    _members.CheckCurve(shape, scope.Srs);
                break;
            case Polygon or PolygonPatch or Triangle or Rectangle:
                _polygons.Check(shape, scope.Srs);
                break;
            case Solid solid:
                _shells.CheckBoundary(solid, scope.Srs);
                break;
            case Shell when OwnerOf(shape) is not Solid:
                _shells.Check(shape.Element, _bench.Read(shape, scope.Srs), isExterior: null);
                break;
            case CompositeSurface or CompositeSolid or GeometricComplex when OwnerOf(shape) is not Solid:
                _members.Check(shape, scope.Srs, isApart);
                break;
            case AbstractCurveSegment or AbstractSurfacePatch or IPositioned:
                CheckEvaluated(shape, scope);
                break;
        }
    }

    /// <summary>For a shape that is more than its positions, such as an arc: that it can be worked out, and where it then runs.</summary>
    private void CheckEvaluated(ElementView shape, Scope scope)
    {
        var geometry = _bench.Read(shape, scope.Srs);
        if (geometry is PolygonGeometry polygon)
            _polygons.Check(shape, polygon);
        if (geometry is null || scope.Extent is null)
            return;
        foreach (var positions in _bench.Linearise(geometry, shape.Element)?.PositionLists ?? [])
            _envelopes.CheckInside(shape.Element, positions, scope.Extent);
    }
}

/// <summary>What a geometry inherits from the elements around it.</summary>
/// <param name="Srs">Its CRS and dimension.</param>
/// <param name="Extent">The nearest envelope that must enclose it.</param>
/// <param name="IsLocal">Whether it needs no CRS.</param>
internal readonly record struct Scope(SrsContext Srs, Extent? Extent, bool IsLocal = false);
