namespace Geomark.Tests.Gml.Schemas;

/// <summary>Spells small models as XMI 2.1, with each class's name as its id.</summary>
internal static class Xmi
{
    public static string Model(params IEnumerable<(string Xml, string Extension)> classes) => $"""
        <xmi:XMI xmi:version="2.1" xmlns:uml="http://schema.omg.org/spec/UML/2.1" xmlns:xmi="http://schema.omg.org/spec/XMI/2.1">
        <uml:Model name="M"><packagedElement xmi:type="uml:Package" xmi:id="P" name="App">
        {string.Join('\n', classes.Select(each => each.Xml))}
        </packagedElement></uml:Model>
        <xmi:Extension extender="Enterprise Architect"><elements>
        <element xmi:idref="P"><properties stereotype="applicationSchema"/><tags><tag name="targetNamespace" value="urn:app"/><tag name="xmlns" value="app"/><tag name="version" value="1"/></tags></element>
        {string.Concat(classes.Select(each => each.Extension))}
        </elements></xmi:Extension></xmi:XMI>
        """;

    public static (string, string) Class(string name, string stereotype, params IEnumerable<string> members) => (
        $"""<packagedElement xmi:type="uml:Class" xmi:id="{name}" name="{name}">{string.Concat(members)}</packagedElement>""",
        $"""<element xmi:idref="{name}"><properties stereotype="{stereotype}"/></element>""");

    /// <summary>A type that starts with # is a class of the model.</summary>
    public static string Attribute(string name, string type, int min = 1, int max = 1) =>
        $"""<ownedAttribute name="{name}"><type xmi:idref="{(type[0] == '#' ? type[1..] : $"EAJava_{type}")}"/><lowerValue value="{min}"/><upperValue value="{max}"/></ownedAttribute>""";

    public static string Literal(string name, int? code = null) => $"""<ownedAttribute name="{name}">{(code is null ? "" : $"<defaultValue value='{code}'/>")}</ownedAttribute>""";

    public static string Extends(string name) => $"""<generalization xmi:type="uml:Generalization" general="{name}"/>""";
}
