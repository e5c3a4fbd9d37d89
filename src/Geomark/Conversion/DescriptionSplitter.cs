using System.Buffers;
using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Geomark.Features;
using Geomark.Resources;

namespace Geomark;

/// <summary>
/// Turns the HTML attribute table that GIS programs put in a KML description into fields. The description goes only if
/// the fields hold all that it said.
/// </summary>
internal sealed class DescriptionSplitter(Limits limits, FindingLog findings)
{
    private const string Description = "description";

    private static readonly SearchValues<char> NameEnds = SearchValues.Create("<>/ \t\r\n");
    private static readonly Rule NotSplit = new("kml/description-not-split", Severity.Warning);

    private readonly HtmlParser _parser = new();

    public Feature Split(Feature feature)
    {
        var properties = feature.Properties;
        if (properties[Description].Text is not { } html || !html.Contains("<table", StringComparison.OrdinalIgnoreCase))
            return feature;
        if (OpenTags(html) > limits.Depth)
        {
            findings.Add(NotSplit.At(feature.Location, $"The description's HTML is nested more than {limits.Depth} deep, so it stays as it is. To split it, raise --limit depth=N."));
            return feature;
        }
        using var document = _parser.ParseDocument(html);
        var fields = new PropertyMap();
        foreach (var table in document.Descendants<IHtmlTableElement>().Where(table => !table.Descendants<IHtmlTableElement>().Any()).ToList())
            TakeFields([.. table.Rows], fields);
        if (fields.Count == 0)
            return feature;
        if (IsUsedUp(document.Body!, fields, properties["name"].Text))
            feature.HasHtmlDescription = !properties.Remove(Description);
        foreach (var (name, value) in fields.Entries)
            properties.AddGivingWay(name, value);
        return feature;
    }

    /// <summary>The most tags that are open at once, leaving out those that HTML closes by itself. The parser's time grows with its square.</summary>
    private static int OpenTags(string html)
    {
        var (open, most) = (0, 0);
        for (var rest = html.AsSpan(); rest.IndexOf('<') is var at and >= 0;)
        {
            rest = rest[(at + 1)..];
            var name = rest.TrimStart('/');
            name = name[..(name.IndexOfAny(NameEnds) is var end and >= 0 ? end : name.Length)];
            if (name is [var first, ..] && char.IsAsciiLetter(first) && name.ToString().ToUpperInvariant() is not ("BR" or "HR" or "IMG" or "META" or "P" or "LI" or "TR" or "TD" or "TH"))
                most = Math.Max(most, open = Math.Max(0, open + (rest[0] == '/' ? -1 : 1)));
        }
        return most;
    }

    private static void TakeFields(List<IHtmlTableRowElement> rows, PropertyMap fields)
    {
        static bool IsHeading(IHtmlTableRowElement row) => row.Cells.All(cell => cell is IHtmlTableHeaderCellElement);
        // ArcGIS heads its table "Field Name" and "Field Value".
        static bool IsLegend(IHtmlTableRowElement row) => row.Cells.Length == 2 && IsHeading(row) && TextOf(row.Cells[1]).EndsWith("value", StringComparison.OrdinalIgnoreCase);
        // One row of headings over one row of values.
        if (rows is [var names, var values] && names.Cells.Length > 1 && names.Cells.Length == values.Cells.Length
            && IsHeading(names) && !IsLegend(names) && !values.Cells.Any(cell => cell is IHtmlTableHeaderCellElement))
        {
            foreach (var (name, value) in names.Cells.Zip(values.Cells).ToList())
                Take(name, value, fields);
            return;
        }
        foreach (var row in rows.Where(row => row.Cells.Length == 2))
        {
            if (IsLegend(row))
                row.Remove();
            else if (!IsHeading(row))
                Take(row.Cells[0], row.Cells[1], fields);
        }
    }

    private static void Take(IElement nameCell, IElement valueCell, PropertyMap fields)
    {
        if (TextOf(nameCell).TrimEnd(':', ' ') is not { Length: > 0 } name)
            return;
        var text = TextOf(valueCell);
        // ArcGIS writes a missing value as <Null>.
        fields.Append(name, PropertyValue.Of(text == "<Null>" ? null : text));
        nameCell.Remove();
        if (!Addresses(valueCell).Any(address => address != text))
            valueCell.Remove();
    }

    private static IEnumerable<string> Addresses(IElement element) =>
        element.Descendants<IElement>().Select(inner => inner.GetAttribute("href") ?? inner.GetAttribute("src")).OfType<string>();

    // What may be left is a title that repeats the name or a value.
    private static bool IsUsedUp(IElement body, PropertyMap fields, string? name) => !Addresses(body).Any()
        && TextOf(body) is var rest && (rest.Length == 0 || rest == name || rest == "Attributes" || fields.Any(field => field.Value.Text == rest));

    private static string TextOf(IElement element)
    {
        var text = new StringBuilder();
        foreach (var node in element.Descendants())
        {
            if (node is IText { Parent: not (IHtmlScriptElement or IHtmlStyleElement) } piece)
                text.Append(piece.Data.Replace('\n', ' '));
            else if (node is IHtmlBreakRowElement or IHtmlParagraphElement or IHtmlListItemElement or IHtmlDivElement)
                text.Append('\n');
        }
        return text.ToString().Trim();
    }
}
