namespace Geomark.Xml;

/// <summary>The prefixes that are bound at the place being written. It writes the declarations that names need and the tree lacks.</summary>
internal sealed class NamespaceScope(MarkupBuffer output)
{
    private readonly List<(string Prefix, string Namespace)> _bindings = [("xml", "http://www.w3.org/XML/1998/namespace"), ("", "")];

    /// <summary>What <see cref="Leave"/> needs in order to come back here.</summary>
    public int Mark => _bindings.Count;

    public void Leave(int mark) => _bindings.RemoveRange(mark, _bindings.Count - mark);

    /// <summary>Writes an element's attributes in their order, with any declarations that they or its name need.</summary>
    public void WriteAttributes(Element element)
    {
        var name = element.Name;
        foreach (var (attribute, value) in element.Attributes)
        {
            if (attribute.IsNamespaceDeclaration)
                _bindings.Add((PrefixDeclaredBy(attribute), DeclaredFor(attribute, value, name)));
        }
        if (NamespaceOf(name.Prefix) != name.Namespace)
            Declare(name.Prefix, name.Namespace);
        foreach (var (attribute, value) in element.Attributes)
        {
            if (attribute.IsNamespaceDeclaration)
                output.WriteAttribute(attribute, DeclaredFor(attribute, value, name));
            else
                output.WriteAttribute(attribute.Namespace.Length == 0 ? attribute : Bound(attribute), value);
        }
    }

    private static string PrefixDeclaredBy(XmlName declaration) => declaration.Prefix.Length == 0 ? "" : declaration.LocalName;

    // An element that was renamed or moved may still declare its own prefix as something else.
    private static string DeclaredFor(XmlName declaration, string value, XmlName owner) => PrefixDeclaredBy(declaration) == owner.Prefix ? owner.Namespace : value;

    private XmlName Bound(XmlName attribute)
    {
        var prefix = attribute.Prefix;
        if (prefix.Length > 0 && NamespaceOf(prefix) == attribute.Namespace)
            return attribute;
        for (var number = 1; prefix.Length == 0 || NamespaceOf(prefix) is not null; number++)
            prefix = $"ns{number}";
        Declare(prefix, attribute.Namespace);
        return new XmlName(attribute.LocalName, attribute.Namespace, prefix);
    }

    private void Declare(string prefix, string @namespace)
    {
        _bindings.Add((prefix, @namespace));
        output.WriteAttribute(XmlName.Declaring(prefix), @namespace);
    }

    private string? NamespaceOf(string prefix)
    {
        for (var at = _bindings.Count - 1; at >= 0; at--)
        {
            if (_bindings[at].Prefix == prefix)
                return _bindings[at].Namespace;
        }
        return null;
    }
}
