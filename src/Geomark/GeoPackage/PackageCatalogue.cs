using Geomark.Crs;
using Geomark.CrsText;
using Geomark.Tables;
using Geomark.WellKnown;

namespace Geomark.GeoPackage;

/// <summary>The tables in which a GeoPackage describes its content (OGC 12-128r18, annexes C and F).</summary>
internal sealed class PackageCatalogue
{
    public const string JsonType = "application/json";

    private const string Standard = "http://www.geopackage.org/spec130/#extension_";
    private const string Now = "(strftime('%Y-%m-%dT%H:%M:%fZ','now'))";
    private const int UndefinedCartesian = -1, FirstOwnId = 100_000;

    private readonly Database _database;
    private readonly Dictionary<string, int> _ownIds = [];
    private bool _describesColumns;

    public PackageCatalogue(Database database)
    {
        _database = database;
        database.Execute($"""
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
                organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
                last_change DATETIME NOT NULL DEFAULT {Now}, min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
                srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
            CREATE TABLE gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL,
                UNIQUE (table_name, column_name, extension_name));
            INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL), ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL)
            """);
        SrsIdOf(CoordinateReferenceSystem.Wgs84);
    }

    /// <summary>Enters a CRS unless it is there.</summary>
    public int SrsIdOf(CoordinateReferenceSystem? crs)
    {
        var (code, definition) = crs is null ? default : (CrsTexts.WholeCode(crs), CrsTexts.Spell(crs, CrsDialect.Ogc));
        if (code is null && definition is null)
            return UndefinedCartesian;
        var id = code ?? (_ownIds.TryAdd(definition!, FirstOwnId + _ownIds.Count) ? FirstOwnId + _ownIds.Count - 1 : _ownIds[definition!]);
        _database.Execute("INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)", crs!.Title ?? crs.Name, id, code is null ? "NONE" : "EPSG", id, definition ?? "undefined");
        return id;
    }

    public void Enter(PackageTable stored, string geometry, string[] names)
    {
        var (table, name, box) = (stored.Table, stored.Name, stored.Table.Extent);
        _database.Execute("INSERT INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y, srs_id) VALUES (?1, ?2, ?1, ?3, ?4, ?5, ?6, ?7)",
            name, table.IsPlaced ? "features" : "attributes", box?.MinX, box?.MinY, box?.MaxX, box?.MaxY, table.IsPlaced ? stored.SrsId : null);
        foreach (var column in table.Columns.Where(column => column.Type == ColumnType.Json))
            MarkAsJson(name, names[column.Index]);
        if (!table.IsPlaced)
            return;
        _database.Execute("INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, 0)", name, geometry, table.GeometryType.Word(), stored.SrsId, table.HasZ switch { false => 0, true => 1, null => 2 });
        Extend(name, geometry, "gpkg_rtree_index", "rtree", "write-only");
        foreach (var type in table.CurvedTypes)
            Extend(name, geometry, $"gpkg_geom_{type.Word()}", "geometry_types");
    }

    /// <summary>Keeps what the source said about itself (annex F.8).</summary>
    public void EnterMetadata(string json)
    {
        _database.Execute($"""
            CREATE TABLE gpkg_metadata (id INTEGER NOT NULL PRIMARY KEY, md_scope TEXT NOT NULL DEFAULT 'dataset', md_standard_uri TEXT NOT NULL,
                mime_type TEXT NOT NULL DEFAULT 'text/xml', metadata TEXT NOT NULL DEFAULT '');
            CREATE TABLE gpkg_metadata_reference (reference_scope TEXT NOT NULL, table_name TEXT, column_name TEXT, row_id_value INTEGER,
                timestamp DATETIME NOT NULL DEFAULT {Now}, md_file_id INTEGER NOT NULL REFERENCES gpkg_metadata(id), md_parent_id INTEGER REFERENCES gpkg_metadata(id))
            """);
        _database.Execute("INSERT INTO gpkg_metadata VALUES (1, 'dataset', ?, ?, ?)", Xml.XmlName.GeomarkNamespace, JsonType, json);
        _database.Execute("INSERT INTO gpkg_metadata_reference (reference_scope, md_file_id) VALUES ('geopackage', 1)");
        Extend("gpkg_metadata", null, "gpkg_metadata", "metadata");
        Extend("gpkg_metadata_reference", null, "gpkg_metadata", "metadata");
    }

    /// <summary>Makes the programs that edit a table keep its index right. The standard's test compares these with its own wording (annex F.3).</summary>
    /// <remarks>The schema must be writable.</remarks>
    public void AddTriggers(string table, string id, string geometry)
    {
        var index = $"rtree_{table}_{geometry}";
        var (tree, key, shape) = (Sql.Name(index), Sql.Name(id), $"NEW.{Sql.Name(geometry)}");
        var (isThere, isGone) = ($"({shape} NOTNULL AND NOT ST_IsEmpty({shape}))", $"({shape} ISNULL OR ST_IsEmpty({shape}))");
        var put = $"INSERT OR REPLACE INTO {tree} VALUES (NEW.{key}, ST_MinX({shape}), ST_MaxX({shape}), ST_MinY({shape}), ST_MaxY({shape}));";
        var drop = $"DELETE FROM {tree} WHERE id = OLD.{key};";
        (string Name, string Event, string Condition, string Steps)[] triggers =
        [
            ("insert", "INSERT", $"({shape} NOT NULL AND NOT ST_IsEmpty({shape}))", put),
            ("update1", $"UPDATE OF {Sql.Name(geometry)}", $"OLD.{key} = NEW.{key} AND {isThere}", put),
            ("update2", $"UPDATE OF {Sql.Name(geometry)}", $"OLD.{key} = NEW.{key} AND {isGone}", drop),
            ("update3", "UPDATE", $"OLD.{key} != NEW.{key} AND {isThere}", $"{drop} {put}"),
            ("update4", "UPDATE", $"OLD.{key} != NEW.{key} AND {isGone}", $"DELETE FROM {tree} WHERE id IN (OLD.{key}, NEW.{key});"),
            ("delete", "DELETE", $"OLD.{Sql.Name(geometry)} NOT NULL", drop),
        ];
        // To run a CREATE TRIGGER, SQLite would read all of the schema again.
        foreach (var (suffix, @event, condition, steps) in triggers)
        {
            var name = $"{index}_{suffix}";
            _database.Execute("INSERT INTO sqlite_schema VALUES ('trigger', ?, ?, 0, ?)", name, table, $"CREATE TRIGGER {Sql.Name(name)} AFTER {@event} ON {Sql.Name(table)} WHEN {condition} BEGIN {steps} END");
        }
    }

    // Annex F.9.
    private void MarkAsJson(string table, string column)
    {
        if (!_describesColumns)
        {
            _database.Execute("""
                CREATE TABLE gpkg_data_columns (table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, title TEXT, description TEXT, mime_type TEXT, constraint_name TEXT,
                    PRIMARY KEY (table_name, column_name), UNIQUE (table_name, name));
                CREATE TABLE gpkg_data_column_constraints (constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL, value TEXT, min NUMERIC, min_is_inclusive BOOLEAN,
                    max NUMERIC, max_is_inclusive BOOLEAN, description TEXT, UNIQUE (constraint_name, constraint_type, value))
                """);
            Extend("gpkg_data_columns", null, "gpkg_schema", "schema");
            Extend("gpkg_data_column_constraints", null, "gpkg_schema", "schema");
        }
        _describesColumns = true;
        _database.Execute("INSERT INTO gpkg_data_columns (table_name, column_name, mime_type) VALUES (?, ?, ?)", table, column, JsonType);
    }

    private void Extend(string table, string? column, string name, string clause, string scope = "read-write") =>
        _database.Execute("INSERT INTO gpkg_extensions VALUES (?, ?, ?, ?, ?)", table, column, name, Standard + clause, scope);
}
