using System.Text.Json;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;

namespace Geomark.GeoJson;

/// <summary>Reads GeoJSON (RFC 7946), sequences of it (RFC 8142 or one per line), and the <c>crs</c> member of the 2008 format.</summary>
public sealed class GeoJsonReader : FeatureReader
{
    /// <summary>The member of a feature that says <c>html</c> if its description has markup.</summary>
    internal const string DescriptionFormat = "description_format";

    private readonly Resource _resource;
    private readonly GeoJsonGeometryReader _geometries;
    private readonly CoordinateReferenceSystem? _givenCrs;

    internal GeoJsonReader(ReadContext context, Resource resource)
        : base(context)
    {
        (_resource, Format) = (resource, "GeoJSON");
        _geometries = new GeoJsonGeometryReader(context.Options.AxisOrder == AxisOrder.NorthEast, Findings);
        _givenCrs = context.Options.SourceCrs is { } name ? CoordinateReferenceSystem.Parse(name) : null;
    }

    /// <summary>Opens a GeoJSON file, which may be compressed with gzip.</summary>
    public static FeatureReader Open(string path, ReadOptions? options = null) =>
        ReadContext.Start(path, null, options, context => new GeoJsonReader(context, context.Input));

    /// <summary>Whether the first object has a member that only GeoJSON would have.</summary>
    internal bool LooksLikeGeoJson()
    {
        using var source = new JsonSource(_resource, Context.Limits, new FindingLog());
        foreach (var name in source.Peek() == '{' ? Members(source) : [])
        {
            if (name is "features" or "geometry" or "coordinates" or "geometries")
                return true;
            source.SkipValue();
        }
        return false;
    }

    private protected override IEnumerable<Feature> Read()
    {
        using var source = new JsonSource(_resource, Context.Limits, Findings);
        Version = "RFC 7946";
        var collectionCrs = FindCollectionCrs();
        for (var count = 0; source.Peek() >= 0; count++)
        {
            if (count > 0)
                Format = "GeoJSONSeq";
            foreach (var feature in count == 0 && collectionCrs is not null ? Collection(source, collectionCrs) : Whole(source))
                yield return feature;
        }
    }

    private static IEnumerable<string> Members(JsonSource source)
    {
        source.Expect('{');
        for (var first = true; source.NextItem('}', first); first = false)
            yield return source.ReadName();
    }

    private static IEnumerable<Location> Items(JsonSource source)
    {
        source.Expect('[');
        for (var first = true; source.NextItem(']', first); first = false)
        {
            source.Peek();
            yield return source.Location;
        }
    }

    /// <summary>The CRS of the first text if that is a collection, else null. The <c>crs</c> member may come after all the features.</summary>
    private CoordinateReferenceSystem? FindCollectionCrs()
    {
        using var source = new JsonSource(_resource, Context.Limits, new FindingLog());
        if (source.Peek() != '{')
            return null;
        CoordinateReferenceSystem? crs = null;
        var isCollection = false;
        foreach (var name in Members(source))
        {
            isCollection |= name == "features" && source.Peek() == '[';
            if (isCollection && (crs ?? _givenCrs) is { } known)
                return known;
            if (name == "features" && source.Peek() == '[')
            {
                foreach (var _ in Items(source))
                    source.SkipValue();
                continue;
            }
            using var value = source.ReadValue();
            crs = name == "crs" ? CrsOf(value.RootElement) : crs;
        }
        return isCollection ? crs ?? CoordinateReferenceSystem.Wgs84 : null;
    }

    private IEnumerable<Feature> Collection(JsonSource source, CoordinateReferenceSystem crs)
    {
        foreach (var name in Members(source))
        {
            if (name == "features" && source.Peek() == '[')
            {
                foreach (var location in Items(source))
                {
                    using var item = source.ReadValue();
                    yield return ReadFeature(item.RootElement, crs, location);
                }
                continue;
            }
            var at = source.Location;
            using var value = source.ReadValue();
            AddCollectionMember(name, value.RootElement, at);
        }
    }

    private IEnumerable<Feature> Whole(JsonSource source)
    {
        var location = source.Location;
        using var text = source.ReadValue();
        var (json, crs) = (text.RootElement, CrsOf(text.RootElement.Member("crs")) ?? CoordinateReferenceSystem.Wgs84);
        if (json.Member("features") is not { ValueKind: JsonValueKind.Array } features)
        {
            yield return ReadFeature(json, crs, location);
            yield break;
        }
        foreach (var member in json.EnumerateObject())
            AddCollectionMember(JsonValues.NameOf(member), member.Value, location);
        foreach (var feature in features.EnumerateArray())
            yield return ReadFeature(feature, crs, location);
    }

    // A bbox is derived from the coordinates, and would be stale after a filter or a transformation.
    private void AddCollectionMember(string name, JsonElement value, Location location)
    {
        if (name is not ("type" or "bbox" or "crs" or "features"))
            Properties.Append(name, JsonValues.Read(value, location, Findings));
    }

    private CoordinateReferenceSystem? CrsOf(JsonElement member)
    {
        if (member.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
            return null;
        Version = "2008";
        var details = member.Member("properties");
        var code = details.Member("code") is { ValueKind: JsonValueKind.Number } number ? number.GetRawText() : details.TextMember("code");
        return CoordinateReferenceSystem.Parse(details.TextMember("name") ?? details.TextMember("href") ?? details.TextMember("urn")
            ?? (code is not null ? $"EPSG:{code}" : member.ValueKind == JsonValueKind.String ? JsonValues.TextOf(member) : member.GetRawText()));
    }

    private Feature ReadFeature(JsonElement json, CoordinateReferenceSystem crs, Location location)
    {
        var isBare = json.Member("coordinates").ValueKind != JsonValueKind.Undefined || json.Member("geometries").ValueKind != JsonValueKind.Undefined;
        var isFeature = "Feature".Equals(json.TextMember("type"), StringComparison.OrdinalIgnoreCase)
            || (json.TextMember("type") is null && json.Member("geometry").TextMember("type") is not null);
        if (!isFeature && !(isBare && json.TextMember("type") is not null))
        {
            var cause = json.ValueKind != JsonValueKind.Object ? "it is not an object"
                : json.TextMember("type") is not { } type ? "it has no \"type\""
                : $"its \"type\" is {Quote.Of(type)} and it has no features or coordinates";
            throw GeoJsonRules.Structure.Refuse(location, $"This is JSON, but not a GeoJSON Feature, FeatureCollection or geometry: {cause}. Export the data as GeoJSON.");
        }

        PropertyMap? properties = null, foreign = null;
        PropertyValue id = default;
        foreach (var member in isFeature ? json.EnumerateObject() : Enumerable.Empty<JsonProperty>())
        {
            var name = JsonValues.NameOf(member);
            if (name is "type" or "geometry" or "bbox" or "crs")
                continue;
            var value = JsonValues.Read(member.Value, location, Findings);
            if (name == "id" && id.Text is null && value.Kind is PropertyKind.Null or PropertyKind.Text or PropertyKind.Integer or PropertyKind.Real)
                id = value;
            else if (name == "properties" && properties is null && (value.Map is not null || value.Kind == PropertyKind.Null || value.List is []))
                properties = value.Map;
            else
                JsonValues.Add(foreign ??= new(), name, value, location, Findings);
        }
        // Lines are straight in longitude and latitude, however long (RFC 7946, 3.1.1).
        var feature = new Feature { Id = id, Properties = properties ?? new(), ForeignMembers = foreign, Location = location, WidestEdge = double.MaxValue };
        feature.Layer = feature.Properties[feature.Properties.LayerName] is { Kind: PropertyKind.Text } layer ? layer.Text : null;
        feature.Time = TimeProperties.Read(feature.Properties);
        feature.HasHtmlDescription = foreign?[DescriptionFormat].Text == "html" && foreign.Remove(DescriptionFormat);
        var geometry = isFeature ? json.Member("geometry") : json;
        if (geometry.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null))
            ReadGeometry(feature, geometry, _givenCrs ?? CrsOf(geometry.Member("crs")) ?? CrsOf(json.Member("crs")) ?? crs);
        return feature;
    }

    private void ReadGeometry(Feature feature, JsonElement json, CoordinateReferenceSystem crs)
    {
        try
        {
            feature.Geometry = _geometries.Read(json, crs, feature.Location);
        }
        catch (InvalidDataException fault)
        {
            Findings.Add(GeometryRules.Invalid.At(feature.Location, $"The geometry cannot be read: {fault.Message}. It is kept as it was, among the properties."));
            feature.Properties.AddGivingWay("geometry", JsonValues.Read(json, feature.Location, Findings));
        }
    }
}
