using System.Xml;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules for the schema of a KML application profile (KML 2.3, 6.6.2 and 6.7). All that it needs of KML is in KML's schema.</summary>
internal sealed class KmlProfileCheck(XsdSet set, ValidationRun run)
{
    private const string Kml = "http://www.opengis.net/kml/2.2";

    /// <summary>Whether the start tag of a schema mentions KML's namespace and is not in GML's.</summary>
    public static bool Concerns(Element root) => root.Attributes.ToArray().Any(attribute => attribute.Value == Kml) && !Xsd.IsGmlNamespace(root.Attribute("targetNamespace") ?? "");

    public void Run()
    {
        var root = set.Entry.Root;
        if (set.Entry.Namespace is Kml or "")
        {
            Report(SchemaRules.KmlNamespace, root, $"The schema {(set.Entry.Namespace is "" ? "has no target namespace" : "is in KML's namespace, where nothing may be added or redefined")}. Give it one of its own.");
            run.SkipAllBut(SchemaRules.KmlNamespace, root.Location, "this is no application profile");
            return;
        }
        if (!set.Own.SelectMany(document => document.Root.Parts("import")).Any(import => import.Attribute("namespace") == Kml))
            Report(SchemaRules.KmlImport, root, $"The schema does not import {Kml}. Import ogckml23.xsd or ogckml22.xsd.");
        foreach (var redefinition in set.Documents.Where(document => document.Namespace == Kml).SelectMany(document => document.Root.Parts("redefine").Concat(document.Root.Parts("override"))))
            Report(SchemaRules.KmlNamespace, redefinition, "This redefines components of KML. Import KML's schema as it is.");
        foreach (var type in set.OwnParts.Where(part => part.IsXsd("complexType")))
        {
            CheckDerivation(set.Type(type));
            CheckOptional(set.OwnContent(type));
            foreach (var use in set.OwnAttributes(type).Where(use => use.Attribute("use") == "required"))
                Report(SchemaRules.KmlOptional, use, $"The attribute {use.Label()} is required. Make it optional, and demand it in the profile's text.");
        }
        foreach (var element in set.Own.SelectMany(document => document.Root.Parts("element")))
        {
            if (set.Reference(element, "substitutionGroup") is { Namespace: Kml } name && set.Find("element", name) is { } head && ProblemWith(set.TypeOf(element), name, head) is { } problem)
                Report(SchemaRules.KmlSubstitution, element, $"{element.Label()} substitutes for kml:{name.Name}, {problem}.");
        }
    }

    private void Report(ValidationRule rule, Element place, string message) => run.Report(rule, place.Location, message);

    private void CheckDerivation(XsdType type)
    {
        if (set.IsSimple(type) || !set.IsWhole(type))
            return;
        var definition = type.Definition!;
        var nearest = set.Lineage(type).Find(each => each.Name?.Namespace == Kml);
        var problem = nearest is null ? "derives from no type of KML. Extend the abstract type whose meaning it shares, or else kml:AbstractObjectType"
            : definition.IsRestriction() ? "derives by restriction. Derive it by extension"
            : !nearest.Definition!.Says("abstract") && nearest == set.BaseOf(type) ? $"derives from the concrete type kml:{nearest.Name!.Name}. Extend an abstract type, or add elements by substitution"
            : null;
        if (problem is not null)
            Report(SchemaRules.KmlDerivation, definition, $"{definition.Label()} {problem}.");
    }

    private void CheckOptional(Particle particle)
    {
        if (particle.Fewest == 0)
            return;
        if (particle.IsLeaf)
            Report(SchemaRules.KmlOptional, particle.Source!, $"{particle.Source!.Label()} is mandatory. Give it minOccurs=\"0\", and demand it in the profile's text.");
        foreach (var child in particle.Children)
            CheckOptional(child);
    }

    private string? ProblemWith(XsdType type, XmlQualifiedName name, Element head)
    {
        if (!head.Says("abstract"))
            return "which is not abstract. Substitute for one of KML's extension groups";
        if (!set.IsWhole(type))
            return null;
        if (name.Name.EndsWith("SimpleExtensionGroup", StringComparison.Ordinal))
            return set.IsSimple(type) && !(type.Definition?.IsXsd("complexType") ?? false) ? null : "and its type is not simple. Use the ObjectExtensionGroup beside it";
        var wanted = name.Name.EndsWith("ObjectExtensionGroup", StringComparison.Ordinal) ? new XmlQualifiedName("AbstractObjectType", Kml) : set.TypeOf(head).Name;
        return wanted?.Namespace != Kml || set.Lineage(type).Exists(each => each.Name == wanted) ? null : $"and its type does not derive from kml:{wanted.Name}. Derive it from that, or choose another head";
    }
}
