using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>How a model becomes schemas.</summary>
public sealed record SchemaOptions
{
    /// <summary>GML 3.1, 3.2 or 3.3, which differ in their code lists too.</summary>
    public GmlVersion Version { get; init; } = GmlVersion.Gml32;

    /// <summary>The address of an extended encoding rule, which each document then names (GML 3.3, 12.4).</summary>
    public string? ExtendedEncodingRule { get; init; }

    /// <summary>Whether files of the same names are replaced.</summary>
    public bool Overwrite { get; init; }
}

/// <summary>The classes of one or more application schemas, read from XMI or from an XML schema (GML 3.1, Annexes E and F).</summary>
public sealed class UmlModel
{
    private readonly Location _file;
    private readonly CancellationToken _cancellation;

    private UmlModel(List<UmlClass> classes, ReadContext context) => (Classes, Findings, _file, _cancellation) = (classes, context.Findings, context.Input.Location, context.Options.Cancellation);

    /// <summary>What was wrong, or has no place in the other form.</summary>
    public FindingLog Findings { get; }

    /// <summary>The names of its classes, in order.</summary>
    public IReadOnlyList<string> ClassNames => Classes.ConvertAll(each => each.Name);

    internal List<UmlClass> Classes { get; }

    /// <summary>Reads XMI 1.0, 1.1 or 2, or a schema with the documents that it includes.</summary>
    /// <exception cref="GeomarkException">It is neither, or has no classes.</exception>
    public static UmlModel Load(string path, ReadOptions? options = null)
    {
        using var context = ReadContext.Open(path, null, options);
        var root = ContentSniffer.SyntaxOf(context.Input) == Syntax.Xml ? context.PeekRoot(context.Input) : null;
        var classes = root?.IsXsd("schema") == true ? new SchemaDecoder(new(context, context.Input, context.ReadXml), new CodeLists(context, context.Input), context.Findings).Decode()
            : root?.Name.LocalName is "XMI" or "Model" or "Package" ? new XmiReader(DocumentNode.Load(context.Input, context.Limits, context.Findings).Root, context.Findings).Read()
            : throw ResourceRules.UnknownFormat.Refuse(context.Input.Location, "This is neither XMI nor an XML schema. Export the model as XMI.");
        return classes.Count > 0 ? new(classes, context) : throw UmlRules.Invalid.Refuse(context.Input.Location, "The file defines no classes or types. Name one that does.");
    }

    /// <summary>Writes the schemas of its application schema packages into a folder, all or none, and gives their names.</summary>
    /// <exception cref="GeomarkException">The model breaks Annex E; <see cref="Findings"/> lists how.</exception>
    public IReadOnlyList<string> SaveSchemas(string folder, SchemaOptions? options = null)
    {
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfEqual(options.Version, GmlVersion.Gml2);
        var classes = Classes.FindAll(each => each.Package.Schema is not null);
        if (classes.Count == 0)
            throw UmlRules.Invalid.Refuse(_file, "No package with classes is an application schema. Give one the tags targetNamespace and xmlns.");
        new ModelCheck(classes, Findings).Run();
        if (Findings.Count(UmlRules.Invalid.Id) + Findings.Count(UmlRules.Reference.Id) > 0)
            throw UmlRules.Invalid.Refuse(_file, "No schema was written, because of the faults of the model. Correct them.");
        var files = new SchemaEncoder(classes, options, Findings).Encode().ToList();
        OutputFolder.Write(folder, options.Overwrite, output =>
        {
            foreach (var (name, root) in files)
            {
                using var stream = output.Create(name);
                root.AsDocument().Save(stream, _cancellation);
            }
        }, _cancellation);
        return files.ConvertAll(file => file.Name);
    }

    /// <summary>Writes it as XMI 2.1. The file gets its name only when it is whole.</summary>
    public void SaveXmi(string path, bool overwrite = false)
    {
        using var file = new OutputFile(path, overwrite, _cancellation);
        file.Write(SaveXmi);
    }

    /// <summary>Writes it as XMI 2.1 in UTF-8.</summary>
    public void SaveXmi(Stream output) => new XmiWriter(Classes).Write().AsDocument().Save(output, _cancellation);

    /// <summary>A class diagram as text.</summary>
    /// <param name="format">Its language.</param>
    /// <param name="around">A package, or a class with its supertypes, subtypes, users and the types of its properties; by default all.</param>
    /// <exception cref="GeomarkException">Nothing has that name.</exception>
    public string ToDiagram(DiagramFormat format = DiagramFormat.Mermaid, string? around = null)
    {
        static bool IsIn(UmlPackage? package, string name) => package is not null && (package.Name == name || IsIn(package.Parent, name));
        static bool Uses(UmlClass user, UmlClass used) => user.Supertypes.Concat(user.Properties.Select(each => each.Type)).Any(type => type.Class == used);
        var shown = around is null ? Classes : Classes.Find(each => each.Name == around) is { } centre && centre.Lineage() is var lineage
            ? Classes.FindAll(each => lineage.Contains(each) || Uses(each, centre) || Uses(centre, each))
            : Classes.FindAll(each => IsIn(each.Package, around));
        return shown.Count > 0 ? DiagramWriter.Write(shown, format)
            : throw UmlRules.Invalid.Refuse(_file, $"No class or package is called {Quote.Of(around)}. Name one such as {string.Join(", ", ClassNames.Take(10))}.");
    }
}
