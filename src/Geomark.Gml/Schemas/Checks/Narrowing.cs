using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>Finds where a type allows more than another: a restriction than its base, or a type of a profile than GML's.</summary>
/// <param name="narrowSet">Holds the type that should allow less.</param>
/// <param name="wideSet">Holds the other.</param>
/// <param name="other">What messages call the other.</param>
internal sealed class Narrowing(XsdSet narrowSet, XsdSet wideSet, string other)
{
    private const int NamesShown = 4;

    /// <summary>The first fault in the children of a type, if there is one, and the elements that stand for each other.</summary>
    public ((Element Place, string Message)? Fault, IEnumerable<(Element Narrow, Element Wide)> Pairs) Children(XsdType narrow, XsdType wide)
    {
        var (content, limit) = (narrowSet.Content(narrow), wideSet.Content(wide));
        // The children of an xs:all have no order to compare.
        if (HasAll(limit) || !narrowSet.IsWhole(narrow) || !wideSet.IsWhole(wide))
            return (null, []);
        var inclusion = new ContentInclusion(Admits);
        var fault = inclusion.Find(content, limit) is { } example ? Describe(narrow.Definition!, example, limit) : ((Element, string)?)null;
        return (fault, inclusion.Pairs.Where(pair => pair.Wide.Name is not null).Select(pair => (pair.Narrow.Source!, pair.Wide.Source!)));
    }

    private static bool HasAll(Particle particle) => (particle.Source?.IsXsd("all") ?? false) || particle.Children.Any(HasAll);

    private static string Name(Particle leaf) => leaf.Name is null ? "any element" : leaf.Source!.Label();

    private bool Admits(Particle narrow, Particle wide) => wide.Name is null || narrow.Name == wide.Name
        || (narrow.Source!.Attribute("ref") is not null && wideSet.Heads(wideSet.Find("element", narrow.Name)).Contains(wide.Name));

    private (Element, string) Describe(Element type, Counterexample example, Particle limit)
    {
        var place = example.Before is [.., var last] ? $"after {Name(last)}" : "at the start";
        if (example.Next is not { } extra)
            return (type, $"{type.Label()} may end {place}, where {other} demands more: {Names(example.Expected)}. Keep every mandatory particle mandatory.");
        if (limit.Leaves().Any(leaf => Admits(extra, leaf)))
        {
            return (extra.Source!, $"{type.Label()} allows {Name(extra)} {place}, where {other} allows {(example.Expected.Count == 0 ? "nothing more" : $"only {Names(example.Expected)}")}. "
                + "Keep the order, and allow no particle more or less often.");
        }
        return limit.Leaves().FirstOrDefault(leaf => leaf.Name?.Name == extra.Name?.Name) is { } namesake
            ? (extra.Source!, $"{type.Label()} has {Name(extra)} in another namespace than {other}, whose is {Quote.Of(namesake.Name!.Namespace)}. A local element cannot be restated from another namespace.")
            : (extra.Source!, $"{type.Label()} has {Name(extra)}, which {other} does not have. Remove it, or add it in an extension.");
    }

    private static string Names(IReadOnlyList<Particle> leaves) => string.Join(" or ", leaves.Select(Name).Distinct().TakeLast(NamesShown));
}
