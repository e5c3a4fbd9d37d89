using System.IO.Compression;
using System.Text;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Tables;
using Geomark.WellKnown;

namespace Geomark.Shapefile;

/// <summary>Writes a Shapefile for each layer and each of points, lines and polygons in it: beside each other, or in one zip archive.</summary>
internal sealed class ShapefileWriter(Stream target, bool isZipped, long partSize, WriteSettings settings, ReadContext source) : SpilledTables(Format, settings, source)
{
    // Many programs count a file's bytes in 31 bits.
    private const long LargestFile = int.MaxValue;
    private const byte EndOfTable = 0x1A;

    private static readonly TableFormat Format = new("Shapefile", 255) { HasJson = false, HasArcs = false, MixesDimensions = false };
    private static readonly string[] Kinds = ["points", "lines", "polygons"];

    // An index of an older Shapefile would hide the new one's features.
    private static readonly string[] Indexes = [".qix", ".sbn", ".sbx"];

    private readonly TableFiles _files = new(Format.Name, target, settings.Companions, source.Findings);
    private readonly string _name = settings.Companions is { } files ? Path.GetFileName(files.Output).Split('.')[0] : source.Input.Stem;

    public override void Write(Feature feature)
    {
        if (feature.Geometry is not AggregateGeometry { Kind: AggregateKind.Mixed, Members.Count: > 0 } mixed)
        {
            base.Write(feature);
            return;
        }
        var groups = AggregateGeometry.Leaves(mixed).GroupBy(part => part.Dimension).ToList();
        if (groups.Count > 1)
            Findings.Add(ShapefileRules.Split.At(feature.Location, "A Shapefile holds only points, only lines or only polygons, so the feature is in several, each time with all its fields."));
        foreach (var group in groups.DefaultIfEmpty())
            Store(Tabulator.Add(feature, group?.ToList() is not { } parts ? null : parts is [var only] ? only : AggregateGeometry.Of(parts)));
    }

    protected override void WriteTables(PropertyMap properties, Location location)
    {
        Tabulator.ReportLost(properties, location);
        if (!isZipped && !_files.HasFolder)
            throw ResourceRules.Unwritable.Refuse(new("stdout"), "A Shapefile is several files, which a stream cannot hold. Name a file to write, or pass --to shapefile-zip.");
        using var zip = isZipped ? new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true) : null;
        var entryNames = TableFiles.NamerOfFiles(Format.Name, Findings);
        var shared = Tables.CountBy(table => table.Name ?? "").ToDictionary();
        foreach (var table in Tables)
        {
            if (table.HasZ is null)
                Findings.Add(TableRules.Heights.At(table.FirstUse, "All shapes of a Shapefile have heights or none has, so those without got 0."));
            var kind = shared[table.Name ?? ""] > 1 ? Kinds[table.Dimension] : null;
            if (zip is not null)
                WriteEntries(table, entryNames.Free(kind is null ? table.Name ?? _name : $"{table.Name ?? _name}_{kind}"), zip);
            else
                WriteFiles(table, _files.Suffix(table, kind), location);
        }
        _files.Report(location);
    }

    private void WriteEntries(Table table, string name, ZipArchive zip) => WriteParts(table, (part, extension, content) =>
    {
        using var entry = content is null ? null : zip.CreateEntry(name + part + extension).Open();
        content?.CopyTo(entry!);
    });

    private void WriteFiles(Table table, string suffix, Location location)
    {
        var parts = WriteParts(table, (part, extension, content) =>
        {
            if (extension == ".prj")
                _files.WriteCrs(suffix + part, content is null ? null : Encoding.UTF8.GetString(((MemoryStream)content).ToArray()));
            else if (content is null)
                _files.WriteText(suffix + part + extension, null);
            else if (extension == ".shp")
                _files.Write(suffix + part, content.CopyTo);
            else
                _files.WriteBeside(suffix + part + extension, content.CopyTo);
        });
        _files.RemoveParts(suffix, parts + 1, [".shx", ".dbf", ".prj", ".cpg", .. Indexes]);
        _files.ReportParts(suffix, parts, location);
    }

    /// <summary>Hands over each file of each part, with null for one that must not be there, and gives the number of parts.</summary>
    private int WriteParts(Table table, Action<string, string, Stream?> deliver)
    {
        var dbase = new DbaseWriter(table, RowsOf(table), Findings);
        var definition = CrsDefinitions.Of(table, Findings, CrsDialect.Esri, CrsDialect.Ogc);
        using var rows = RowsOf(table).GetEnumerator();
        var (hasMore, parts) = (rows.MoveNext(), 0);
        do
        {
            // NetTopologySuite goes back to write the headers, which an entry of an archive does not allow.
            using FileStream shapes = SpillFile.Create(), index = SpillFile.Create(), fields = SpillFile.Create();
            hasMore = Fill(table, dbase, rows, hasMore, (shapes, index, fields));
            shapes.Position = index.Position = fields.Position = 0;
            (string, Stream?)[] files = [(".shp", shapes), (".shx", index), (".dbf", fields), (".prj", TextOf(definition)), (".cpg", TextOf("UTF-8")), .. Indexes.Select(ending => (ending, (Stream?)null))];
            parts++;
            foreach (var (extension, content) in files)
                deliver(TableFiles.Part(parts), extension, content);
        }
        while (hasMore);
        return parts;
    }

    private bool Fill(Table table, DbaseWriter dbase, IEnumerator<StoredRow> rows, bool hasMore, (Stream Shapes, Stream Index, Stream Fields) files)
    {
        // A shape takes at most twice its well-known binary, and a header.
        bool Fits(StoredRow row) => Math.Max(files.Shapes.Position + 128 + (2L * row.Wkb?.Length ?? 0), files.Fields.Position + dbase.RecordLength + 1) <= Math.Min(partSize, LargestFile);

        var count = 0;
        dbase.WriteHeader(files.Fields, count);
        using (var encoder = new ShapeEncoder(table, files.Shapes, files.Index))
        {
            for (; hasMore && (count == 0 || Fits(rows.Current)); hasMore = rows.MoveNext())
            {
                encoder.Write(GeometryOf(rows.Current));
                dbase.Write(rows.Current, count++, files.Fields);
            }
        }
        files.Fields.WriteByte(EndOfTable);
        dbase.WriteHeader(files.Fields, count);
        return hasMore;
    }

    private static MemoryStream? TextOf(string? text) => text is null ? null : new(Encoding.UTF8.GetBytes(text));
}
