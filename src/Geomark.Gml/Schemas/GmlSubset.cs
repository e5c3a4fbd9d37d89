using System.Xml;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What a subset of GML is to hold. GML's own schema must be at hand, through <see cref="AccessOptions"/>.</summary>
public sealed record SubsetOptions : ReadOptions
{
    /// <summary>The default options.</summary>
    public SubsetOptions()
    {
    }

    /// <summary>Options that reach schemas as <paramref name="reading"/> does.</summary>
    public SubsetOptions(ReadOptions reading)
        : base(reading)
    {
    }

    /// <summary>By default the version that <see cref="Sources"/> use, and without those 3.2. GML 3.3 has the schema of 3.2.</summary>
    public GmlVersion? Version { get; init; }

    /// <summary>Names of global elements, types, groups and attributes of GML, with or without <c>gml:</c>.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>GML files and application schemas, all of whose GML is wanted.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];
}

/// <summary>The wanted components of GML and all that they use, as one schema that is a profile of GML (GML 3.1, Annex G).</summary>
public sealed class GmlSubset
{
    private static readonly Rule Unknown = new("schema/unknown-name", Severity.Error);
    private static readonly string[] Kinds = ["element", "type", "group", "attribute", "attributeGroup"];

    private readonly DocumentNode _document;
    private readonly CancellationToken _cancellation;

    private GmlSubset(Element root, CancellationToken cancellation) => (_document, _cancellation) = (root.AsDocument(), cancellation);

    /// <summary>The names of its global components, in order.</summary>
    public IReadOnlyList<string> Names => [.. _document.Root.Elements.Select(component => component.Attribute("name")).OfType<string>()];

    /// <summary>Works out a subset.</summary>
    /// <exception cref="GeomarkException">A schema is not at hand, a source cannot be read, or GML has no component of a wanted name.</exception>
    public static GmlSubset Of(SubsetOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        var used = options.Sources.SelectMany(source => GmlUses.In(source, options)).ToList();
        var version = options.Version ?? (used.Count == 0 || used.Exists(use => use.Name.Namespace == GmlVersions.Namespace32) ? GmlVersion.Gml32 : GmlVersion.Gml31);
        var address = version.SchemaAddress();
        using var context = ReadContext.Over(new Resource(options.Sources is [var first, ..] ? first : "gml.xsd", null, () => Stream.Null), options);
        var gml = XsdSet.Official(context, version);
        var wanted = options.Names.SelectMany(name => Named(gml, name, context.Input.Location)).ToList();
        foreach (var (kind, name, place, isCertain) in used.Where(use => use.Name.Namespace == version.Namespace()))
        {
            if (gml.Find(kind, name) is { } component)
                wanted.Add(component);
            else if (isCertain)
                throw Unknown.Refuse(place, $"This uses the {kind} gml:{name.Name}, which {address} does not have. Correct the name, or choose another version with --gml-version.");
        }
        return wanted.Count > 0 ? new(new SubsetWriter(gml, new Uri(address)).Write(wanted), options.Cancellation)
            : throw Unknown.Refuse(context.Input.Location, $"Nothing in {version.Namespace()} is wanted, so the subset would be empty. Name elements, or choose another version with --gml-version.");
    }

    /// <summary>Writes the schema. The file gets its name only when it is whole.</summary>
    /// <exception cref="GeomarkException">The file exists or cannot be written.</exception>
    public void Save(string path, bool overwrite = false)
    {
        using var file = new OutputFile(path, overwrite, _cancellation);
        file.Write(Save);
    }

    /// <summary>Writes the schema in UTF-8.</summary>
    public void Save(Stream output) => _document.Save(output, _cancellation);

    private static List<Element> Named(XsdSet gml, string text, Location place)
    {
        var name = text.Trim() is ['g', 'm', 'l', ':', .. var local] ? local : text.Trim();
        List<Element> found = [.. Kinds.Select(kind => gml.Find(kind, new XmlQualifiedName(name, gml.Entry.Namespace))).OfType<Element>()];
        if (found.Count > 0)
            return found;
        static string Bare(string name) => name.Replace("Abstract", "", StringComparison.OrdinalIgnoreCase).TrimStart('_');
        var similar = gml.Own.SelectMany(document => document.Root.Elements).Select(each => each.Attribute("name") ?? "").FirstOrDefault(each => each.Length > 0 && Bare(each).Equals(Bare(name), StringComparison.OrdinalIgnoreCase));
        throw Unknown.Refuse(place, $"{gml.Entry.Namespace} has no global component {Quote.Of(name)}. {(similar is null ? "Check the name, and the version in --gml-version." : $"It has {Quote.Of(similar)}.")}");
    }
}
