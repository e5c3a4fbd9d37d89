using Geomark.Units;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A definition as a dictionary lists it.</summary>
/// <param name="Id">Its id in this file, which for a proxy is the proxy's; null for one that is only linked to.</param>
/// <param name="Definition">What it says, wherever that stands.</param>
public sealed record DictionaryEntry(string? Id, Definition Definition);

public sealed partial class GmlFile
{
    /// <summary>
    /// The entries of its dictionaries at any depth, with links and proxies followed, each dictionary once (GML 3.1, clause 15).
    /// <see cref="Findings"/> tells of a link that was not followed; its proxy then stands for itself.
    /// </summary>
    public IReadOnlyList<DictionaryEntry> Definitions()
    {
        var (entries, seen) = (new List<DictionaryEntry>(), new HashSet<Element>());
        var waiting = new Stack<Definition>(Descendants<Definition>().Where(each => each.Element.Parent?.Parent is not Element owner || !owner.Is(GmlVocabulary.Definition)).Reverse());
        while (waiting.TryPop(out var next))
        {
            var (target, proxies) = (next, new HashSet<Element>());
            while (target is DefinitionProxy { DefinitionRef: { } link } && proxies.Add(target.Element) && DefinitionIn(link.Element) is { } real)
                target = real;
            if (target is not GmlDictionary dictionary)
                entries.Add(new(next.Element.Document == Tree ? next.Id : null, target));
            else if (seen.Add(target.Element))
                dictionary.Entries.Select(entry => DefinitionIn(entry.Element)).OfType<Definition>().Reverse().ToList().ForEach(waiting.Push);
        }
        return entries;
    }

    /// <summary>The unit that the file defines with this id, symbol or name, or else the one that <see cref="Unit.Parse"/> gives.</summary>
    /// <exception cref="GeomarkException">There is none, or its definition is faulty.</exception>
    public Unit UnitNamed(string name, Unit? like = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        var (entries, reader) = (Definitions().Where(entry => entry.Definition is UnitDefinition).ToList(), new UnitReader(Follow));
        bool Has(IEnumerable<Code?> codes, StringComparison how) => codes.Any(code => name.Equals(code?.Element.Text.Trim(), how));
        var found = entries.Find(entry => entry.Id == name.TrimStart('#')) ?? entries.Find(entry => Has([((UnitDefinition)entry.Definition).CatalogSymbol, entry.Definition.Identifier], StringComparison.Ordinal))
            ?? entries.Find(entry => Has(entry.Definition.Names, StringComparison.OrdinalIgnoreCase));
        return (found is null ? null : reader.Read(found.Definition.Element)) ?? reader.Require(name, Tree.Root, like);
    }

    // An application schema may derive definitions of its own.
    private Definition? DefinitionIn(Element property) => (property.FirstElement ?? ValueOf(new Property<AbstractObject>(property))?.Element) is { } value ? GmlViews.OfValue(value) as Definition ?? new Definition(value) : null;
}
