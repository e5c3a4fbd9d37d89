using Geomark.Crs;
using Geomark.Features;
using Geomark.GeoJson;
using Geomark.Geometries;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A feature as KML, with what the document around it has to declare.</summary>
/// <param name="Feature">A placemark or ground overlay.</param>
/// <param name="Layer">Its folder and schema.</param>
/// <param name="Style">The number of its shared style.</param>
/// <param name="Geometry">Its shape in WGS 84.</param>
internal readonly record struct BuiltFeature(AbstractFeature Feature, KmlLayer Layer, int? Style, Geometry? Geometry);

/// <summary>Turns a <see cref="Feature"/> into a placemark. Every property that KML has no element for becomes a typed field.</summary>
internal sealed class PlacemarkBuilder
{
    /// <summary>How the ids of the styles, schemas and empty placemarks that we make begin.</summary>
    public const string IdPrefix = "geomark-";

    private const int MostNamesListed = 20;

    private readonly WriteSettings _settings;
    private readonly KmlOutputOptions _options;
    private readonly FindingLog _findings;
    private readonly Straightener _straightener;
    private readonly GeometryBuilder _geometries = new();
    private readonly IdSet _ids = new();
    private readonly OrderedDictionary<string, KmlLayer> _layers = [];
    private readonly SortedSet<string> _fieldNames = new(StringComparer.Ordinal);
    private bool _hasMetNameField;
    private string? _nestedNameField;
    private long _emptyCount;

    // The properties of the current feature that have found a place other than a field.
    private readonly HashSet<string> _used = [];

    public PlacemarkBuilder(WriteSettings settings, KmlOutputOptions options, FindingLog findings)
    {
        (_settings, _options, _findings) = (settings, options, findings);
        _straightener = new Straightener("KML", settings, findings);
        Flat = new FlatFields(_straightener);
    }

    public SharedStyles Styles { get; } = new();

    public IReadOnlyList<KmlLayer> Layers => _layers.Values;

    public FlatFields Flat { get; }

    public BuiltFeature Build(Feature feature)
    {
        _used.Clear();
        if (!_layers.TryGetValue(feature.Layer ?? "", out var layer))
            _layers[feature.Layer ?? ""] = layer = new KmlLayer(feature.Layer is { Length: > 0 } ? feature.Layer : null, _layers.Count);
        if (layer.Name is not null)
            UseIfEqual(feature, feature.Properties.LayerName, layer.Name);
        var geometry = feature.Geometry is { PositionCount: > 0 } given ? _straightener.Straighten(given, feature) : null;
        var target = Shape(feature, ref geometry, layer);
        var extension = Identify(feature.Id, target);
        target.Name = _settings.NameField is null && feature.Display?.Label is { } label ? label : NameOf(feature.Properties);
        if (feature.Properties["visibility"].Truth is { } isVisible && _used.Add("visibility"))
            target.Visibility = isVisible;
        Describe(feature, target, ref extension);
        AddTime(feature, target);
        var style = (feature.Style ?? SimpleStyle.Read(feature.Properties, geometry, _used)) is { } found && found != NoStyle ? Styles.Apply(found, target) : null;
        AddFields(feature, target, layer, extension);
        // Only a placemark with an id may be empty (KML 2.2, ATC 21).
        if (target.Element.IsEmpty)
            target.Id ??= $"{IdPrefix}empty-{++_emptyCount}";
        foreach (var (name, _) in feature.ForeignMembers is { } foreign ? foreign.Entries : [])
        {
            if (name != "geometry_name")
                _findings.Add(GeoJsonRules.MemberDropped.At(feature.Location, $"The feature's member {Quote.Of(name)} is not converted. Put it in the properties to keep it."));
        }
        return new(target, layer, style, geometry);
    }

    /// <summary>Reports what is known only after the last feature.</summary>
    public void Complete(Location source)
    {
        _straightener.Complete();
        if (_settings.NameField is { } field && !_hasMetNameField && _layers.Count > 0)
        {
            var choice = _nestedNameField is null ? $"one of those that info lists: {string.Join(", ", _fieldNames.Select(name => Quote.Of(name)))}" : $"the whole path of the nested one, {Quote.Of(_nestedNameField)}";
            throw KmlRules.NameField.Refuse(source, $"No feature has the field {Quote.Of(field)}. Give --name-field {choice}.");
        }
    }

    private static Styles.FeatureStyle NoStyle { get; } = new();

    private static bool HasHeights(Geometry geometry) => geometry.PositionLists.Any(list => list.Dimension == 3 && list.ToArray().Any(position => position.Z != 0));

    private static string? PathTo(string field, PropertyMap properties)
    {
        if (properties.Find(field) is not null)
            return field;
        foreach (var (name, value) in properties.Entries)
        {
            if (value.Map is { } nested && PathTo(field, nested) is { } path)
                return $"{name}.{path}";
        }
        return null;
    }

    private AbstractFeature Shape(Feature feature, ref Geometry? geometry, KmlLayer layer)
    {
        if (geometry is null)
            return new Placemark();
        var relief = Relief.Read(feature.Properties, geometry.Dimension, _used);
        if (OverlayBuilder.Build(geometry, feature.Properties, relief, _geometries, _used) is { } overlay)
            return overlay;
        // KML would lay a surveyed building flat on the ground. Heights that came from KML or GeoJSON say for themselves how they are meant.
        if (relief is { Mode: null, SeaFloorMode: null, Tessellate: not true } && (geometry.Dimension == 3 || feature.Geometry!.Crs != CoordinateReferenceSystem.Wgs84) && HasHeights(geometry))
            relief = relief with { Mode = AltitudeMode.Absolute };
        return new Placemark
        {
            Geometry = TrackBuilder.Build(geometry, feature.Properties, relief, layer, _options.VersionOrDefault, _used) ?? _geometries.Build(geometry = _straightener.Cut(geometry, feature), relief),
        };
    }

    private FeatureExtension? Identify(PropertyValue id, AbstractFeature target)
    {
        if (id.Text is not { } text)
            return null;
        if (id.Kind != PropertyKind.Text)
            return new FeatureExtension { Number = text };
        if (text.StartsWith(IdPrefix, StringComparison.Ordinal) || !_ids.TryTake(text))
            return new FeatureExtension { Id = text };
        target.Id = text;
        return null;
    }

    private string? NameOf(PropertyMap properties)
    {
        if (_settings.NameField is { } field)
        {
            if (!_hasMetNameField)
            {
                _fieldNames.UnionWith(properties.Take(MostNamesListed - _fieldNames.Count).Select(property => property.Key));
                _nestedNameField ??= PathTo(field, properties);
            }
            var chosen = properties.Find(field);
            _hasMetNameField |= chosen is not null;
            if (field != "name")
                return chosen?.List is [var first, ..] ? first.Text : chosen?.Text;
        }
        var own = properties.NameAfterGivingWay("name");
        if (properties[own] is { Kind: PropertyKind.Text, Text: var name } && _used.Add(own))
            return name;
        return (properties.Find("name") ?? properties["title"]) is var other && other.List is [var item, ..] ? item.Text : other.Text;
    }

    // A viewer shows a description as HTML, so plain text has to be escaped to stay what it is.
    private void Describe(Feature feature, AbstractFeature target, ref FeatureExtension? extension)
    {
        var name = feature.Properties.NameAfterGivingWay("description");
        if (feature.Properties[name] is not { Kind: PropertyKind.Text, Text: { } text })
            return;
        _used.Add(name);
        if (feature.HasHtmlDescription || _options.HtmlDescriptions || !text.AsSpan().ContainsAny('<', '&'))
        {
            target.Description = text;
            return;
        }
        target.Description = InnerMarkups.Escape(text);
        (extension ??= new()).Escaped = true;
        if (text.Contains("</", StringComparison.Ordinal) || text.Contains("<br", StringComparison.OrdinalIgnoreCase))
            _findings.Add(KmlRules.Escaped.At(feature.Location, "The tags in the description will show as text. If they are meant as HTML, pass --html-descriptions."));
    }

    private void AddTime(Feature feature, AbstractFeature target)
    {
        if (feature.Time is not { } time)
            return;
        // A track's span follows from its samples, and would hide the track outside it.
        var isOfTrack = target is Placemark { Geometry: Track or MultiTrack } && TimeExtent.Around(
            target.Descendants<Track>().SelectMany(track => track.When).Select(when => (TimePosition?)when)) is { } span
            && (span.Begin?.FirstTick, span.End?.FirstTick) == (time.Begin?.FirstTick, time.End?.FirstTick);
        if (!isOfTrack && (target.TimePrimitive = TimeBuilder.Build(time)) is null)
        {
            feature.Properties.AddGivingWay(time.IsInstant ? "timestamp" : "begin", PropertyValue.Of(time.Begin?.Text));
            if (!time.IsInstant)
                feature.Properties.AddGivingWay("end", PropertyValue.Of(time.End?.Text));
            return;
        }
        UseIfEqual(feature, time.IsInstant ? "timestamp" : "begin", time.Begin?.Text);
        UseIfEqual(feature, "end", time.IsInstant ? null : time.End?.Text);
    }

    private void UseIfEqual(Feature feature, string name, string? text)
    {
        if (text is not null && feature.Properties.NameAfterGivingWay(name) is var own && feature.Properties[own] is { Kind: PropertyKind.Text } value && value.Text == text)
            _used.Add(own);
    }

    private void AddFields(Feature feature, AbstractFeature target, KmlLayer layer, FeatureExtension? extension)
    {
        var rest = feature.Properties;
        if (_used.Count > 0)
        {
            rest = new PropertyMap(rest.Count);
            foreach (var (name, value) in feature.Properties.Entries)
                _ = !_used.Contains(name) && rest.TryAdd(name, value);
        }
        var fields = Flat.Of(rest, feature);
        if (fields != rest)
            _findings.Add(KmlRules.Flattened.At(feature.Location, "KML's fields are simple, so nested ones got dotted names, and lists and further geometries became JSON text."));
        var values = new SchemaData { SchemaUrl = layer.SchemaUrl };
        foreach (var (name, value) in fields.Entries)
        {
            layer.AddField(name, value);
            if (value.Text is not null)
                values.SimpleData.Add(new SimpleData { Name = name, Value = value.Text });
        }
        if (values.Element.IsEmpty && extension is null)
            return;
        var data = target.ExtendedData = new ExtendedData();
        if (!values.Element.IsEmpty)
            data.SchemaData.Add(values);
        if (extension is not null)
            data.Element.Add(extension.Element);
    }
}
