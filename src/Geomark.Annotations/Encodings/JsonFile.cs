using Geomark.Features;
using Geomark.GeoJson;
using Geomark.Resources;

namespace Geomark.Annotations;

/// <summary>A whole JSON document, which knows where its outer objects start.</summary>
internal sealed class JsonFile(PropertyValue root, string name)
{
    // Annotations lie no deeper than in the items of the first page of a collection.
    private const int LocatedDepth = 4;

    private readonly Dictionary<PropertyMap, Location> _locations = [];

    public PropertyValue Root { get; set; } = root;

    public static JsonFile Load(Resource resource, ReadContext context)
    {
        using var source = new JsonSource(resource, context.Limits, context.Findings);
        var file = new JsonFile(default, resource.Name);
        file.Root = file.Read(source, context.Findings, 0);
        return source.Peek() < 0 ? file : throw GeoJsonRules.Syntax.Refuse(source.Location, "More follows the end of the JSON document. Put several in one array.");
    }

    public Location LocationOf(PropertyMap? map) => map is not null && _locations.TryGetValue(map, out var location) ? location : new(name);

    public void Save(Stream target)
    {
        PropertyJson.Write(Root, target, isIndented: true);
        target.WriteByte((byte)'\n');
    }

    private PropertyValue Read(JsonSource source, FindingLog findings, int depth)
    {
        var (first, location) = (source.Peek(), source.Location);
        if (depth < LocatedDepth && first == '[' && source.Take('['))
        {
            var items = new List<PropertyValue>();
            while (source.NextItem(']', items.Count == 0))
                items.Add(Read(source, findings, depth + 1));
            return PropertyValue.Of(items);
        }
        if (depth < LocatedDepth && source.Take('{'))
        {
            var map = new PropertyMap();
            while (source.NextItem('}', map.Count == 0))
                JsonValues.Add(map, source.ReadName(), Read(source, findings, depth + 1), location, findings);
            _locations[map] = location;
            return PropertyValue.Of(map);
        }
        using var value = source.ReadValue();
        return JsonValues.Read(value.RootElement, location, findings);
    }
}
