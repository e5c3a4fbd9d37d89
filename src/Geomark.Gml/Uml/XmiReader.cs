using System.Globalization;
using Geomark.Xml;
using static Geomark.Gml.XmiTree;

namespace Geomark.Gml;

/// <summary>Makes a model of an XMI file. Operations, constraints and unnamed roles are passed over (GML 3.1, E.2.1).</summary>
internal sealed class XmiReader(Element root, FindingLog findings)
{
    private readonly XmiTree _tree = new(root);
    private readonly Dictionary<Element, UmlClass> _classes = [];
    private readonly List<Element> _relations = [];
    private readonly HashSet<Element> _ends = [];
    private ILookup<string, UmlClass> _byName = null!;

    public List<UmlClass> Read()
    {
        Walk(root, null);
        _byName = _classes.Values.ToLookup(each => each.Name);
        _ends.UnionWith(_relations.SelectMany(EndsOf));
        foreach (var (source, own) in _classes)
            ReadContent(source, own);
        foreach (var relation in _relations)
        {
            if (KindOf(relation) != "Generalization")
                ReadAssociation(relation);
            else if (ClassOf(Get(relation, "child") ?? Get(relation, "subtype")) is { } child)
                child.Supertypes.Add(TypeOf(Get(relation, "parent") ?? Get(relation, "supertype"), relation, child));
        }
        foreach (var own in _classes.Values)
        {
            List<UmlProperty> ordered = [.. own.Properties.OrderBy(each => int.TryParse(each.Tag("sequenceNumber"), CultureInfo.InvariantCulture, out var number) ? number : int.MaxValue)];
            own.Properties.Clear();
            own.Properties.AddRange(ordered);
            if (own.Lineage()[^1].Supertypes is [{ Class: null, Name: var basis }] && IsoTypes.Named(basis) is { Element: null } && !own.HasLiterals && own.Properties.Count == 0)
                own.Kind = ClassKind.BasicType;
        }
        return [.. _classes.Values];
    }

    private static int Bound(string? text, int otherwise) => text?.Trim() switch
    {
        "*" or "-1" or "n" => Particle.Unbounded,
        var digits => int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : otherwise,
    };

    private static IEnumerable<Element> Members(Element owner) =>
        owner.Elements.SelectMany<Element, Element>(child => child.Name.LocalName.EndsWith(".feature", StringComparison.Ordinal) || child.Name.LocalName.EndsWith(".literal", StringComparison.Ordinal) ? child.Elements : [child]);

    private void Walk(Element element, UmlPackage? package)
    {
        if (IsReference(element) || element.Name.LocalName is "Extension" or "XMI.extensions")
            return;
        var (kind, name) = (KindOf(element), Get(element, "name") ?? "");
        if (kind is "Package" or "Model")
            package = new(name, element.Location, package) { Tags = _tree.TagsOf(element) };
        if (kind is "Association" or "AssociationClass" || (kind == "Generalization" && Get(element, "general") is null))
            _relations.Add(element);
        // Tools keep the types that a model only names as bare data types.
        var isNamedOnly = name == "EARootClass" || (kind == "Class" && _tree.TagsOf(element).ContainsKey(DiagramKind)) || (kind == "DataType" && !Members(element).Any(member => KindOf(member) is "Attribute" or "Property" or "ownedAttribute") && !_tree.TagsOf(element).ContainsKey(Stereotype));
        if (kind is "Class" or "DataType" or "Enumeration" or "Interface" or "AssociationClass" && package is not null && name.Length > 0 && !isNamedOnly && KindFor(element, kind, name, package) is { } category)
            _classes[element] = new(name, element.Location, package, category) { IsAbstract = Get(element, "isAbstract") == "true", Tags = _tree.TagsOf(element) };
        foreach (var child in element.Elements)
            Walk(child, package);
    }

    private ClassKind? KindFor(Element element, string metaclass, string name, UmlPackage package)
    {
        var stereotype = _tree.TagsOf(element).GetValueOrDefault(Stereotype);
        ClassKind? kind = stereotype?.ToUpperInvariant() switch
        {
            null or "ABSTRACT" or "INTERFACE" or "LEAF" => metaclass switch { "Enumeration" => ClassKind.Enumeration, "DataType" => ClassKind.DataType, _ => ClassKind.FeatureType },
            _ => UmlClass.KindFor(stereotype!),
        };
        if (kind is null && package.Schema is not null)
            findings.Add(UmlRules.Ignored.At(element.Location, $"The class {Quote.Of(name)} is left out, as its stereotype {Quote.Of(stereotype)} is not one of Annex E. Give it one, such as featureType."));
        return kind;
    }

    private UmlClass? ClassOf(string? id) => _tree.Find(id) is { } found ? _classes.GetValueOrDefault(found) : null;

    private TypeUse TypeOf(string? id, Element user, UmlClass owner)
    {
        if (ClassOf(id) is { } own)
            return new(own.Name, own);
        // A library of types is named by an address, and Enterprise Architect spells some into their ids.
        var name = _tree.NameOf(id) ?? _tree.TagsOf(user).GetValueOrDefault("type") ?? (id?.Split('#') is [_, var fragment] ? fragment : null)
            ?? (id?.Split('_', 2) is [['E', 'A', ..] and not "EAID", var rest] ? rest : null);
        if (name is null && id is not null)
            findings.Add(UmlRules.Reference.At(user.Location, $"The class {Quote.Of(owner.Name)} refers to {Quote.Of(id)}, which the file does not have. Export the package that holds it too."));
        return Named(name ?? "", owner);
    }

    private TypeUse Named(string name, UmlClass user) => new(name, _byName[name].OrderBy(each => each.Package.Schema != user.Package.Schema).FirstOrDefault());

    private UmlProperty PropertyOf(Element source, UmlClass owner, TypeUse type, bool isRole = false, bool isComposition = false, string? reverse = null, bool isSingle = false)
    {
        var (tags, range) = (_tree.TagsOf(source), source.Descendants().FirstOrDefault(each => KindOf(each) == "MultiplicityRange"));
        var stated = source.Attribute("multiplicity")?.Split("..");
        // UML leaves out a lower bound of 0.
        string? Limit(string end) => Children(source, $"{end}Value").FirstOrDefault() is { } value ? Get(value, "value") ?? "0" : (range is null ? null : Get(range, end)) ?? tags.GetValueOrDefault($"{end}Bound");
        // An end of UML 1 that states none has 0..* (E.2.1.1.4).
        var isOpen = KindOf(source) == "AssociationEnd";
        var (min, max) = isSingle ? (1, 1) : (Bound(Limit("lower") ?? stated?[0], isOpen ? 0 : 1), Bound(Limit("upper") ?? stated?[^1], isOpen ? Particle.Unbounded : 1));
        var initial = Children(source, "defaultValue").Concat(Children(source, "specification")).Concat(Children(source, "initialValue").SelectMany(each => each.Elements)).FirstOrDefault();
        tags.TryAdd(UmlElement.Documentation, tags.GetValueOrDefault("description")!);
        return new(Get(source, "name")!, source.Location, type)
        {
            Tags = new(tags.Where(tag => tag.Value is not null), StringComparer.OrdinalIgnoreCase),
            Min = min == Particle.Unbounded ? 0 : min,
            Max = max,
            IsRole = isRole,
            IsComposition = isComposition && !owner.HasLiterals,
            Reverse = reverse,
            InitialValue = initial is null ? null : Get(initial, "value") ?? Get(initial, "body"),
        };
    }

    private void ReadContent(Element source, UmlClass own)
    {
        own.Supertypes.AddRange(Children(source, "generalization").Where(each => Get(each, "general") is not null).Select(each => TypeOf(Get(each, "general"), each, own)));
        own.Supertypes.AddRange((own.Tag("genlinks") ?? "").Split(';').Where(link => link.StartsWith("Parent=", StringComparison.Ordinal)).Select(link => Named(link[7..], own)));
        foreach (var member in Members(source).Where(member => (KindOf(member) is "Attribute" or "EnumerationLiteral" || member.Name.LocalName is "ownedAttribute" or "ownedLiteral") && Get(member, "name") is not null))
        {
            if (!_ends.Contains(member))
                own.Properties.Add(PropertyOf(member, own, own.HasLiterals ? new("") : TypeOf(Get(member, "type"), member, own)));
        }
    }

    private List<Element> EndsOf(Element association) => All(association, "memberEnd").Select(_tree.Find).OfType<Element>().ToList() is [_, ..] named ? named
        : [.. Children(association, "ownedEnd").Concat(Children(association, "connection").SelectMany(connection => connection.Elements))];

    private void ReadAssociation(Element association)
    {
        var (ends, isOld) = (EndsOf(association), Children(association, "connection").Any());
        string? TypeId(Element end) => Get(end, "type") ?? Get(end, "participant");
        var classes = ends.ConvertAll(end => ClassOf(TypeId(end)));
        if (ends.Count > 2)
            findings.Add(UmlRules.Invalid.At(association.Location, $"An association joins {string.Join(", ", classes.Select(each => Quote.Of(each?.Name)))}, but may have only two ends. Make it a class."));
        if (ends.Count != 2)
            return;
        // Where no end belongs to a class, navigability is left open, and a name shows it.
        bool IsNavigable(Element end) => Get(end, "name") is not null && (isOld ? Get(end, "isNavigable") != "false"
            : end.Name.LocalName == "ownedAttribute" || All(association, "navigableOwnedEnd").Any(id => _tree.Find(id) == end) || ends.TrueForAll(each => each.Name.LocalName != "ownedAttribute"));
        if (!ends.Exists(IsNavigable) && classes.Exists(each => each?.Package.Schema is not null))
            findings.Add(UmlRules.Ignored.At(association.Location, $"The association of {string.Join(" and ", classes.Select(each => Quote.Of(each?.Name)))} has no named and navigable end, and is left out. Name a role."));
        var between = _classes.GetValueOrDefault(association) ?? ClassOf(_tree.TagsOf(association).GetValueOrDefault("associationclass"));
        foreach (var (end, other) in new[] { (ends[0], ends[1]), (ends[1], ends[0]) }.Where(pair => IsNavigable(pair.Item1)))
        {
            if ((ClassOf(TypeId(other)) ?? _classes.GetValueOrDefault((Element)end.Parent!)) is not { } owner)
                continue;
            var (target, reverse) = (TypeOf(TypeId(end), end, owner), IsNavigable(other) ? Get(other, "name") : null);
            // UML 1 marks the end at the whole, and UML 2 the role of the part.
            var isComposition = Get(isOld ? other : end, "aggregation") == "composite";
            owner.Properties.Add(PropertyOf(end, owner, between is null ? target : new(between.Name, between), isRole: true, isComposition, reverse));
            // An association class becomes a plain class between the two (GML 3.3, 12.3).
            between?.Properties.Add(PropertyOf(end, between, target, isRole: true, isComposition, reverse, isSingle: true));
        }
    }
}
