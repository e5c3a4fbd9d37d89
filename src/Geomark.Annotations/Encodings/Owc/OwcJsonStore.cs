using System.Text.Json;
using Geomark.Crs;
using Geomark.Features;
using Geomark.GeoJson;
using Geomark.Geometries;

namespace Geomark.Annotations;

/// <summary>
/// Annotations as features of an OWS Context in GeoJSON: table 2 of OGC 14-002, with the names of OGC 14-055r2. It also reads the draft that
/// kept Atom's names, and the plain features of <see cref="PlainAnnotations"/>.
/// </summary>
internal sealed class OwcJsonStore(JsonFile file, ReadOptions options, FindingLog findings) : AnnotationStore<PropertyMap>(options, findings)
{
    public const string Profile = "http://www.opengis.net/spec/owc-geojson/1.0/req/core";

    private static readonly (string Relation, string Member)[] LinkMembers = [("via", "via"), ("related", "related"), ("icon", "previews"), ("enclosure", "data")];
    private static readonly string[] Mapped = ["title", "updated", "abstract", "content", "authors", "categories", "links", Remainder.Key];

    private readonly List<PropertyValue> _features = [.. file.Root.Member("features").Items];

    public override AnnotationEncoding Encoding => AnnotationEncoding.OwcJson;

    public JsonFile File => file;

    public override IEnumerable<PropertyMap> Nodes => _features.Where(IsAnnotation).Select(feature => feature.Map!);

    public override (Location Where, string What)? OtherContent =>
        _features.FindIndex(feature => !IsAnnotation(feature)) is >= 0 and var at ? (file.LocationOf(_features[at].Map), "features that are no annotations") : null;

    public static JsonFile NewFile()
    {
        var properties = PropertyJson.Object(("lang", "en"), ("title", "Annotations"), ("updated", ContextEntry.Updated(null))).Map!;
        properties["authors"] = PropertyJson.Array([PropertyJson.Object(("name", "geomark"))]);
        properties["links"] = PropertyValue.Of(PropertyJson.Map(("profiles", PropertyJson.Array([PropertyJson.Object(("href", Profile))]))));
        var root = PropertyJson.Object(("type", "FeatureCollection"), ("id", $"urn:uuid:{Guid.NewGuid()}"));
        root.Map!["properties"] = PropertyValue.Of(properties);
        return new(root, "");
    }

    public static IEnumerable<string> LinksOf(PropertyValue properties, string relation) => (properties.Member("links") is { Map: { } members }
        ? members[Array.Find(LinkMembers, link => link.Relation == relation).Member ?? $"{relation}s"].Items
        : properties.Member("links").Items.Where(link => link.Member("rel").Text == relation)).Select(link => link.Member("href").Text ?? link.Text).OfType<string>();

    public static bool IsPlain(PropertyMap feature) => PlainAnnotations.IsOne(feature["properties"].Map);

    public override void Remove(object node) => _features.RemoveAll(feature => feature.Map == node);

    public override void Save(Stream target, CancellationToken cancellation)
    {
        file.Root.Map!["features"] = PropertyValue.Of(_features);
        file.Save(target);
    }

    protected override Annotation ReadOwn(PropertyMap node, ReadOptions reading)
    {
        var (properties, source) = (node["properties"], file.LocationOf(node));
        var geometry = GeometryOf(node["geometry"], source, reading);
        if (IsPlain(node))
            return PlainAnnotations.Read(new Feature { Id = node["id"], Properties = properties.Map!, Geometry = geometry, Location = source }, reading.Findings!);
        string? Link(string relation) => LinksOf(properties, relation).FirstOrDefault();
        var (id, text) = (IdOf(node["id"].Text ?? properties.Member("id").Text ?? ""), properties.Member("abstract").Text ?? properties.Member("content").Text);
        var attributes = PropertyJson.Where(properties.Map!, name => !Mapped.Contains(name));
        if (properties.Member("title").Text is { } title && title != ContextEntry.TitleOf(text, id))
            attributes["title"] = PropertyValue.Of(title);
        return new(id, new() { AnnotatedFeature = Link("related"), Location = Locations.From(geometry, source, reading.Findings!), Icon = Link("icon") })
        {
            Source = source,
            Author = properties.Member("authors").Items.Select(author => author.Member("name").Text ?? author.Text).FirstOrDefault(),
            Time = AnnotationFields.TimeOf(properties.Member("updated").Text),
            Metadata = [.. LinksOf(properties, "via")],
            Motivation = properties.Member("categories").Items.FirstOrDefault(category => category.Member("scheme").Text == ContextEntry.MotivationScheme).Member("term").Text,
            Label = new() { Text = text, Image = Link("enclosure") },
            Attributes = attributes,
        };
    }

    protected override PropertyMap WriteOwn(Annotation annotation, PropertyMap? old)
    {
        var before = old is null || IsPlain(old) ? default : old["properties"];
        // The draft has a list of links with relations, where the standard has a member for each relation.
        var isDraft = file.Root.Member("properties").Member("links").List is not null;
        var authors = before.Member("authors").Items.ToList();
        if (authors.FirstOrDefault().Member("name").Text != annotation.Author)
            authors = [.. annotation.Author is null ? [] : new[] { PropertyJson.Object(("name", annotation.Author)) }, .. authors.Skip(1)];
        var properties = PropertyJson.Map(
            ("title", PropertyValue.Of(annotation.Attributes["title"].AsString ?? ContextEntry.TitleOf(annotation.Label.Text, annotation.Id))),
            ("updated", PropertyValue.Of(ContextEntry.Updated(annotation.Time))),
            (isDraft ? "content" : "abstract", PropertyValue.Of(annotation.Label.Text)),
            ("authors", authors.Count == 0 ? default : PropertyValue.Of(authors)),
            ("categories", PropertyJson.Array(ContextEntry.CategoriesOf(annotation).Select(category => PropertyJson.Object(("scheme", category.Scheme), ("term", category.Term)))
                .Concat(before.Member("categories").Items.Where(category => !IsOurs(category))))),
            ("links", Links(annotation, before.Member("links"), isDraft)));
        foreach (var (name, value) in annotation.Attributes.Where(attribute => !Mapped.Contains(attribute.Key) && attribute.Key != PlainAnnotations.Marker))
            properties[name] = value;
        var node = old ?? PropertyJson.Object(("type", "Feature")).Map!;
        if (IdOf(node["id"].Text ?? "") != annotation.Id)
            node["id"] = PropertyValue.Of(IriOf(annotation.Id));
        (node["geometry"], node["properties"]) = (ToJson(ContextEntry.ShapeOf(InWgs84(annotation).Anchor)), PropertyValue.Of(properties));
        if (old is null)
            _features.Add(PropertyValue.Of(node));
        return node;
    }

    protected override PropertyMap? RemainderOf(PropertyMap node) => node["properties"].Member(Remainder.Key).Map;

    protected override void SetRemainder(PropertyMap node, PropertyMap? remainder)
    {
        if (remainder is not null)
            node["properties"].Map![Remainder.Key] = PropertyValue.Of(remainder);
    }

    private static bool IsOurs(PropertyValue category) => category.Member("scheme").Text is ContextEntry.Scheme or ContextEntry.MotivationScheme;

    private static bool IsAnnotation(PropertyValue feature) => feature.Map is { } map && (feature.Member("properties").Member("categories").Items.Any(IsOurs) || IsPlain(map));

    private static PropertyValue Links(Annotation annotation, PropertyValue old, bool isDraft)
    {
        var links = ContextEntry.LinksOf(annotation).ToLookup(link => link.Relation, link => PropertyJson.Object(("rel", isDraft ? link.Relation : null), ("href", link.Href), ("type", ContextEntry.TypeOf(link.Relation, link.Href))));
        // Of the links that the model has one of, the others stay.
        IEnumerable<PropertyValue> Merged(string relation, IReadOnlyList<PropertyValue> before) => links[relation]
            .Select(link => before.Where(each => each.Member("href").Text == link.Member("href").Text).DefaultIfEmpty(link).First()).Concat(relation == "via" ? [] : before.Skip(1));
        if (isDraft)
        {
            return PropertyJson.Array(LinkMembers.SelectMany(member => Merged(member.Relation, [.. old.Items.Where(link => link.Member("rel").Text == member.Relation)]))
                .Concat(old.Items.Where(link => !Array.Exists(LinkMembers, member => member.Relation == link.Member("rel").Text))));
        }
        var members = PropertyJson.Where(old.Map ?? new(), name => !Array.Exists(LinkMembers, link => link.Member == name));
        foreach (var (relation, member) in LinkMembers)
        {
            if (PropertyJson.Array(Merged(relation, old.Member(member).Items)) is { List.Count: > 0 } some)
                members[member] = some;
        }
        return members.Count > 0 ? PropertyValue.Of(members) : default;
    }

    public static PropertyValue ToJson(Geometry? shape)
    {
        if (shape is null)
            return default;
        var lists = shape.PositionLists.Select(list => PropertyJson.Array(list.ToArray().Select(at => PropertyJson.Array(new[] { at.X, at.Y, at.Z }.OfType<double>().Select(PropertyValue.Of))))).ToList();
        return PropertyValue.Of(PropertyJson.Map(
            ("type", PropertyValue.Of(GeoJsonGeometryWriter.TypeOf(shape))), ("coordinates", shape.Dimension switch { 0 => lists[0].Items[0], 1 => lists[0], _ => PropertyValue.Of(lists) })));
    }

    private Geometry? GeometryOf(PropertyValue geometry, Location source, ReadOptions reading)
    {
        if (geometry.Map is not { Count: > 0 })
            return null;
        using var json = JsonDocument.Parse(PropertyJson.Spell(geometry), new() { MaxDepth = 2100 });
        var crs = file.Root.Member("crs").Member("properties").Member("name").Text is { } name ? CoordinateReferenceSystem.Parse(name) : CoordinateReferenceSystem.Wgs84;
        try
        {
            return new GeoJsonGeometryReader(northFirst: false, reading.Findings!).Read(json.RootElement, crs, source);
        }
        catch (InvalidDataException fault)
        {
            reading.Findings!.Add(GeometryRules.Invalid.At(source, $"The location is left out: {fault.Message}. Correct it."));
            return null;
        }
    }
}
