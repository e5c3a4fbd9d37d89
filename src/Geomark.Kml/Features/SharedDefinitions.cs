using Geomark.Features;
using Geomark.Resources;
using Geomark.Styles;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>
/// The styles and schemas of one document. They are gathered as the stream passes them; only when one is asked for that
/// has not come yet is the whole file scanned, once.
/// </summary>
internal sealed class SharedDefinitions(Resource document, DefinitionLibrary library)
{
    private readonly Dictionary<string, StyleDefinition<FeatureStyle>> _styles = [];
    private readonly Dictionary<string, Dictionary<string, PropertyKind>> _schemas = [];
    private readonly Dictionary<(int Line, int Column), string> _lateNames = [];
    private bool _isComplete;

    public Resource Document => document;

    public bool IsDrawing => library.Context.IsDrawing;

    /// <summary>Takes in a style or schema. An id that comes again replaces the earlier one, as files pasted together need.</summary>
    public void Define(Element definition) => Define(definition, library.Context.Findings, replace: true);

    public StyleDefinition<FeatureStyle>? FindStyle(string url, out SharedDefinitions owner, out string problem) =>
        Find(url, static definitions => definitions._styles, out owner, out problem);

    /// <summary>The kind of each of a schema's fields.</summary>
    public Dictionary<string, PropertyKind>? FindSchema(string url, out string problem) =>
        Find(url, static definitions => definitions._schemas, out _, out problem);

    /// <summary>The name of a container that states it only after its first feature.</summary>
    public string? LateNameOf(Element container)
    {
        Complete();
        return _lateNames.GetValueOrDefault((container.Line, container.Column));
    }

    /// <summary>The kind of each of a schema's fields.</summary>
    public static Dictionary<string, PropertyKind> KindsOf(Schema schema)
    {
        var kinds = new Dictionary<string, PropertyKind>();
        foreach (var field in schema.SimpleFields.Concat<AbstractField>(schema.SimpleArrayFields))
            kinds[field.Name ?? ""] = KindOf(field.Type);
        return kinds;
    }

    private static PropertyKind KindOf(string? type) => type?.Trim().Split(':')[^1].ToUpperInvariant() switch
    {
        "INT" or "UINT" or "SHORT" or "USHORT" or "INTEGER" or "LONG" or "UNSIGNEDINT" or "UNSIGNEDSHORT" => PropertyKind.Integer,
        "FLOAT" or "DOUBLE" or "DECIMAL" => PropertyKind.Real,
        "BOOL" or "BOOLEAN" => PropertyKind.Boolean,
        _ => PropertyKind.Text,
    };

    private void Define(Element definition, FindingLog findings, bool replace)
    {
        void Add<T>(Dictionary<string, T> table, string? id, T value)
        {
            if (id is not null && (replace || !table.ContainsKey(id.Trim())))
                table[id.Trim()] = value;
        }

        if (StyleDefinition.IsSelector(definition))
            Add(_styles, IdIndex.IdOf(definition), StyleResolver.Define(definition, this, findings));
        if (KmlVocabulary.Instance.View(definition) is not Schema schema)
            return;
        var fields = KindsOf(schema);
        foreach (var field in schema.SimpleFields.Concat<AbstractField>(schema.SimpleArrayFields))
        {
            if (field.Uom is not null || (field.DisplayName is { } label && label != field.Name))
                findings.Add(KmlRules.DisplayOnly.At(field.Element.Location, "The display names and units of a <Schema>'s fields are not converted."));
        }
        Add(_schemas, schema.Id ?? schema.Name, fields);
        // Before KML 2.2 a schema was known by its name, and producers still link to that.
        if (schema.Name is { } name)
            _schemas.TryAdd(name.Trim(), fields);
    }

    private T? Find<T>(string url, Func<SharedDefinitions, Dictionary<string, T>> tableOf, out SharedDefinitions owner, out string problem)
        where T : class
    {
        (owner, problem) = (this, "");
        var reference = url.AsSpan().Trim();
        var hash = reference.IndexOf('#');
        if (hash > 0)
        {
            if (library.Follow(document, reference[..hash].ToString(), out problem) is not { } other)
                return null;
            owner = other;
        }
        // Many producers leave out the #.
        var id = reference[(hash + 1)..];
        var table = tableOf(owner);
        if (table.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(id, out var found))
            return found;
        owner.Complete();
        problem = "nothing has that id. Correct the link, or add what it names";
        return table.GetValueOrDefault(id.ToString()) ?? table.GetValueOrDefault(Uri.UnescapeDataString(id));
    }

    private void Complete()
    {
        if (_isComplete)
            return;
        _isComplete = true;
        // The main pass reports on its own document; nothing else reads one that only holds styles.
        var findings = library.WasConsulted(document) ? library.Context.Findings : new FindingLog();
        using var reader = library.Context.PeekXml(document);
        var open = new Stack<(Element Feature, int Depth, bool HasFeatures)>();
        for (var element = reader.ReadRoot(); element is not null; element = reader.ReadNext(IsOfInterest))
        {
            var (depth, view) = (reader.Depth, KmlVocabulary.Instance.View(element));
            while (open.TryPeek(out var top) && top.Depth >= depth)
                open.Pop();
            if (view is AbstractFeature)
            {
                if (open.TryPop(out var parent))
                    open.Push(parent with { HasFeatures = true });
                open.Push((element, depth, false));
            }
            else if (view is Schema || (StyleDefinition.IsSelector(element) && IdIndex.IdOf(element) is not null))
            {
                reader.ReadContent(element);
                foreach (var definition in element.Descendants().Where(inner => StyleDefinition.IsSelector(inner) && IdIndex.IdOf(inner) is not null).Prepend(element))
                    Define(definition, findings, replace: false);
            }
            else if (element.Name.LocalName == "name" && open.TryPeek(out var owner) && owner.HasFeatures && owner.Depth == depth - 1)
            {
                reader.ReadContent(element);
                _lateNames.TryAdd((owner.Feature.Line, owner.Feature.Column), XmlProperties.TextOf(element));
            }
        }
    }

    private static bool IsOfInterest(XmlName name) => name.In(KmlVocabulary.Instance) is var symbol && symbol.Descriptor is { } descriptor
        ? descriptor.Is(KmlVocabulary.AbstractFeature) || descriptor.Is(KmlVocabulary.AbstractStyleSelector) || descriptor == KmlVocabulary.Schema
        : KmlVocabulary.AbstractFeature_Name.Matches(symbol) || IdIndex.IsCascadingStyle(symbol);
}
