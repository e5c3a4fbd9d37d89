using Microsoft.CodeAnalysis;

namespace Geomark.Generator;

/// <summary>A class marked <c>[Element]</c> or <c>[ComplexType]</c>.</summary>
internal sealed class ElementDeclaration
{
    public ElementDeclaration(INamedTypeSymbol symbol)
    {
        Symbol = symbol;
        var global = symbol.Mark("Element");
        Clause = (global ?? symbol.Mark("ComplexType"))!.Named("Clause").Value as string;
        Names = global is null || symbol.IsAbstract ? [] : global.Strings() is { Length: > 0 } names ? names : [symbol.Name];
        Base = IsDeclared(symbol.BaseType!) ? symbol.BaseType : null;
        if (Base is null && symbol.BaseType!.Name != "ElementView")
            throw new DeclarationException(symbol, $"{symbol.Name} must derive from ElementView or from another declared element.");
        Members = [.. symbol.GetMembers().OfType<IPropertySymbol>().Select(MemberDeclaration.Of).OfType<MemberDeclaration>()];
    }

    public INamedTypeSymbol Symbol { get; }

    public INamedTypeSymbol? Base { get; }

    public string[] Names { get; }

    public string? Clause { get; }

    public IReadOnlyList<MemberDeclaration> Members { get; }

    public static bool IsDeclared(ITypeSymbol type) => type.Mark("Element") is not null || type.Mark("ComplexType") is not null;
}
