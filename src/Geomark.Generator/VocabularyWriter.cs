using static Geomark.Generator.Symbols;

namespace Geomark.Generator;

/// <summary>Writes the vocabulary class: one descriptor per element and per member, as fields in the order they depend on each other.</summary>
internal static class VocabularyWriter
{
    public static string Write(VocabularyDeclaration vocabulary)
    {
        var families = vocabulary.Namespaces.Select(space => $"new NamespaceFamily({Literal(space.Prefix)}, {Literal(space.Addresses)})");
        return $$"""
            {{Header}}
            namespace {{vocabulary.Symbol.ContainingNamespace}};

            static partial class {{vocabulary.Symbol.Name}}
            {
                internal static readonly Vocabulary Instance = new({{string.Join(", ", families)}});

            {{string.Concat(vocabulary.Elements.Select(Descriptor))}}
            {{string.Concat(vocabulary.Elements.SelectMany(element => element.Members).Select(Descriptor))}}
                // With a static constructor, using any one field builds the whole vocabulary first.
                static {{vocabulary.Symbol.Name}}() { }
            }

            """;
    }

    private static string Descriptor(ElementDeclaration element)
    {
        var (name, view) = (element.Symbol.Name, element.Symbol.IsAbstract ? "null" : $"static element => new {element.Symbol.FullName()}(element)");
        return $"    internal static readonly ElementDescriptor {name} = "
            + $"Instance.Declare({Literal(name)}, {Literal(element.Names)}, {element.Base?.Name ?? "null"}, {Literal(element.Clause)}, {view});\n";
    }

    private static string Descriptor(MemberDeclaration member)
    {
        var type = $"{(member.IsView ? "ViewMember" : "ValueMember")}<{member.ItemType.FullName()}>";
        var facts = $"new({Literal(member.Symbol.Name)}, MemberKind.{member.Kind}, {Literal(member.Names)}, {Literal(member.IsRequired)}, {Literal(member.IsRepeated)}, {Literal(member.Since)})";
        if (member.Strict.Any(fact => fact is not null))
            facts += $" {{ Strict = new({string.Join(", ", member.Strict.Select(Literal))}) }}";
        var rest = member.Held is { } held ? $"{member.ItemType.BaseType!.Name}, {held.Name}, static element => new(element)"
            : member.IsView ? member.ItemType.Name
            : $"{member.SimpleType}, {Literal(member.Default)}";
        return $"    internal static readonly {type} {member.Field} = {member.Symbol.ContainingType.Name}.Add(new {type}(Instance, {facts}, {rest}));\n";
    }
}
