using Geomark.Geometries;
using Geomark.Xml;
using static Geomark.Gml.CompactForms;

namespace Geomark.Gml;

/// <summary>Rewrites compact geometries in the forms of GML 3.2 (GML 3.3, clauses 7 and 8). One that is faulty stays as it is.</summary>
internal sealed class Expander(GmlFile file)
{
    private HashSet<string> Ids => field ??= [.. file.Tree.Descendants().Select(element => element.Id()).OfType<string>()];

    public int Run()
    {
        var shapes = file.FindShapes(element => element.IsShape() && (element.Name.Namespace == Namespace || element.Is(GmlVocabulary.SimpleTrianglePatch)), looksInside: true);
        var count = 0;
        foreach (var ((shape, srs), geometry) in shapes.Zip(file.Evaluate(shapes, new FindingLog())))
        {
            if (geometry is null)
            {
                file.Findings.Add(GmlRules.NotExpanded.At(shape.Location, $"{shape} is empty or faulty, and stays as it is. Run geomark validate to see why."));
                continue;
            }
            var positions = PositionsIn(shape);
            if (geometry is PolygonGeometry { Rings: [LineGeometry ring] })
                ExpandPolygon(shape, positions, srs.At(shape), ring.Positions);
            else if (geometry is AggregateGeometry points)
                ExpandPoints(shape, positions, points);
            else
                ExpandCurve(shape, positions[0]);
            count++;
        }
        file.Findings.Add(GmlRules.Rewritten.At(new Location(file.Tree.File), $"{Counted(count)} expanded."));
        return count;
    }

    /// <summary>Puts a property with an object in the place of some elements, and those inside the object.</summary>
    private static Element Wrap(List<Element> content, XmlName property, XmlName value)
    {
        var (owner, outer, inner) = (content[0].Parent!, new Element(property), new Element(value));
        owner.InsertInLayout(outer, content[0]);
        outer.Add(inner);
        foreach (var element in content)
        {
            owner.RemoveInLayout(element);
            inner.Add(element);
        }
        return inner;
    }

    private static void ExpandPolygon(Element shape, List<Element> positions, SrsContext srs, PositionList read)
    {
        var first = positions[0];
        var ring = Wrap(positions, first.Name.WithLocalName("exterior"), first.Name.WithLocalName(nameof(LinearRing)));
        if (positions is [{ Name.LocalName: "posList" }])
        {
            var (words, stride) = (Words(first), Stride(first, srs, read));
            if (words.Length < stride * read.Count)
                Rewrite(first, [.. words, .. words[..stride]], srs, read);
        }
        else if (positions.Count < read.Count)
        {
            // An id may stand only once, so the ring comes back to a point by a link.
            ring.Add(first.FirstElement?.Id() is { } id ? new Property<Point>(new Element(first.Name)) { Href = $"#{id}" }.Element : first.Clone());
        }
        var isPatch = shape.Is(GmlVocabulary.SimpleTrianglePatch);
        shape.Name = first.Name.WithLocalName(isPatch ? nameof(Triangle) : nameof(Polygon));
        if (isPatch && shape.Parent?.Parent is Element { Name.LocalName: nameof(TriangulatedSurface) } surface)
            surface.Name = first.Name.WithLocalName(nameof(TriangulatedSurface));
    }

    private static void ExpandCurve(Element shape, Element gml)
    {
        var view = (AbstractSimpleArcString)GmlVocabulary.Instance.View(shape)!;
        var kind = view switch
        {
            SimpleArcByBulge arcs when arcs.Normals.Count > 1 => nameof(ArcStringByBulge),
            // A circle of GML 3.2 has no angles, so one that starts elsewhere or runs backwards becomes an arc of a whole turn.
            SimpleCircleByCenterPoint { StartAngle.Value: { } start, EndAngle.Value: { } end } circle
                when (start != 0 || end < 0) && IsWholeTurn(circle.StartAngle, circle.EndAngle) => nameof(ArcByCenterPoint),
            _ => shape.Name.LocalName["Simple".Length..],
        };
        if (kind == nameof(CircleByCenterPoint) && view is SimpleCircleByCenterPoint whole)
            (whole.StartAngle, whole.EndAngle) = (null, null);
        List<Element> parts = [.. shape.Elements.Where(child => ShapeParts.Describes(view, child))];
        foreach (var part in parts)
            part.Name = gml.Name.WithLocalName(part.Name.LocalName);
        MoveSegmentAttributes(shape, Wrap(parts, gml.Name.WithLocalName("segments"), gml.Name.WithLocalName(kind)));
        shape.Name = gml.Name.WithLocalName(nameof(Curve));
    }

    private static bool IsWholeTurn(Measure start, Measure end)
    {
        var read = new Parameters(start.Element, null, isNorthFirst: false, new FindingLog());
        return Math.Abs((read.Degrees(end) - read.Degrees(start)) ?? 0) is 0 or > 359.999;
    }

    private void ExpandPoints(Element shape, List<Element> lists, AggregateGeometry read)
    {
        var (list, words) = (lists[0], lists.SelectMany(Words).ToArray());
        var stem = shape.Id() ?? "point";
        var members = words.Chunk(Math.Max(1, words.Length / read.Members.Count)).Select((position, index) =>
        {
            var pos = new Element(list.Name.WithLocalName("pos"), [.. list.Attributes.ToArray().Where(attribute => attribute.Name.LocalName != "count")]) { Text = string.Join(' ', position) };
            var (member, point) = (new Element(list.Name.WithLocalName("pointMember")), new Point(new Element(list.Name.WithLocalName(nameof(Point)))) { Id = NewId($"{stem}.{index + 1}") });
            point.Element.Add(pos);
            member.Add(point.Element);
            return member;
        });
        Replace(list, members);
        lists.Skip(1).ToList().ForEach(shape.RemoveInLayout);
        shape.Name = list.Name.WithLocalName(nameof(MultiPoint));
    }

    private string NewId(string wanted)
    {
        var id = wanted;
        for (var number = Ids.Count; !Ids.Add(id); number++)
            id = $"{wanted}.{number}";
        return id;
    }
}
