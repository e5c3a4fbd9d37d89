using System.Xml;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What a complex type holds: its particles and attributes, with groups and bases resolved.</summary>
internal sealed partial class XsdSet
{
    private readonly Dictionary<Element, Particle?> _groups = [];

    /// <summary>The content that a type states itself.</summary>
    public Particle OwnContent(Element type) => Particle.Sequence(type, ParticlesIn(type.Derivation() ?? type, 0));

    /// <summary>All the content of a type, with that of the types that it extends.</summary>
    public Particle Content(XsdType type)
    {
        var parts = new List<Particle>();
        foreach (var definition in Lineage(type).Select(each => each.Definition).OfType<Element>())
        {
            parts.Insert(0, OwnContent(definition));
            if (definition.IsRestriction())
                break;
        }
        return Particle.Sequence(type.Definition, parts);
    }

    /// <summary>Whether all that a type derives from and all its groups are at hand.</summary>
    public bool IsWhole(XsdType type) => Lineage(type) is var lineage
        && lineage.TrueForAll(each => each.Definition is not null || each.Name?.Namespace == Xsd.Namespace) && !Content(type).Leaves().Any(leaf => leaf.Source!.IsXsd("group"));

    /// <summary>The <c>attribute</c> and <c>anyAttribute</c> elements that a type states itself, and its references to groups of them.</summary>
    public List<Element> OwnAttributes(Element type)
    {
        var (found, seen) = (new List<Element>(), new HashSet<Element>());
        for (var owners = new Queue<Element>([type.Derivation() ?? type]); owners.TryDequeue(out var owner);)
        {
            foreach (var part in owner.Elements.Where(part => part.Name.LocalName is "attribute" or "attributeGroup" or "anyAttribute"))
            {
                found.Add(part);
                if (part.IsXsd("attributeGroup") && Find("attributeGroup", Reference(part, "ref")) is { } group && seen.Add(group))
                    owners.Enqueue(group);
            }
        }
        return found;
    }

    /// <summary>The attributes that an element of a type may have, by name.</summary>
    public Dictionary<XmlQualifiedName, Element> Attributes(XsdType type) => AllAttributeParts(type).Where(part => part.IsXsd("attribute"))
        .DistinctBy(NameOf).Where(use => use.Attribute("use") != "prohibited").ToDictionary(NameOf);

    public IEnumerable<Element> AllAttributeParts(XsdType type) => Lineage(type).Select(each => each.Definition).OfType<Element>().SelectMany(OwnAttributes);

    /// <summary>The declaration that an <c>element</c> or <c>attribute</c> refers to, or itself; null if that is not at hand.</summary>
    public Element? Declaration(Element use) => Reference(use, "ref") is { } name ? Find(use.Name.LocalName, name) : use;

    private List<Particle> ParticlesIn(Element owner, int depth) => [.. owner.Elements.Where(child => child.Name.Namespace == Xsd.Namespace).Select(child => ParticleOf(child, depth + 1)).OfType<Particle>()];

    private Particle? ParticleOf(Element source, int depth)
    {
        if (depth > _context.Limits.Depth)
            throw Resources.Limits.Exceeded("depth", source.Location, $"Groups are nested more than {_context.Limits.Depth} deep");
        return source.Name.LocalName switch
        {
            "element" => new(source, NameOf(source)),
            "any" => new(source, name: null),
            "sequence" or "choice" or "all" => new(source, ParticlesIn(source, depth)),
            "group" => Group(source, depth) is { } content ? new(source, [content]) : new(source, NameOf(source)),
            _ => null,
        };
    }

    // A group that holds itself counts as one that is not at hand.
    private Particle? Group(Element reference, int depth) =>
        Find("group", Reference(reference, "ref")) is not { } group ? null
        : _groups.TryAdd(group, null) ? _groups[group] = Particle.Sequence(group, ParticlesIn(group, depth))
        : _groups[group];
}
