using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;

namespace Geomark.Validation;

/// <summary>
/// Rewrites schemas of XSD 1.1 so that the base library compiles them, and keeps what that takes away from each type. It covers
/// <c>xs:all</c>, open content, assertions and conditional inclusion; a schema with any other part of 1.1 still fails to compile.
/// </summary>
internal sealed class Xsd11Reduction
{
    private static readonly XNamespace Xs = XmlSchema.Namespace;
    private static readonly XNamespace Versioning = "http://www.w3.org/2007/XMLSchema-versioning";

    private readonly Dictionary<(string? Source, int Line, int Position), Xsd11Type> _types = [];

    /// <summary>Null for a type of a schema that was not rewritten.</summary>
    public Xsd11Type? Of(XmlSchemaType type) => _types.GetValueOrDefault((type.SourceUri, type.LineNumber, type.LinePosition));

    /// <summary>A reader of the rewritten schema, with the lines of the original.</summary>
    public XmlReader Rewrite(XmlReader source)
    {
        var root = XDocument.Load(source, LoadOptions.SetLineInfo | LoadOptions.SetBaseUri).Root!;
        root.Descendants().Where(IsForOtherVersion).Remove();
        var (usual, space) = (root.Element(Xs + "defaultOpenContent"), (string?)root.Attribute("targetNamespace") ?? "");
        usual?.Remove();
        foreach (var type in root.Descendants().Where(part => part.Name == Xs + "complexType" || part.Name == Xs + "simpleType").ToList())
            _types[(type.BaseUri, ((IXmlLineInfo)type).LineNumber, ((IXmlLineInfo)type).LinePosition)] = Reduce(type, usual, space);
        return root.Document!.CreateReader();
    }

    // XML Schema 1.1 Part 1, 4.2.2.
    private static bool IsForOtherVersion(XElement part) => Version(part, "minVersion") > 1.1 || Version(part, "maxVersion") <= 1.1;

    private static double? Version(XElement part, string name) => Text.DecimalText.TryParse((string?)part.Attribute(Versioning + name), out var version) ? version : null;

    private static Xsd11Type Reduce(XElement type, XElement? usual, string space)
    {
        var content = type.Element(Xs + "complexContent") ?? type.Element(Xs + "simpleContent") ?? type;
        var body = content.Element(Xs + "extension") ?? content.Element(Xs + "restriction") ?? type;
        var (all, own) = (body.Element(Xs + "all"), body.Element(Xs + "openContent"));
        var assertions = body.Elements().Where(part => part.Name == Xs + "assert" || part.Name == Xs + "assertion").ToList();
        var hasParticle = body.Elements().Any(part => part.Name.LocalName == "group" || (part.Name.LocalName is "all" or "sequence" or "choice" && part.HasElements));
        var open = own ?? (hasParticle || (string?)usual?.Attribute("appliesToEmpty") is "true" or "1" ? usual : null);
        var wildcard = (string?)open?.Attribute("mode") == "none" ? null : open?.Element(Xs + "any");
        assertions.Remove();
        own?.Remove();
        all?.Name = Xs + "sequence";
        var more = wildcard is null ? null : new OpenContent(Admission(wildcard, space), (string?)open!.Attribute("mode") == "suffix", (string?)wildcard.Attribute("processContents") ?? "strict");
        return new(all is not null, more, assertions.Count > 0);
    }

    private static Func<string, bool> Admission(XElement wildcard, string space)
    {
        var barred = (string?)wildcard.Attribute("notNamespace");
        var listed = barred ?? (string?)wildcard.Attribute("namespace") ?? "##any";
        return other => Wildcards.Admits(listed, space, other) == (barred is null);
    }
}
