using Geomark.Gml;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>The elements of <c>ann.xsd</c>, with their order and number (OGC 14-002, requirement 4).</summary>
internal static class GmlChecks
{
    private static readonly string[] AnchorProperties = ["annotatedFeature", "location", "poi", "icon", "locationSym"];
    private static readonly string[] ConnectorProperties = ["connectorType", "connectorSym"];
    private static readonly string[] LabelProperties = ["text", "image", "recommendedPos", "textSym", "imageSym"];

    public static IEnumerable<(Location Where, string Fault)> FaultsOf(Element annotation)
    {
        var isOurs = GmlAnnotationReader.IsOurs(annotation);
        var own = annotation.Elements.Where(child => isOurs ? !child.Name.IsGml() : GmlAnnotationReader.IsOurs(child));
        var faults = GmlAnnotationReader.IsStructured(annotation)
            ? Sequence(annotation, own, ["anchor", "connector", "label"], isOurs ? ["anchor", "connector", "label"] : ["anchor"])
                .Concat(Part(annotation, "Anchor", AnchorProperties)).Concat(Part(annotation, "Connector", ConnectorProperties)).Concat(Part(annotation, "Label", LabelProperties))
            // An application schema may put them in any order.
            : Sequence(annotation, own, [.. AnchorProperties, .. ConnectorProperties, .. LabelProperties], ["location"], isOrdered: isOurs);
        return faults.Concat(GmlAnnotationReader.PropertiesOf(annotation).Select(property => (Where: property.Location, Fault: FaultIn(property)!)).Where(each => each.Fault is not null));
    }

    private static IEnumerable<(Location Where, string Fault)> Part(Element annotation, string name, string[] properties) =>
        annotation.Child(name.ToLowerInvariant()) is not { } holder ? []
            : Sequence(holder, holder.Elements, [name], [name]).Concat(holder.Child(name) is { } part ? Sequence(part, part.Elements, properties, name == "Anchor" ? ["location"] : []) : []);

    private static string? FaultIn(Element property) => (property.Name.LocalName, property.Elements.ToList()) switch
    {
        ("location", [{ Name.LocalName: "Ellipse" } ellipse]) => ellipse.Elements.Select(child => child.Name.LocalName).SequenceEqual(["pos", "semiMajorAxis", "semiMinorAxis", "orientation"])
            ? null : $"{ellipse} must have gml:pos, semiMajorAxis, semiMinorAxis and orientation, in that order. Correct it.",
        ("location", not [{ Name.LocalName: "Point" or "LineString" or "Arc" or "Polygon" }]) => $"{property} must hold one Point, LineString, Arc, Ellipse or Polygon. Correct it.",
        ("poi", not [{ Name.LocalName: "Point" }]) => $"{property} must hold one gml:Point. Correct it.",
        ("recommendedPos", var children) when !children.Exists(child => child.Name.LocalName is "pos" or "coordinates") => $"{property} is a point itself, so it must hold a gml:pos. Correct it.",
        ("text" or "connectorType" or "annotatedFeature", [_, ..]) => $"{property} may hold no elements. Remove or escape them.",
        _ => null,
    };

    private static IEnumerable<(Location Where, string Fault)> Sequence(Element owner, IEnumerable<Element> children, string[] allowed, string[] required, bool isOrdered = true)
    {
        var (last, seen) = (0, new HashSet<string>());
        foreach (var child in children)
        {
            var place = GmlAnnotationReader.IsOurs(child) ? Array.IndexOf(allowed, child.Name.LocalName) : -1;
            if (place < 0)
                yield return (child.Location, $"{child} is not allowed in {owner}. Use {string.Join(", ", allowed)}, and gml:metaDataProperty for anything else.");
            else if (!seen.Add(child.Name.LocalName))
                yield return (child.Location, $"{child} stands twice in {owner}. Keep one.");
            else if (isOrdered && place < last)
                yield return (child.Location, $"{child} is out of order in {owner}. Put it before {allowed[last]}.");
            last = Math.Max(last, place);
        }
        foreach (var name in required.Where(name => !seen.Contains(name)))
            yield return (owner.Location, $"{owner} lacks <ann:{name}>. Add it.");
    }
}
