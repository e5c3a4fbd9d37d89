using Geomark.Crs;
using Geomark.CrsText;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Tables;

namespace Geomark.Csv;

/// <summary>Reads a table of text with a feature in each row.</summary>
internal sealed class CsvReader : FeatureReader
{
    private readonly Resource _resource;
    private readonly CsvLayout _layout;
    private readonly Location _header;

    private CsvReader(ReadContext context, Resource resource, CsvLayout layout)
        : base(context) => (_resource, _layout, _header, Format) = (resource, layout, new(resource.Name, layout.Header.Line, 1), "CSV");

    public char Separator => _layout.Separator;

    /// <summary>Whether the header shows where the positions are.</summary>
    public bool NamesGeometry => _layout.NamesGeometry || Context.Options.GeometryProperty is not null;

    /// <summary>Any text can be read as a table, so it counts as one only if its name, its header or the user says so.</summary>
    public static CsvReader? TryOpen(ReadContext context, Resource resource)
    {
        var isNamed = Path.GetExtension(resource.Name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? resource.Name[..^3] : resource.Name).ToUpperInvariant() is ".CSV" or ".TSV" or ".PSV";
        // Telling that a large file of another kind is no table must not take long.
        var limits = isNamed ? context.Limits : context.Limits with { Text = Math.Min(context.Limits.Text, 1 << 24) };
        try
        {
            return CsvLayout.Find(resource, limits) is { } layout && new CsvReader(context, resource, layout) is var reader
                && (isNamed || reader.NamesGeometry || IsRegular(layout)) ? reader : null;
        }
        catch (GeomarkException fault) when (!isNamed && fault.Finding.Rule is "limit/text" or "file/truncated" or "csv/shape")
        {
            return null;
        }
    }

    private protected override IEnumerable<Feature> Read()
    {
        var names = Names();
        var types = Types();
        var geometries = Geometries(types);
        if (_layout.Title.ToList() is [var first, ..] title)
        {
            Properties["title"] = PropertyValue.Of(string.Join('\n', title.Select(row => string.Join(' ', row.Cells.Where(cell => cell.Length > 0)))));
            Findings.Add(CsvRules.Title.At(new(_resource.Name, first.Line, 1), $"The header is on line {_header.Line}. What stands above it is kept as the file's title."));
        }

        using var records = new CsvRecords(_resource, _layout.Separator, Context.Limits, Findings);
        while (records.Read() is { } row)
        {
            if (row.Line <= _header.Line || IsRepeatedHeader(row))
                continue;
            var feature = new Feature { Properties = new(names.Length), Location = _header with { Line = row.Line }, WidestEdge = double.MaxValue };
            CheckWidth(row, feature.Location);
            feature.Geometry = geometries?.Read(row, feature.Location);
            for (var i = 0; i < names.Length; i++)
            {
                if (geometries?.Used.Contains(i) != true && (row[i].Length > 0 || _layout.Header[i].Length > 0))
                    feature.Properties[names[i]] = Value(row[i], types[i].Kind, names[i], feature.Location);
            }
            yield return PlainRow.Restore(feature);
        }
    }

    private static bool IsRegular(CsvLayout layout) =>
        layout is { HeaderIndex: 0, Header.Cells.Count: > 1, Head.Count: > 1 } && layout.Sample.All(row => row.Cells.Count == layout.Header.Cells.Count);

    // As in files that were joined end to end.
    private bool IsRepeatedHeader(CsvRecord row)
    {
        if (row.Cells.Count < 2 || !row.Cells.SequenceEqual(_layout.Header.Cells))
            return false;
        Findings.Add(CsvRules.Header.At(_header with { Line = row.Line }, "The header stands here again, and is not taken for a feature."));
        return true;
    }

    private string[] Names()
    {
        var taken = _layout.Header.Cells.Select(Formulas.Unguard).ToHashSet();
        var seen = new HashSet<string>();
        return [.. _layout.Header.Cells.Select(Formulas.Unguard).Select((name, i) =>
        {
            if (name.Length > 0 && seen.Add(name))
                return name;
            var free = $"{(name.Length > 0 ? name : "field")}_{i + 1}";
            while (!taken.Add(free))
                free = "_" + free;
            if (name.Length > 0)
                Findings.Add(CsvRules.Header.At(_header, $"Two columns are called {Quote.Of(name)}; the later one became {Quote.Of(free)}."));
            return free;
        })];
    }

    private (PropertyKind Kind, ColumnRole Role)[] Types()
    {
        var count = _layout.Header.Cells.Count;
        if (Sidecars.Find(Context, _resource, CsvTypes.Extension) is { } file)
        {
            using var records = new CsvRecords(file, ',', Context.Limits, Findings);
            if (records.Read() is { } words && words.Cells.Count == count)
                return [.. words.Cells.Select(CsvTypes.Read)];
            Findings.Add(CsvRules.Header.At(file.Location, $"This does not give a type for each of the {count} columns, so all values stay text. Correct or remove it."));
        }
        return [.. Enumerable.Repeat((PropertyKind.Text, ColumnRole.None), count)];
    }

    private CsvGeometries? Geometries((PropertyKind Kind, ColumnRole Role)[] types)
    {
        if (GeometryColumns.Find(_layout, Context.Options.GeometryProperty, [.. types.Select(type => type.Role)], _header) is not { } columns)
        {
            if (Context.ExpectsGeometry)
                Findings.Add(CsvRules.NoGeometry.At(_header, "No columns are called WKT, latitude and longitude, or x and y, so the rows have no geometry. Name them with --geometry LONGITUDE,LATITUDE."));
            return null;
        }
        var crs = CrsTexts.Beside(Context, _resource);
        if (columns.AreDegrees && (crs is null || (!crs.IsGeographic && Context.Options.SourceCrs is null)))
        {
            crs = CoordinateReferenceSystem.Wgs84;
            Findings.Add(CsvRules.Degrees.At(_header, "Latitudes and longitudes are taken as WGS 84. If they have another datum, pass --source-crs."));
        }
        return new CsvGeometries(columns, _layout, crs, Context);
    }

    private void CheckWidth(CsvRecord row, Location location)
    {
        var width = _layout.Header.Cells.Count;
        if (row.Cells.Count <= width || row.Cells.Skip(width).All(cell => cell.Length == 0))
            return;
        var remedy = _layout.Separator == ',' ? "Put quotes around a cell that has a comma in it, a decimal comma too, or save the file with semicolons." : "Put quotes around a cell that has the separator in it.";
        throw CsvRules.Shape.Refuse(location, $"The row has {row.Cells.Count} cells, but the header on line {_header.Line} names {width}, so it is open which belongs where. {remedy}");
    }

    private PropertyValue Value(string cell, PropertyKind kind, string name, Location location)
    {
        if (cell.Length == 0)
            return default;
        return kind == PropertyKind.Real && PropertyValue.TryParse(cell.Replace(',', '.'), kind, out var number)
            ? number
            : FeatureRules.Typed(Formulas.Unguard(cell), kind, name, location, Findings);
    }
}
