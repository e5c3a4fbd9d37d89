using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules for application schemas (GML 3.1, clause 23). This part has those about whole documents.</summary>
internal sealed partial class ApplicationCheck(XsdSet set, ValidationRun run)
{
    private GmlVersion _version;

    public void Run()
    {
        var root = set.Entry.Root;
        if (Xsd.IsGmlNamespace(set.Entry.Namespace))
        {
            Report(SchemaRules.TargetNamespace, root, "The target namespace is GML's. Give an application schema one of its own, or pass --profile to check a profile of GML.");
            run.SkipAllBut(SchemaRules.TargetNamespace, root.Location, "this is no application schema");
            return;
        }
        if (set.Entry.Namespace.Length == 0)
            Report(SchemaRules.TargetNamespace, root, "The schema has no targetNamespace. Give it one, such as a URL of your organisation.");
        var gml = set.Documents.SelectMany(document => document.Root.Parts("import")).Select(import => import.Attribute("namespace") ?? "").FirstOrDefault(Xsd.IsGmlNamespace);
        if (gml is null && set.Missing.Count == 0)
            Report(SchemaRules.GmlImport, root, $"The schema does not import GML, directly or not. {(KmlProfileCheck.Concerns(root) ? "Pass --profile to check an application profile of KML." : "Import gml.xsd, a subset or a profile.")}");
        _version = gml == GmlVersions.Namespace32 ? GmlVersion.Gml32 : set.Find("type", new("AbstractGMLType", gml)) is null ? GmlVersion.Gml2 : GmlVersion.Gml31;
        CheckRepeatedImports();
        CheckEncodingRule();
        CheckObjects();
        CheckProperties();
        CheckValues();
        CheckNames();
    }

    private void Report(ValidationRule rule, Element place, string message, Severity? severity = null) => run.Report(rule, place.Location, message, severity: severity);

    private void CheckRepeatedImports()
    {
        foreach (var imports in set.Own.SelectMany(document => document.Links.Where(link => link.Directive.IsXsd("import")).GroupBy(link => link.Target.Namespace)))
        {
            var covered = imports.First().Target.WithIncludes();
            foreach (var (directive, _) in imports.Where(link => !covered.Contains(link.Target)))
                Report(SchemaRules.OneImport, directive, $"{Quote.Of(imports.Key)} is imported already, from a document that does not include this one. A validator may skip this import; import one document that includes both.");
        }
    }

    private void CheckEncodingRule()
    {
        static string? RuleOf(XsdDocument document) => document.Root.AppInfo("extendedEncodingRule")?.Text.Trim();
        if (set.Own.Select(RuleOf).OfType<string>().FirstOrDefault() is not { } rule)
            return;
        foreach (var document in set.Own.Where(document => RuleOf(document) != rule))
            Report(SchemaRules.EncodingRule, document.Root, $"Another document of this namespace names the extended encoding rule {Quote.Of(rule)}. Name it here too, in appinfo/gmlexr:extendedEncodingRule.");
        var naming = set.Own.First(document => RuleOf(document) == rule);
        if (!Uri.TryCreate(rule, UriKind.Absolute, out var address) || address.IsFile)
            Report(SchemaRules.EncodingRule, naming.Root, $"The extended encoding rule {Quote.Of(rule)} is not a URL. Give the address of its specification.");
        else if (run.IsSelected(SchemaRules.EncodingRule))
            CheckRetrieval(rule, naming);
    }

    // GML 3.3, 12.4.4, test 1.
    private void CheckRetrieval(string rule, XsdDocument naming)
    {
        var target = run.Context.Links.Resolve(naming.Resource, LinkResolver.Split(rule).Document);
        if (target.IsBroken)
            Report(SchemaRules.EncodingRule, naming.Root, $"The extended encoding rule {Quote.Of(rule)} cannot be retrieved, as {target.Refusal}. Publish its specification there.");
        else if (target.Resource is null)
            run.NotRun(SchemaRules.EncodingRule, naming.Root.Location, $"the specification of the rule was not retrieved, as {target.Refusal}");
    }

    private void CheckValues()
    {
        var hasCoverage = _objectTypes.Exists(each => each.Kind == ObjectKind.Coverage);
        foreach (var element in set.OwnParts.Where(part => part.IsXsd("element") && part.IsGlobal() && !part.Says("abstract") && !_properties.Contains(part)))
        {
            var (type, heads) = (set.TypeOf(element), set.Heads(element).Where(head => head.IsGml()).Select(head => head.Name).ToList());
            if (hasCoverage && !heads.Contains(_version.Spelled("_Value")) && set.Lineage(type).Exists(each => each.Name.IsGml() && IsValueType(each.Name!.Name)))
                Report(SchemaRules.Value, element, $"{element.Label()} is a value in a coverage schema, and cannot be a range parameter. Make it substitute for gml:{_version.Spelled("_Value")}, or for one of its members.");
            if ((heads.Contains(_version.Spelled("_ScalarValue")) || heads.Contains(_version.Spelled("_ScalarValueList"))) && set.IsWhole(type) && !set.IsSimple(type))
                Report(SchemaRules.Value, element, $"{element.Label()} is a scalar value, and its content is not simple. Derive its type from gml:MeasureType, gml:CodeType or a number.");
        }
    }

    private static bool IsValueType(string name) => name is "MeasureType" or "CodeType" || name.Contains("OrNullList", StringComparison.Ordinal) || name.Contains("OrNilReasonList", StringComparison.Ordinal);

    private void CheckNames()
    {
        foreach (var part in set.OwnParts)
        {
            if (part.Attribute("name")?.Trim() is { Length: > 0 } name && ProblemWithName(part, name) is { } problem)
                Report(SchemaRules.Name, part, $"{part.Label()} is {problem}.");
        }
    }

    private string? ProblemWithName(Element part, string name)
    {
        var (isAbstract, first) = (part.Says("abstract"), name.TrimStart('_').FirstOrDefault());
        var saysAbstract = name.StartsWith("Abstract", StringComparison.OrdinalIgnoreCase);
        if (part.IsXsd("complexType"))
        {
            // E.2.4.10 prescribes the name of the abstract type that a redefinition passes through.
            return char.IsLower(first) || !name.EndsWith("Type", StringComparison.Ordinal) ? "a complex type. By convention its name is in UpperCamelCase and ends in 'Type'"
                : isAbstract && !saysAbstract && !name.EndsWith("RestrictionType", StringComparison.Ordinal) ? "an abstract type. By convention its name starts with 'Abstract'"
                : null;
        }
        return !part.IsXsd("element") ? null
            : isAbstract ? saysAbstract || name[0] == '_' || name.EndsWith("Restriction", StringComparison.Ordinal) ? null : $"an abstract element. By convention its name starts with '{_version.Spelled("_")}'"
            : set.KindOfElement(part) != ObjectKind.None ? char.IsLower(first) ? "an object. By convention its name is in UpperCamelCase" : null
            : _properties.Contains(part) && char.IsUpper(first) ? "a property. By convention its name is in lowerCamelCase"
            : null;
    }
}
