using Geomark.GeoJson;
using Geomark.Time;

namespace Geomark.Features;

/// <summary>All that a feature says as fields, for a format that has layers but no place for time or style.</summary>
internal sealed class PlainFields
{
    private readonly SimpleStyle _styles = new();

    /// <summary>The properties with time and style as the fields that GeoJSON has for them, and without a field that only repeats the layer.</summary>
    public PropertyMap Of(Feature feature)
    {
        var own = feature.Properties;
        var repeatsLayer = feature.Layer is not null && own["layer"].Text == feature.Layer && !own.Contains("_layer");
        if (!repeatsLayer && feature is { Time: null, Style: null, ForeignMembers: null })
            return own;
        var fields = new PropertyMap(own.Count + 8);
        foreach (var (name, value) in own.Entries)
        {
            if (!repeatsLayer || name != "layer")
                fields.Append(name, value);
        }
        void AddTime(string name, TimePosition? position)
        {
            if (position is { } given)
                fields.AddGivingWay(name, PropertyValue.Of(given.Text));
        }

        if (feature.Time is { } time)
        {
            AddTime(time.IsInstant ? "timestamp" : "begin", time.Begin);
            AddTime("end", time.IsInstant ? null : time.End);
        }
        foreach (var (name, value) in feature.Style is { } style ? _styles.PropertiesOf(style, feature.Geometry).Entries : [])
            fields.AddGivingWay(name, value);
        foreach (var (name, value) in feature.ForeignMembers is { } foreign ? foreign.Entries : [])
            fields.AddGivingWay(name, value);
        return fields;
    }
}
