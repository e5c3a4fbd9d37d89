using Geomark.Geometries;
using Geomark.Xml;
using static Geomark.Gml.CompactForms;

namespace Geomark.Gml;

/// <summary>Rewrites geometries in their compact forms, and leaves any that says more than such a form can (GML 3.3, clause 7).</summary>
internal sealed class Compactor(GmlFile file, bool allMultiPoints)
{
    private const string SchemaAddress = "http://schemas.opengis.net/gml/3.3/geometryCompact.xsd";

    // Any attribute or text may be a link: CityGML's textures point at rings with both.
    private readonly HashSet<string> _linked = [.. file.Tree.Descendants()
        .SelectMany(element => element.Attributes.ToArray().Select(attribute => attribute.Value).Append(element.FirstElement is null ? element.Text : ""))
        .Where(text => text.Contains('#', StringComparison.Ordinal))
        .Select(text => GeometryLinks.IdIn(text[(text.IndexOf('#', StringComparison.Ordinal) + 1)..].Trim()))];

    public int Run()
    {
        var shapes = file.FindShapes(element => element.Name.IsGml() && element.Name.LocalName is "Polygon" or "Surface" or "Curve" or "MultiPoint", looksInside: true);
        var count = shapes.Zip(file.Evaluate(shapes, new FindingLog())).Count(pair => (pair.First.Element.Name.LocalName, pair.Second) switch
        {
            ("Polygon" or "Surface", PolygonGeometry { Rings: [LineGeometry ring] }) => CompactPolygon(pair.First.Element, pair.First.Srs, ring.Positions),
            ("Curve", LineGeometry { Interpolation: Interpolation.CircularArc }) => CompactCurve(pair.First.Element),
            ("MultiPoint", AggregateGeometry points) => CompactPoints(pair.First.Element, pair.First.Srs, points),
            _ => false,
        });
        if (count > 0)
            Declare(file.Tree.Root);
        file.Findings.Add(GmlRules.Rewritten.At(new Location(file.Tree.File), $"{Counted(count)} compacted."));
        return count;
    }

    private static void Declare(Element root)
    {
        if (root.NamespaceOf(Prefix) is null)
            root.SetAttribute(XmlName.Declaring(Prefix), Namespace);
        if (root.Attribute("schemaLocation", XmlName.XsiNamespace) is { } hints && !hints.Contains(Namespace, StringComparison.Ordinal))
            root.SetAttribute(new XmlName("schemaLocation", XmlName.XsiNamespace), $"{hints} {Namespace} {SchemaAddress}");
    }

    private static List<Element> PartsOf(Element shape) => GmlVocabulary.Instance.View(shape) is { } view ? [.. shape.Elements.Where(child => ShapeParts.Describes(view, child))] : [];

    private static bool AreModern(List<Element> positions) => positions.Count > 0 && positions.TrueForAll(each => each.Name.LocalName is "pos" or "posList" or "pointProperty");

    // Right angles in degrees are none on the ground.
    private static bool IsRectangle(PositionList ring) => ring is { Count: 5, Crs: not { IsGeographic: true } } && Enumerable.Range(0, 4).All(i =>
        (Vector3D.Between(ring[i], ring[i + 1]).Unit, Vector3D.Between(ring[i + 1], ring[(i + 2) % 4]).Unit) is var (side, next) && side != default && Math.Abs(side.Dot(next)) < 1e-9);

    private bool CompactPolygon(Element shape, SrsContext srs, PositionList read)
    {
        if (PartsOf(shape) is not [var part])
            return false;
        var exterior = shape.Name.LocalName == "Polygon" ? part : Only(part) is { Name.LocalName: "PolygonPatch" or "Triangle" or "Rectangle" } patch ? Only(patch) : null;
        if (exterior is null || Only(exterior) is not { Name.LocalName: "LinearRing" } ring || !IsDispensable(ring))
            return false;
        var positions = PositionsIn(ring);
        if (!AreModern(positions) || positions.Count != ring.Elements.Count())
            return false;
        // A ring that is open as it is written stays so, for validation to find.
        if (positions is [{ Name.LocalName: "posList" } list])
        {
            var (words, stride) = (Words(list), Stride(list, srs.At(shape), read));
            if (words.Length != stride * read.Count)
                return false;
            Rewrite(list, words[..^stride], srs.At(shape), read);
        }
        else if (positions.Count == read.Count && positions[^1].Descendants().All(IsDispensable))
        {
            NoteIds(positions[^1].Descendants());
            positions.RemoveAt(positions.Count - 1);
        }
        else
        {
            return false;
        }
        NoteIds([ring]);
        Replace(part, positions);
        shape.Name = InCompact(read.Count == 4 ? nameof(SimpleTriangle) : IsRectangle(read) ? nameof(SimpleRectangle) : nameof(SimplePolygon));
        return true;
    }

    private bool CompactCurve(Element curve)
    {
        if (PartsOf(curve) is not [var segments] || Only(segments) is not { } segment || !segment.Is(GmlVocabulary.AbstractCurveSegment) || !segment.Name.IsGml() || !IsDispensable(segment)
            || PartsOf(segment).Count != segment.Elements.Count() || !AreModern(PositionsIn(segment)))
        {
            return false;
        }
        var parts = PartsOf(segment);
        foreach (var part in parts.Where(part => !part.Is(GmlVocabulary.AbstractPositions)))
            part.Name = InCompact(part.Name.LocalName);
        if (segment.Is(GmlVocabulary.CircleByCenterPoint) && parts.Count == 2)
            parts.AddRange(Angle("startAngle", 0), Angle("endAngle", 360));
        MoveSegmentAttributes(segment, curve);
        Replace(segments, parts);
        curve.Name = InCompact($"Simple{segment.Name.LocalName}");
        return true;

        static Element Angle(string name, double degrees) => new Measure(new Element(InCompact(name))) { Value = degrees, Uom = "deg" }.Element;
    }

    private bool CompactPoints(Element shape, SrsContext srs, AggregateGeometry read)
    {
        var members = PartsOf(shape);
        var points = members.SelectMany(member => member.Elements).ToList();
        var positions = points.Select(Only).ToList();
        if (points.Count != read.Members.Count || !members.TrueForAll(member => member.FirstElement is not null && IsDispensable(member))
            || !positions.TrueForAll(position => position is { Name.LocalName: "pos" } && IsDispensable(position)) || !read.Members.All(member => member is PointGeometry))
        {
            return false;
        }
        var (words, first) = (positions.ConvertAll(position => Words(position!)), ((PointGeometry)read.Members[0]).Positions);
        if (!words.TrueForAll(each => each.Length == first.Dimension))
            return false;
        // GML's property type for multi-points does not admit the compact one (GML 3.3, 7.14).
        if (shape.Parent is Element { Name: var holder } && !(holder.IsGml() ? holder.LocalName.Contains("geometry", StringComparison.OrdinalIgnoreCase) : allMultiPoints))
        {
            if (!holder.IsGml())
                file.Findings.Add(GmlRules.NotCompacted.At(shape.Location, $"{shape} stays, as the schema may not allow its compact form in <{holder}>. If it does, pass --all-multipoints."));
            return false;
        }
        var list = new Element(positions[0]!.Name.WithLocalName("posList"));
        Rewrite(list, [.. words.SelectMany(each => each)], srs.At(shape), first);
        NoteIds(points);
        Replace(members[0], [list]);
        members.Skip(1).ToList().ForEach(shape.RemoveInLayout);
        shape.Name = InCompact(nameof(SimpleMultiPoint));
        return true;
    }

    /// <summary>The one child of an element that says nothing else.</summary>
    private Element? Only(Element wrapper) => IsDispensable(wrapper) && wrapper.Elements.Take(2).ToList() is [var only] ? only : null;

    /// <summary>Whether an element's tags can go: it has no comment, and no attribute but those of a segment and an id that nothing links to.</summary>
    private bool IsDispensable(Element element) => element.Nodes().All(node => node is Element or TextNode) && Array.TrueForAll(
        element.Attributes.ToArray(), attribute => attribute.Name.IsNamespaceDeclaration || IsOfSegment(attribute.Name) || (attribute.Name.IsId() && !_linked.Contains(attribute.Value)));

    private void NoteIds(IEnumerable<Element> dropped)
    {
        foreach (var element in dropped.Where(element => element.Id() is not null))
            file.Findings.Add(GmlOutputRules.IdDropped.At(element.Location, $"The id of {element} has no place in the compact form. Nothing in this file links to it."));
    }
}
