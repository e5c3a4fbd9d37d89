using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;
using static Geomark.Kml.ColladaDocument;

namespace Geomark.Kml;

/// <summary>Reads the faces of a COLLADA <c>geometry</c>, in its own coordinates.</summary>
internal sealed class ColladaGeometry(ColladaDocument document, Limits limits)
{
    private readonly Dictionary<Element, Func<double, Vector3D?>> _vertices = [];
    private long _positions;

    public Mesh Read(Element geometry)
    {
        var faces = new List<Vector3D[][]>();
        foreach (var part in geometry.Elements.SelectMany(child => child.Name.LocalName == "mesh" ? child.Elements.AsEnumerable() : [child]))
        {
            switch (part.Name.LocalName)
            {
                case "triangles" or "polylist" or "polygons" or "tristrips" or "trifans":
                    foreach (var face in FacesOf(part))
                    {
                        if ((_positions += face.Sum(ring => ring.Length + 1L)) > limits.Points)
                            throw Limits.Exceeded("points", part.Location, $"The model has over {limits.Points} positions");
                        // Strips are joined by triangles that have a corner twice.
                        if (HasThreeCorners(face[0]))
                            faces.Add(Array.FindAll(face, HasThreeCorners));
                    }
                    break;
                case "lines" or "linestrips":
                    document.ReportDisplayOnly(part);
                    break;
                case "spline" or "brep" or "convex_mesh":
                    document.ReportUnsupported(part, "the model lacks that part");
                    break;
            }
        }
        return new(faces);
    }

    private static bool HasThreeCorners(Vector3D[] ring) => ring.Length == 3 ? ring[0] != ring[1] && ring[1] != ring[2] && ring[2] != ring[0] : ring.Distinct().Skip(2).Any();

    private IEnumerable<Vector3D[][]> FacesOf(Element primitive)
    {
        if (!primitive.Elements.Any(child => child.Name.LocalName is "p" or "ph"))
            return [];
        var input = primitive.Children("input").FirstOrDefault(each => each.Attribute("semantic") == "VERTEX") ?? throw Fault(primitive, "has no <input> of the semantic VERTEX");
        // Each corner has an index for every offset, of which only that of the vertex matters here.
        var (offset, stride) = (CountOf(input, "offset", 0), primitive.Children("input").Max(each => CountOf(each, "offset", 0)) + 1L);
        var vertexAt = VerticesOf(document.Target(input, "source", "vertices"));
        Vector3D[] Corners(Element list)
        {
            var indices = document.NumbersOf(list);
            if (indices.Length % stride != 0)
                throw Fault(list, $"has {indices.Length} indices, but each corner needs {stride}");
            return [.. Enumerable.Range(0, (int)(indices.Length / stride)).Select(corner => indices[(corner * stride) + offset])
                .Select(index => vertexAt(index) ?? throw Fault(list, $"has the index {Text.DecimalText.Spell(index)}, which no vertex has"))];
        }

        var lists = primitive.Children("p").Select(Corners);
        var rings = primitive.Name.LocalName switch
        {
            "triangles" => lists.SelectMany(corners => corners.Length % 3 == 0 ? corners.Chunk(3) : throw Fault(primitive, $"has {corners.Length} corners, which is not three for each")),
            "polylist" => Split([.. lists.SelectMany(corners => corners)], primitive.Child("vcount") ?? throw Fault(primitive, "has no <vcount>")),
            // Every other triangle of a strip is listed against the direction of the rest.
            "tristrips" => lists.SelectMany(corners => corners.Skip(2).Select((last, i) => new[] { corners[i + (i % 2)], corners[i + 1 - (i % 2)], last })),
            "trifans" => lists.SelectMany(corners => corners.Skip(2).Select((last, i) => new[] { corners[0], corners[i + 1], last })),
            _ => lists,
        };
        var withHoles = primitive.Children("ph").Select(face => face.Children("h").Prepend(face.Child("p") ?? throw Fault(face, "has no <p>")).Select(Corners).ToArray());
        return rings.Select(ring => new[] { ring }).Concat(withHoles);
    }

    private Vector3D[][] Split(Vector3D[] corners, Element counts)
    {
        var (sizes, at) = (document.NumbersOf(counts), 0);
        if (sizes.Sum() != corners.Length || !Array.TrueForAll(sizes, size => size >= 0 && double.IsInteger(size)))
            throw Fault(counts, $"does not add up to the {corners.Length} corners that are listed");
        return Array.ConvertAll(sizes, size => corners[at..(at += (int)size)]);
    }

    /// <summary>Gives the position with an index, or null if there is none.</summary>
    private Func<double, Vector3D?> VerticesOf(Element vertices)
    {
        if (_vertices.TryGetValue(vertices, out var known))
            return known;
        var input = vertices.Children("input").FirstOrDefault(each => each.Attribute("semantic") == "POSITION") ?? throw Fault(vertices, "has no <input> of the semantic POSITION");
        var source = document.Target(input, "source", "source");
        return _vertices[vertices] = _vertices.GetValueOrDefault(source) ?? (_vertices[source] = PositionsOf(source));
    }

    private Func<double, Vector3D?> PositionsOf(Element source)
    {
        var accessor = source.Child("technique_common").Child("accessor") ?? throw Fault(source, "has no <accessor>");
        var numbers = document.NumbersOf(document.Target(accessor, "source", "float_array"));
        // A param without a name stands for a value that is passed over.
        int[] axes = [.. accessor.Children("param").Index().Where(param => !string.IsNullOrEmpty(param.Item.Attribute("name"))).Select(param => param.Index).Take(3)];
        if (axes.Length < 2)
            throw Fault(accessor, "names fewer than two ordinates");
        var (count, first, stride) = (CountOf(accessor, "count", int.MaxValue), CountOf(accessor, "offset", 0), CountOf(accessor, "stride", 1));
        return index => index >= 0 && index < count && double.IsInteger(index) && first + ((long)index * stride) is var at && at + axes[^1] < numbers.Length
            ? new Vector3D(numbers[at + axes[0]], numbers[at + axes[1]], axes.Length == 3 ? numbers[at + axes[2]] : 0) : null;
    }
}
