using System.Xml;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Reads and makes the elements of an XML Schema document.</summary>
internal static class Xsd
{
    public const string Namespace = "http://www.w3.org/2001/XMLSchema";

    /// <summary>That of GML 3.3's <c>targetCodeList</c> and <c>extendedEncodingRule</c>.</summary>
    public const string EncodingRuleNamespace = "http://www.opengis.net/gml/3.3/exr";

    public static readonly XmlQualifiedName XLinkHref = new("href", XmlName.XLinkNamespace);

    public static bool IsXsd(this Element element, string name) => element.Name.Is(name, Namespace);

    public static Element? Part(this Element? element, string name) => element?.Elements.FirstOrDefault(child => child.IsXsd(name));

    public static IEnumerable<Element> Parts(this Element? element, string name) => element?.Elements.Where(child => child.IsXsd(name)) ?? [];

    public static bool Says(this Element element, string attribute) => element.Attribute(attribute)?.Trim() is "true" or "1";

    public static bool IsGlobal(this Element component) => component.Parent is Element parent && parent.IsXsd("schema");

    /// <summary>The <c>extension</c> or <c>restriction</c> of a type.</summary>
    public static Element? Derivation(this Element? type) =>
        (type.Part("complexContent") ?? type.Part("simpleContent") ?? type) is var content ? content.Part("extension") ?? content.Part("restriction") : null;

    public static bool IsRestriction(this Element? type) => type.Derivation()?.IsXsd("restriction") ?? false;

    /// <summary>What messages call a component: its name, or for an anonymous type that of its element.</summary>
    public static string Label(this Element component) =>
        component.Attribute("name") is { } name ? Quote.Of(name)
        : component.Attribute("ref") is { } other ? Quote.Of(other)
        : component.Parent is Element parent ? parent.Label() : "the schema";

    public static bool IsGml(this XmlQualifiedName? name) => name is not null && IsGmlNamespace(name.Namespace);

    public static bool IsGmlNamespace(string @namespace) => @namespace is GmlVersions.Namespace31 or GmlVersions.Namespace32;

    /// <summary>The text of a component's <c>documentation</c>, without the indentation of its lines.</summary>
    public static string? Documentation(this Element? component) =>
        string.Join('\n', component.Parts("annotation").SelectMany(annotation => annotation.Parts("documentation")).SelectMany(each => each.Text.Split('\n')).Select(line => line.Trim())).Trim()
            is { Length: > 0 } text ? text : null;

    public static IEnumerable<Element> AppInfos(this Element? component) => component.Parts("annotation").SelectMany(annotation => annotation.Parts("appinfo"));

    /// <summary>The first element of this local name in a component's <c>appinfo</c>.</summary>
    public static Element? AppInfo(this Element? component, string name) => component.AppInfos().SelectMany(info => info.Elements).FirstOrDefault(each => each.Name.LocalName == name);

    /// <summary>A new element, without the attributes whose value is null.</summary>
    public static Element New(string name, params (string Name, string? Value)[] attributes) => new Element(new XmlName(name, Namespace)).Set(attributes);

    public static Element Set(this Element element, params (string Name, string? Value)[] attributes)
    {
        foreach (var (name, value) in attributes)
            element.SetAttribute(new XmlName(name), value);
        return element;
    }

    public static Element Saying(this Element element, string text)
    {
        element.AddText(text);
        return element;
    }

    public static DocumentNode AsDocument(this Element root)
    {
        var document = new DocumentNode("") { HasDeclaration = true };
        document.Add(root);
        return document;
    }
}
