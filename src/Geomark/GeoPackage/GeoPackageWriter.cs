using System.Buffers;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Tables;
using Geomark.Text;
using SQLitePCL;

namespace Geomark.GeoPackage;

/// <summary>Writes GeoPackage 1.3 (OGC 12-128r18), which every program that reads a later version reads too. Rows go in as they come.</summary>
internal sealed class GeoPackageWriter : IFeatureWriter
{
    // Of all tables together; each takes 24 bytes, and 16 more while it is packed.
    private const int MostWaitingBoxes = 1 << 18;

    private static readonly TableFormat Format = new("GeoPackage", 1990);

    private readonly Stream _target;
    private readonly ReadContext _source;
    private readonly string _name;
    private readonly FileStream? _spill;
    private readonly Database _database;
    private readonly Tabulator _tabulator;
    private readonly PackageCatalogue _catalogue;
    private readonly Namer _tableNames;
    private readonly List<PackageTable> _tables = [];
    private readonly ArrayBufferWriter<byte> _buffer = new();
    private int _waitingBoxes;

    public GeoPackageWriter(Stream target, WriteSettings settings, ReadContext source)
    {
        (_target, _source, _tabulator) = (target, source, new(Format, settings, source.Findings));
        _name = settings.Companions is { } files ? Path.GetFileNameWithoutExtension(files.Output) : source.Input.Stem;
        _tableNames = new(Format.Name, StringComparer.OrdinalIgnoreCase, source.Findings) { Clean = name => IsReserved(name) ? "_" + name : name };
        // SQLite goes back and forth, which only a file of our own is sure to allow.
        _spill = settings.Companions is null ? SpillFile.Create(bufferSize: 0) : null;
        _database = new(_spill ?? target, isWritten: true);
        try
        {
            // The file has no name until it is whole, so there is nothing for a journal to protect.
            _database.Execute($"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE; PRAGMA page_size = 8192; PRAGMA application_id = {GeoPackageReader.ApplicationId}; PRAGMA user_version = 10300; BEGIN");
            _database.Check(raw.sqlite3_create_function(_database.Handle, PackageTable.SpellFunction, 1, null, (call, _, values) => raw.sqlite3_result_text(call, DecimalText.Spell(raw.sqlite3_value_double(values[0])))));
            _catalogue = new(_database);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public void Write(Feature feature)
    {
        var row = _tabulator.Add(feature, feature.Geometry);
        if (row.Table.Number == _tables.Count)
            _tables.Add(new(_database, row.Table, row.Table.Name is { } layer ? _tableNames.Users("layer", layer, row.Location) : _tableNames.Free(_name)));
        var table = _tables[row.Table.Number];
        if (table.SrsId == 0 && row.Table.IsPlaced)
            table.SrsId = _catalogue.SrsIdOf(row.Table.Crs);
        table.Insert(row, _buffer);
        if (row.Shape is null || ++_waitingBoxes < MostWaitingBoxes)
            return;
        var fullest = _tables.MaxBy(each => each.Index.Waiting)!.Index;
        _waitingBoxes -= fullest.Waiting;
        fullest.Flush();
    }

    public void Complete(PropertyMap properties, Location source)
    {
        _tabulator.Complete();
        if (_tabulator.JsonOf(properties, source) is { } about)
            _catalogue.EnterMetadata(about);
        var named = _tables.ConvertAll(table =>
        {
            var namer = new Namer(Format.Name, StringComparer.OrdinalIgnoreCase, _source.Findings);
            return (Table: table, Names: namer.Columns(table.Table), Id: namer.Ours("fid"), Geometry: namer.Ours(PackageTable.UsualGeometry));
        });
        var indexed = named.FindAll(each => each.Table.Table.IsPlaced);
        indexed.ForEach(each => each.Table.Index.Complete($"rtree_{each.Table.Name}_{each.Geometry}"));
        named.ForEach(each => _catalogue.Enter(each.Table, each.Geometry, each.Names));
        _database.Execute("PRAGMA writable_schema = ON");
        named.ForEach(each => _database.Execute("UPDATE sqlite_schema SET sql = ? WHERE type = 'table' AND name = ?", each.Table.Definition(each.Id, each.Geometry, each.Names), each.Table.Name));
        indexed.ForEach(each => _catalogue.AddTriggers(each.Table.Name, each.Id, each.Geometry));
        _database.Commit();
        _spill?.Seek(0, SeekOrigin.Begin);
        _spill?.CopyTo(_target);
        _target.Flush();
    }

    public void Dispose()
    {
        _database.Dispose();
        _spill?.Dispose();
    }

    private static bool IsReserved(string name) => ((string[])["gpkg", "sqlite_", "rtree_"]).Any(start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase));
}
