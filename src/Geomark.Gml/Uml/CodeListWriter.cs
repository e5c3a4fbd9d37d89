using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Writes a code list that is kept outside its schema: as a dictionary, or for GML 3.3, which has given those up, as SKOS.</summary>
internal static class CodeListWriter
{
    private const string Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#", Concepts = "http://www.w3.org/2004/02/skos/core#";

    public static Element AsDictionary(UmlClass list, GmlVersion version)
    {
        var count = 0;
        Element Gml(string name) => new(new XmlName(name, version.Namespace(), "gml"));
        Element Definition(string kind, UmlElement source, string code)
        {
            var made = Gml(kind);
            made.SetAttribute(new("id", version.Namespace(), "gml"), $"{list.Name}.{count++}");
            return made.Holding(source.Tag(UmlElement.Documentation) is { } text ? Gml("description").Saying(text) : null,
                Gml(version == GmlVersion.Gml31 ? "name" : "identifier").Set(("codeSpace", AddressOf(list))).Saying(code), Gml("name").Saying(source.Name));
        }

        return Definition("Dictionary", list, AddressOf(list)).Holding(list.Properties.Select(each => Gml("dictionaryEntry").Holding(Definition("Definition", each, each.InitialValue ?? each.Name))));
    }

    public static Element AsSkos(UmlClass list)
    {
        static Element Skos(string name, string? attribute = null, string? address = null)
        {
            var made = new Element(new XmlName(name, Concepts, "skos"));
            made.SetAttribute(new(attribute ?? "about", Rdf, "rdf"), address);
            return made;
        }

        var root = new Element(new XmlName("RDF", Rdf, "rdf"));
        root.SetAttribute(XmlName.Declaring("skos"), Concepts);
        return root.Holding(Skos("ConceptScheme", "about", AddressOf(list)).Holding(Skos("prefLabel").Saying(list.Name))).Holding(list.Properties.Select(each =>
            Skos("Concept", "about", $"{AddressOf(list)}/{Uri.EscapeDataString(each.InitialValue ?? each.Name)}")
                .Holding(Skos("prefLabel").Saying(each.Name), each.Tag(UmlElement.Documentation) is { } text ? Skos("definition").Saying(text) : null, Skos("inScheme", "resource", AddressOf(list)))));
    }

    /// <summary>Where the model says that a list is published.</summary>
    public static string? StatedAddressOf(UmlClass list) => list.Tag("codeList") ?? list.Tag("vocabulary");

    public static string FileOf(UmlClass list, bool isSkos) => UmlPackage.SafeFileName($"{list.Package.Schema!.Prefix}-{list.Name}.{(isSkos ? "rdf" : "xml")}");

    private static string AddressOf(UmlClass list) => StatedAddressOf(list) ?? $"{list.Package.Schema!.OwnNamespace!.TrimEnd('/')}/{list.Name}";
}
