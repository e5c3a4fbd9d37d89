using System.Text;

namespace Geomark.Generator;

/// <summary>Writes the other half of a declared class: its constructors and the bodies of its partial properties.</summary>
internal static class ViewWriter
{
    public static string Write(VocabularyDeclaration vocabulary, ElementDeclaration element)
    {
        var (name, descriptors) = (element.Symbol.Name, vocabulary.Symbol.FullName());
        var body = new StringBuilder($"    internal {name}(Element element) : base(element) {{ }}\n");
        if (!element.Symbol.IsAbstract)
        {
            body.Append($"    /// <summary>A new, empty element.</summary>\n    public {name}() : base({descriptors}.{name}.NewElement()) {{ }}\n");
            body.Append($"    internal override ElementDescriptor Descriptor => {descriptors}.{name};\n");
        }
        foreach (var member in element.Members)
            body.Append(Summary(member)).Append(Accessors(member, $"{descriptors}.{member.Field}"));
        return $"{Symbols.Header}\nnamespace {element.Symbol.ContainingNamespace};\n\npartial class {name}\n{{\n{body}}}\n";
    }

    // The standard documents each member, so one that has no summary of its own gets one that points there.
    private static string Summary(MemberDeclaration member)
    {
        if (!string.IsNullOrWhiteSpace(member.Symbol.GetDocumentationCommentXml()))
            return "";
        var names = member.Names.Length > 0 ? string.Join(" or ", member.Names.Select(name => $"<c>{name}</c>")) : $"<see cref=\"{member.ItemType.FullName()}\"/>";
        var what = member.Kind == "Content" ? "The element's text"
            : member.IsRepeated ? $"The {names} elements, in order"
            : $"The {names} {(member.Kind == "Child" ? "element" : "attribute")}; null if it is absent{(member.IsView || member.ItemType.IsReferenceType ? "" : " or malformed")}";
        return $"    /// <summary>{what}.{(member.Default is null ? "" : $" The default is <c>{member.Default}</c>.")}</summary>\n";
    }

    private static string Accessors(MemberDeclaration member, string descriptor)
    {
        var (access, type, name) = (member.Symbol.Access(), member.ItemType.FullName(), member.Symbol.Name);
        if (member.IsRepeated)
            return $"    {access} partial {member.Symbol.Type.FullName()} {name} => new(this, {descriptor});\n";
        if (member.IsView)
            return $"    {access} partial {type}? {name} {{ get => {descriptor}.Read(Element); set => {descriptor}.Write(this, value); }}\n";
        var accessors = $$"""
                {{access}} partial {{type}}? {{name}}
                {
                    get => {{descriptor}}.TryRead(Element, out var value) ? value : null;
                    set => {{descriptor}}.Write(this, value is { } given ? {{descriptor}}.Type.Print(given) : null);
                }

            """;
        return member.Default is null ? accessors : $$"""
            {{accessors}}    /// <summary><see cref="{{name}}"/>, or the standard's default if it is absent or malformed.</summary>
                {{access}} {{type}} {{name}}OrDefault => {{name}} ?? {{descriptor}}.Default;

            """;
    }
}
