using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules on positions themselves: their numbers, dimension and CRS.</summary>
internal sealed class PositionRules(Workbench bench)
{
    private readonly Inspection _inspection = bench.Inspection;
    private readonly HashSet<(CoordinateReferenceSystem, int)> _oddDimensions = [];
    private readonly ValidityRules _validity = new(bench);
    private readonly List<(Element At, Geometry Value)> _points = [];

    // Testing a position takes an inverse projection, and most lie among those that passed before.
    private (CoordinateReferenceSystem? Crs, Bounds Box) _covered;
    private Element? _lastWithoutCrs;
    private Element? _lastOutside;

    /// <summary>The elements that give a shape's own positions.</summary>
    public static AbstractPositions? SourceOf(Element child) => Shapes.IsCorner(child) ? new DirectPosition(child) : GmlVocabulary.Instance.View(child) as AbstractPositions;

    /// <summary>Checks and gives a shape's own positions; null if they cannot be read as one list.</summary>
    public PositionList? Read(ElementView shape, Scope scope)
    {
        PositionList? first = null;
        List<Position>? all = null;
        foreach (var child in shape.Element.Elements)
        {
            if (SourceOf(child) is not { } source)
                continue;
            if ((source is PointProperty ? PointOf(child, scope.Srs) : Read(source, shape, scope)) is not { } positions)
                return null;
            if (first is null)
            {
                first = positions;
                continue;
            }
            if (positions.Crs?.Name != first.Crs?.Name)
            {
                _inspection.NotRun(GmlSuite.PositionCount, child, "the positions of one geometry are in different CRSs");
                return null;
            }
            if (positions.Dimension != first.Dimension && positions.Count > 0 && first.Count > 0)
            {
                bench.Fail(GmlSuite.Dimension, child, $"{child} has {positions.Dimension} ordinates, but the first position of {shape.Element} has {first.Dimension}. Give all the same number.");
                return null;
            }
            (all ??= [.. first.ToArray()]).AddRange(positions.ToArray());
        }
        CheckLabels(shape.Element, first);
        return all is not null ? PositionList.Of(all, first!.Crs) : first ?? new([], 2, null);
    }

    /// <summary>The outermost geometry around an element, which is where a remedy for all its positions belongs.</summary>
    private static Element Outermost(Element shape)
    {
        while (shape.Parent?.Parent is Element owner && Shapes.MayStart(owner) && Shapes.ViewOf(owner) is not null)
            shape = owner;
        return shape;
    }

    private PositionList? PointOf(Element property, SrsContext srs)
    {
        _points.Clear();
        return bench.AddValues(property, srs, _points) && _points is [(_, PointGeometry point)] ? point.Positions : null;
    }

    private PositionList? Read(AbstractPositions source, ElementView shape, Scope scope)
    {
        var positions = bench.Read(source, scope.Srs, isRing: shape is LinearRing);
        if (positions is not { Count: > 0 })
            return positions;
        var srs = scope.Srs.At(source.Element);
        CheckDimension(source, positions, srs);
        if (srs.Name is not null || _inspection.Context.Options.SourceCrs is not null)
        {
            CheckArea(shape.Element, positions);
        }
        else if (!scope.IsLocal && Outermost(shape.Element) is var outermost && outermost != _lastWithoutCrs)
        {
            _lastWithoutCrs = outermost;
            _inspection.Report(GmlSuite.Crs, outermost, $"{outermost} has positions without a CRS. Give it an srsName, or give one to the boundedBy envelope of its feature or collection.");
        }
        return positions;
    }

    private void CheckDimension(AbstractPositions source, PositionList positions, SrsContext srs)
    {
        var element = source.Element;
        if (srs is { Dimension: 2 or 3, IsFromEnvelope: false } && srs.Dimension != positions.Dimension)
            _inspection.Report(GmlSuite.Dimension, element, $"{element} has {positions.Dimension} ordinates for each position, but srsDimension is {srs.Dimension}. Correct one of them.");
        else if (source is PosList { Count: { } count } && count != positions.Count)
            _inspection.Report(GmlSuite.Dimension, element, $"{element} has {positions.Count} positions, but its count is {count}. Correct the count or srsDimension.");
        // Much real data has heights under a CRS without them. That is one decision of its producer, so it is told once.
        else if (srs is { Name: not null, Dimension: <= 3 } && positions.Crs is { IsKnown: true } crs && crs.Dimension != positions.Dimension && _oddDimensions.Add((crs, positions.Dimension)))
            _inspection.Report(GmlSuite.Dimension, element, $"Positions in {crs.Name} have {positions.Dimension} ordinates, here and perhaps later, but it has {crs.Dimension} axes. Name a CRS with {positions.Dimension}.", Severity.Warning);
        CheckLabels(element, positions);
    }

    private void CheckLabels(Element element, PositionList? positions)
    {
        foreach (var (name, value) in element.Attributes)
        {
            if (name.LocalName is "axisLabels" or "uomLabels" && positions is { Count: > 0 } && ExactType.Words(value).Length is var count && Math.Min(count, 3) != positions.Dimension)
                _inspection.Report(GmlSuite.Dimension, element, $"{element} has {count} {name}, but its positions have {positions.Dimension} ordinates. Give one label for each axis.");
        }
    }

    private void CheckArea(Element shape, PositionList positions)
    {
        if (positions.Crs is not { IsKnown: true } crs)
        {
            _inspection.NotRun(GmlSuite.CrsArea, shape, $"the CRS {Quote.Of(positions.Crs?.Name)} is not known");
            return;
        }
        for (var i = 0; i < positions.Count; i++)
        {
            var (x, y, _) = positions[i];
            if (_covered.Crs == crs && _covered.Box is var box && x >= box.MinX && x <= box.MaxX && y >= box.MinY && y <= box.MaxY)
                continue;
            if (!crs.Covers(x, y))
            {
                ReportOutside(Outermost(shape), positions[i], crs);
                return;
            }
            var wider = Bounds.Union(_covered.Crs == crs ? _covered.Box : null, new Bounds(x, y, x, y))!.Value;
            var isCovered = crs.Covers(wider.MinX, wider.MinY) && crs.Covers(wider.MinX, wider.MaxY) && crs.Covers(wider.MaxX, wider.MinY) && crs.Covers(wider.MaxX, wider.MaxY);
            _covered = (crs, isCovered ? wider : new Bounds(x, y, x, y));
        }
        if (crs.Definition is DefinedCrs defined && _inspection.Run.IsSelected(GmlSuite.CrsArea) && Outermost(shape) is var geometry && geometry != _lastOutside
            && _validity.FaultIn(geometry, positions, defined) is { } fault)
        {
            _lastOutside = geometry;
            _inspection.Report(GmlSuite.CrsArea, geometry, $"{geometry} {fault}");
        }
    }

    private void ReportOutside(Element geometry, Position position, CoordinateReferenceSystem crs)
    {
        if (geometry == _lastOutside)
            return;
        _lastOutside = geometry;
        var remedy = crs.Covers(position.Y, position.X) ? "With its axes swapped it would fit: write them in the order that its srsName calls for." : "Correct the position or its srsName.";
        var isPastPole = crs.IsGeographic && Math.Abs(position.Y * crs.DegreesPerUnit) > 90;
        _inspection.Report(GmlSuite.CrsArea, geometry, $"{geometry} {(isPastPole ? $"has a latitude past the pole in {crs.Name}" : $"lies far outside the area where {crs.Name} is used")}. {remedy}",
            isPastPole ? Severity.Error : null);
    }
}
