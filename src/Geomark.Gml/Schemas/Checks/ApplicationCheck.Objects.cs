using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules about what objects derive from, and how they are declared.</summary>
internal sealed partial class ApplicationCheck
{
    /// <summary>The properties that GML keeps for one kind of object. A type that has one is meant to be of that kind.</summary>
    private static readonly (string[] Properties, string Kind, string[] Bases, string Clause)[] Marks =
    [
        (["rangeSet"], "coverage", ["AbstractDiscreteCoverageType", "DiscreteCoverageType", "AbstractContinuousCoverageType"], "23.8.3"),
        (["resultOf"], "observation", ["ObservationType"], "23.9.3"),
        (["dictionaryEntry", "definitionMember"], "dictionary", ["DictionaryType"], "23.10.4"),
        (["boundedBy", "featureMember", "featureMembers"], "feature", ["AbstractFeatureType"], "23.3.3"),
        (["segments", "patches", "exterior", "curveMember", "surfaceMember", "pointMember", "posList"], "geometry", ["AbstractGeometryType", "AbstractFeatureType"], "23.4.3.1"),
        (["directedNode", "directedEdge", "directedFace", "directedTopoSolid"], "topology", ["AbstractTopologyType", "AbstractFeatureType"], "23.5.3.1"),
        (["timePosition"], "temporal object", ["AbstractTimeObjectType", "AbstractFeatureType", "AbstractTimeSliceType"], "23.6.3.1"),
    ];

    private readonly List<(XsdType Type, ObjectKind Kind)> _objectTypes = [];

    private void CheckObjects()
    {
        foreach (var type in set.OwnParts.Where(part => part.IsXsd("complexType")).Select(set.Type))
        {
            var kind = set.KindOf(type);
            if (kind != ObjectKind.None)
                _objectTypes.Add((type, kind));
            if (set.IsWhole(type))
                CheckBase(type, kind);
        }
        var elements = set.Documents.SelectMany(document => XsdSet.Within(document.Root)).Where(part => part.IsXsd("element") && part.Attribute("name") is not null);
        var inUse = elements.SelectMany(element => set.Lineage(set.TypeOf(element))).ToHashSet();
        foreach (var (type, kind) in _objectTypes)
        {
            var definition = type.Definition!;
            if (definition.IsRestriction() && kind is ObjectKind.Geometry or ObjectKind.Topology or ObjectKind.Time or ObjectKind.Coverage or ObjectKind.Observation)
                Report(SchemaRules.ExtensionOnly, definition, $"{definition.Label()} restricts the type of a{N(kind)} {kind.Word()}, which may only be extended. Derive it by extension.");
            if (!definition.Says("abstract") && !inUse.Contains(type))
                Report(SchemaRules.GlobalElement, definition, $"No element has the {kind.Word()} type {definition.Label()}, so no document can start with one. Declare a global element, or make the type abstract.", Severity.Warning);
            if (kind.IsFeature() && _version != GmlVersion.Gml2)
                CheckAttributes(type);
        }
        foreach (var element in set.OwnParts.Where(part => part.IsXsd("element") && part.Attribute("name") is not null))
            CheckDeclaration(element, set.KindOfElement(element));
    }

    private static string N(ObjectKind kind) => kind is ObjectKind.Object or ObjectKind.Observation ? "n" : "";

    private void CheckBase(XsdType type, ObjectKind kind)
    {
        var (definition, lineage) = (type.Definition!, set.Lineage(type));
        if (kind == ObjectKind.None)
        {
            if (set.OwnAttributes(definition).Exists(use => use.IsXsd("attribute") && set.NameOf(use) is { Name: "id" } name && name.IsGml()))
                Report(SchemaRules.BaseType, definition, $"{definition.Label()} has a gml:id, but is no GML object. Derive it from gml:AbstractGMLType, or from a more specific type.", Severity.Warning);
            return;
        }
        var stated = set.OwnContent(definition).Leaves().Where(leaf => leaf.Name.IsGml()).Select(leaf => leaf.Name!.Name).ToList();
        foreach (var (properties, meant, bases, clause) in Marks.Where(mark => stated.Intersect(mark.Properties).Any() && !lineage.Exists(each => each.IsGml(mark.Bases))).Take(1))
        {
            var wanted = meant == "coverage" ? $"gml:{bases[_version == GmlVersion.Gml32 ? 1 : 0]} or gml:{bases[2]}" : $"gml:{bases[0]}";
            // Other objects may borrow a property of a geometry, a topology or an instant for good reason.
            Report(SchemaRules.BaseType, definition, $"{definition.Label()} has gml:{stated.Intersect(properties).First()}, a property of each {meant}, and is none. Derive it from {wanted} ({clause}).",
                meant is "geometry" or "topology" or "temporal object" ? Severity.Warning : null);
        }
        if (set.BaseOf(type)!.IsGml("AbstractCoverageType") && !stated.Contains("rangeSet"))
            Report(SchemaRules.BaseType, definition, $"{definition.Label()} derives straight from gml:AbstractCoverageType. Derive it from a discrete or a continuous coverage (23.8.3).");
        if (set.BaseOf(type)!.IsGml("AbstractGeometryType", "AbstractGeometricPrimitiveType") && stated is ["pos"] && set.OwnContent(definition).Most == 1)
            Report(SchemaRules.BaseType, definition, $"{definition.Label()} is a geometry of one position. Derive it from gml:PointType, the most specific type that fits (23.2.3).", Severity.Warning);
    }

    private void CheckAttributes(XsdType type)
    {
        var inherited = set.Attributes(set.BaseOf(type)!);
        foreach (var use in set.OwnAttributes(type.Definition!).Where(use => use.IsXsd("attribute") && use.Attribute("use") != "prohibited" && !inherited.ContainsKey(set.NameOf(use))))
        {
            // What GML and the W3C declare, such as aggregationType and xml:lang, is about the element and not about the feature.
            if (set.DocumentOf(set.Declaration(use) ?? use).Namespace is var space && !Xsd.IsGmlNamespace(space) && !space.StartsWith("http://www.w3.org/", StringComparison.Ordinal))
                Report(SchemaRules.Attribute, set.DocumentOf(use).Namespace == set.Entry.Namespace ? use : type.Definition!, $"The feature type {type.Definition!.Label()} has the XML attribute {use.Label()}. Make it a child element, as all properties are.");
        }
    }

    private void CheckDeclaration(Element element, ObjectKind kind)
    {
        if (!element.IsGlobal())
        {
            if (kind.IsFeature() || kind == ObjectKind.Definition)
                Report(SchemaRules.GlobalElement, element, $"The {kind.Word()} {element.Label()} is a local element. Declare it as a child of <schema>, and refer to it here.");
            return;
        }
        var head = _version.Spelled(kind switch
        {
            ObjectKind.None => "",
            ObjectKind.Geometry => "_Geometry",
            ObjectKind.Topology => "_Topology",
            ObjectKind.Time => "_TimeObject",
            ObjectKind.Definition => "Definition",
            _ => kind.IsFeature() ? "_Feature" : "_GML",
        });
        var heads = set.Heads(element);
        if (head.Length > 0 && !heads.Exists(each => (each.IsGml() && each.Name == head) || set.Find("element", each) is null))
            Report(SchemaRules.Substitution, element, $"The {kind.Word()} {element.Label()} does not substitute for gml:{head}, so GML's properties cannot hold it. Give it that substitutionGroup, or one of its members.");
    }
}
