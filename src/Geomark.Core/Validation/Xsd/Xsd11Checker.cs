using System.Xml;
using System.Xml.Schema;
using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>
/// Checks an element against schemas that an <see cref="Xsd11Reduction"/> has rewritten. The validator of XSD 1.0 is shown the children
/// of an <c>xs:all</c> in the order of their declarations, and is not shown open content.
/// </summary>
/// <param name="set">The schemas.</param>
/// <param name="typeOf">What a type says beyond XSD 1.0.</param>
/// <param name="report">Is told each fault.</param>
/// <param name="skipAssertions">Is told of each element whose type has assertions, which need XPath 2.0.</param>
internal sealed class Xsd11Checker(XmlSchemaSet set, Func<XmlSchemaType, Xsd11Type?> typeOf, Action<Element, string> report, Action<Element> skipAssertions)
{
    public void Check(Element top)
    {
        var pending = new Queue<Element>([top]);
        while (pending.TryDequeue(out var element))
        {
            // Open content is lax: only what is declared is checked.
            if (!set.GlobalElements.Contains(NameOf(element)))
                continue;
            XmlSchemaType? entered = null;
            var checker = new XsdChecker(set, report) { Typed = (_, type) => entered = type };
            void Walk(Element parent)
            {
                checker.Enter(parent);
                foreach (var child in Declared(parent, entered, pending))
                    Walk(child);
                checker.Leave(parent);
            }

            Walk(element);
        }
    }

    private static XmlQualifiedName NameOf(Element element) => new(element.Name.LocalName, element.Name.Namespace);

    private static IEnumerable<XmlSchemaParticle> Leaves(XmlSchemaParticle? particle) =>
        particle is XmlSchemaGroupBase group ? group.Items.Cast<XmlSchemaParticle>().SelectMany(Leaves) : particle is XmlSchemaElement or XmlSchemaAny ? [particle] : [];

    /// <summary>The children for the validator. The others join <paramref name="open"/>.</summary>
    private List<Element> Declared(Element parent, XmlSchemaType? type, Queue<Element> open)
    {
        var lineage = new List<Xsd11Type>();
        for (var each = type; each is not null; each = each.BaseXmlSchemaType)
            lineage.AddRange(typeOf(each) is { } known ? [known] : []);
        if (lineage.Exists(each => each.HasAssertions))
            skipAssertions(parent);
        var (isUnordered, members) = (lineage.Exists(each => each.IsUnordered), Leaves((type as XmlSchemaComplexType)?.ContentTypeParticle).ToList());
        var (counts, children) = (new int[members.Count], parent.Elements.Select(child => (Element: child, Member: MemberOf(child, members))).ToList());
        var (declared, last) = (new List<(Element Element, int Member)>(), children.FindLastIndex(child => child.Member >= 0));
        foreach (var (at, (child, member)) in children.Index())
        {
            var hasPlace = member >= 0 && (!isUnordered || ++counts[member] <= members[member].MaxOccurs);
            if (!hasPlace && lineage.Exists(each => each.Opens?.Invoke(child.Name.Namespace) == true && (!each.OpensOnlyAtEnd || at >= last)))
                open.Enqueue(child);
            else
                declared.Add((child, member));
        }
        return [.. declared.OrderBy(child => isUnordered ? (uint)child.Member : 0).Select(child => child.Element)];
    }

    private int MemberOf(Element child, List<XmlSchemaParticle> members)
    {
        for (var name = NameOf(child); name is { IsEmpty: false }; name = (set.GlobalElements[name] as XmlSchemaElement)?.SubstitutionGroup)
        {
            if (members.FindIndex(member => member is XmlSchemaElement declaration && declaration.QualifiedName == name) is >= 0 and var at)
                return at;
        }
        return members.FindIndex(member => member is XmlSchemaAny wildcard && Wildcards.Admits(wildcard.Namespace ?? "##any", TargetNamespaceOf(wildcard), child.Name.Namespace));
    }

    private static string TargetNamespaceOf(XmlSchemaObject part) => part is XmlSchema schema ? schema.TargetNamespace ?? "" : part.Parent is { } parent ? TargetNamespaceOf(parent) : "";
}
