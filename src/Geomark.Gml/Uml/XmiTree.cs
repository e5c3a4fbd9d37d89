using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// An XMI file of version 1.0, 1.1 or 2, which give one thing as an attribute, a child, or a reference. Stereotypes and tagged values
/// are gathered from wherever a tool puts them, Enterprise Architect's extension included.
/// </summary>
internal sealed class XmiTree
{
    public const string Stereotype = "stereotype";

    /// <summary>Marks a class that only stands for a box or a text in a diagram.</summary>
    public const string DiagramKind = "sType";

    private readonly Dictionary<string, Element> _byId = [];
    private readonly Dictionary<Element, Dictionary<string, string>> _tags = [];
    private readonly Dictionary<string, string> _namesOutside = [];

    public XmiTree(Element root)
    {
        foreach (var element in root.Descendants().Prepend(root))
        {
            if (Own(element, "id") is { } id)
                _byId.TryAdd(id, element);
        }
        foreach (var element in root.Descendants())
            Gather(element);
    }

    /// <summary>The metaclass, such as <c>Class</c>.</summary>
    public static string KindOf(Element element) => LastWord(Own(element, "type") ?? element.Name.LocalName);

    public static bool IsReference(Element element) => Own(element, "idref") is not null;

    public static IEnumerable<Element> Children(Element owner, string name) => owner.Elements.Where(child => LastWord(child.Name.LocalName) == name);

    /// <summary>A value, or the id that a reference names.</summary>
    public static string? Get(Element owner, string name) => (owner.Attribute(name) ?? (Children(owner, name).FirstOrDefault() is { } child
        ? Own(child, "value") ?? IdIn(child) ?? (child.FirstElement is { } inner ? IdIn(inner) : child.Text) : null))?.Trim() is { Length: > 0 } value ? value : null;

    /// <summary>The ids that a list of references names.</summary>
    public static IEnumerable<string> All(Element owner, string name) =>
        (owner.Attribute(name) ?? "").Words().Concat(Children(owner, name).SelectMany(child => child.Elements.Prepend(child)).Select(IdIn).OfType<string>());

    public Element? Find(string? id) => id is null ? null : _byId.GetValueOrDefault(id);

    /// <summary>The name of what has an id, which may be a class that was not exported.</summary>
    public string? NameOf(string? id) => Find(id) is { } found ? Get(found, "name") : _namesOutside.GetValueOrDefault(id ?? "");

    public Dictionary<string, string> TagsOf(Element element) => _tags.TryGetValue(element, out var tags) ? tags : _tags[element] = new(StringComparer.OrdinalIgnoreCase);

    private static string LastWord(string name) => name[(name.AsSpan().LastIndexOfAny('.', ':') + 1)..];

    private static string? IdIn(Element reference) => Own(reference, "idref") ?? reference.Attribute("href");

    /// <summary>One of XMI's own attributes, which version 1 spells with a dot.</summary>
    private static string? Own(Element element, string name)
    {
        foreach (var (attribute, value) in element.Attributes)
        {
            if (attribute.LocalName == name ? attribute.Namespace.Contains("XMI", StringComparison.OrdinalIgnoreCase) : attribute.LocalName.StartsWith("xmi.", StringComparison.Ordinal) && attribute.LocalName[4..] == name)
                return value;
        }
        return null;
    }

    private void Tag(Element? owner, string? name, string? value, bool overrules = false)
    {
        // Enterprise Architect appends the notes of a tag to its value.
        if (owner is null || name is null || value?.Split(["#NOTES#", "$ea_notes="], StringSplitOptions.None)[0].Trim() is not { Length: > 0 } text)
            return;
        // Of several stereotypes, the first that Annex E knows counts.
        if (!TagsOf(owner).TryAdd(name, text) && (name == Stereotype ? UmlClass.KindFor(TagsOf(owner)[name]) is null && UmlClass.KindFor(text) is not null : overrules))
            TagsOf(owner)[name] = text;
    }

    /// <summary>Enterprise Architect has a twin of each package, with the same id after another prefix, and gives that the package's tags.</summary>
    private Element? Tagged(string id) => (id.Split("EAID_", 2) is ["" or "MX_", var rest] ? Find($"EAPK_{rest}") : null) ?? Find(id);

    private void Gather(Element element)
    {
        var (name, holder) = (LastWord(element.Name.LocalName), element.Parent?.Parent as Element);
        if (name == "TaggedValue")
        {
            // Enterprise Architect spells its own properties, such as a version, as tags too, and the model's tags come after them.
            Tag(Get(element, "modelElement") is { } id ? Tagged(id) : holder, Get(element, "tag"), Get(element, "value"), overrules: true);
        }
        else if (name == "Stereotype")
        {
            var title = Get(Find(IdIn(element)) ?? element, "name");
            foreach (var owner in All(element, "extendedElement").Select(Find).Append(element.Parent is Element parent && LastWord(parent.Name.LocalName) == Stereotype ? holder : null))
                Tag(owner, Stereotype, title);
        }
        else if (name == "ownedComment")
        {
            Tag(Find(All(element, "annotatedElement").FirstOrDefault()) ?? element.Parent as Element, UmlElement.Documentation, Get(element, "body"));
        }
        else if (name is "element" or "attribute" && Find(IdIn(element)) is { } described)
        {
            GatherExtension(element, described);
        }
        else if (name is "source" or "target" && element.Parent is Element connector && IdIn(connector) is { Length: > 7 } link)
        {
            if (IdIn(element) is { } classId && element.Child("model")?.Attribute("name") is { } className)
                _namesOutside.TryAdd(classId, className);
            // The id of an end is that of its association with three letters changed.
            if (Find($"EAID_{(name == "source" ? "src" : "dst")}{link[7..]}") is { } end)
                GatherExtension(element, end);
        }
        else if (element.Attributes.ToArray().FirstOrDefault(each => each.Name.LocalName.StartsWith("base_", StringComparison.Ordinal)).Value is { } extended)
        {
            if (element.Attribute(name) is null)
                Tag(Find(extended), Stereotype, name);
            foreach (var (attribute, value) in element.Attributes)
                Tag(Find(extended), attribute is { Namespace: "" } && !attribute.LocalName.StartsWith("base_", StringComparison.Ordinal) ? attribute.LocalName : null, value);
        }
    }

    private void GatherExtension(Element extension, Element owner)
    {
        // A tag that some profile has a stereotype for is exported as that stereotype, which the class does not have.
        if (extension.Child("properties") is { } properties && properties.Attribute("sType") is { } kind)
        {
            Tag(owner, DiagramKind, kind is "Boundary" or "Text" or "Note" ? kind : null);
            if (properties.Attribute(Stereotype) is null)
                TagsOf(owner).Remove(Stereotype);
        }
        foreach (var part in extension.Elements)
        {
            Tag(owner, Stereotype, part.Attribute(Stereotype));
            Tag(owner, UmlElement.Documentation, part.Name.LocalName == UmlElement.Documentation ? part.Attribute("value") : part.Attribute(UmlElement.Documentation), overrules: true);
            Tag(owner, "type", part.Name.LocalName == "properties" ? part.Attribute("type") : null);
            Tag(owner, "genlinks", part.Attribute("genlinks"));
            foreach (var tag in Children(part, "tag"))
                Tag(owner, tag.Attribute("name"), tag.Attribute("value"));
        }
    }
}
