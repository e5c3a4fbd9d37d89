using System.Net;
using System.Text.RegularExpressions;
using Geomark.Features;
using Geomark.Rendering;
using Geomark.Text;

namespace Geomark.Viewing;

/// <summary>Which rows of a table are wanted, and in what order.</summary>
/// <param name="Layer">The number of a layer; null for all.</param>
/// <param name="Search">Words that must all stand in a row's id or values, at any depth and in any letter case.</param>
/// <param name="SortBy">A column; null keeps the file's order.</param>
/// <param name="IsDescending">Whether the greatest comes first.</param>
internal sealed record TableQuery(int? Layer, string Search, string? SortBy, bool IsDescending);

/// <summary>The features of a file as rows to search and sort.</summary>
internal sealed partial class FeatureTable(IReadOnlyList<MapItem> items, ViewedLayers layers)
{
    private const int MostColumns = 60, LongestCell = 160;

    private readonly Dictionary<int, List<string>> _columns = [];
    private (TableQuery Query, List<MapItem> Rows)? _last;

    /// <summary>What a person would call a feature.</summary>
    public static string TitleOf(MapItem item) => NameIn(item.Feature.Properties) is { } name ? Cut(name) : item.Feature.Id.Text ?? $"Feature {item.Number + 1}";

    /// <summary>A field in a few words: of a nested one the simple values in it, and of a description its text without markup.</summary>
    public static string CellOf(Feature feature, string column) =>
        column == "description" && feature.HasHtmlDescription && feature.Properties[column].Text is { } html ? Cut(WebUtility.HtmlDecode(TagsAndSpaces().Replace(html, " "))) : CellOf(feature.Properties[column]);

    /// <summary>The first fields of a layer, or of all, in the order they are met.</summary>
    public IReadOnlyList<string> ColumnsOf(int? layer)
    {
        if (_columns.TryGetValue(layer ?? -1, out var known))
            return known;
        var names = new OrderedDictionary<string, bool>();
        foreach (var item in In(layer).TakeWhile(_ => names.Count < MostColumns))
        {
            foreach (var (name, _) in item.Feature.Properties.Entries)
                names.TryAdd(name, true);
        }
        return _columns[layer ?? -1] = [.. names.Keys.Take(MostColumns)];
    }

    public IReadOnlyList<MapItem> Rows(TableQuery query)
    {
        if (_last?.Query == query)
            return _last.Value.Rows;
        var words = query.Search.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var rows = In(query.Layer).Where(item => Array.TrueForAll(words, word => Mentions(item.Feature.Id, word) || Mentions(PropertyValue.Of(item.Feature.Properties), word)));
        if (query.SortBy is { } column)
        {
            var keyed = rows.Select(item => (Item: item, Key: KeyOf(item.Feature.Properties[column]))).OrderBy(row => row.Key.Text.Length == 0);
            rows = (query.IsDescending ? keyed.ThenByDescending(row => row.Key) : keyed.ThenBy(row => row.Key)).Select(row => row.Item);
        }
        _last = (query, [.. rows]);
        return _last.Value.Rows;
    }

    private static string CellOf(PropertyValue value) => value.Kind == PropertyKind.Geometry ? "(geometry)" : Cut(value.Text ?? string.Join(", ", TextsIn(value).Take(12)));

    [GeneratedRegex(@"(?><[/!a-zA-Z][^<>]*>|\s)+")]
    private static partial Regex TagsAndSpaces();

    // AIXM keeps all that is said of a feature in its time slices.
    private static string? NameIn(PropertyMap properties) =>
        (properties.Find("name") ?? properties.Find("title")) is { } name && TextsIn(name).FirstOrDefault(text => !string.IsNullOrWhiteSpace(text)) is { } first ? first
        : properties["timeSlice"] is var slices && (slices.List is [var earliest, ..] ? earliest : slices).Map is [{ Value.Map: { } slice }] ? NameIn(slice) : null;

    // Numbers sort as numbers even where no schema has said that they are.
    private static (double Number, string Text) KeyOf(PropertyValue value) =>
        (DecimalText.TryParse(value.Text, out var number) ? number : double.PositiveInfinity, CellOf(value).ToUpperInvariant());

    private static string Cut(string text) => text.Length <= LongestCell ? text.Trim() : $"{text[..(char.IsHighSurrogate(text[LongestCell - 1]) ? LongestCell - 1 : LongestCell)].Trim()}…";

    private static IEnumerable<string> TextsIn(PropertyValue value) =>
        value.Text is { } text ? [text] : (value.List ?? value.Map?.Where(member => !member.Key.Contains('@', StringComparison.Ordinal)).Select(member => member.Value) ?? []).SelectMany(TextsIn);

    private static bool Mentions(PropertyValue value, string word)
    {
        if (value.Map is not { } map)
            return value.Text?.Contains(word, StringComparison.OrdinalIgnoreCase) ?? value.List?.Any(each => Mentions(each, word)) ?? false;
        foreach (var (_, member) in map.Entries)
        {
            if (Mentions(member, word))
                return true;
        }
        return false;
    }

    private IEnumerable<MapItem> In(int? layer) => layer is null ? items : items.Where(item => layers.NumberOf(item) == layer);
}
