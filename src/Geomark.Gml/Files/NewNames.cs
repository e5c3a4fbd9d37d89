using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Spells what was made in code as its document's version does, and declares the prefixes that it needs once, on the root.</summary>
internal sealed class NewNames(Element root, GmlVersion version)
{
    private readonly string _namespace = version.Namespace();

    public void Settle()
    {
        foreach (var element in root.Descendants().Prepend(root))
        {
            if (element.Line == 0)
            {
                element.Name = element.Name.IsGml() ? InGml(LocalNameOf(element)) : element.Name;
                Declare(element.Name, element);
            }
            for (var i = 0; i < element.Attributes.Length; i++)
            {
                var name = element.Attributes[i].Name;
                if (name.Namespace.Length > 0 && !name.IsNamespaceDeclaration && element.NamespaceOf(name.Prefix) != name.Namespace && Settle(element, element.Attributes[i]))
                    i--;
            }
        }
    }

    /// <summary>Says whether the attribute gave way to another at the end.</summary>
    private bool Settle(Element owner, AttributeValue attribute)
    {
        var name = !attribute.Name.IsGml() ? attribute.Name
            : version == GmlVersion.Gml2 && attribute.Name.IsId() ? new XmlName(Shapes.ViewOf(owner) is null ? "fid" : "gid")
            : InGml(attribute.Name.LocalName);
        Declare(name, owner);
        if (name.Namespace == attribute.Name.Namespace)
            return false;
        owner.SetAttribute(attribute.Name, null);
        owner.SetAttribute(name, attribute.Value);
        return true;
    }

    private XmlName InGml(string localName) => new(localName, _namespace, Prefix);

    private string Prefix => field ??= root.Attributes.ToArray()
        .Where(attribute => attribute.Name is { IsNamespaceDeclaration: true, Prefix.Length: > 0 } && attribute.Value == _namespace)
        .Select(attribute => attribute.Name.LocalName).FirstOrDefault("gml");

    private string LocalNameOf(Element element)
    {
        var symbol = element.Name.In(GmlVocabulary.Instance);
        if (symbol.Descriptor == GmlVocabulary.Envelope)
            return version == GmlVersion.Gml2 ? "Box" : "Envelope";
        return element.Parent is Element parent && GmlViews.Of(parent)?.Descriptor is { } owner && !version.HasChild(owner, symbol)
            && owner.MemberOf(symbol) is { } member && version.NameOf(owner, member) is { } other
            ? other.LocalName
            : symbol.LocalName;
    }

    private void Declare(XmlName name, Element user)
    {
        if (name.Prefix is not ("" or "xml") && user.NamespaceOf(name.Prefix) is null)
            root.SetAttribute(XmlName.Declaring(name.Prefix), name.Namespace);
    }
}
