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
            XmlSchemaType? entered = null;
            var checker = new XsdChecker(set, report) { Typed = (_, type) => entered = type };
            void Walk(Element parent)
            {
                checker.Enter(parent);
                foreach (var child in Declared(parent, entered, checker, pending))
                    Walk(child);
                checker.Leave(parent);
            }

            Walk(element);
        }
    }

    private static XmlQualifiedName NameOf(Element element) => new(element.Name.LocalName, element.Name.Namespace);

    private static IEnumerable<XmlSchemaParticle> Leaves(XmlSchemaParticle? particle) =>
        particle is XmlSchemaGroupBase group ? group.Items.Cast<XmlSchemaParticle>().SelectMany(Leaves) : particle is XmlSchemaElement or XmlSchemaAny ? [particle] : [];

    /// <summary>The children for the validator, each after it has seen the one before. Those of the others that are to be checked join <paramref name="pending"/>.</summary>
    private IEnumerable<Element> Declared(Element parent, XmlSchemaType? type, XsdChecker checker, Queue<Element> pending)
    {
        var (content, isInherited) = (new List<Xsd11Type>(), true);
        for (var each = type; each is not null; each = each.BaseXmlSchemaType)
        {
            if (typeOf(each) is { HasAssertions: true })
                skipAssertions(parent);
            if (isInherited && typeOf(each) is { } known)
                content.Add(known);
            // A restriction keeps the assertions of its base, but states its content anew.
            isInherited &= each.DerivedBy == XmlSchemaDerivationMethod.Extension;
        }
        var members = Leaves((type as XmlSchemaComplexType)?.ContentTypeParticle).ToList();
        var children = parent.Elements.Select((child, at) => (Element: child, At: at, Member: MemberOf(child, members))).ToList();
        var (isUnordered, last) = (content.Exists(each => each.IsUnordered), children.FindLastIndex(child => child.Member >= 0));
        foreach (var (child, at, _) in children.OrderBy(child => isUnordered ? (uint)child.Member : 0))
        {
            var open = MemberOf(child, [.. checker.Expected]) >= 0 ? null
                : content.Select(each => each.Open).FirstOrDefault(each => each is not null && each.Admits(child.Name.Namespace) && (!each.IsSuffix || at >= last));
            if (open is null)
                yield return child;
            else if (open.Processing != "skip" && set.GlobalElements.Contains(NameOf(child)))
                pending.Enqueue(child);
            else if (open.Processing == "strict")
                report(child, $"The open content of {parent} is strict, and no schema declares {child}.");
        }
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
