using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Geomark.Generator;

/// <summary>A partial property marked <c>[Child]</c>, <c>[Attr]</c> or <c>[Content]</c>.</summary>
internal sealed class MemberDeclaration
{
    private static readonly string[] StrictNames = ["Xsd", "Pattern", "Choice", "Extends"];

    private MemberDeclaration(IPropertySymbol symbol, string kind, AttributeData mark)
    {
        (Symbol, Kind) = (symbol, kind);
        var type = symbol.Type as INamedTypeSymbol;
        IsRepeated = type?.Name is "ValueList" or "ViewList";
        if (type is null || (!IsRepeated && type.NullableAnnotation != NullableAnnotation.Annotated))
            throw new DeclarationException(symbol, $"{symbol.Name} must be nullable, since null means absent, or a ValueList or ViewList.");
        ItemType = type.IsGenericType && (IsRepeated || type.IsValueType) ? type.TypeArguments[0] : type;
        Held = ItemType is INamedTypeSymbol { IsGenericType: true, BaseType: { } parent } holder && ElementDeclaration.IsDeclared(parent) ? holder.TypeArguments[0] : null;
        IsView = Held is not null || ElementDeclaration.IsDeclared(ItemType);
        if ((IsView || IsRepeated) && kind != "Child")
            throw new DeclarationException(symbol, $"{symbol.Name} is a view or a list, so it must be a [Child].");
        Names = mark.Strings() is { Length: > 0 } names ? names
            : kind == "Content" || ItemType.Mark("Element") is not null ? []
            : [symbol.Name.CamelCase()];
        IsRequired = mark.Named("Required").Value is true;
        Since = mark.Named("Since").Value as string;
        Strict = [.. StrictNames.Select(name => mark.Named(name).Value as string)];
        Default = Spell(mark.Named("Default"));
        SimpleType = IsView ? "" : FindSimpleType();
    }

    public IPropertySymbol Symbol { get; }

    /// <summary>The name of the <c>MemberKind</c>.</summary>
    public string Kind { get; }

    public ITypeSymbol ItemType { get; }

    /// <summary>The type argument of a generic view over a declared type, such as GML's <c>Property&lt;T&gt;</c>.</summary>
    public ITypeSymbol? Held { get; }

    public string[] Names { get; }

    public bool IsView { get; }

    public bool IsRepeated { get; }

    public bool IsRequired { get; }

    public string? Since { get; }

    /// <summary>The arguments of its <c>StrictFacts</c>.</summary>
    public string?[] Strict { get; }

    /// <summary>The default as XML spells it.</summary>
    public string? Default { get; }

    /// <summary>The expression that gives a value member's <c>SimpleType</c>.</summary>
    public string SimpleType { get; }

    /// <summary>The name of the member's descriptor in the vocabulary class.</summary>
    public string Field => $"{Symbol.ContainingType.Name}_{Symbol.Name}";

    public static MemberDeclaration? Of(IPropertySymbol symbol) =>
        symbol.Mark("Child") is { } child ? new(symbol, "Child", child)
        : symbol.Mark("Attr") is { } attribute ? new(symbol, "Attribute", attribute)
        : symbol.Mark("Content") is { } content ? new(symbol, "Content", content)
        : null;

    private static IEnumerable<IFieldSymbol> Constants(ITypeSymbol enumeration) =>
        enumeration.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue);

    private static string? Spell(TypedConstant value) => value switch
    {
        { Kind: TypedConstantKind.Enum } => Constants(value.Type!).First(field => Equals(field.ConstantValue, value.Value)).Name.CamelCase(),
        { Value: bool flag } => flag ? "1" : "0",
        { Value: { } other } => Convert.ToString(other, CultureInfo.InvariantCulture),
        _ => null,
    };

    private string FindSimpleType()
    {
        if (ItemType.SpecialType is SpecialType.System_String or SpecialType.System_Double or SpecialType.System_Int32 or SpecialType.System_Boolean)
            return $"SimpleTypes.{ItemType.Name}";
        if (ItemType.AllInterfaces.Any(face => face.Name == "IXmlValue"))
            return $"SimpleTypes.Of<{ItemType.FullName()}>()";
        if (ItemType.TypeKind != TypeKind.Enum)
            throw new DeclarationException(Symbol, $"{ItemType.Name} cannot be read from XML. Use string, double, int, bool, an enum, an IXmlValue or a declared element.");
        var isFlags = ItemType.GetAttributes().Any(mark => mark.AttributeClass?.Name == "FlagsAttribute");
        var constants = Constants(ItemType).Where(field => !isFlags || !Equals(field.ConstantValue, 0)).ToList();
        var names = Symbols.Literal(constants.Select(field => ItemType.Mark("Capitals") is null ? field.Name.CamelCase() : field.Name.Capitals()));
        var values = string.Join(", ", constants.Select(field => $"{ItemType.FullName()}.{field.Name}"));
        return $"SimpleTypes.{(isFlags ? "Flags" : "Enumeration")}<{ItemType.FullName()}>({names}, [{values}])";
    }
}
