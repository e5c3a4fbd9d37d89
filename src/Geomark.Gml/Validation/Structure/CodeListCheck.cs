using System.Xml.Schema;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The requirements on code lists and definitions (GML 3.3, 11.2).</summary>
internal sealed class CodeListCheck(Inspection inspection)
{
    public static readonly ValidationRule[] Rules = [GmlSuite.CodeType, GmlSuite.CodeListType, GmlSuite.Definition];

    /// <summary>Null unless the file or its schema uses GML 3.3, or one of the rules was asked for by name.</summary>
    public static CodeListCheck? For(Inspection inspection, XmlSchemaSet? schemas)
    {
        var is33 = inspection.Outline.Version == "3.3"
            || (schemas?.Schemas().Cast<XmlSchema>().Any(schema => schema.TargetNamespace?.StartsWith("http://www.opengis.net/gml/3.3/", StringComparison.Ordinal) ?? false) ?? false);
        if (!is33 && !Rules.Any(rule => inspection.Run.Options.Rules.Contains(rule.Id)))
            return null;
        if (schemas is null)
        {
            foreach (var rule in Rules.Where(rule => rule != GmlSuite.Definition))
                inspection.NotRun(rule, inspection.Outline.Root, "the types of properties are not known without the application schema");
        }
        return new(inspection);
    }

    public void CheckDefinitions(Element element)
    {
        if (element.Name.LocalName == "Definition" && element.Name.IsGml())
            inspection.Report(GmlSuite.Definition, element, $"GML 3.3 has given up {element}. Keep the definition in a vocabulary such as SKOS, and link to it.");
        foreach (var child in element.Elements)
            CheckDefinitions(child);
    }

    // Whether a code is meant as a name is in the schema's prose; only one that is a web address is sure to be a reference.
    public void CheckType(Element element, XmlSchemaType type)
    {
        for (var each = type; each is not null; each = each.BaseXmlSchemaType)
        {
            if (each.Name is "CodeListType" or "CodeOrNilReasonListType" && IsGml(each))
                inspection.Report(GmlSuite.CodeListType, element, $"{element} is a gml:{each.Name}, which GML 3.3 has given up. Make it a repeated gml:ReferenceType.");
            else if (each.Name is "CodeType" && IsGml(each) && !element.Name.IsGml() && Uri.TryCreate(element.Text.Trim(), UriKind.Absolute, out var address) && address.Scheme is "http" or "https")
                inspection.Report(GmlSuite.CodeType, element, $"{element} is a gml:CodeType, but refers to a resource. Make it a gml:ReferenceType, with the address in xlink:href.");
        }
    }

    private static bool IsGml(XmlSchemaType type) => type.QualifiedName.Namespace.StartsWith(GmlVersions.Namespace31, StringComparison.Ordinal);
}
