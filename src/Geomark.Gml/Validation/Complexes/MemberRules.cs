using Geomark.Geometries;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules on how the members of a geometric complex or a composite fit together (GML 3.1, 11.2).</summary>
internal sealed class MemberRules(Workbench bench, OverlapRules overlaps)
{
    private readonly Inspection _inspection = bench.Inspection;

    /// <summary>Takes a composite curve whose members are known to join.</summary>
    public void CheckCurve(ElementView composite, SrsContext srs)
    {
        if (_inspection.Run.IsSelected(GmlSuite.Disjoint) && bench.Read(composite, srs) is CurveGeometry curve
            && Arrangement.Of(bench, composite.Element, [curve], isFirstAround: false, GmlSuite.Disjoint) is { } arrangement)
        {
            CheckSimple(composite.Element, arrangement.Bodies[0], arrangement);
        }
    }

    /// <param name="shape">A geometric complex, a composite surface or a composite solid.</param>
    /// <param name="srs">What its members inherit.</param>
    /// <param name="isApart">Whether it has been reported as falling into pieces.</param>
    public void Check(ElementView shape, SrsContext srs, bool isApart)
    {
        var (at, rule) = (shape.Element, shape switch { GeometricComplex => GmlSuite.ComplexClosed, CompositeSolid => GmlSuite.SolidConnected, _ => GmlSuite.Connected });
        if (!(_inspection.Run.IsSelected(GmlSuite.Disjoint) || _inspection.Run.IsSelected(rule)) || bench.PartsOf(shape, srs) is not { } members || (members.Count < 2 && shape is not GeometricComplex)
            || Arrangement.Of(bench, at, members.ConvertAll(member => member.Value), isFirstAround: false, GmlSuite.Disjoint, rule) is not { } arrangement
            || !overlaps.CheckMembers(at, members, arrangement))
        {
            return;
        }
        if (shape is GeometricComplex)
            CheckElements(at, members, arrangement);
        else if (!isApart && _inspection.Run.IsSelected(rule))
            CheckJoined(rule, at, arrangement);
    }

    // 11.2.1.1 demands only that the members follow each other, and a route may well cross itself.
    private void CheckSimple(Element at, Body curve, Arrangement arrangement)
    {
        if (SelfCrossing.In([.. curve.Cells.OfType<LineCell>()], arrangement.Effort) is { } place)
        {
            _inspection.Report(GmlSuite.Disjoint, at,
                $"{at} crosses or touches itself at {arrangement.Frame.PositionOf(place)}. Split it there into curves that share only their ends.", Severity.Warning);
        }
        else if (arrangement.Effort.IsSpent)
        {
            _inspection.NotRun(GmlSuite.Disjoint, at, Effort.Reason);
        }
    }

    private void CheckJoined(ValidationRule rule, Element composite, Arrangement arrangement)
    {
        var isSolid = rule == GmlSuite.SolidConnected;
        if ((isSolid ? Joints.AtFaces(arrangement) : Joints.AtEdges(arrangement)).Leaders() is not [_, var apart, ..] pieces)
            return;
        if (arrangement.Effort.IsSpent)
        {
            _inspection.NotRun(rule, composite, Effort.Reason);
            return;
        }
        var (boundary, aggregate) = isSolid ? ("face", "MultiSolid") : ("edge", "MultiSurface");
        _inspection.Report(rule, composite,
            $"{composite} falls into {pieces.Count} pieces that share no {boundary}, of which the second starts with member {apart + 1}. Join them, or make each a member of a {aggregate}.");
    }

    private void CheckElements(Element complex, List<(Element At, Geometry Value)> members, Arrangement arrangement)
    {
        // A composite is a complex itself, and so brings the boundaries of its members along.
        var isComposite = members.ConvertAll(member => (Shapes.ViewOf(member.At) ?? bench.Links.Require(member.At).Shape) is CompositeCurve or CompositeSurface or CompositeSolid);
        var closure = _inspection.Run.IsSelected(GmlSuite.ComplexClosed) ? new Closure(arrangement, members.ConvertAll(member => member.Value.Dimension), isComposite) : null;
        foreach (var body in arrangement.Bodies.Where(body => !isComposite[body.Number]))
        {
            var (at, value) = members[body.Number];
            if (value.Dimension == 1 && _inspection.Run.IsSelected(GmlSuite.Disjoint))
                CheckSimple(at, body, arrangement);
            if (closure?.LackOf(body) is not { } place || arrangement.Effort.IsSpent)
                continue;
            var (kind, missing) = value.Dimension switch { 1 => ("point", "an end"), 2 => ("curve", "an edge"), _ => ("surface", "a face") };
            _inspection.Report(GmlSuite.ComplexClosed, at,
                $"Member {body.Number + 1} of {complex} has {missing} at {arrangement.Frame.PositionOf(place)}, where the complex has no {kind}. Add the {kind}s that bound it, or use a MultiGeometry.");
        }
        if (arrangement.Effort.IsSpent)
            _inspection.NotRun(GmlSuite.ComplexClosed, complex, Effort.Reason);
    }
}
