using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>Holds each component of a profile to its namesake in GML's own schema (GML 3.1, 22.4 and 22.6).</summary>
internal sealed class GmlProfileCheck(XsdSet profile, ValidationRun run)
{
    private readonly HashSet<(Element, Element)> _compared = [];
    private readonly HashSet<(Element, string)> _reported = [];
    private XsdSet _gml = null!;

    public void Run()
    {
        var entry = profile.Entry;
        if (!Xsd.IsGmlNamespace(entry.Namespace))
        {
            Report(SchemaRules.ProfileNamespace, entry.Root, $"The target namespace is {Quote.Of(entry.Namespace)}, and a profile of GML keeps GML's. Leave out --profile to check an application schema.");
            run.SkipAllBut(SchemaRules.ProfileNamespace, entry.Root.Location, "this is no profile of GML or KML");
            return;
        }
        var isGml2 = entry.Root.Attribute("version") is ['2', '.', '1', ..] && profile.Find("type", new("AbstractGMLType", entry.Namespace)) is null;
        _gml = XsdSet.Official(run.Context, entry.Namespace == GmlVersions.Namespace32 ? GmlVersion.Gml32 : isGml2 ? GmlVersion.Gml2 : GmlVersion.Gml31);
        // Groups have no effect but through the types that use them.
        foreach (var component in profile.Own.SelectMany(document => document.Root.Elements).Where(part => XsdSet.KindOf(part) is "element" or "attribute" or "type"))
        {
            var kind = XsdSet.KindOf(component);
            if (_gml.Find(kind, profile.NameOf(component)) is not { } parent)
                Report(SchemaRules.Component, component, $"GML has no {kind} {component.Label()}. Remove it, or move it to an application schema.");
            else if (kind == "type")
                CompareTypes(profile.Type(component), _gml.Type(parent));
            else
                CompareDeclarations(component, parent);
        }
    }

    private void Report(ValidationRule rule, Element place, string message)
    {
        // A fault in a base type shows again in each type that extends it.
        if (_reported.Add((place, rule.Id)))
            run.Report(rule, place.Location, message);
    }

    private void CompareDeclarations(Element own, Element parent)
    {
        CompareValues(own, own, parent, parent);
        CompareAbstractness(own, parent);
        if (own.Says("nillable") && !parent.Says("nillable"))
            Report(SchemaRules.Content, own, $"{own.Label()} is nillable, and in GML it is not. Remove nillable.");
        if (profile.Reference(own, "substitutionGroup") is { } head && !_gml.Heads(parent).Contains(head))
            Report(SchemaRules.Hierarchy, own, $"{own.Label()} substitutes for {Quote.Of(head.Name)}, and in GML it does not. Give it GML's substitutionGroup.");
        else if (_gml.Heads(parent).Except(profile.Heads(own)).FirstOrDefault(each => profile.Find("element", each) is not null) is { } left)
            Report(SchemaRules.Hierarchy, own, $"In GML {own.Label()} substitutes for {Quote.Of(left.Name)}, which the profile has too, and here it does not. Give it GML's substitutionGroup.");
        var (type, parentType) = (profile.TypeOf(own), _gml.TypeOf(parent));
        if (parentType.Name is { Namespace: Xsd.Namespace, Name: "anyType" or "anySimpleType" } || (parentType.Name is { } name && Derives(type, name)))
            return;
        if ((type.Name is null || parentType.Name is null) && type.Definition is not null && parentType.Definition is not null)
            CompareTypes(type, parentType);
        else
            Report(SchemaRules.DataType, own, $"{own.Label()} has the type {Quote.Of(type.Name?.Name ?? "(anonymous)")}, and in GML {Quote.Of(parentType.Name?.Name ?? "(anonymous)")}. Give it GML's type.");
    }

    private bool Derives(XsdType type, System.Xml.XmlQualifiedName ancestor) => profile.Lineage(type).Exists(each => each.Name == ancestor || SimpleValues.IsBuiltInUnder(each.Name, ancestor));

    private void CompareAbstractness(Element own, Element parent)
    {
        if (parent.Says("abstract") && !own.Says("abstract"))
            Report(SchemaRules.Hierarchy, own, $"{own.Label()} is abstract in GML, and not here. Make it abstract.");
    }

    private void CompareValues(Element use, Element own, Element parentUse, Element parent)
    {
        foreach (var kind in new[] { "default", "fixed" })
        {
            var (value, original) = (use.Attribute(kind) ?? own.Attribute(kind), parentUse.Attribute(kind) ?? parent.Attribute(kind));
            // What is made mandatory has to lose its default (22.4).
            if (value != original && !(kind == "default" && value is null && use.Attribute("use") == "required"))
                Report(SchemaRules.Default, use, $"The {kind} value of {use.Label()} is {(value is null ? "missing" : Quote.Of(value))}, and GML {(original is null ? "has none" : $"has {Quote.Of(original)}")}. Keep GML's, or the same document means something else.");
        }
    }

    private void CompareTypes(XsdType type, XsdType parent)
    {
        var (own, original) = (type.Definition!, parent.Definition!);
        if (!_compared.Add((own, original)))
            return;
        CompareAbstractness(own, original);
        if (type.Name is not null && own.IsXsd("complexType"))
            CompareBases(type, parent);
        if (profile.IsSimple(type) != _gml.IsSimple(parent) && profile.IsWhole(type))
            Report(SchemaRules.DataType, own, $"{own.Label()} has {(profile.IsSimple(type) ? "simple" : "complex")} content, and in GML it does not. Keep GML's definition.");
        else if (profile.IsSimple(type) && SimpleValues.Beyond(profile, type, _gml, parent) is { } extra)
            Report(SchemaRules.DataType, own, $"{own.Label()} allows {extra}, and GML's type does not. Allow only what GML does.");
        var (fault, pairs) = new Narrowing(profile, _gml, "GML's type").Children(type, parent);
        if (fault is var (place, message))
            Report(SchemaRules.Content, place, message);
        foreach (var (narrow, wide) in pairs.Where(pair => pair.Narrow.Attribute("name") is not null))
            CompareDeclarations(narrow, _gml.Declaration(wide)!);
        CompareAttributes(type, parent);
    }

    private void CompareBases(XsdType type, XsdType parent)
    {
        var (own, bases) = (type.Definition!, _gml.Lineage(parent).Skip(1).Select(each => each.Name).Where(name => name.IsGml()).ToList());
        var ownBases = profile.Lineage(type).Skip(1).Select(each => each.Name).Where(name => name.IsGml()).ToList();
        if (ownBases is [{ } nearest, ..] && !bases.Contains(nearest))
            Report(SchemaRules.Hierarchy, own, $"{own.Label()} derives from {Quote.Of(nearest.Name)}, and in GML it does not. Give it GML's base.");
        else if (bases.Except(ownBases).FirstOrDefault(name => profile.Find("type", name) is not null) is { } left)
            Report(SchemaRules.Hierarchy, own, $"In GML {own.Label()} derives from {Quote.Of(left.Name)}, which the profile has too, and here it does not. Give it GML's base.");
    }

    private void CompareAttributes(XsdType type, XsdType parent)
    {
        var (definition, own, original) = (type.Definition!, profile.Attributes(type), _gml.Attributes(parent));
        var isOpen = _gml.AllAttributeParts(parent).Any(part => part.IsXsd("anyAttribute"));
        if (!isOpen && profile.OwnAttributes(definition).Find(part => part.IsXsd("anyAttribute")) is { } wildcard)
            Report(SchemaRules.Content, wildcard, $"{definition.Label()} allows any attribute, and GML's type does not. Remove the wildcard.");
        foreach (var (name, _) in original.Where(each => each.Value.Attribute("use") == "required" && own.GetValueOrDefault(each.Key)?.Attribute("use") != "required"))
            Report(SchemaRules.Content, own.GetValueOrDefault(name) ?? definition, $"In GML {definition.Label()} demands the attribute {Quote.Of(name.Name)}, and here it does not. Keep it, with use=\"required\".");
        // The attributes of XLink are the same in both, whichever edition of its schema each imports.
        foreach (var (name, use) in own.Where(each => Xsd.IsGmlNamespace(profile.DocumentOf(each.Value).Namespace) || each.Key == Xsd.XLinkHref))
        {
            if (!original.TryGetValue(name, out var parentUse))
            {
                if (!isOpen)
                    Report(SchemaRules.Content, Xsd.IsGmlNamespace(profile.DocumentOf(use).Namespace) ? use : definition, $"{definition.Label()} has the attribute {use.Label()}, which GML's type does not have. Remove it.");
            }
            else if (use.Attribute("name") is not null && parentUse.Attribute("name") is not null)
            {
                CompareDeclarations(use, parentUse);
            }
            else
            {
                CompareValues(use, profile.Declaration(use) ?? use, parentUse, _gml.Declaration(parentUse) ?? parentUse);
            }
        }
    }
}
