using System.Xml;
using System.Xml.Schema;
using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>
/// Checks one element of a tree against compiled schemas, and goes on after a fault. A large element is given in pieces, with
/// <see cref="Enter"/> and <see cref="Leave"/> around its children.
/// </summary>
internal sealed class XsdChecker : IXmlNamespaceResolver
{
    private readonly NameTable _names = new();
    private readonly XmlSchemaValidator _validator;
    private Element? _current;

    public XsdChecker(XmlSchemaSet schemas, Action<Element, string> report)
    {
        _validator = new XmlSchemaValidator(_names, schemas, this, XmlSchemaValidationFlags.ProcessIdentityConstraints) { XmlResolver = null };
        _validator.ValidationEventHandler += (_, fault) => report(_current!, Quote.Printable(fault.Message));
        _validator.Initialize();
    }

    /// <summary>Checks a start tag.</summary>
    public void Enter(Element element)
    {
        _current = element;
        _validator.ValidateElement(
            _names.Add(element.Name.LocalName), _names.Add(element.Name.Namespace), null, element.Attribute("type", XmlName.XsiNamespace), element.Attribute("nil", XmlName.XsiNamespace), null, null);
        foreach (var (name, value) in element.Attributes)
        {
            if (!name.IsNamespaceDeclaration)
                _validator.ValidateAttribute(_names.Add(name.LocalName), _names.Add(name.Namespace), value, null);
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

    string? IXmlNamespaceResolver.LookupNamespace(string prefix) => _current?.NamespaceOf(prefix);

    string? IXmlNamespaceResolver.LookupPrefix(string namespaceName) => null;

    IDictionary<string, string> IXmlNamespaceResolver.GetNamespacesInScope(XmlNamespaceScope scope) => new Dictionary<string, string>();
}
