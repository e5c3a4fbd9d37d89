using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The kinds of object that GML 3.1, clause 23, has rules for.</summary>
internal enum ObjectKind
{
    /// <summary>Not a GML object, or derived from a type that is not at hand.</summary>
    None,
    Object,
    Feature,
    Coverage,
    Observation,
    Geometry,
    Topology,
    Time,
    Definition,
}

/// <summary>Tells objects by what their types derive from, and never by their names (GML 3.1, B.1.1).</summary>
internal static class ObjectKinds
{
    public static ObjectKind KindOf(this XsdSet set, XsdType type) => set.Lineage(type).Where(each => each.Name.IsGml()).Select(each => each.Name!.Name switch
    {
        "AbstractCoverageType" => ObjectKind.Coverage,
        "ObservationType" => ObjectKind.Observation,
        "AbstractFeatureType" => ObjectKind.Feature,
        "AbstractGeometryType" => ObjectKind.Geometry,
        "AbstractTopologyType" => ObjectKind.Topology,
        "AbstractTimeObjectType" => ObjectKind.Time,
        "DefinitionType" => ObjectKind.Definition,
        "AbstractGMLType" => ObjectKind.Object,
        _ => ObjectKind.None,
    }).FirstOrDefault(kind => kind != ObjectKind.None);

    /// <summary>The kind of an element, or of the one that it refers to.</summary>
    public static ObjectKind KindOfElement(this XsdSet set, Element use) =>
        use.IsXsd("element") && set.Declaration(use) is { } declaration ? set.KindOf(set.TypeOf(declaration)) : ObjectKind.None;

    public static bool IsFeature(this ObjectKind kind) => kind is ObjectKind.Feature or ObjectKind.Coverage or ObjectKind.Observation;

    public static string Word(this ObjectKind kind) => kind == ObjectKind.Time ? "temporal object" : kind.ToString().ToLowerInvariant();

    /// <summary>The name of an abstract element of GML, such as <c>_Feature</c>, in a version.</summary>
    public static string Spelled(this GmlVersion version, string element) => version >= GmlVersion.Gml32 && element is ['_', .. var rest] ? $"Abstract{rest}" : element;
}
