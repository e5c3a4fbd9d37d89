using System.Buffers;
using System.Text;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Tables;
using Geomark.Text;
using Geomark.WellKnown;

namespace Geomark.Csv;

/// <summary>Writes a table of text (RFC 4180), with its types in a <c>.csvt</c> file and its CRS in a <c>.prj</c> file beside it.</summary>
internal sealed class CsvWriter(Stream target, char separator, WriteSettings settings, ReadContext source) : SpilledTables(Format, settings, source)
{
    // Spreadsheets show no more columns than this.
    private static readonly TableFormat Format = new("CSV", 16_000) { HasLayers = false, HasJson = false };

    // Other separators too, as a spreadsheet may split at any of them, and run what follows as a formula.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    private readonly TableFiles _files = new(Format.Name, target, settings.Companions, source.Findings);

    protected override void WriteTables(PropertyMap properties, Location location)
    {
        Tabulator.ReportLost(properties, location);
        foreach (var table in Tables)
        {
            var suffix = _files.Suffix(table);
            var shape = GeometryColumnsOf(table);
            _files.Write(suffix, stream => Write(table, [.. shape.Select(column => column.Name)], stream));
            if (_files.HasFolder)
            {
                _files.WriteText(suffix + CsvTypes.Extension, string.Join(',', shape.Select(column => column.Type).Concat(table.Columns.Select(column => CsvTypes.Word(column.Type)))) + "\r\n");
                _files.WriteCrs(suffix, CrsDefinitions.Of(table, Findings, CrsDialect.Ogc));
            }
            else if (table.Crs is { } crs && crs != CoordinateReferenceSystem.Wgs84)
            {
                Findings.Add(CsvRules.NoCompanions.At(location, $"A stream has no .prj file beside it to say that the coordinates are in {crs.Name}. Name a file to write, or pass --target-crs EPSG:4326."));
            }
        }
        _files.Report(location);
    }

    // Points get columns of numbers, unless a user's field could be taken for one of them.
    private static (string Name, string Type)[] GeometryColumnsOf(Table table)
    {
        if (table.GeometryType != SimpleType.Point || table.HasZ is not { } hasZ || GeometryColumns.AreNamedIn([.. table.Columns.Select(column => column.Name)]))
            return table.Shapes.Count > 0 || table.Columns.Count == 0 ? [("WKT", "WKT")] : [];
        var inDegrees = table.Crs is { IsGeographic: true };
        (string, string)[] all = [(inDegrees ? "longitude" : "x", "CoordX"), (inDegrees ? "latitude" : "y", "CoordY"), ("z", "CoordZ")];
        return all[..(hasZ ? 3 : 2)];
    }

    private void Write(Table table, string[] shapeNames, Stream stream)
    {
        // Without the mark, Excel takes a file for the machine's old code page.
        using var text = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: _files.HasFolder), 1 << 16, leaveOpen: true);
        var namer = new Namer(Format.Name, StringComparer.Ordinal, Findings);
        var names = namer.Columns(table);
        WriteRow([.. shapeNames.Select(namer.Ours), .. names.Select(name => Guarded(name, table.FirstUse))], text);
        var cells = new string?[shapeNames.Length + names.Length];
        foreach (var row in RowsOf(table))
        {
            Array.Clear(cells);
            var geometry = GeometryOf(row);
            for (var i = 0; geometry is not null && i < shapeNames.Length; i++)
                cells[i] = shapeNames.Length == 1 ? WktWriter.Spell(geometry) : DecimalText.Spell(((PointGeometry)geometry).Positions.Ordinates[i]);
            foreach (var column in table.Columns)
                cells[shapeNames.Length + column.Index] = row.Cells[column.Index].TextIn(column.Type) is { } value ? Guarded(value, row.Location) : null;
            WriteRow(cells, text);
        }
    }

    private string Guarded(string text, Location location)
    {
        var guarded = Formulas.Guard(text);
        if (guarded.Length != text.Length)
            Findings.Add(CsvRules.Formula.At(location, $"A spreadsheet would run {Quote.Of(text)} as a formula, so it has an apostrophe before it. geomark takes that off when it reads the file."));
        return guarded;
    }

    private void WriteRow(string?[] cells, StreamWriter text)
    {
        for (var i = 0; i < cells.Length; i++)
        {
            if (i > 0)
                text.Write(separator);
            if (cells[i] is not { } cell)
                continue;
            var isPlain = cell is [var first, ..] && !char.IsWhiteSpace(first) && !char.IsWhiteSpace(cell[^1]) && !cell.AsSpan().ContainsAny(NeedQuotes);
            text.Write(isPlain ? cell : $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"");
        }
        text.Write("\r\n");
    }
}
