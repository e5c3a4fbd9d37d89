using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Codes with their labels, from a GML dictionary or from SKOS as RDF/XML or Turtle (GML 3.3, clause 11).</summary>
public sealed class CodeList
{
    internal static readonly Rule Unreadable = new("code-list/unreadable", Severity.Error);

    private readonly Dictionary<string, string> _labels = [];
    private readonly HashSet<string> _addresses = [];

    private CodeList(string file) => File = file;

    /// <summary>The file that it was read from.</summary>
    public string File { get; }

    /// <summary>The addresses by which the list is known: its identifier, or that of its concept scheme.</summary>
    public IReadOnlyCollection<string> Addresses => _addresses;

    /// <summary>Its entries in order, each with the code that documents use for it.</summary>
    internal List<(string Code, string Label, string? Definition)> Entries { get; } = [];

    /// <summary>Reads a file.</summary>
    /// <exception cref="GeomarkException">It cannot be read, or has no codes.</exception>
    public static CodeList Load(string path, ReadOptions? options = null)
    {
        using var context = ReadContext.Open(path, null, options);
        return Read(context, context.Input) ?? throw Unreadable.Refuse(context.Input.Location, "This is neither a GML dictionary nor SKOS with a concept. Name a code list.");
    }

    /// <summary>The label of a code, which may be an entry's name, id or address; null if the list does not have it.</summary>
    public string? LabelOf(string code)
    {
        ArgumentNullException.ThrowIfNull(code);
        return _labels.GetValueOrDefault(code.Trim());
    }

    /// <summary>Null if it is no code list.</summary>
    internal static CodeList? Read(ReadContext context, Resource resource)
    {
        var list = new CodeList(resource.Name);
        var quiet = context.ReportingTo(new FindingLog());
        if (TurtleReader.IsTurtle(resource))
            list.AddConcepts(TurtleReader.Read(resource, context.Limits, context.Findings));
        else if (ContentSniffer.SyntaxOf(resource) == Syntax.Xml && context.PeekRoot(resource) is var root && root.Name.LocalName == "RDF")
            list.AddConcepts(RdfXml.Read(DocumentNode.Load(resource, context.Limits, quiet.Findings).Root));
        else if (ContentSniffer.SyntaxOf(resource) == Syntax.Xml && context.PeekRoot(resource).Name.LocalName is var name && (name.Contains("Dictionary", StringComparison.Ordinal) || name == "DefinitionCollection"))
            list.AddDefinitions(GmlFile.Load(quiet, resource));
        return list._labels.Count > 0 ? list : null;
    }

    internal static string LastWord(string address) => address[(address.AsSpan().LastIndexOfAny('#', '/', ':') + 1)..];

    private void Add(string label, IEnumerable<string?> codes)
    {
        foreach (var code in codes.OfType<string>().Select(each => each.Trim()).Where(each => each.Length > 0))
            _labels.TryAdd(code, label.Trim());
    }

    private void AddDefinitions(GmlFile file)
    {
        var own = new Definition(file.Tree.Root);
        _addresses.UnionWith(new[] { own.Identifier?.Element.Text.Trim() }.OfType<string>());
        foreach (var (id, entry) in file.Definitions())
        {
            var (identifier, names, description) = (entry.Identifier?.Element.Text.Trim(), entry.Names.Select(name => name.Element.Text.Trim()).ToList(), entry.Description?.Element.Text.Trim());
            // CityGML has the code as the name and the words as the description; others have words in both.
            var label = names.Find(name => name != identifier && name.Any(char.IsLetter)) ?? (description is { Length: > 0 } ? description : null) ?? names.FirstOrDefault() ?? id ?? "";
            Entries.Add((identifier is null ? names.FirstOrDefault() ?? id ?? label : LinkResolver.IsAbsolute(identifier) ? LastWord(identifier) : identifier, label, description == label ? null : description));
            Add(label, [identifier, identifier is null ? null : LastWord(identifier), .. names, id]);
            _addresses.UnionWith(entry.Names.Append(entry.Identifier).Select(code => code?.CodeSpace).OfType<string>());
        }
    }

    private void AddConcepts(IEnumerable<Statement> statements)
    {
        var subjects = statements.ToLookup(statement => statement.Subject);
        // SKOS-XL has the words of a label in a thing of their own.
        var forms = subjects.SelectMany(about => about).Where(each => each.Predicate == "literalForm").ToLookup(each => each.Subject);
        foreach (var about in subjects)
        {
            IEnumerable<string> Values(string predicate) => about.Where(each => each.Predicate == predicate).SelectMany(each => forms[each.Value].DefaultIfEmpty(each))
                .OrderBy(each => each.Language?.Split('-')[0].ToUpperInvariant() is null or "" or "EN" ? 0 : 1).Select(each => each.Value);
            bool Is(string type) => Values("type").Any(each => LastWord(each) == type);
            List<string> schemes = [.. Values("inScheme"), .. Values("topConceptOf")];
            _addresses.UnionWith(schemes);
            if (Is("ConceptScheme"))
            {
                _addresses.Add(about.Key);
                continue;
            }
            // SKOS does not demand a label, and a concept without one is in the list all the same.
            List<string> codes = [.. Values("notation"), .. about.Key.StartsWith(Statement.Blank, StringComparison.Ordinal) ? [] : new[] { LastWord(about.Key), about.Key }];
            if ((Values("prefLabel").FirstOrDefault() ?? (Is("Concept") || schemes.Count > 0 ? Values("label").Concat(codes).FirstOrDefault() : null)) is not { } words)
                continue;
            var label = string.Join(' ', words.Words());
            Entries.Add((Values("notation").FirstOrDefault() ?? Uri.UnescapeDataString(codes.FirstOrDefault() ?? label), label, Values("definition").FirstOrDefault()));
            Add(label, codes);
        }
    }
}
