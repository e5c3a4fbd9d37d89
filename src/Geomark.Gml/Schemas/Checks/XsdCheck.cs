using System.Xml.Schema;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>Whether a schema is whole, and valid as XML Schema (GML 3.1, A.2.1).</summary>
internal sealed class XsdCheck(XsdSet set, ValidationRun run)
{
    private const string VersioningNamespace = "http://www.w3.org/2007/XMLSchema-versioning";

    public void Run()
    {
        var lacking = set.Documents.SelectMany(document => set.Uses(document.Root))
            .Where(use => use.Name.Namespace != Xsd.Namespace && set.Find(use.Kind, use.Name) is null).Select(use => use.Name.Namespace).ToHashSet();
        var isWhole = true;
        foreach (var (directive, message) in set.Missing)
        {
            var isNeeded = !directive.IsXsd("import") || lacking.Contains(directive.Attribute("namespace") ?? "");
            run.Report(SchemaRules.Import, directive.Location, message, severity: isNeeded ? Severity.Error : Severity.Warning);
            isWhole &= !isNeeded;
        }
        foreach (var (directive, target) in set.Own.SelectMany(document => document.Links))
        {
            var expected = directive.IsXsd("import") ? directive.Attribute("namespace") ?? "" : set.Entry.Namespace;
            if (target.Namespace != expected)
                run.Report(SchemaRules.Import, directive.Location, $"The schema {Quote.Of(directive.Attribute("schemaLocation"))} has the namespace {Quote.Of(target.Namespace)}, not {Quote.Of(expected)}. Correct the one or the other.");
        }
        CheckRestrictions();
        if (!isWhole)
            run.SkipAllBut(SchemaRules.Import, set.Entry.Resource.Location, "what depends on a schema that is not at hand cannot be checked");
        else if (set.Documents.FirstOrDefault(document => document.Root.Attribute("minVersion", VersioningNamespace) == "1.1") is { } newer)
            CheckReferences(newer);
        else if (run.IsSelected(SchemaRules.Compiles))
            Compile();
    }

    // KML 2.3 is written in XSD 1.1, which the base library cannot compile.
    private void CheckReferences(XsdDocument newer)
    {
        run.NotRun(SchemaRules.Compiles, newer.Root.Location, "this schema needs XSD 1.1, so only the names that are used were looked up");
        foreach (var component in set.Own.SelectMany(document => document.Root.Elements))
        {
            foreach (var (kind, name) in set.Uses(component).Where(use => use.Name.Namespace != Xsd.Namespace && set.Find(use.Kind, use.Name) is null).Distinct())
                run.Report(SchemaRules.Compiles, component.Location, $"{component.Label()} uses the {kind} {Quote.Of(name.ToString())}, which is not declared. Correct the name, or import its schema.");
        }
    }

    private void Compile()
    {
        var schemas = new SchemaSetLoader(run.Context).LoadItself(set.Entry.Resource);
        if (schemas is { Set: null, Faults: [] })
            run.Report(SchemaRules.Compiles, set.Entry.Root.Location, $"It does not compile: {schemas.Problem}.");
        // Ambiguity in an imported schema is not this one's fault, and GML 3.1.1 has some.
        var faults = schemas.Set is null ? schemas.Faults
            : new SchemaSetLoader(run.Context) { RefusesAmbiguity = true }.LoadItself(set.Entry.Resource).Faults.Where(fault => set.Own.Any(document => document.Resource.Key == fault.SourceUri));
        foreach (var (place, message) in faults.Select(fault => (PlaceOf(fault), Quote.Printable(fault.Message))).Distinct())
            run.Report(SchemaRules.Compiles, place, message);
    }

    private Location PlaceOf(XmlSchemaException fault) =>
        new((set.Documents.FirstOrDefault(document => document.Resource.Key == fault.SourceUri) ?? set.Entry).Resource.Name, fault.LineNumber, Math.Max(fault.LinePosition - 1, 0));

    // The loader rewrites the restrictions that the base library rejects, the wrong ones with the right ones.
    private void CheckRestrictions()
    {
        foreach (var definition in set.OwnParts.Where(part => part.IsXsd("complexType") && part.Part("complexContent").Part("restriction") is not null))
        {
            var type = set.Type(definition);
            if (set.BaseOf(type) is not { Definition: { } baseDefinition } baseType)
                continue;
            if (new Narrowing(set, set, $"its base {baseDefinition.Label()}").Children(type, baseType).Fault is var (place, message))
                run.Report(SchemaRules.Restriction, place.Location, message);
            if (Forbids(baseDefinition))
                run.Report(SchemaRules.Compiles, definition.Location, $"{definition.Label()} restricts {baseDefinition.Label()}, which is final. Derive from another type.");
        }
    }

    private bool Forbids(Element type) => (type.Attribute("final") ?? set.DocumentOf(type).Root.Attribute("finalDefault") ?? "").Split(' ').Any(word => word is "#all" or "restriction");
}
