using System.Text.RegularExpressions;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Styles;

namespace Geomark.Annotations;

/// <summary>
/// Between our model and a Web Annotation: the label is a body, the anchor a target, and the symbolizers a stylesheet. Whatever else
/// one has stands among the attributes under its own name, and comes back from there.
/// </summary>
internal static partial class WebMapping
{
    // What the first textual body and the first target have besides what the model takes from them.
    private const string BodyMembers = "bodyMembers", TargetMembers = "targetMembers";
    private const string Nowhere = "about:blank";

    public static Annotation Read(PropertyMap node, string id, Location source, FindingLog findings)
    {
        var rest = PropertyJson.Where(node, name => name is not ("@context" or "id" or "type" or "body" or "bodyValue" or "target" or Remainder.Key));
        string? Take(string name, string? text) => text is not null && rest.Remove(name) ? text : null;
        var creator = node["creator"];
        var author = creator.Member("name").AsString ?? creator.AsString;
        Take("creator", creator.AsString ?? (creator.Map is { Count: 1 } ? author : null));
        var stylesheet = node["stylesheet"].Member("value").AsString ?? "";
        var rules = Rules().Matches(stylesheet).DistinctBy(rule => rule.Groups[1].Value).ToDictionary(rule => rule.Groups[1].Value, rule => CssStyle.Parse(rule.Groups[2].Value));
        Take("stylesheet", rules.Count > 0 && rules.Keys.All(name => name is "location" or "poi" or "connector" or "text" or "image") ? stylesheet : null);
        var anchor = ReadTargets([.. node["target"].Items], rest, source, findings);
        return new(id, anchor with { LocationSymbolizer = rules.GetValueOrDefault(node["target"].Items[0].Member("styleClass").Text ?? "location"), PoiSymbolizer = rules.GetValueOrDefault("poi") })
        {
            Source = source,
            Author = author,
            Time = AnnotationFields.TimeOf(Take("created", node["created"].AsString)),
            Metadata = Take("via", "") is null ? [] : [.. node["via"].Items.Select(item => item.ToString())],
            Motivation = Take("motivation", node["motivation"].AsString),
            Connector = new() { Symbolizer = rules.GetValueOrDefault("connector") },
            Label = ReadBodies(node, rest) with { TextSymbolizer = rules.GetValueOrDefault("text"), ImageSymbolizer = rules.GetValueOrDefault("image") },
            Attributes = rest,
        };
    }

    public static PropertyMap Write(Annotation annotation, string id)
    {
        var (label, attributes) = (annotation.Label, annotation.Attributes);
        (string Name, CssStyle? Css)[] symbolizers =
        [
            ("location", annotation.Anchor.LocationSymbolizer), ("poi", annotation.Anchor.PoiSymbolizer), ("connector", annotation.Connector.Symbolizer), ("text", label.TextSymbolizer), ("image", label.ImageSymbolizer),
        ];
        var stylesheet = string.Join(' ', symbolizers.Where(each => each.Css is not null).Select(each => $".{each.Name} {{ {each.Css} }}"));
        var node = PropertyJson.Map(
            ("@context", PropertyValue.Of(WebModel.Context)),
            ("id", PropertyValue.Of(id)),
            ("type", PropertyValue.Of("Annotation")),
            ("motivation", PropertyValue.Of(annotation.Motivation)),
            ("creator", annotation.Author is not { } author || attributes["creator"].Member("name").Text == author ? default : IsAddress(author) ? PropertyValue.Of(author) : PropertyJson.Object(("name", author))),
            ("created", annotation.Time is { } time ? PropertyValue.Of(ContextEntry.Updated(time.Text.EndsWith('Z') ? time : Time.TimePosition.Of(time.Start.ToUniversalTime()))) : default),
            ("via", annotation.Metadata.Count == 0 ? default : PropertyJson.Array(annotation.Metadata.Select(address => PropertyValue.Of(AsIri(address))))),
            ("stylesheet", stylesheet.Length == 0 || attributes.Contains("stylesheet") ? default : PropertyJson.Object(("type", "CssStylesheet"), ("value", stylesheet))),
            ("body", Bodies(label, attributes)),
            ("target", Targets(annotation)));
        // A value from elsewhere may have the name of one of the model's members and not its form.
        if (attributes.Count > 0 && !IsSound(node))
            return Write(annotation with { Attributes = new() }, id);
        foreach (var (name, value) in attributes.Where(attribute => attribute.Key is not (BodyMembers or TargetMembers or "body" or "bodyValue" or Remainder.Key)))
        {
            if (node.TryAdd(name, value) && !IsSound(node))
                node.Remove(name);
        }
        return node;
    }

    private static bool IsSound(PropertyMap node) => !WebModel.FaultsOf(PropertyValue.Of(node), default).Any();

    private static bool IsAddress(string text) => LinkResolver.IsAbsolute(text) && AsIri(text) == text;

    private static string AsIri(string address) => address.Length == 0 ? Nowhere
        : string.Concat(address.Select(letter => char.IsWhiteSpace(letter) || letter is '<' or '>' or '"' ? Uri.EscapeDataString(letter.ToString()) : letter.ToString()));

    private static void Keep(PropertyMap rest, string name, PropertyValue value)
    {
        if (value is { List.Count: > 0 } or { Map.Count: > 0 })
            rest[name] = value;
    }

    private static string? SourceOf(PropertyValue resource) => resource.AsString ?? (resource.Map?.Contains("source") == true ? SourceOf(resource.Member("source")) : resource.Member("id").AsString);

    private static AnnotationLabel ReadBodies(PropertyMap node, PropertyMap rest)
    {
        var bodies = node["body"].Items.ToList();
        PropertyValue Take(Func<PropertyValue, bool> isWanted, Func<PropertyValue, bool> isSecondBest)
        {
            var found = bodies.Where(isWanted).OrderBy(isSecondBest).FirstOrDefault();
            bodies.RemoveAll(body => body.Map is not null && body.Map == found.Map);
            return found;
        }

        var textual = Take(body => body.Member("value").AsString is not null, body => body.Member("purpose").Text == "tagging");
        var image = Take(body => WebModel.HasType(body, "Image") && body.Map is { Count: 2 } && body.Member("id").AsString is not null, static _ => false);
        var members = PropertyJson.Where(textual.Map ?? new(), name => name is not ("type" or "value"));
        var text = textual.Member("value").Text ?? node["bodyValue"].Text;
        if (members["format"].Text == "text/html")
            (members["value"], text) = (textual.Member("value"), ContextEntry.FromHtml(text!));
        Keep(rest, BodyMembers, PropertyValue.Of(members));
        Keep(rest, "body", PropertyValue.Of(bodies));
        return new() { Text = text, Image = image.Member("id").Text };
    }

    private static Anchor ReadTargets(List<PropertyValue> targets, PropertyMap rest, Location source, FindingLog findings)
    {
        var (first, address) = (targets[0], SourceOf(targets[0]));
        var (document, fragment) = LinkResolver.Split(address ?? "");
        var selectors = first.Member("selector").Items;
        var places = selectors.Select(selector => Selectors.Read(selector, source)).Append(selectors.Count == 0 ? Selectors.FromFragment(fragment, source) : null).ToList();
        var place = places.Find(each => each is not null);
        if (place is null && (Selectors.IsSpatial(fragment) || selectors.Any(Selectors.IsSpatial)))
            findings.Add(AnnotationRules.Unplaced.At(source, "The selector is not one shape in pixels, so the annotation has no location. The selector is kept among its attributes."));
        if ((place is not null && selectors.Count <= 1) || first.AsString is not null || first.Map!.All(member => member.Key is "source" or "styleClass" && member.Value.AsString is not null))
        {
            var members = PropertyJson.Where(first.Map ?? new(), name => name is not ("source" or "selector") && !(name == "id" && selectors.Count == 0));
            if (members["styleClass"].Text == "location")
                members.Remove("styleClass");
            if (first.Member("source").Map is not null)
                members["source"] = first.Member("source");
            Keep(rest, TargetMembers, PropertyValue.Of(members));
            targets.RemoveAt(0);
        }
        Keep(rest, "target", PropertyValue.Of(targets));
        address = place is not null && selectors.Count == 0 ? document : address;
        return (place ?? new()) with { AnnotatedFeature = address == Nowhere ? null : address };
    }

    private static PropertyValue Bodies(AnnotationLabel label, PropertyMap attributes)
    {
        var bodies = new List<PropertyValue>();
        if (label.Text is { } text)
        {
            var members = attributes[BodyMembers].Map ?? new();
            var isHtml = members["value"].Text is { } html && ContextEntry.FromHtml(html) == text;
            bodies.Add(PropertyJson.Object(("type", "TextualBody"), ("value", isHtml ? members["value"].Text : text)));
            foreach (var (name, value) in members.Where(member => isHtml || member.Value.Text != "text/html"))
                bodies[0].Map!.TryAdd(name, value);
        }
        if (label.Image is { } image)
            bodies.Add(PropertyJson.Object(("id", AsIri(image)), ("type", "Image")));
        bodies.AddRange(attributes["body"].List ?? []);
        return bodies.Count == 0 ? default : PropertyValue.Of(bodies);
    }

    private static PropertyValue Targets(Annotation annotation)
    {
        var (anchor, others) = (annotation.Anchor, annotation.Attributes["target"].List ?? []);
        if (others is [{ Map: not null } kept, ..] && SourceOf(kept) == anchor.AnnotatedFeature && !annotation.Attributes.Contains(TargetMembers))
            return others.Count == 1 ? kept : PropertyValue.Of(others);
        var members = annotation.Attributes[TargetMembers].Map ?? new();
        var address = PropertyValue.Of(AsIri(anchor.AnnotatedFeature ?? PlaceOf(annotation) ?? Nowhere));
        var target = PropertyJson.Map(
            ("source", SourceOf(members["source"]) == address.Text ? members["source"] : address),
            ("selector", anchor.Location?.Crs == Anchor.Pixels ? Selectors.Write(anchor) : default),
            ("styleClass", PropertyValue.Of(members["styleClass"].Text ?? (anchor.LocationSymbolizer is null ? null : "location"))));
        foreach (var (name, value) in members)
            target.TryAdd(name, value);
        var own = target.Count == 1 ? address : PropertyValue.Of(target);
        return others.Count == 0 ? own : PropertyJson.Array([own, .. others]);
    }

    /// <summary>The <c>geo:</c> address of the middle of a location (RFC 5870).</summary>
    private static string? PlaceOf(Annotation annotation) =>
        annotation.IsOnEarth(null) && annotation.Transform(CoordinateReferenceSystem.Wgs84).Anchor.Location is { } location && Bounds.Around(location) is var (west, south, east, north)
            ? $"geo:{ShapeText.Numbers(Math.Round((south + north) / 2, 7), Math.Round((west + east) / 2, 7)).Replace(' ', ',')}" : null;

    [GeneratedRegex(@"\.([\w-]{1,100})\s*\{([^{}]*)\}")]
    private static partial Regex Rules();
}
