using System.Xml;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Makes a model of an application schema (GML 3.1, Annex F). What goes beyond the annex is mapped where it can be, and else reported.</summary>
internal sealed class SchemaDecoder(XsdSet set, CodeLists lists, FindingLog findings)
{
    private readonly OrderedDictionary<Element, UmlClass> _classes = [];
    private readonly OrderedDictionary<string, UmlClass> _codeLists = [];

    public List<UmlClass> Decode()
    {
        set.Missing.ForEach(missing => findings.Add(UmlRules.Import.At(missing.Directive.Location, missing.Message)));
        var root = new UmlPackage(set.Entry.Resource.Stem, set.Entry.Root.Location, null);
        root.Note("targetNamespace", set.Entry.Namespace);
        root.Note("xmlns", set.Entry.Root.Attributes.ToArray().Where(each => each.Name.IsNamespaceDeclaration && each.Value == set.Entry.Namespace && each.Name.LocalName != "xmlns").Select(each => each.Name.LocalName).FirstOrDefault() ?? "app");
        root.Note("version", set.Entry.Root.Attribute("version"));
        root.Note("extendedEncodingRule", set.Entry.Root.AppInfo("extendedEncodingRule")?.Text);
        var members = set.OwnParts.Where(part => part.IsXsd("union")).SelectMany(set.Uses).Select(use => set.Find("type", use.Name)).ToHashSet();
        var elements = set.Own.SelectMany(document => document.Root.Parts("element")).ToLookup(element => set.TypeOf(element).Definition);
        foreach (var document in set.Own)
        {
            var package = document == set.Entry ? root : new(document.Resource.Stem, document.Root.Location, root);
            package.Note("xsdDocument", Path.GetFileName(document.Resource.Name));
            package.Note(UmlElement.Documentation, document.Root.Documentation());
            foreach (var type in document.Root.Elements.Select(part => part.IsXsd("element") ? part.Part("complexType") : part).OfType<Element>().Where(part => XsdSet.KindOf(part) == "type"))
            {
                if (ValueIn(set.Type(type)) is null && !IsRestrictionStep(type) && !(members.Contains(type) && NameOf(type) is var name && (name.EndsWith("Enumeration", StringComparison.Ordinal) || name.EndsWith("Other", StringComparison.Ordinal))))
                    _classes[type] = ClassOf(type, elements[type].FirstOrDefault(), package);
            }
        }
        foreach (var (type, own) in _classes)
            Fill(type, own);
        return [.. _classes.Values, .. _codeLists.Values];
    }

    private static bool IsRestrictionStep(Element type) => type.Says("abstract") && type.IsRestriction() && type.Attribute("name")?.EndsWith("RestrictionType", StringComparison.Ordinal) == true;

    private static string NameOf(Element type) => UmlClass.WithoutSuffix(type.Attribute("name") ?? ((Element)type.Parent!).Attribute("name") ?? "");

    private static IsoType? IsoTypeOf(XmlQualifiedName? type) => type?.Namespace switch
    {
        Xsd.Namespace => IsoTypes.Of(type.Name),
        IsoTypes.MetadataNamespace => IsoTypes.Of($"{IsoTypes.MetadataPrefix}:{type.Name}"),
        _ => type.IsGml() ? IsoTypes.Of($"gml:{type!.Name}") : null,
    };

    /// <summary>A note in the form of GML 3.1 or of GML 3.2.</summary>
    private static string? NoteOn(Element part, string oldName, string name) =>
        (part.AppInfo(name) ?? part.AppInfos().FirstOrDefault(info => info.Attribute("source")?.EndsWith(oldName, StringComparison.Ordinal) == true))?.Text.Trim();

    private void Report(Element at, UmlClass own, string what) => findings.Add(UmlRules.Unmapped.At(at.Location, $"In {Quote.Of(own.Name)}, {what}."));

    /// <summary>The one element that the type of a property holds; null for any other type.</summary>
    private Element? ValueIn(XsdType type) => type.Definition is { } definition && definition.IsXsd("complexType") && !set.IsSimple(type) && set.KindOf(type) == ObjectKind.None
        && set.Content(type).Leaves().Take(2).ToList() is [{ Source: { } only }] && only.IsXsd("element")
        && (only.Attribute("ref") is not null || (type.Name?.Name.Contains("Property", StringComparison.Ordinal) ?? only.Attribute("name") is [>= 'A' and <= 'Z', ..]))
        && (type.Name?.Name.Contains("Property", StringComparison.Ordinal) != false || set.Attributes(type).ContainsKey(Xsd.XLinkHref)) ? only : null;

    private IEnumerable<Element> LiteralsOf(Element type) =>
        XsdSet.Within(type).Concat(type.Parts("union").SelectMany(set.Uses).Select(use => set.Find("type", use.Name)).OfType<Element>().SelectMany(XsdSet.Within)).Where(part => part.IsXsd("enumeration"));

    private UmlClass ClassOf(Element type, Element? element, UmlPackage package)
    {
        var (whole, content) = (set.Type(type), set.OwnContent(type));
        // Without GML's schema at hand, the names of the bases have to tell.
        var isObject = set.KindOf(whole) != ObjectKind.None || (!set.IsSimple(whole) && set.Lineage(whole).Exists(each => each.Name.IsGml() && IsoTypes.Of($"gml:{each.Name!.Name}")?.Element is not null));
        var kind = type.IsXsd("simpleType") && LiteralsOf(type).Any() ? type.Part("union") is null ? ClassKind.Enumeration : ClassKind.CodeList
            : set.IsSimple(whole) ? ClassKind.BasicType
            : set.KindOf(whole).IsFeature() ? ClassKind.FeatureType
            : isObject ? ClassKind.Type
            : content.Children is [{ IsChoice: true }] ? ClassKind.Union : ClassKind.DataType;
        // These alone keep the whole name of their type (F.2.3.7 and F.2.3.8).
        var typeName = kind is ClassKind.Enumeration or ClassKind.CodeList ? type.Attribute("name") : null;
        var own = new UmlClass(typeName ?? NameOf(type), type.Location, package, kind) { IsAbstract = type.Says("abstract") };
        own.Note(UmlClass.TypeNameTag, typeName);
        own.Note(UmlElement.Documentation, element.Documentation() ?? type.Documentation());
        own.Note("asDictionary", kind == ClassKind.CodeList ? "false" : null);
        return own;
    }

    private TypeUse UseOf(XsdType type)
    {
        if (type.Definition is { } definition && _classes.TryGetValue(definition, out var own))
            return new(own.Name, own);
        var name = type.Name ?? set.Lineage(type).Select(each => each.Name).FirstOrDefault(each => each is not null);
        return name is null ? new("Any") : type.Name is null ? UseOf(set.Type(name))
            : new(IsoTypeOf(name)?.Name ?? UmlClass.WithoutSuffix(name.Name));
    }

    private void Fill(Element type, UmlClass own)
    {
        if (own.HasLiterals)
        {
            var literals = LiteralsOf(type).Select(each => (Source: each, Value: each.Attribute("value") ?? "", Label: NoteOn(each, "codelistValue", "description"))).ToList();
            var labels = literals.Select(each => each.Label).ToHashSet();
            foreach (var (source, value, label) in literals.Where(each => each.Label is not null || !labels.Contains(each.Value)))
            {
                own.Properties.Add(new(label ?? value, source.Location, new("")) { InitialValue = label is null ? null : value });
                own.Properties[^1].Note(UmlElement.Documentation, source.Documentation());
            }
            return;
        }
        var basis = set.BaseOf(set.Type(type));
        if (basis?.Definition is { } step && IsRestrictionStep(step))
        {
            basis = set.BaseOf(basis);
            var before = basis is null ? [] : set.Content(basis).Leaves().Select(leaf => (leaf.Name, leaf.Min, leaf.Max, NoteOn(leaf.Source!, "targetElement", "targetElement"))).ToHashSet();
            foreach (var leaf in set.OwnContent(step).Leaves().Where(leaf => !leaf.Name.IsGml() && !before.Contains((leaf.Name, leaf.Min, leaf.Max, NoteOn(leaf.Source!, "targetElement", "targetElement")))))
                Add(leaf, own, 1, 1);
        }
        if (basis is not null && !basis.IsGml("AbstractFeatureType", "AbstractGMLType"))
            own.Supertypes.Add(UseOf(basis));
        else if (own.Kind == ClassKind.BasicType)
            own.Supertypes.Add(new("CharacterString"));
        if (own.Kind == ClassKind.BasicType && (type.Derivation() is not { } facets || facets.Elements.Any(part => part.Name.LocalName is not ("annotation" or "attribute" or "attributeGroup"))))
            Report(type, own, "the facets, list or union of the type have no place in UML");
        foreach (var particle in set.OwnContent(type).Children)
            Add(particle, own, 1, 1, isUnion: own.Kind == ClassKind.Union);
        foreach (var attribute in set.OwnAttributes(type).Where(part => !part.IsXsd("attributeGroup")))
            Report(attribute, own, $"the XML attribute {attribute.Label()} has no place in UML");
    }

    private void Add(Particle particle, UmlClass own, int min, int max, bool isUnion = false)
    {
        (min, max) = (Particle.Times(min, particle.Min), Particle.Times(max, particle.Max));
        var isChoice = particle is { IsChoice: true, Children.Count: > 1 } && !isUnion;
        if (isChoice)
            Report(particle.Source!, own, "the branches of a choice became optional properties, so that more is allowed");
        foreach (var child in particle.Children)
            Add(child, own, isChoice ? 0 : min, max);
        if (!particle.IsLeaf || max == 0)
            return;
        if (!particle.Source!.IsXsd("element") || set.Declaration(particle.Source!) is not { } declaration || declaration.Says("abstract"))
        {
            Report(particle.Source!, own, $"the wildcard, abstract or unknown element {Quote.Of(particle.Name?.Name ?? "any")} has no place in UML");
            return;
        }
        var property = PropertyOf(declaration, own);
        (property.Min, property.Max) = (min, max);
        property.Note(UmlElement.Documentation, declaration.Documentation());
        property.Note("nillable", declaration.Says("nillable") ? "true" : null);
        own.Properties.Add(property);
    }

    /// <param name="note">The name of the list (GML 3.3, 12.2.1), for which some schemas give its address.</param>
    /// <param name="user">The first property that has its codes as values.</param>
    /// <param name="package">Where the class goes.</param>
    private UmlClass ExternalList(string note, Element user, UmlPackage package)
    {
        var isAddress = note.Contains('/', StringComparison.Ordinal);
        var list = new UmlClass(isAddress ? Path.GetFileNameWithoutExtension(note.TrimEnd('/', '#')) : note, user.Location, package, ClassKind.CodeList);
        var address = isAddress ? note : NoteOn(user, "defaultCodeSpace", "defaultCodeSpace");
        list.Note("asDictionary", "true");
        list.Note("codeList", address);
        if (lists.Named(list.Name, address, [CodeListWriter.FileOf(list, isSkos: true), CodeListWriter.FileOf(list, isSkos: false)]) is not { } found)
        {
            findings.Add(CodeRules.NotAtHand.At(user.Location,
                $"The code list {Quote.Of(list.Name)} is not at hand, so its class has no codes. Name its file with --code-list{(address is null ? "" : $", or let {Quote.Of(address)} be fetched with --allow-network")}."));
            return list;
        }
        var names = new HashSet<string>();
        foreach (var (code, label, definition) in found.Entries.Distinct())
        {
            // The attributes of a class have names of their own, and labels need not.
            var name = names.Add(label) ? label : $"{label} ({code})";
            list.Properties.Add(new(name, user.Location, new("")) { InitialValue = code == name ? null : code });
            list.Properties[^1].Note(UmlElement.Documentation, definition);
        }
        return list;
    }

    private UmlProperty PropertyOf(Element declaration, UmlClass own)
    {
        var (name, type) = (set.NameOf(declaration).Name, set.TypeOf(declaration));
        if (NoteOn(declaration, "referencedCodelist", "targetCodeList") is { Length: > 0 } note)
        {
            var list = _codeLists.TryGetValue(note, out var known) ? known : _codeLists[note] = ExternalList(note, declaration, own.Package);
            return new(name, declaration.Location, new(list.Name, list));
        }
        var value = type.Name.IsGml() || IsoTypeOf(type.Name) is not null ? null : ValueIn(type);
        var named = NoteOn(declaration, "targetElement", "targetElement") is { } text ? set.Resolve(declaration, text) : value is null ? null : set.NameOf(value);
        var target = named is null ? UseOf(type) : (set.Find("element", named) ?? (value is null ? null : set.Declaration(value))) is { } element ? UseOf(set.TypeOf(element)) : new(named.Name);
        if (target is { Name: "Any", Class: null } && type is { Name: null, Definition: not null })
            Report(declaration, own, $"the anonymous type of {Quote.Of(name)} became Any");
        var (isRole, isInline) = (named is not null && target.Class is not { HasIdentity: false } && IsoTypes.Named(target.Name) is null, value is not null && !set.AllAttributeParts(type).Any());
        var property = new UmlProperty(name, declaration.Location, target) { IsRole = isRole, IsComposition = isRole && isInline, Reverse = NoteOn(declaration, "reverseProperty", "reversePropertyName")?.Split(':')[^1], InitialValue = declaration.Attribute("default") };
        property.Note(UmlProperty.Form, isRole && value is null ? "byReference" : null);
        return property;
    }
}
