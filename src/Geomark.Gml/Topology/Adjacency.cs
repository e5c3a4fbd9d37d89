using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A primitive in its own direction or the opposite one.</summary>
/// <param name="Primitive">The node, edge, face or solid.</param>
/// <param name="IsNegative">Whether its orientation is <c>-</c>.</param>
public readonly record struct DirectedPrimitive(AbstractTopoPrimitive Primitive, bool IsNegative);

/// <summary>
/// How the primitives of a file are joined (GML 3.1, clause 13). A file need state each relation only one way, and this gives both.
/// It shows the file as it was when this was made. Links that lead nowhere are left out, and are among the file's findings.
/// </summary>
public sealed class Adjacency
{
    private readonly GmlFile _file;
    private readonly Dictionary<Element, List<DirectedPrimitive>> _boundaries = [];
    private readonly ILookup<Element, DirectedPrimitive> _coboundaries;
    private readonly Dictionary<Element, AbstractTopoPrimitive> _containers = [];
    private readonly ILookup<Element, AbstractTopoPrimitive> _isolated;

    /// <summary>Works out the relations among all primitives of a file.</summary>
    public Adjacency(GmlFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        (_file, Primitives) = (file, [.. file.Descendants<AbstractTopoPrimitive>()]);
        foreach (var primitive in Primitives)
        {
            var boundary = _boundaries[primitive.Element] = [];
            foreach (var use in primitive.Boundary())
            {
                if (file.ValueOf(use.Primitive) is { } part)
                    boundary.Add(new(part, use.IsNegative()));
            }
            foreach (var inner in ValuesOf(primitive.Isolated))
                _containers.TryAdd(inner.Element, primitive);
            foreach (var outer in ValuesOf([primitive.Container]))
                _containers[primitive.Element] = outer;
        }
        _coboundaries = Primitives.SelectMany(owner => BoundaryOf(owner).Select(part => (Part: part.Primitive.Element, Use: part with { Primitive = owner }))).ToLookup(each => each.Part, each => each.Use);
        _isolated = Primitives.Where(primitive => ContainerOf(primitive) is not null).ToLookup(primitive => ContainerOf(primitive)!.Element);
    }

    /// <summary>Every node, edge, face and solid, in document order.</summary>
    public IReadOnlyList<AbstractTopoPrimitive> Primitives { get; }

    /// <summary>The nodes of an edge, the edges of a face or the faces of a solid.</summary>
    public IReadOnlyList<DirectedPrimitive> BoundaryOf(AbstractTopoPrimitive primitive) => _boundaries.GetValueOrDefault(ElementOf(primitive)) ?? [];

    /// <summary>The edges at a node, the faces along an edge or the solids beside a face, each with the sign by which it uses this primitive.</summary>
    public IReadOnlyList<DirectedPrimitive> CoboundaryOf(AbstractTopoPrimitive primitive) => [.. _coboundaries[ElementOf(primitive)]];

    /// <summary>The face or solid that a primitive is isolated in; null if there is none.</summary>
    public AbstractTopoPrimitive? ContainerOf(AbstractTopoPrimitive primitive) => _containers.GetValueOrDefault(ElementOf(primitive));

    /// <summary>The primitives that are isolated in a face or solid.</summary>
    public IReadOnlyList<AbstractTopoPrimitive> IsolatedIn(AbstractTopoPrimitive primitive) => [.. _isolated[ElementOf(primitive)]];

    /// <summary>The primitives of a complex and of its subcomplexes, each once.</summary>
    public IReadOnlyList<AbstractTopoPrimitive> MembersOf(TopoComplex complex)
    {
        var (seen, waiting, members) = (new HashSet<Element> { ElementOf(complex) }, new Queue<TopoComplex>([complex]), new List<AbstractTopoPrimitive>());
        while (waiting.TryDequeue(out var next))
        {
            members.AddRange(ValuesOf(next.Members).Concat(next.MemberArray ?? []).Where(member => seen.Add(member.Element)));
            foreach (var part in ValuesOf(next.SubComplexes).Where(part => seen.Add(part.Element)))
                waiting.Enqueue(part);
        }
        return members;
    }

    private static Element ElementOf(AbstractTopology topology) => topology?.Element ?? throw new ArgumentNullException(nameof(topology));

    private IEnumerable<T> ValuesOf<T>(IEnumerable<Property<T>?> properties)
        where T : AbstractObject => properties.OfType<Property<T>>().Select(_file.ValueOf).OfType<T>();
}
