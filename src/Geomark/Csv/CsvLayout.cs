using Geomark.Resources;

namespace Geomark.Csv;

/// <summary>How a table lies in a file: what separates its cells, and which row names its columns.</summary>
/// <param name="Separator">Comma, semicolon, tab or bar.</param>
/// <param name="Head">The first rows of the file.</param>
/// <param name="HeaderIndex">Which of those is the header. Those above it are a title.</param>
internal sealed record CsvLayout(char Separator, List<CsvRecord> Head, int HeaderIndex)
{
    private const int RowsSampled = 60;
    private const string Separators = "\t;,|";

    public CsvRecord Header => Head[HeaderIndex];

    public IEnumerable<CsvRecord> Sample => Head.Skip(HeaderIndex + 1);

    /// <summary>Excel's <c>sep=;</c> is no title.</summary>
    public IEnumerable<CsvRecord> Title => Head.Take(HeaderIndex).Where(row => !IsHint(row));

    public bool NamesGeometry => GeometryColumns.AreNamedIn(Header.Cells);

    /// <summary>The layout that fits best; null if the file is not text.</summary>
    public static CsvLayout? Find(Resource resource, Limits limits)
    {
        var layouts = new List<CsvLayout>();
        GeomarkException? refusal = null;
        foreach (var separator in Separators)
        {
            var head = new List<CsvRecord>();
            try
            {
                using var records = new CsvRecords(resource, separator, limits, new FindingLog());
                while (head.Count < RowsSampled && records.Read() is { } row)
                {
                    if (head.Count == 0 && row.Cells.Exists(cell => cell.Contains('\0', StringComparison.Ordinal)))
                        return null;
                    head.Add(row);
                }
            }
            catch (GeomarkException fault) when (fault.Finding.Rule == ResourceRules.Truncated.Id)
            {
                // Under the wrong separator a quote may seem to stay open. Under the right one, reading will say so.
                refusal ??= fault;
            }
            if (head.Count > 0)
                layouts.Add(new(separator, head, HeaderIn(head)));
        }
        return layouts.Count == 0 && refusal is not null ? throw refusal : layouts.MaxBy(layout => layout.Fit);
    }

    // Known names weigh most, then how many rows are as wide as the header, then that width.
    private (bool, bool, int, int) Fit => (NamesGeometry && Header.Cells.Count > 1, Header.Cells.Count > 1, Sample.Count(row => row.Cells.Count == Header.Cells.Count), Header.Cells.Count);

    private static bool IsHint(CsvRecord row) => row[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && row.FilledCount == 1 && row[0].Length <= 5;

    private static int HeaderIn(List<CsvRecord> head)
    {
        if (head.FindIndex(row => GeometryColumns.AreNamedIn(row.Cells) && !row[0].StartsWith("# ", StringComparison.Ordinal)) is >= 0 and var named)
            return named;
        // A title fills fewer cells than the header, though a spreadsheet pads it to the same width.
        var usual = head.Select(row => row.FilledCount).Order().ElementAt(head.Count / 2);
        var width = head.CountBy(row => row.Cells.Count).MaxBy(count => (count.Value, count.Key)).Key;
        return Math.Max(0, head.FindIndex(row => !IsHint(row) && (row.FilledCount >= usual || (row.Cells.Count == width && 2 * row.FilledCount > width))));
    }
}
