using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What a model must be before it becomes schemas (GML 3.1, E.2.1).</summary>
internal sealed class ModelCheck(List<UmlClass> classes, FindingLog findings)
{
    /// <summary>The suffixes of the types that are made for a class, which another class's name must not produce too.</summary>
    private static readonly string[] Suffixes = ["Property", "PropertyByValue", "Enumeration", "Other", "Restriction"];

    public void Run()
    {
        var schemas = classes.GroupBy(each => each.Package.Schema!).ToList();
        foreach (var members in schemas)
        {
            var (schema, names) = (members.Key, new HashSet<string>());
            if (schema.Prefix is not { } prefix || !prefix.IsXmlName() || prefix is "gml" or IsoTypes.MetadataPrefix or "gmlexr" or "xml" or "xmlns" || schemas.Exists(other => other.Key != schema && (other.Key.Prefix == prefix || other.Key.OwnNamespace == schema.OwnNamespace)))
                Report(schema, $"The package {Quote.Of(schema.Name)} needs a namespace and a prefix of its own. Give them in the tags targetNamespace and xmlns.");
            var (types, stems) = (new HashSet<string>(), members.Select(own => own.Stem).ToHashSet());
            foreach (var own in members.Where(own => !names.Add(own.Name) | !types.Add(own.TypeName)))
                Report(own, $"Two classes of {Quote.Of(schema.Name)} are called {Quote.Of(own.Name)}, or would have the type {Quote.Of(own.TypeName)}. Rename one.");
            foreach (var own in members.Where(own => Array.Exists(Suffixes, suffix => own.Stem.EndsWith(suffix, StringComparison.Ordinal) && stems.Contains(own.Stem[..^suffix.Length]))))
                Report(own, $"The type of the class {Quote.Of(own.Name)} would have the name of one that is made for another class. Rename it.");
        }
        foreach (var own in classes)
        {
            CheckSupertypes(own);
            foreach (var twice in own.Properties.GroupBy(each => each.Name).Where(same => same.Count() > 1))
                Report(twice.Last(), $"The class {Quote.Of(own.Name)} has two properties called {Quote.Of(twice.Key)}. Rename one.");
            foreach (var property in own.HasLiterals ? [] : own.Properties)
                CheckProperty(own, property);
        }
        foreach (var element in schemas.Select(each => each.Key).Concat<UmlElement>(classes).Concat(classes.SelectMany(own => own.Properties)))
            ReportExtensions(element);
    }

    private static bool IsKnown(TypeUse type) => type.Class?.Package.Schema is not null || IsoTypes.Named(type.Name) is not null;

    private void Report(UmlElement at, string message) => findings.Add(UmlRules.Invalid.At(at.Location, message));

    // An extended encoding rule is a document for people, and brings stereotypes and tags of its own (GML 3.3, 12.4.3).
    private void ReportExtensions(UmlElement element)
    {
        var tags = element.Tags.Keys.Where(tag => tag.StartsWith("gmlext", StringComparison.OrdinalIgnoreCase)).Select(tag => $"tag {Quote.Of(tag)}");
        var stereotype = element is UmlProperty ? element.Tag(XmiTree.Stereotype) : null;
        foreach (var extension in stereotype?.ToUpperInvariant() is null or "PROPERTY" or "ENUM" or "ASSOCIATION" ? tags : tags.Append($"stereotype {Quote.Of(stereotype)}"))
            findings.Add(UmlRules.Ignored.At(element.Location, $"The {extension} of {Quote.Of(element.Name)} belongs to an extended encoding rule, and is not applied. Make the change that it stands for in the schema."));
    }

    private void CheckSupertypes(UmlClass own)
    {
        var (title, lineage) = ($"The class {Quote.Of(own.Name)}", own.Lineage());
        if (!own.Name.IsXmlName() || !own.TypeName.IsXmlName())
            Report(own, $"{title} has a name that XML does not allow. Use letters and digits only.");
        if (own.Supertypes.Count > 1)
            Report(own, $"{title} has the supertypes {string.Join(" and ", own.Supertypes.Select(each => Quote.Of(each.Name)))}, but may have only one. Remove one.");
        else if (lineage[^1].Supertypes is [{ Class: var last }, ..] && last == own)
            Report(own, $"{title} inherits from itself, through {string.Join(", ", lineage.Skip(1).Append(own).Take(8).Select(each => Quote.Of(each.Name)))}. Remove one generalisation.");
        else if (own.Supertypes is [var unknown] && !IsKnown(unknown))
            Report(own, $"{title} has the supertype {Quote.Of(unknown.Name)}, which is in no application schema of the model and is no known ISO type. Add it.");
        else if (own.Supertypes is [var parent] && (parent.Class is { Package.Schema: not null } other ? other.Kind != own.Kind || own.HasLiterals : IsoTypes.Named(parent.Name)!.Element is null != (own.Kind == ClassKind.BasicType) || own.HasLiterals))
            Report(own, $"{title} is a {own.Stereotype}, and cannot inherit from {Quote.Of(parent.Name)}. Give both one stereotype other than enumeration and codeList.");
    }

    private void CheckProperty(UmlClass own, UmlProperty property)
    {
        var title = $"The property {Quote.Of(property.Name)} of the class {Quote.Of(own.Name)}";
        if (!property.Name.IsXmlName())
            Report(property, $"{title} has a name that XML does not allow. Use letters and digits only.");
        if (property.Min > property.Max)
            Report(property, $"{title} has a lower bound above its upper one. Correct its multiplicity.");
        if (!IsKnown(property.Type))
            Report(property, $"{title} has the type {Quote.Of(property.Type.Name)}, which is in no application schema of the model and is no known ISO type. Add it, or use one such as CharacterString.");
        else if (property is { IsRole: true, IsComposition: false, Type.Class.Kind: ClassKind.DataType or ClassKind.Union })
            Report(property, $"{title} leads to the data type {Quote.Of(property.Type.Name)}, which has no identity. Make the association a composition.");
        if (own.Lineage().Skip(1).SelectMany(each => each.Properties).FirstOrDefault(each => each.Name == property.Name) is { } old
            && (property.Min < old.Min || property.Max > old.Max || own.Lineage().Exists(each => each.Package.Schema is null) || own.Kind == ClassKind.Union
                || own.Lineage()[^1].Supertypes.Count > 0 || (property.Type != old.Type && !(old.Type.Class is { } wider && property.Type.Class?.Lineage().Contains(wider) == true))))
        {
            Report(property, $"{title} redefines an inherited one, which it may only narrow, and not in a union or below an ISO class. Narrow its multiplicity or class, or rename it.");
        }
    }
}
