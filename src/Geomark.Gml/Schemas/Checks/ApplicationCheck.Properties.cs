using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules about the children of objects.</summary>
internal sealed partial class ApplicationCheck
{
    /// <summary>The declarations of all children of objects (B.1.2).</summary>
    private readonly HashSet<Element> _properties = [];

    private void CheckProperties()
    {
        foreach (var (type, _) in _objectTypes)
        {
            foreach (var use in set.OwnContent(type.Definition!).Leaves().Select(leaf => leaf.Source!).Where(source => source.IsXsd("element")))
            {
                if (set.KindOfElement(use) is not ObjectKind.None and var kind)
                    Report(SchemaRules.Alternation, IsOwn(use) ? use : type.Definition!, $"{type.Definition!.Label()} has the {kind.Word()} {use.Label()} as a child. Put a property element between them.");
                else if (set.Declaration(use) is { } declaration)
                    _properties.Add(declaration);
            }
        }
        CheckSubstitutes();
        foreach (var uses in _properties.Where(IsOwn).GroupBy(set.TypeOf).Where(uses => uses.Key.Definition is { } definition && IsOwn(definition) && set.IsWhole(uses.Key)))
            CheckPattern(uses.Key, uses.First());
    }

    private bool IsOwn(Element part) => set.DocumentOf(part).Namespace == set.Entry.Namespace;

    // An element that substitutes for a property is one too: this is how CityGML is extended.
    private void CheckSubstitutes()
    {
        var slots = set.Documents.SelectMany(document => XsdSet.Within(document.Root)).Where(part => part.IsXsd("complexType") && set.KindOf(set.Type(part)) != ObjectKind.None)
            .SelectMany(type => set.OwnContent(type).Leaves()).Where(leaf => leaf.Source!.Attribute("ref") is not null && set.KindOfElement(leaf.Source) == ObjectKind.None).Select(leaf => leaf.Name).ToHashSet();
        foreach (var element in set.Own.SelectMany(document => document.Root.Parts("element")))
        {
            // Every object substitutes for gml:_Object, and a type that has that as a child is at fault itself.
            if (set.Heads(element).Find(head => slots.Contains(head) && !(head.IsGml() && head.Name == _version.Spelled("_Object"))) is not { } slot)
                continue;
            if (set.KindOfElement(element) is not ObjectKind.None and var kind)
                Report(SchemaRules.Alternation, element, $"The {kind.Word()} {element.Label()} substitutes for the property {Quote.Of(slot.Name)}, and so is a child of an object. Make it a property that holds the object.");
            else
                _properties.Add(element);
        }
    }

    private void CheckPattern(XsdType type, Element property)
    {
        var (definition, content) = (type.Definition!, set.Content(type));
        var subject = type.Name is null ? $"The property {property.Label()}" : $"The property type {definition.Label()}";
        var hasLink = set.Attributes(type).ContainsKey(Xsd.XLinkHref);
        var objects = content.Leaves().Select(leaf => set.KindOfElement(leaf.Source!)).Where(kind => kind != ObjectKind.None).ToList();
        if (content.Width() > 1)
        {
            Report(SchemaRules.Property, definition, $"{subject} has several children, such as {string.Join(" and ", content.Leaves().Take(2).Select(leaf => leaf.Source!.Label()))}. A property holds text or one element: wrap them in one, or make each a property.");
        }
        else if (content.Most > 1 && hasLink)
        {
            Report(SchemaRules.Property, definition, $"{subject} is an array and has XLink attributes. The values of an array are in place: remove the attributes, or repeat the property instead.");
        }
        else if (hasLink && content.Fewest > 0)
        {
            Report(SchemaRules.Property, definition, $"{subject} has XLink attributes and demands a child, so it can never be just a link. Give the child minOccurs=\"0\", or remove the attributes.");
        }
        // 23.4.3.2 lets an array of geometries follow the pattern instead, and GML 3.2 deprecates the type.
        else if (content.Most > 1 && _version == GmlVersion.Gml31 && objects.Exists(kind => kind != ObjectKind.Geometry) && !set.Lineage(type).Exists(each => each.Name.IsGml()))
        {
            Report(SchemaRules.Property, definition, $"{subject} is an array of objects. Derive it from gml:ArrayAssociationType, or repeat the property instead.", Severity.Warning);
        }
        if (hasLink && _version != GmlVersion.Gml2 && !set.IsSimple(type) && !set.AllAttributeParts(type).Any(part => set.Reference(part, "ref") is { Name: "AssociationAttributeGroup" } group && group.IsGml()))
            Report(SchemaRules.Property, definition, $"{subject} has xlink:href without the rest of gml:AssociationAttributeGroup. Refer to that group.", Severity.Warning);
    }
}
