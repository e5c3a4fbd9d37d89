using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// Follows the derivation and substitution of an application schema's elements until they reach one of GML's names. That is all
/// that recognition needs (GML 3.1, 8.2.6 and Annex B), so GML's own schemas are never read.
/// </summary>
internal sealed class Derivations(XsdComponents components)
{
    private static readonly Ancestry Unknown = new(Role.Unknown);
    private static readonly Ancestry Feature = new(Role.Feature);

    public Ancestry AncestryOf(XmlName name)
    {
        lock (components.Gate)
        {
            if (components.Find("element", name) is not { } element)
                return Unknown;
            var head = HeadOf(element);
            if (head is not null && head.IsFeatureMember())
                return new(Role.Member);
            var byType = Lineage(element).Base is { } type && type.IsGml() && type.LocalName.EndsWith("Type", StringComparison.Ordinal) ? Classify(type.LocalName[..^4]) : Unknown;
            return byType.Role == Role.Unknown && head is not null && head.IsGml() ? Classify(head.LocalName) : byType;
        }
    }

    public XmlName[]? TypesOf(XmlName name)
    {
        lock (components.Gate)
        {
            if (components.Find("element", name) is not { } element)
                return null;
            var (types, @base) = Lineage(element);
            var named = types.Select(type => type.Attribute("name") is { } own ? new XmlName(own, (type.Parent as Element)?.Attribute("targetNamespace") ?? name.Namespace) : null);
            return [.. named.Append(@base).OfType<XmlName>()];
        }
    }

    public Membership MembershipOf(XmlName name)
    {
        lock (components.Gate)
        {
            var (types, @base) = Lineage(components.Find("element", name)!);
            var properties = types.SelectMany(type => ElementsIn(type, isRepeated: false, [])).Where(each => !NameOf(each.Use).IsGml() || NameOf(each.Use).IsFeatureMember()).ToList();
            var holders = properties.ConvertAll(each => (Name: NameOf(each.Use), each.IsRepeated, Holds: WhatHolds(each.Use)));
            var holdsOnlyFeatures = holders.TrueForAll(each => each.Holds == Holds.Members || (each.Holds == Holds.Features && each.IsRepeated));
            // A property that holds features may as well be an association, unless its name says otherwise or the type has nothing else.
            var members = holders.Where(each => holdsOnlyFeatures || each.Holds == Holds.Members || (each.Holds == Holds.Features && each.Name.IsMemberName()))
                .Select(each => each.Name.LocalName).ToHashSet();
            if (@base?.LocalName is "AbstractFeatureCollectionType" or "FeatureCollectionType" or "AbstractFeatureCollectionBaseType")
                members.UnionWith(["featureMember", "featureMembers"]);
            var isKnown = @base is not null && !holders.Exists(each => each.Holds == Holds.Unknown && each.Name.IsMemberName());
            return new(isKnown, members, holdsOnlyFeatures && members.Count > 0);
        }
    }

    /// <summary>What derives from the GML element or type of this name, which is without the ending "Type".</summary>
    private static Ancestry Classify(string name)
    {
        var plain = name.StartsWith("Abstract", StringComparison.Ordinal) ? name["Abstract".Length..] : name.TrimStart('_');
        if (plain is "Feature" or "FeatureCollection" or "FeatureCollectionBase" or "BoundedFeature" or "DynamicFeature" or "DynamicFeatureCollection"
            || plain.EndsWith("Coverage", StringComparison.Ordinal) || plain.Contains("Observation", StringComparison.Ordinal))
        {
            return Feature;
        }
        if (plain != name)
            return plain is "Geometry" or "GeometricPrimitive" or "GeometricAggregate" or "Curve" or "Surface" or "Solid" or "Ring" or "CurveSegment" or "SurfacePatch" ? new(Role.Shape) : Unknown;
        var own = new XmlName(name, GmlVersions.Namespace32);
        return own.IsShape() ? new(Role.Shape, own.In(GmlVocabulary.Instance).Descriptor) : Unknown;
    }

    private static XmlName NameOf(Element use) => XsdComponents.Reference(use, "ref") ?? new XmlName(use.Attribute("name") ?? "");

    private static Element? Child(Element parent, string one, string other) => parent.Elements.FirstOrDefault(child => child.Name.LocalName == one || child.Name.LocalName == other);

    /// <summary>The first head of its substitution groups that is not declared in the schemas at hand, as GML's are not.</summary>
    private XmlName? HeadOf(Element element)
    {
        var head = XsdComponents.Reference(element, "substitutionGroup");
        for (var steps = 0; steps < XsdComponents.LongestChain && components.Find("element", head) is { } next; steps++)
            head = XsdComponents.Reference(next, "substitutionGroup");
        return head;
    }

    /// <summary>An element's type and those that it derives from, and the name of the first that is not declared in the schemas at hand.</summary>
    private (List<Element> Types, XmlName? Base) Lineage(Element element)
    {
        // Without a type of its own an element has that of its head (XML Schema Part 1, 3.3.2).
        for (var steps = 0; steps < XsdComponents.LongestChain && element.Attribute("type") is null && Child(element, "complexType", "simpleType") is null
            && components.Find("element", XsdComponents.Reference(element, "substitutionGroup")) is { } head; steps++)
        {
            element = head;
        }
        var types = new List<Element>();
        var name = XsdComponents.Reference(element, "type");
        var type = name is null ? Child(element, "complexType", "simpleType") : components.Find("type", name);
        for (; type is not null && types.Count < XsdComponents.LongestChain; type = components.Find("type", name))
        {
            types.Add(type);
            name = Child(type, "complexContent", "simpleContent") is { } content && Child(content, "extension", "restriction") is { } step ? XsdComponents.Reference(step, "base") : null;
        }
        return (types, name);
    }

    /// <summary>The element declarations and references in a type's own content.</summary>
    private IEnumerable<(Element Use, bool IsRepeated)> ElementsIn(Element content, bool isRepeated, HashSet<Element> groups) => content.Elements.SelectMany(child =>
    {
        var repeats = isRepeated || child.Attribute("maxOccurs")?.Trim() is not (null or "0" or "1");
        return child.Name.LocalName switch
        {
            "element" => [(child, repeats)],
            "group" when groups.Count < XsdComponents.LongestChain && components.Find("group", XsdComponents.Reference(child, "ref")) is { } group && groups.Add(group) => ElementsIn(group, repeats, groups),
            "complexContent" or "extension" or "restriction" or "sequence" or "choice" or "all" => ElementsIn(child, repeats, groups),
            _ => [],
        };
    });

    private Holds WhatHolds(Element use)
    {
        var reference = XsdComponents.Reference(use, "ref");
        if (reference is not null && (reference.IsFeatureMember() || AncestryOf(reference).Role == Role.Member))
            return Holds.Members;
        if ((reference is null ? use : components.Find("element", reference)) is not { } declaration)
            return Holds.Unknown;
        var (types, @base) = Lineage(declaration);
        if (@base is not null && @base.IsGml() && @base.LocalName is "AbstractFeatureMemberType" or "FeatureArrayPropertyType")
            return Holds.Members;
        if (@base is not null && @base.IsGml() && @base.LocalName is "FeaturePropertyType" or "FeatureAssociationType")
            return Holds.Features;
        var values = types.SelectMany(type => ElementsIn(type, isRepeated: false, [])).Select(value => XsdComponents.Reference(value.Use, "ref")).OfType<XmlName>();
        if (values.Any(value => (value.IsGml() ? Classify(value.LocalName) : AncestryOf(value)).Role == Role.Feature))
            return Holds.Features;
        var isSimple = @base?.Namespace == Xsd.Namespace ? @base.LocalName != "anyType" : types is [{ Name.LocalName: "simpleType" }];
        return isSimple ? Holds.Values : Holds.Unknown;
    }

    private enum Holds
    {
        Unknown,
        Values,
        Features,
        Members,
    }
}
