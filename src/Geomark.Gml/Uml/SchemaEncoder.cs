using Geomark.Xml;
using static Geomark.Gml.Xsd;

namespace Geomark.Gml;

/// <summary>Makes schema documents of a model that has passed <see cref="ModelCheck"/> (GML 3.1, Annex E; GML 3.3, clause 12).</summary>
internal sealed class SchemaEncoder(List<UmlClass> classes, SchemaOptions options, FindingLog findings)
{
    private readonly GmlVersion _version = options.Version;
    private readonly HashSet<UmlPackage> _used = [];

    // Schemas that only notes name. They need a prefix, and no import.
    private readonly HashSet<UmlPackage> _noted = [];
    private readonly HashSet<UmlClass?> _heldInline = [.. classes.SelectMany(user => user.Properties).Where(IsInline).Select(each => each.Type.Class)];
    private bool _usesMetadata;

    /// <summary>Each file's name and root.</summary>
    public IEnumerable<(string Name, Element Root)> Encode()
    {
        var files = classes.ToLookup(each => FileOf(each.Package));
        var owners = classes.Select(each => (File: FileOf(each.Package), Schema: each.Package.Schema!)).SelectMany(each => new[] { (File: FileOf(each.Schema), each.Schema), each }).Distinct().ToList();
        if (owners.GroupBy(each => each.File, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } clash)
            throw UmlRules.Invalid.Refuse(clash.Last().Schema.Location, $"Two schemas would be written to {Quote.Of(clash.Key)}. Give each package its own xsdDocument tag.");
        var lent = classes.SelectMany(RunsOf).Where(run => run.IsForeign).ToLookup(run => FileOf(run.Schema));
        foreach (var (file, schema) in owners)
        {
            _used.Clear();
            _noted.Clear();
            _usesMetadata = false;
            var (components, first) = (files[file].SelectMany(ComponentsOf).Concat(lent[file].Select(GroupOf)).ToList(), FileOf(schema));
            var root = New("schema", ("targetNamespace", schema.OwnNamespace), ("elementFormDefault", "qualified"), ("version", schema.Tag("version") ?? "unknown"));
            root.SetAttribute(XmlName.Declaring("gml"), _version.Namespace());
            root.SetAttribute(XmlName.Declaring(IsoTypes.MetadataPrefix), _usesMetadata ? IsoTypes.MetadataNamespace : null);
            foreach (var each in _used.Concat(_noted).Append(schema))
                root.SetAttribute(XmlName.Declaring(each.Prefix!), each.OwnNamespace);
            var rule = (options.ExtendedEncodingRule ?? schema.Tag("extendedEncodingRule")) is { } address ? Info(new("extendedEncodingRule", EncodingRuleNamespace, "gmlexr"), address) : null;
            yield return (file, root.Holding(Annotation(file == first ? schema : null, rule))
                .Holding(owners.Where(other => other.Schema == schema && other.File != file && (file == first || other.File == first)).Select(other => New("include", ("schemaLocation", other.File))))
                .Holding(New("import", ("namespace", _version.Namespace()), ("schemaLocation", _version.SchemaAddress())))
                .Holding(_usesMetadata ? New("import", ("namespace", IsoTypes.MetadataNamespace), ("schemaLocation", IsoTypes.MetadataSchema)) : null)
                .Holding(_used.Where(other => other != schema).Select(other => New("import", ("namespace", other.OwnNamespace), ("schemaLocation", FileOf(other))))).Holding(components));
        }
        foreach (var list in classes.Where(each => each.Kind == ClassKind.CodeList && IsExternal(each) && each.Properties.Count > 0))
        {
            findings.Add(UmlRules.External.At(list.Location, $"The codes of {Quote.Of(list.Name)} are in {DictionaryFileOf(list)}, and not in the schema. Publish that, or set the tag asDictionary to false."));
            yield return (DictionaryFileOf(list), _version == GmlVersion.Gml33 ? CodeListWriter.AsSkos(list) : CodeListWriter.AsDictionary(list, _version));
        }
    }

    private static Element? Annotation(UmlElement? source, params Element?[] infos) => source?.Tag(UmlElement.Documentation) is var text && (text is not null || infos.Any(info => info is not null))
        ? New("annotation").Holding(text is null ? null : New("documentation").Saying(text)).Holding(infos) : null;

    private static Element Info(XmlName name, string text) => New("appinfo").Holding(new Element(name).Saying(text));

    private static Element Enumerated(string name, IEnumerable<Element> facets, UmlClass? source = null) => New("simpleType", ("name", name)).Holding(Annotation(source), New("restriction", ("base", "string")).Holding(facets));

    private static Element Derived(string how, string? basis, Element content) => basis is null ? content : New("complexContent").Holding(New(how, ("base", basis)).Holding(content));

    private static bool IsInline(UmlProperty property) => property.Says(UmlProperty.Form, "inline") || (property.IsComposition && property.Tag(UmlProperty.Form) is null);

    /// <summary>The properties that a class inherits, as they were first defined and with the schemas that define them; none unless it redefines one.</summary>
    private static List<(UmlPackage Schema, UmlProperty Property)> Restricted(UmlClass own)
    {
        var inherited = own.Lineage().Skip(1).Reverse().SelectMany(each => each.Properties, (each, property) => (each.Package.Schema!, Property: property)).DistinctBy(each => each.Property.Name).ToList();
        return !own.HasLiterals && own.Properties.Exists(each => inherited.Exists(old => old.Property.Name == each.Name)) ? inherited : [];
    }

    /// <summary>What a class restricts, in runs of properties that one schema defines, each with a name for a group of them.</summary>
    private static List<PropertyRun> RunsOf(UmlClass own)
    {
        var runs = new List<PropertyRun>();
        foreach (var (schema, property) in Restricted(own))
        {
            if (runs is not [.., var last] || last.Schema != schema)
                runs.Add(new(own, schema, $"{own.Package.Schema!.Prefix}.{own.Name}Restriction.{runs.Count + 1}", []));
            runs[^1].Properties.Add(property);
        }
        return runs;
    }

    private string DictionaryFileOf(UmlClass list) => CodeListWriter.FileOf(list, isSkos: _version == GmlVersion.Gml33);

    /// <summary>GML 3.1 has a file for each package; ISO 19136 only for one that names its own.</summary>
    private string FileOf(UmlPackage package) => package.Tag("xsdDocument") is { } name ? UmlPackage.SafeFileName(name)
        : package.Schema == package || _version == GmlVersion.Gml31 ? UmlPackage.SafeFileName($"{package.Name}.xsd") : FileOf(package.Parent!);

    private bool IsExternal(UmlClass list) => _version == GmlVersion.Gml33 ? !list.Says("asDictionary", "false") : list.Says("asDictionary", "true");

    private string NameOf(UmlClass own, string suffix = "") => NameIn(own.Package.Schema!, suffix == "Type" ? own.TypeName : own.Stem + suffix);

    private string NameIn(UmlPackage schema, string name, bool isNote = false)
    {
        (isNote ? _noted : _used).Add(schema);
        return $"{schema.Prefix}:{name}";
    }

    private Element? Note(string oldName, string name, string? text) => text is null ? null
        : _version == GmlVersion.Gml31 ? New("appinfo", ("source", $"urn:x-{(oldName == "codelistValue" ? "" : "gml:")}{oldName}")).Saying(text)
        : Info(name == "targetCodeList" ? new(name, EncodingRuleNamespace, "gmlexr") : new(name, GmlVersions.Namespace32, "gml"), text);

    private IEnumerable<Element> ComponentsOf(UmlClass own)
    {
        Element Literal(string value, UmlProperty? source = null, string? label = null) => New("enumeration", ("value", value)).Holding(Annotation(source, Note("codelistValue", "description", label)));
        Element Coded(UmlProperty literal) => Literal(literal.InitialValue ?? literal.Name, literal, literal.InitialValue is null ? null : literal.Name);
        if (own.Kind == ClassKind.Enumeration)
            return [Enumerated(own.TypeName, own.Properties.Select(Coded), own)];
        if (own.Kind == ClassKind.CodeList)
        {
            // GML 3.1 allows the text of a code beside the code; later versions only the code.
            var codes = own.Properties.Select(Coded).Concat(own.Properties.Where(each => each.InitialValue is not null && _version == GmlVersion.Gml31).Select(each => Literal(each.Name)));
            return IsExternal(own) ? [] :
            [
                New("simpleType", ("name", own.TypeName)).Holding(Annotation(own), New("union", ("memberTypes", $"{NameOf(own, "EnumerationType")} {NameOf(own, "OtherType")}"))),
                Enumerated($"{own.Stem}EnumerationType", codes), Enumerated($"{own.Stem}OtherType", [New("pattern", ("value", @"other: \w{2,}"))]),
            ];
        }
        if (own.Kind != ClassKind.BasicType)
            return Structured(own);
        var basis = ("base", TypeOf(own.Supertypes[0], isInline: false));
        return IsoTypes.Named(own.Lineage()[^1].Supertypes[0].Name)!.Property.EndsWith("Type", StringComparison.Ordinal)
            ? [New("complexType", ("name", $"{own.Name}Type")).Holding(Annotation(own), New("simpleContent").Holding(New("extension", basis)))]
            : [New("simpleType", ("name", $"{own.Name}Type")).Holding(Annotation(own), New("restriction", basis))];
    }

    private IEnumerable<Element> Structured(UmlClass own)
    {
        var parent = own.Supertypes.FirstOrDefault();
        var iso = parent?.Class?.Package.Schema is not null ? null : parent is not null ? IsoTypes.Named(parent.Name) : own.HasIdentity ? new("", "", own.Kind == ClassKind.FeatureType ? "_Feature" : "_GML") : null;
        var (basis, head) = iso is not null ? (iso.BaseType, $"gml:{_version.Spelled(iso.Element!)}") : parent is null ? (null, $"gml:{_version.Spelled("_Object")}") : (NameOf(parent.Class!, "Type"), NameOf(parent.Class!));
        Element Global(string name, bool isAbstract) => New("element", ("name", name), ("type", $"{own.Package.Schema!.Prefix}:{name}Type"), ("abstract", isAbstract ? "true" : null), ("substitutionGroup", head));

        // A redefinition restricts the supertype first, and the result is then extended (E.2.4.10).
        var runs = RunsOf(own);
        var inherited = runs.SelectMany(run => run.Properties).ToList();
        if (runs.Count > 0)
        {
            var standard = own.HasIdentity ? New("group", ("ref", "gml:StandardObjectProperties")) : null;
            var content = New("sequence").Holding(standard).Holding((own.Kind == ClassKind.FeatureType ? ["boundedBy", "location"] : Array.Empty<string>()).Select(name => New("element", ("ref", $"gml:{name}"), ("minOccurs", "0"))))
                .Holding(runs.SelectMany(run => run.IsForeign ? [New("group", ("ref", NameIn(run.Schema, run.Group)))] : Narrowed(run)));
            yield return Global($"{own.Name}Restriction", isAbstract: true);
            yield return New("complexType", ("name", $"{own.Name}RestrictionType"), ("abstract", "true")).Holding(Derived("restriction", basis, content));
            (basis, head) = (NameOf(own, "RestrictionType"), NameOf(own, "Restriction"));
        }
        yield return Global(own.Name, own.IsAbstract).Holding(Annotation(own));
        yield return New("complexType", ("name", $"{own.Name}Type"), ("abstract", own.IsAbstract ? "true" : null)).Holding(Derived("extension", basis,
            New(own.Kind == ClassKind.Union ? "choice" : "sequence").Holding(own.Properties.Where(each => !inherited.Exists(old => old.Name == each.Name)).Select(each => PropertyOf(each, each)))));
        Element Holder(string suffix, bool mayLink) => New("complexType", ("name", own.Name + suffix)).Holding(
            New("sequence").Holding(New("element", ("ref", NameOf(own)), ("minOccurs", mayLink ? "0" : null))), mayLink ? New("attributeGroup", ("ref", "gml:AssociationAttributeGroup")) : null,
            mayLink && _version >= GmlVersion.Gml32 ? New("attributeGroup", ("ref", "gml:OwnershipAttributeGroup")) : null);
        yield return Holder("PropertyType", own.HasIdentity);
        if (own.HasIdentity && (_version == GmlVersion.Gml31 || own.Says("byValuePropertyType", "true") || _heldInline.Contains(own)))
            yield return Holder("PropertyByValueType", mayLink: false);
    }

    private IEnumerable<Element> Narrowed(PropertyRun run) =>
        run.Properties.Select(old => PropertyOf(old, run.Redefiner.Lineage().SelectMany(each => each.Properties).First(each => each.Name == old.Name)));

    // A local element is in the namespace of the schema that declares it (23.2.6), so that one declares it again for the restriction.
    private Element GroupOf(PropertyRun run) => New("group", ("name", run.Group)).Holding(New("sequence").Holding(Narrowed(run)));

    private string TypeOf(TypeUse type, bool isInline)
    {
        if (type.Class is { Package.Schema: not null } own)
            return NameOf(own, own.HasLiterals || own.Kind == ClassKind.BasicType ? "Type" : own.HasIdentity && isInline ? "PropertyByValueType" : "PropertyType");
        var name = IsoTypes.Spelled(IsoTypes.Named(type.Name)!.Property, _version);
        _usesMetadata |= IsoTypes.IsMetadata(name);
        return name;
    }

    /// <summary>The initial value of an attribute, if its type is a number, text or a list that has it (E.2.1.1).</summary>
    private string? DefaultOf(UmlProperty property)
    {
        if (property.InitialValue?.Trim('"') is not { Length: > 0 } value)
            return null;
        var allowed = property.Type.Class is { Package.Schema: not null } own
            ? own.HasLiterals && !(own.Kind == ClassKind.CodeList && IsExternal(own)) && own.Properties.Find(each => each.Name == value || each.InitialValue == value) is { } literal ? literal.InitialValue ?? literal.Name : null
            : IsoTypes.Named(property.Type.Name)?.Allows(value) == true ? value : null;
        if (allowed is null)
            findings.Add(UmlRules.Ignored.At(property.Location, $"The initial value {Quote.Of(value)} of {Quote.Of(property.Name)} is no simple value of {Quote.Of(property.Type.Name)}, and is left out. Correct or remove it."));
        return allowed;
    }

    /// <param name="property">The property as it was first defined, whose type a restriction must keep.</param>
    /// <param name="last">Its last redefinition, or itself.</param>
    private Element PropertyOf(UmlProperty property, UmlProperty last)
    {
        var target = property.Type.Class is { Package.Schema: not null } own ? own : null;
        var (isList, isLink) = (target is { Kind: ClassKind.CodeList } && IsExternal(target), target is { HasIdentity: true } && property.Says(UmlProperty.Form, "byReference"));
        return New("element", ("name", property.Name), ("type", isList || isLink ? "gml:ReferenceType" : TypeOf(property.Type, IsInline(property))),
            ("minOccurs", last.Min == 1 ? null : $"{last.Min}"), ("maxOccurs", last.Max == 1 ? null : last.Max == Particle.Unbounded ? "unbounded" : $"{last.Max}"), ("nillable", property.Says("nillable", "true") ? "true" : null), ("default", DefaultOf(property)))
            .Holding(Annotation(last, Note("targetElement", "targetElement", last.Type != property.Type ? NameIn(last.Type.Class!.Package.Schema!, last.Type.Name, isNote: true) : isLink ? NameOf(target!) : null),
                Note("reverseProperty", "reversePropertyName", property.Reverse is null || _version == GmlVersion.Gml31 ? property.Reverse : $"{target?.Package.Schema!.Prefix}:{property.Reverse}"),
                Note("referencedCodelist", "targetCodeList", isList ? target!.Name : null), Note("defaultCodeSpace", "defaultCodeSpace", isList ? CodeListWriter.StatedAddressOf(target!) : null)));
    }

    /// <summary>Properties in a row that one schema defines, and that the restriction for a class repeats.</summary>
    private sealed record PropertyRun(UmlClass Redefiner, UmlPackage Schema, string Group, List<UmlProperty> Properties)
    {
        public bool IsForeign => Schema != Redefiner.Package.Schema;
    }
}
