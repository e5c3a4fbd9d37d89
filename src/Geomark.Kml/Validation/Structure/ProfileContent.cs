using System.Xml;
using System.Xml.Schema;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>Elements and attributes of other namespaces, which are held to the schema that <c>xsi:schemaLocation</c> names (KML 2.3, 6.6 and 6.7).</summary>
internal sealed class ProfileContent(KmlSuite suite, Resource document, Element root, ValidationRun run, Func<Element, string?> featureOf) : IForeignContent
{
    private readonly Dictionary<string, LoadedSchemas> _schemas = [];
    private readonly SchemaSetLoader _loader = new(run.Context);
    private readonly List<(string Namespace, string Address)> _rootHints = [.. SchemaSetLoader.Hints(root)];
    private readonly Xsd11Reduction _reduction = new();
    private readonly HashSet<XmlSchemaSet> _reduced = [];
    private StructureChecker? _gx;

    public Slot? SlotOf(ContentModel owner, Element element)
    {
        if (element.Name.In(KmlVocabulary.Instance).Family is not null || SchemasOf(element, element.Name.Namespace).Set is not { } set)
            return null;
        var head = Declaration(set, new(element.Name.LocalName, element.Name.Namespace));
        while (head is not null && head.QualifiedName.Namespace != KmlVersions.Namespace)
            head = Declaration(set, head.SubstitutionGroup);
        return head?.Name is { } name ? ExtensionPoint(owner, name) ?? owner.Slots.FirstOrDefault(slot => Lineage(slot?.Content).Any(type => $"{type.TypeName}Group" == name)) : null;
    }

    public void Check(Element element)
    {
        // KML's schema imports that of xAL, so an address is a matter of schema validity.
        var family = element.Name.In(KmlVocabulary.Instance).Family?.Prefix;
        if (family == "xal")
            XalContent.Check(element, (at, message) => Report(suite.WellFormed, at, message), Check);
        else if (family == "gx")
            CheckGx(element);
        else if (family != "kml" && run.IsSelected(KmlSuite.Extension))
            CheckAgainstSchema(element);
    }

    /// <summary>Checks those foreign attributes of a KML element that a named schema declares (KML 2.3, 6.7.2.4).</summary>
    public void CheckAttributes(Element element)
    {
        foreach (var attribute in element.Attributes)
        {
            if (attribute.Name.Namespace is not ("" or XmlName.XmlnsNamespace or KmlVersions.Namespace) and var space && SchemaAddress(element, space) is not null)
                CheckAttribute(element, attribute);
        }
    }

    private void CheckAttribute(Element element, AttributeValue attribute)
    {
        var (set, problem) = SchemasOf(element, attribute.Name.Namespace);
        // The validator checks an attribute by its global declaration alone if it does not know the element.
        var bearer = new Element(new XmlName("bearer", XmlName.GeomarkNamespace), [attribute], element.Line, element.Column) { Parent = element };
        if (set is null)
            run.NotRun(KmlSuite.Extension, element.Location, $"the attributes of {Quote.Of(attribute.Name.Namespace)} were not checked, as {problem}", featureOf(element));
        else if (set.GlobalAttributes.Contains(new(attribute.Name.LocalName, attribute.Name.Namespace)))
            new XsdChecker(set, (_, message) => Report(KmlSuite.Extension, element, $"{message} Make it match its schema.")).Check(bearer);
    }

    private void CheckAgainstSchema(Element element)
    {
        var (set, problem) = SchemasOf(element, element.Name.Namespace);
        if (set is null)
            run.NotRun(KmlSuite.Extension, element.Location, $"the elements of {Quote.Of(element.Name.Namespace)} were not checked, as {problem}", featureOf(element));
        else if (Declaration(set, new(element.Name.LocalName, element.Name.Namespace)) is null)
            Report(KmlSuite.Extension, element, $"The schema of {Quote.Of(element.Name.Namespace)} does not declare {element}. Check its name.");
        else
            CheckDeclared(element, set);
    }

    private void CheckDeclared(Element element, XmlSchemaSet set)
    {
        void Fault(Element at, string message) => Report(KmlSuite.Extension, at, $"{message} Make it match its schema.");
        if (!_reduced.Contains(set))
        {
            new XsdChecker(set, Fault).Check(element);
            return;
        }
        void Skip(Element at) => run.NotRun(KmlSuite.Extension, at.Location, $"the assertions on {at} were not checked, as they need XPath 2.0", featureOf(at));
        new Xsd11Checker(set, type => StandInSchema.In23(type) ?? _reduction.Of(type), Fault, Skip).Check(element);
    }

    private static XmlSchemaElement? Declaration(XmlSchemaSet set, XmlQualifiedName name) => set.GlobalElements[name] as XmlSchemaElement;

    private static IEnumerable<ElementDescriptor> Lineage(ElementDescriptor? descriptor)
    {
        for (; descriptor is not null; descriptor = descriptor.Base)
            yield return descriptor;
    }

    /// <summary>An extension point is named after a type, and stands after that type's members (KML 2.3, 6.7.2).</summary>
    private static Slot? ExtensionPoint(ContentModel owner, string head)
    {
        var name = StandInSchema.OwnerOf(head);
        var type = Lineage(owner.Descriptor).FirstOrDefault(type => StandInSchema.TypeNames(type).Contains(name));
        return type is null ? null : new Slot(owner.Slots.Max(slot => slot?.Order < type.Members.Count ? slot.Order : 0), Bit: 0, IsRepeated: true);
    }

    private static bool IsGx(Node? node) => node is Element { Name.Namespace: KmlVersions.GxNamespace };

    private static bool IsKmlValueFault(Element element) => element.IsKml() && KmlGrammar.Kml23WithGx.Global(element.Name)?.Value?.Accepts(element.Text) is false;

    // In KML 2.2 the grammar has gx itself. The KML inside a gx element is checked as part of the document.
    private void CheckGx(Element element)
    {
        if (suite.Version == KmlVersion.Kml22)
            return;
        _gx ??= new StructureChecker(KmlGrammar.Kml23WithGx, (at, message) =>
        {
            if ((IsGx(at) || IsGx(at.Parent)) && !IsKmlValueFault(at))
                Report(KmlSuite.Extension, at, message);
        });
        if (KmlGrammar.Kml23WithGx.Global(element.Name) is null)
            run.NotRun(KmlSuite.Extension, element.Location, $"{element} was not checked, as Google's published schema does not have it", featureOf(element));
        else
            _gx.Check(element);
    }

    private void Report(ValidationRule rule, Element at, string message) => run.Report(rule, at.Location, message, featureOf(at));

    private string? SchemaAddress(Element element, string space) => SchemaSetLoader.Hints(element).Concat(_rootHints).FirstOrDefault(hint => hint.Namespace == space).Address;

    private LoadedSchemas SchemasOf(Element element, string space)
    {
        if (SchemaAddress(element, space) is not { } address)
            return new(null, "xsi:schemaLocation names no schema for them");
        return _schemas.TryGetValue(address, out var known) ? known : _schemas[address] = Load(address);
    }

    private LoadedSchemas Load(string address)
    {
        if (_loader.Load(document, address) is { Set: not null } official)
            return official;
        if (new SchemaSetLoader(run.Context) { StandIn = StandInSchema.For }.Load(document, address) is { Set: not null } onStandIn)
            return onStandIn;
        var newer = new SchemaSetLoader(run.Context) { StandIn = StandInSchema.For, Reduction = _reduction }.Load(document, address);
        if (newer.Set is not null)
            _reduced.Add(newer.Set);
        return newer;
    }
}
