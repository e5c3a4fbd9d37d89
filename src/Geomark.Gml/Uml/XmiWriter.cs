using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Writes a model as XMI 2.1. Stereotypes and tagged values stand in the extension that Enterprise Architect reads.</summary>
internal sealed class XmiWriter(List<UmlClass> classes)
{
    private const string Xmi = "http://schema.omg.org/spec/XMI/2.1", Uml = "http://schema.omg.org/spec/UML/2.1";

    private readonly Dictionary<object, string> _ids = [];
    private readonly Dictionary<UmlPackage, Element> _packages = [];
    private readonly HashSet<UmlProperty> _linked = [];
    private readonly Element _elements = new(new XmlName("elements"));
    private readonly Element _model = new(new XmlName("Model", Uml, "uml"));

    public Element Write()
    {
        foreach (var own in classes)
            PackageOf(own.Package).Add(ClassOf(own));
        foreach (var name in _ids.Keys.OfType<string>().ToList())
            _model.Add(New("packagedElement", "PrimitiveType", name, name));
        var root = new Element(new XmlName("XMI", Xmi, "xmi"));
        root.SetAttribute(XmlName.Declaring("xmi"), Xmi);
        root.SetAttribute(XmlName.Declaring("uml"), Uml);
        root.SetAttribute(new("version", Xmi, "xmi"), "2.1");
        return root.Holding(_model.Set(("name", "Model")), new Element(new XmlName("Extension", Xmi, "xmi")).Set(("extender", "Enterprise Architect")).Holding(_elements));
    }

    private static Element Plain(string name, params (string, string?)[] attributes) => new Element(new XmlName(name)).Set(attributes);

    private string Id(object thing) => _ids.TryGetValue(thing, out var id) ? id : _ids[thing] = $"id{_ids.Count + 1}";

    private string? Id(TypeUse type) => type.Class is { } own ? Id(own) : type.Name.Length > 0 ? Id(type.Name) : null;

    private Element New(string element, string metaclass, object? thing, string? name = null)
    {
        var made = Plain(element);
        made.SetAttribute(new("type", Xmi, "xmi"), $"uml:{metaclass}");
        made.SetAttribute(new("id", Xmi, "xmi"), Id(thing ?? made));
        return made.Set(("name", name));
    }

    private Element Describe(string element, UmlElement thing, string? stereotype, params IEnumerable<(string Name, string Value)> more)
    {
        var made = Plain(element);
        made.SetAttribute(new("idref", Xmi, "xmi"), Id(thing));
        var tags = thing.Tags.Where(tag => tag.Key is not (UmlElement.Documentation or XmiTree.Stereotype or "sequenceNumber" or "genlinks")).Select(tag => (tag.Key, tag.Value)).Concat(more);
        return made.Holding(Plain("properties", ("stereotype", stereotype), (UmlElement.Documentation, thing.Tag(UmlElement.Documentation))), Plain("tags").Holding(tags.Select(tag => Plain("tag", ("name", tag.Item1), ("value", tag.Item2)))));
    }

    private Element PackageOf(UmlPackage package)
    {
        if (_packages.TryGetValue(package, out var known))
            return known;
        (package.Parent is { } parent ? PackageOf(parent) : _model).Add(_packages[package] = New("packagedElement", "Package", package, package.Name));
        _elements.Add(Describe("element", package, package.Schema == package ? "applicationSchema" : null));
        return _packages[package];
    }

    private Element ClassOf(UmlClass own)
    {
        _elements.Add(Describe("element", own, own.Stereotype).Holding(Plain("attributes").Holding(own.Properties.Select((each, i) => Describe("attribute", each, null, ("sequenceNumber", $"{i + 1}"))))));
        return New("packagedElement", own.Kind == ClassKind.Enumeration ? "Enumeration" : "Class", own, own.Name).Set(("isAbstract", own.IsAbstract ? "true" : null))
            .Holding(own.Supertypes.Select(type => New("generalization", "Generalization", null).Set(("general", Id(type)))))
            .Holding(own.Properties.Select(each => own.Kind == ClassKind.Enumeration ? LiteralOf(each) : PropertyOf(each, own)));
    }

    private Element LiteralOf(UmlProperty literal) => New("ownedLiteral", "EnumerationLiteral", literal, literal.Name).Holding(InitialValue("specification", literal));

    private Element? InitialValue(string element, UmlProperty property) => property.InitialValue is { } value ? New(element, "LiteralString", null).Set(("value", value)) : null;

    private Element PropertyOf(UmlProperty property, UmlClass owner)
    {
        var other = property.Reverse is null ? null : property.Type.Class?.Properties.Find(each => each != property && each.IsRole && each.Name == property.Reverse && each.Reverse == property.Name && each.Type.Class == owner);
        var association = (object)(other is not null && _linked.Contains(other) ? other : property, "association");
        if (property.IsRole && !(other is not null && _linked.Contains(other)) && _linked.Add(property))
        {
            var back = other is null ? New("ownedEnd", "Property", (property, "end")).Set(("type", Id(owner)), ("association", Id(association))) : null;
            PackageOf(owner.Package).Add(New("packagedElement", "Association", association).Set(("memberEnd", $"{Id(property)} {Id(other ?? (object)(property, "end"))}")).Holding(back));
        }
        return New("ownedAttribute", "Property", property, property.Name).Set(("type", Id(property.Type)), ("association", property.IsRole ? Id(association) : null), ("aggregation", property.IsComposition ? "composite" : null)).Holding(
            New("lowerValue", "LiteralInteger", null).Set(("value", $"{property.Min}")), New("upperValue", "LiteralUnlimitedNatural", null).Set(("value", property.Max == Particle.Unbounded ? "*" : $"{property.Max}")),
            InitialValue("defaultValue", property));
    }
}
