using System.Text;
using Geomark.GeoJson;

namespace Geomark.Features;

/// <summary>Properties for a format that has only simple columns: nested ones get dotted names, and lists and geometries become JSON text.</summary>
internal sealed class FlatFields
{
    private readonly JsonBuffer _json = new();
    private readonly JsonValueWriter _values;

    public FlatFields(Straightener straightener) => _values = new JsonValueWriter(_json, straightener);

    /// <summary>The narrowest kind of column that holds values of both kinds.</summary>
    public static PropertyKind Widest(PropertyKind one, PropertyKind other) => (one, other) switch
    {
        _ when one == other || other == PropertyKind.Null => one,
        (PropertyKind.Null, _) => other,
        (PropertyKind.Integer or PropertyKind.Real, PropertyKind.Integer or PropertyKind.Real) => PropertyKind.Real,
        (PropertyKind.List, _) or (_, PropertyKind.List) => PropertyKind.List,
        _ => PropertyKind.Text,
    };

    /// <summary>The map itself if all its values are simple.</summary>
    public PropertyMap Of(PropertyMap properties, Feature feature)
    {
        var isFlat = true;
        foreach (var (_, value) in properties.Entries)
            isFlat &= IsSimple(value);
        if (isFlat)
            return properties;
        var flat = new PropertyMap(properties.Count);
        foreach (var (name, value) in properties.Entries)
            Add(name, value, flat, properties, feature);
        return flat;
    }

    public string Json(PropertyValue value, Feature feature)
    {
        // What a refused value has left behind.
        _json.Take();
        _values.Write(value, feature);
        return Encoding.UTF8.GetString(_json.Take().Span);
    }

    private static bool IsSimple(PropertyValue value) => value.Kind is not (PropertyKind.List or PropertyKind.Map or PropertyKind.Geometry);

    private void Add(string name, PropertyValue value, PropertyMap flat, PropertyMap source, Feature feature)
    {
        if (value.Map is not { Count: > 0 } nested)
        {
            flat[name] = IsSimple(value) ? value : PropertyValue.Of(Json(value, feature));
            return;
        }
        foreach (var (inner, innerValue) in nested.Entries)
        {
            // A field that has a dot in its own name keeps that name.
            var dotted = $"{name}.{inner}";
            while (source.Contains(dotted) || flat.Contains(dotted))
                dotted = "_" + dotted;
            Add(dotted, innerValue, flat, source, feature);
        }
    }
}
