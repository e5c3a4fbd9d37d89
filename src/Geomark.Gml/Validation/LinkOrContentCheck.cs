using System.Xml.Schema;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rule that a property has a link or a value, where GML says so in words (GML 3.1, 9.1.2.5) or by the Schematron rule <c>hrefOrContent</c> (7.5.4.1).</summary>
/// <param name="inspection">The document.</param>
/// <param name="schemas">Its schemas, if they are at hand.</param>
internal sealed class LinkOrContentCheck(Inspection inspection, XmlSchemaSet? schemas)
{
    private readonly HashSet<(string Namespace, string LocalName)> _strictAssociations = StrictAssociationsIn(schemas);

    // The first child of each open wrapper, which does not hold its children.
    private readonly List<Element?> _firstChildren = [];

    public void Check(Part part)
    {
        if (part.Kind == PartKind.End)
        {
            Check(part.Element, _firstChildren[^1]);
            _firstChildren.RemoveAt(_firstChildren.Count - 1);
            return;
        }
        if (_firstChildren.Count > 0)
            _firstChildren[^1] ??= part.Element;
        if (part.Kind == PartKind.Start)
            _firstChildren.Add(null);
        else
            CheckAll(part.Element);
    }

    /// <summary>The elements that substitute for <c>gml:_strictAssociation</c>, directly or through others.</summary>
    private static HashSet<(string, string)> StrictAssociationsIn(XmlSchemaSet? schemas)
    {
        if (schemas is null)
            return [];
        // Schemas that have compiled have no cycle of substitutions.
        bool IsStrict(XmlSchemaElement? element) => element is not null && (IsStrict(schemas.GlobalElements[element.SubstitutionGroup] as XmlSchemaElement)
            || element.QualifiedName is { Name: "_strictAssociation", Namespace: GmlVersions.Namespace31 } or { Name: "abstractStrictAssociationRole", Namespace: GmlVersions.Namespace32 });
        return [.. schemas.GlobalElements.Values.Cast<XmlSchemaElement>().Where(IsStrict).Select(element => (element.QualifiedName.Namespace, element.QualifiedName.Name))];
    }

    private static bool IsGeometryProperty(Element property) => property.Name.In(GmlVocabulary.Instance) is { Family: not null } symbol
        && (GmlVocabulary.StockProperties.MemberOf(symbol) is IViewMember { Held: { } held } ? held.Is(GmlVocabulary.AbstractGeometry) && !Restrictions.IsArray(symbol.LocalName)
            : property.Name is { LocalName: "exterior" or "interior", Namespace: GmlVersions.Namespace31 } && property.Parent is Element owner && owner.Is(GmlVocabulary.Solid));

    // The schemas of GML 3.2 have dropped the rule from these.
    private static bool IsTopologyProperty(XmlName name) => name is
    {
        LocalName: "isolated" or "container" or "directedNode" or "directedEdge" or "directedFace" or "directedTopoSolid" or "subComplex" or "superComplex" or "maximalComplex" or "topoPrimitiveMember",
        Namespace: GmlVersions.Namespace31,
    };

    private void CheckAll(Element element)
    {
        Check(element, element.FirstElement);
        foreach (var child in element.Elements)
            CheckAll(child);
    }

    private void Check(Element property, Element? value)
    {
        var hasLink = property.Href() is not null;
        if (value is not null && !hasLink)
            return;
        var isGeometry = IsGeometryProperty(property);
        if (!(isGeometry || IsTopologyProperty(property.Name) || IsStrictAssociation(property.Name) || (value is not null && Shapes.ViewOf(value) is not null)))
            return;
        var hasContent = value is not null || !string.IsNullOrWhiteSpace(property.Text);
        if (hasLink && hasContent)
            inspection.Report(GmlSuite.LinkOrContent, property, $"{property} has both a link and {value?.ToString() ?? "a text"}. Remove one of them.");
        else if (!hasLink && !hasContent && !new Reference(property).NilOrDefault && property.Attribute("nilReason") is null)
            inspection.Report(GmlSuite.LinkOrContent, property, $"{property} has neither {(isGeometry ? "a geometry" : "a value")} nor a link. Add one of them, or remove the property.");
    }

    private bool IsStrictAssociation(XmlName name) => _strictAssociations.Count > 0 && _strictAssociations.Contains((name.Namespace, name.LocalName));
}
