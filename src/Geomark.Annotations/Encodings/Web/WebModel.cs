using Geomark.Features;

namespace Geomark.Annotations;

/// <summary>What the W3C Web Annotation Data Model demands of an annotation. The clauses in messages are its own.</summary>
internal static class WebModel
{
    public const string Context = "http://www.w3.org/ns/anno.jsonld";

    private static readonly string[] Sets = ["Choice", "List", "Composite", "Independents"];

    /// <summary>Each fault, as a sentence with its remedy.</summary>
    /// <param name="annotation">The annotation.</param>
    /// <param name="context">The <c>@context</c> of what it stands in.</param>
    public static IEnumerable<string> FaultsOf(PropertyValue annotation, PropertyValue context)
    {
        if (annotation.Map is not { } map)
            return ["An annotation is not an object (3.1). Remove it."];
        string?[] own =
        [
            (map.Contains("@context") ? map["@context"] : context).Items.Any(item => item.Text is Context or "https://www.w3.org/ns/anno.jsonld" or "http://iiif.io/api/presentation/3/context.json")
                ? null : $"The annotation lacks the context {Context} (3.1). Put it in \"@context\".",
            map.Contains("id") ? null : "The annotation has no \"id\" (3.1). Give it one IRI.",
            HasType(annotation, "Annotation") ? null : "The annotation lacks the type Annotation (3.1). Put it in \"type\".",
            map["target"].Items.Count > 0 ? null : "The annotation has no \"target\" (3.1). Say what it is about.",
            map.Contains("body") && map.Contains("bodyValue") ? "The annotation has both \"body\" and \"bodyValue\" (3.2.5). Keep one." : null,
            Check(annotation, "bodyValue", "one string", "3.2.5", IsString, most: 1),
            Check(annotation, "motivation", "strings", "3.3.5", IsString),
        ];
        return own.OfType<string>().Concat(Described(annotation)).Concat(map["body"].Items.SelectMany(body => Resource(body, "body"))).Concat(map["target"].Items.SelectMany(target => Resource(target, "target")));
    }

    public static bool HasType(PropertyValue value, string type) => value.Member("type").Items.Any(item => item.Text == type);

    private static bool IsString(PropertyValue value) => value.AsString is not null;

    // JSON-LD resolves a relative one, such as Annotorious writes, against the document.
    private static bool IsIri(PropertyValue value) => value.AsString is { Length: > 0 } text && !text.Any(letter => char.IsWhiteSpace(letter) || letter is '<' or '>' or '"');

    private static bool IsIriOrObject(PropertyValue value) => IsIri(value) || value.Map is not null;

    private static string? Check(PropertyValue owner, string name, string expected, string clause, Func<PropertyValue, bool> isRight, int least = 0, int most = int.MaxValue) =>
        owner.Member(name).Items is var items && items.Count >= least && items.Count <= most && items.All(isRight) ? null
            : $"\"{name}\" is {(items.Count == 0 ? "missing" : Quote.Of(PropertyJson.Spell(owner.Member(name))))}, but must be {expected} ({clause}). Correct it.";

    /// <summary>The faults in what annotations, bodies and targets may all have.</summary>
    private static IEnumerable<string> Described(PropertyValue value)
    {
        string?[] faults =
        [
            Check(value, "id", "one IRI", "3.1", IsIri, most: 1),
            Check(value, "creator", "IRIs or agents", "3.3.1", IsIriOrObject),
            Check(value, "generator", "IRIs or agents", "3.3.1", IsIriOrObject),
            .. ((string[])["created", "modified", "generated"]).Select(name => Check(value, name, "one time such as 2015-01-28T12:00:00Z", "3.3.1", time => ContextEntry.IsTimestamp(time.AsString), most: 1)),
            Check(value, "rights", "IRIs", "3.3.6", IsIri),
            Check(value, "canonical", "one IRI", "3.3.7", IsIri, most: 1),
            Check(value, "via", "IRIs", "3.3.7", IsIri),
        ];
        return faults.OfType<string>();
    }

    private static IEnumerable<string> Resource(PropertyValue value, string role)
    {
        if (value.Map is not { } map)
            return IsIri(value) ? [] : [$"A {role} is {Quote.Of(PropertyJson.Spell(value))}, but must be an IRI or an object (3.2). Correct it."];
        var sets = Sets.Count(set => HasType(value, set));
        string?[] faults =
        [
            Check(value, "format", "strings", "3.2.1", IsString),
            Check(value, "language", "strings", "3.2.1", IsString),
            Check(value, "textDirection", "one of ltr, rtl and auto", "3.2.1", direction => direction.Text is "ltr" or "rtl" or "auto", most: 1),
            HasType(value, "TextualBody") ? Check(value, "value", "one string", "3.2.4", IsString, 1, 1) : null,
            (map.Contains("items") || sets > 0) && sets != 1 ? $"A {role} with \"items\" must have exactly one of the types {string.Join(", ", Sets)} (3.2.7). Correct its type." : null,
            HasType(value, "SpecificResource") || map.Contains("selector") || map.Contains("state") ? Check(value, "source", "one IRI or object", "4", IsIriOrObject, 1, 1) : null,
        ];
        return faults.OfType<string>().Concat(Described(value)).Concat(map["items"].Items.SelectMany(item => Resource(item, role))).Concat(map["selector"].Items.SelectMany(Selector));
    }

    private static IEnumerable<string> Selector(PropertyValue selector)
    {
        string? One(string name, string clause) => Check(selector, name, "one string", clause, IsString, 1, 1);
        string? Offset(string name) => Check(selector, name, "one whole number, zero or more", "4.2.5", number => number is { Kind: PropertyKind.Integer, Number: >= 0 }, 1, 1);
        string? End(string name) => Check(selector, name, "one selector", "4.2.8", IsIriOrObject, 1, 1);
        string?[] faults = selector.Member("type").Text switch
        {
            _ when !IsIriOrObject(selector) => ["A selector must be an IRI or an object (4.2). Correct it."],
            "FragmentSelector" => [One("value", "4.2.1"), Check(selector, "conformsTo", "one IRI", "4.2.1", IsIri, most: 1)],
            "CssSelector" or "XPathSelector" => [One("value", "4.2.2")],
            "TextQuoteSelector" => [One("exact", "4.2.4")],
            "TextPositionSelector" or "DataPositionSelector" => [Offset("start"), Offset("end")],
            "SvgSelector" when selector.Member("id").Text is null => [One("value", "4.2.7")],
            "RangeSelector" => [End("startSelector"), End("endSelector")],
            _ => [],
        };
        return faults.OfType<string>().Concat(((string[])["refinedBy", "startSelector", "endSelector"]).SelectMany(name => selector.Member(name).Items).SelectMany(Selector));
    }
}
