using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Text;
using Geomark.Xml;
using static Geomark.Kml.ColladaDocument;

namespace Geomark.Kml;

/// <summary>Reads the scene of a COLLADA file as one mesh, with each instance of a geometry where its nodes put it.</summary>
internal sealed class ColladaScene
{
    // COLLADA's default.
    private static readonly Transform3D YUp = new(new(1, 0, 0), new(0, 0, 1), new(0, -1, 0));

    private readonly ColladaDocument _document;
    private readonly ColladaGeometry _geometries;
    private readonly ReadContext _context;

    // Null while a node is being read.
    private readonly Dictionary<Element, Part?> _parts = [];

    private ColladaScene(Element root, ReadContext context)
    {
        (_document, _context) = (new(root, context.Findings), context);
        _geometries = new(_document, context.Limits);
    }

    /// <summary>Null if the file is not COLLADA.</summary>
    /// <exception cref="GeomarkException">It is faulty, or passes a limit.</exception>
    public static Mesh? Read(Resource file, ReadContext context) => ContentSniffer.SyntaxOf(file) == Syntax.Xml && !ContentSniffer.IsHtml(file) && context.PeekRoot(file).Name.LocalName == "COLLADA"
        ? new ColladaScene(DocumentNode.Load(file, context.Limits, context.Findings).Root, context).Read() : null;

    /// <summary>What takes the unit and the axes that an <c>asset</c> states to metres with z up; null if it states neither.</summary>
    private static Transform3D? FrameOf(Element? asset)
    {
        var (unit, up) = (asset.Child("unit"), asset.Child("up_axis"));
        if (unit is null && up is null)
            return null;
        if (!DecimalText.TryParse(unit?.Attribute("meter") ?? "1", out var metres) || metres <= 0)
            throw Fault(unit!, $"is {Quote.Of(unit!.Attribute("meter"))} metres long, which is not a number above zero");
        return Transform3D.Scaling(metres, metres, metres).After(up?.Text.Trim() switch
        {
            "Z_UP" => Transform3D.Identity,
            "Y_UP" or null => YUp,
            "X_UP" => new(new(0, 0, 1), new(-1, 0, 0), new(0, -1, 0)),
            var other => throw Fault(up!, $"is {Quote.Of(other)}, and not X_UP, Y_UP or Z_UP"),
        });
    }

    private Mesh Read()
    {
        var root = _document.Root;
        var scene = root.Child("scene").Child("instance_visual_scene") is { } instance ? _document.Target(instance, "url", "visual_scene")
            : root.Child("library_visual_scenes").Child("visual_scene") ?? throw Fault(root, "has no <visual_scene>");
        var frame = FrameOf(root.Child("asset")) ?? YUp;
        foreach (var asset in root.Descendants().Where(element => element is { Name.LocalName: "asset", Parent: Element { Name.LocalName: "geometry" or "node" or "visual_scene" } }))
        {
            if (FrameOf(asset) is { } own && own != frame)
                _document.ReportUnsupported(asset, "its part has the unit and the axes of the whole model");
        }
        if (root.Child("library_materials") is { FirstElement: not null } materials)
            _document.ReportDisplayOnly(materials);

        var (faces, left) = (new List<Vector3D[][]>(), new Stack<(Part Part, Transform3D Outer)>([(PartOf(scene, depth: 0), frame)]));
        while (left.TryPop(out var next))
        {
            _context.Options.Cancellation.ThrowIfCancellationRequested();
            var transform = next.Outer.After(next.Part.Transform);
            foreach (var face in next.Part.Mesh?.Faces ?? [])
                faces.Add(Array.ConvertAll(face, ring => Array.ConvertAll(transform.Mirrors ? [.. Enumerable.Reverse(ring)] : ring, transform.Apply)));
            foreach (var inner in Enumerable.Reverse(next.Part.Inner))
                left.Push((inner, transform));
        }
        return faces.Count > 0 ? new(faces) : throw Fault(scene, "has no faces");
    }

    // Each node is read once and its size added up, so instances that multiply each other are refused before any is made.
    private Part PartOf(Element element, int depth)
    {
        if (_parts.TryGetValue(element, out var known))
            return known ?? throw Fault(element, "holds an instance of itself");
        if (element.Name.LocalName == "geometry")
        {
            var mesh = _geometries.Read(element);
            return _parts[element] = new(Transform3D.Identity, [], mesh.PositionCount, mesh);
        }
        var limits = _context.Limits;
        if (depth > limits.Depth)
            throw Limits.Exceeded("depth", element.Location, $"The nodes of the model nest over {limits.Depth} deep");
        _parts[element] = null;
        var (transform, inner, size) = (Transform3D.Identity, new List<Part>(), 0L);
        foreach (var child in element.Elements)
        {
            transform = transform.After(TransformOf(child));
            if (InstanceOf(child) is not { } target || PartOf(target, depth + 1) is not { Size: > 0 } part)
                continue;
            inner.Add(part);
            if ((size += part.Size + 1) > limits.Points)
                throw Limits.Exceeded("points", child.Location, $"The instances of the model have over {limits.Points} positions");
        }
        return _parts[element] = new(transform, inner, size);
    }

    private Element? InstanceOf(Element child)
    {
        if (child.Name.LocalName == "instance_controller")
            _document.ReportUnsupported(child, "the model lacks that part");
        return child.Name.LocalName switch
        {
            "node" => child,
            "instance_node" => _document.Target(child, "url", "node"),
            "instance_geometry" => _document.Target(child, "url", "geometry"),
            _ => null,
        };
    }

    private Transform3D TransformOf(Element step) => step.Name.LocalName is not ("matrix" or "translate" or "rotate" or "scale" or "lookat" or "skew") ? Transform3D.Identity
        : (step.Name.LocalName, _document.NumbersOf(step)) switch
        {
            // A matrix is written row by row, and multiplies columns. Its last row may be rounded.
            ("matrix", { Length: 16 } m) when Math.Abs(m[12]) + Math.Abs(m[13]) + Math.Abs(m[14]) + Math.Abs(m[15] - 1) < 1e-5 =>
                new(new(m[0], m[4], m[8]), new(m[1], m[5], m[9]), new(m[2], m[6], m[10]), new(m[3], m[7], m[11])),
            ("translate", [var x, var y, var z]) => Transform3D.Identity with { Origin = new(x, y, z) },
            ("rotate", [var x, var y, var z, var degrees]) => Transform3D.Rotation(new(x, y, z), degrees),
            ("scale", [var x, var y, var z]) => Transform3D.Scaling(x, y, z),
            ("lookat", { Length: 9 } n) => Transform3D.LookAt(new(n[0], n[1], n[2]), new(n[3], n[4], n[5]), new(n[6], n[7], n[8])),
            ("matrix", { Length: 16 }) => throw Fault(step, "does not end in the row 0 0 0 1"),
            ("skew", _) => throw Fault(step, "is not read, but a <matrix> would be"),
            (_, var numbers) => throw Fault(step, $"cannot have {numbers.Length} numbers"),
        };

    /// <summary>A node with those inside it, or a geometry. Its size is its positions and instances, all told.</summary>
    private sealed record Part(Transform3D Transform, List<Part> Inner, long Size, Mesh? Mesh = null);
}
