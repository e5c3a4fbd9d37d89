using System.Xml;
using System.Xml.Schema;
using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>
/// Checks one element of a tree against compiled schemas, and goes on after a fault. A large element is given in pieces, with
/// <see cref="Enter"/> and <see cref="Leave"/> around its children.
/// </summary>
internal sealed class XsdChecker : IElementChecker, IXmlNamespaceResolver
{
    private readonly Names _names = new();
    private readonly XmlSchemaValidator _validator;
    private readonly XmlSchemaInfo _info = new();
    private readonly Dictionary<XmlName, (string LocalName, string Namespace)> _atoms = [];
    private readonly Action<Element, string> _report;

    // The base library checks ids only together with keys, and then holds every one of them in memory.
    private readonly HashSet<string>? _ids;
    private Element? _current;

    public XsdChecker(XmlSchemaSet schemas, Action<Element, string> report)
        : this(new LoadedSchemas(schemas) { HasIdentityConstraints = true }, report)
    {
    }

    // Default attributes are never asked for: that of xlink:type would be a false error wherever the prefix is not bound.
    public XsdChecker(LoadedSchemas schemas, Action<Element, string> report)
    {
        (_report, _ids) = (report, schemas.HasIdentityConstraints ? null : []);
        var flags = schemas.HasIdentityConstraints ? XmlSchemaValidationFlags.ProcessIdentityConstraints : XmlSchemaValidationFlags.None;
        _validator = new XmlSchemaValidator(_names, schemas.Set!, this, flags) { XmlResolver = null };
        _validator.ValidationEventHandler += (_, fault) =>
        {
            if (!IsOnlyAnOddAddress(fault.Exception))
                report(_current!, Quote.Printable(fault.Message));
        };
        _validator.Initialize();
        _names.IsClosed = true;
    }

    /// <summary>Is told the type of each element, or null if no schema declares it.</summary>
    public Action<Element, XmlSchemaType?>? Typed { get; init; }

    /// <summary>False for an attribute whose values the caller keeps unique.</summary>
    public Func<XmlName, bool> ChecksId { get; init; } = _ => true;

    /// <summary>What may come next inside the element that was entered last.</summary>
    public XmlSchemaParticle[] Expected => _validator.GetExpectedParticles();

    /// <summary>Checks a start tag.</summary>
    public void Enter(Element element)
    {
        _current = element;
        var (localName, space) = AtomsOf(element.Name);
        _validator.ValidateElement(localName, space, _info, element.Attribute("type", XmlName.XsiNamespace), element.Attribute("nil", XmlName.XsiNamespace), null, null);
        if (_info.SchemaType is null && element.Parent is not Element && _info.Validity != XmlSchemaValidity.Invalid)
            _report(element, $"The schema does not declare the root in {Quote.Of(space)}.");
        Typed?.Invoke(element, _info.SchemaType);
        foreach (var (name, value) in element.Attributes)
        {
            if (!name.IsNamespaceDeclaration)
                CheckAttribute(element, name, value);
        }
        _validator.ValidateEndOfAttributes(null);
    }

    /// <summary>Checks a whole element.</summary>
    public void Check(Element element)
    {
        Enter(element);
        foreach (var child in element.Elements)
            Check(child);
        Leave(element);
    }

    /// <summary>Checks an element's text, and what is only known at its end tag.</summary>
    public void Leave(Element element)
    {
        _current = element;
        var text = element.Text;
        if (!ExactType.Trim(text).IsEmpty)
            _validator.ValidateText(text);
        else if (text.Length > 0)
            _validator.ValidateWhitespace(text);
        _validator.ValidateEndElement(null);
    }

    // The base library also demands a host that could exist, which xs:anyURI does not (XML Schema Part 2, 3.2.17).
    private static bool IsOnlyAnOddAddress(XmlSchemaException fault) => fault.InnerException is FormatException { Message: var problem }
        && problem.EndsWith("is not a valid Uri value.", StringComparison.Ordinal) && problem.AsSpan().Count('#') < 2 && !problem.Contains('%', StringComparison.Ordinal);

    private void CheckAttribute(Element element, XmlName name, string value)
    {
        var (localName, space) = AtomsOf(name);
        _validator.ValidateAttribute(localName, space, value, _info);
        if (_ids is not null && _info.SchemaType?.TypeCode == XmlTypeCode.Id && ChecksId(name) && !_ids.Add(value.Trim()))
            _report(element, $"The id {Quote.Of(value)} is used earlier in the file.");
    }

    private (string LocalName, string Namespace) AtomsOf(XmlName name) =>
        _atoms.TryGetValue(name, out var atoms) ? atoms : _atoms[name] = (_names.Keep(name.LocalName), _names.Keep(name.Namespace));

    string? IXmlNamespaceResolver.LookupNamespace(string prefix) => _current?.NamespaceOf(prefix);

    string? IXmlNamespaceResolver.LookupPrefix(string namespaceName) => null;

    IDictionary<string, string> IXmlNamespaceResolver.GetNamespacesInScope(XmlNamespaceScope scope) => new Dictionary<string, string>();

    /// <summary>The validator adds each value of a type such as <c>xs:ID</c> to its table of names, which would grow with the file.</summary>
    private sealed class Names : NameTable
    {
        public bool IsClosed { get; set; }

        public string Keep(string name) => base.Add(name);

        public override string Add(string key) => IsClosed ? Get(key) ?? key : base.Add(key);
    }
}
