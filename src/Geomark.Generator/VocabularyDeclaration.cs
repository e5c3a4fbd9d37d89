using Microsoft.CodeAnalysis;

namespace Geomark.Generator;

/// <summary>An assembly's namespaces and elements, checked against each other.</summary>
internal sealed class VocabularyDeclaration
{
    public VocabularyDeclaration(INamedTypeSymbol symbol, IEnumerable<INamedTypeSymbol> types)
    {
        Symbol = symbol;
        Namespaces = [.. symbol.Marks("Namespace").Select(mark => ((string)mark.ConstructorArguments[0].Value!, mark.Strings()))];
        // A descriptor is built from its base's, so bases come first.
        Elements = [.. types.OrderBy(Depth).ThenBy(type => type.Name, StringComparer.Ordinal).Select(type => new ElementDeclaration(type))];

        var taken = new HashSet<string>();
        foreach (var element in Elements)
        {
            CheckPrefixes(element.Symbol, element.Names);
            foreach (var member in element.Members)
                CheckPrefixes(member.Symbol, member.Names);
            if (element.Names.FirstOrDefault(name => !taken.Add(name)) is { } repeated)
                throw new DeclarationException(element.Symbol, $"The element '{repeated}' is declared twice.");
        }
    }

    public INamedTypeSymbol Symbol { get; }

    public IReadOnlyList<(string Prefix, string[] Addresses)> Namespaces { get; }

    public IReadOnlyList<ElementDeclaration> Elements { get; }

    private static int Depth(INamedTypeSymbol type) => type.BaseType is { } parent ? Depth(parent) + 1 : 0;

    private void CheckPrefixes(ISymbol owner, IEnumerable<string> names)
    {
        foreach (var name in names.Where(name => name.Contains(':')))
        {
            if (!Namespaces.Any(space => name.StartsWith($"{space.Prefix}:", StringComparison.Ordinal)))
                throw new DeclarationException(owner, $"The prefix of '{name}' is unknown. Add a [Namespace] for it to {Symbol.Name}.");
        }
    }
}
