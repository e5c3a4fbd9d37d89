using Geomark.Features;
using Geomark.Gml;

namespace Geomark;

/// <summary>Puts the label of each code beside it, as the field <c>name@label</c>, at any depth.</summary>
internal sealed class CodeLabels(ReadContext context)
{
    private const string CodeSpace = "@codeSpace", Href = "@href";

    private readonly CodeLists _lists = new(context, context.Input);
    private readonly HashSet<string> _missing = [];

    public Feature Add(Feature feature)
    {
        Add(PropertyValue.Of(feature.Properties), feature.Location);
        return feature;
    }

    private void Add(PropertyValue value, Location location)
    {
        foreach (var item in value.List ?? [])
            Add(item, location);
        if (value.Map is not { } map)
            return;
        foreach (var (key, field) in map.ToList())
        {
            Add(field, location);
            var (at, isLink) = (key.LastIndexOf('@'), key.EndsWith(Href, StringComparison.Ordinal));
            if (at <= 0 || !(isLink || key.EndsWith(CodeSpace, StringComparison.Ordinal)) || key[..at] is "identifier" or "name")
                continue;
            PropertyValue Label(PropertyValue code, PropertyValue beside) => PropertyValue.Of(beside.Text is not { } address ? null : isLink ? Find(address, null, location) : code.Text is { } text ? Find(text, address, location) : null);
            var codes = map[key[..at]];
            var label = field.List is { } several ? PropertyValue.Of([.. several.Select((each, i) => Label(codes.List?.ElementAtOrDefault(i) ?? default, each))]) : Label(codes, field);
            if (label.Text is not null || label.List?.Any(each => each.Text is not null) == true)
                map.AddGivingWay($"{key[..at]}@label", label);
        }
    }

    private string? Find(string code, string? codeSpace, Location location)
    {
        var found = _lists.Find(code, codeSpace);
        if (found is (var list, null))
            context.Findings.Add(CodeRules.Unlisted.At(location, $"The code {Quote.Of(code)} is not in the list {Quote.Of(list.File)}, so it has no label. Correct it."));
        else if (found is null && codeSpace is not null && _missing.Count < 100 && _missing.Add(codeSpace))
            context.Findings.Add(CodeRules.NotAtHand.At(location, $"The code list {Quote.Of(codeSpace)} is not at hand, so its codes have no labels. Name a copy with --code-list."));
        return found?.Label;
    }
}
