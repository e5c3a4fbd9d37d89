using Geomark.Crs;
using Geomark.CrsText;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Tables;
using static SQLitePCL.raw;

namespace Geomark.GeoPackage;

/// <summary>Reads the tables of features and of attributes in a GeoPackage (OGC 12-128r18).</summary>
internal sealed class GeoPackageReader : FeatureReader
{
    public const int ApplicationId = 0x47504B47;

    // A view may be a query that never ends. This is some seconds of work without a row.
    private const int StepsBetweenLooks = 100_000, MostLooksPerRow = 5000;

    private static readonly Rule NotRead = new("geopackage/not-read", Severity.Warning, Effect.Lost);
    private static readonly Rule Metadata = new("geopackage/metadata", Severity.Info, Effect.Lost);
    private static readonly Rule EmptyTable = new("geopackage/empty-table", Severity.Info);

    private readonly Resource _resource;
    private int _looks;

    public GeoPackageReader(ReadContext context, Resource resource)
        : base(context) => (_resource, Format) = (resource, "GeoPackage");

    /// <summary>Whether a row's number is the id of a feature that has no other.</summary>
    public bool NumbersFeatures { get; init; } = true;

    public static bool IsSqlite(Resource resource) => resource.StartsWith("SQLite format 3\0"u8);

    private protected override IEnumerable<Feature> Read()
    {
        using var features = ReadAll().GetEnumerator();
        while (MoveNext(features))
            yield return features.Current;
    }

    private bool MoveNext(IEnumerator<Feature> features)
    {
        try
        {
            _looks = 0;
            return features.MoveNext();
        }
        catch (SqliteFault fault)
        {
            Context.Options.Cancellation.ThrowIfCancellationRequested();
            throw fault.Code switch
            {
                SQLITE_INTERRUPT => TableRules.Damaged.Refuse(_resource.Location, "A view in the GeoPackage works on and on without giving a row. Leave it out with --layer."),
                SQLITE_TOOBIG => Limits.Exceeded("text", _resource.Location, $"A value is longer than {Context.Limits.Text} bytes"),
                SQLITE_BUSY or SQLITE_LOCKED => ResourceRules.Unreadable.Refuse(_resource.Location, "Another program is writing the GeoPackage. Close it there first.", fault),
                _ => TableRules.Damaged.Refuse(_resource.Location, $"The GeoPackage is damaged or truncated: SQLite says {Quote.Of(fault.Message)}. Fetch the file again.", fault),
            };
        }
    }

    private IEnumerable<Feature> ReadAll()
    {
        var path = PathOnDisk();
        using var content = path is null ? Context.Access.Own(_resource.OpenSeekable()) : null;
        // Without "immutable" a file in write-ahead mode would get two more beside it. With it, changes that wait in those would be missed.
        using var database = content is not null ? new Database(content, isWritten: false)
            : new Database($"{LocalPath.ToUri(path!).AbsoluteUri}?{(HasContent($"{path}-wal") || HasContent($"{path}-journal") ? "mode=ro" : "immutable=1")}");
        sqlite3_limit(database.Handle, SQLITE_LIMIT_LENGTH, (int)Math.Clamp(Context.Limits.Text, 1 << 16, int.MaxValue));
        sqlite3_progress_handler(database.Handle, StepsBetweenLooks, _ => ++_looks > MostLooksPerRow || Context.Options.Cancellation.IsCancellationRequested ? 1 : 0, null);
        database.Execute("PRAGMA trusted_schema = OFF");

        var present = database.List(row => row.Text(0), "SELECT name FROM sqlite_schema WHERE type IN ('table', 'view')").ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (!present.Contains("gpkg_contents"))
            throw ResourceRules.UnknownFormat.Refuse(_resource.Location, "This is an SQLite database, but not a GeoPackage: it has no table gpkg_contents. Export it as a GeoPackage.");
        Version = database.List(row => row.Integer(0), "PRAGMA user_version")[0] is >= 10200 and var number ? $"{number / 10000}.{number / 100 % 100}" : null;
        if (present.Contains("gpkg_metadata"))
            ReadMetadata(database);
        foreach (var (name, kind, description) in database.List(row => (row.Text(0), row.Text(1), row.Text(2)), "SELECT table_name, data_type, description FROM gpkg_contents ORDER BY rowid"))
        {
            var place = new Location($"{_resource.Name}!/{name}");
            if (kind is not ("features" or "attributes" or "aspatial") || !present.Contains(name))
            {
                Findings.Add(NotRead.At(place, present.Contains(name) ? $"The table holds {Quote.Of(kind)}, not features, and is not converted." : "The GeoPackage lists this table, but does not have it."));
                continue;
            }
            if (!string.IsNullOrWhiteSpace(description))
                Findings.Add(Metadata.At(place, $"The table's description, {Quote.Of(description)}, is not converted."));
            var (geometry, crs) = kind == "features" ? GeometryOf(database, name, place) : default;
            var json = present.Contains("gpkg_data_columns")
                ? database.List(row => row.Text(0), "SELECT column_name FROM gpkg_data_columns WHERE table_name = ? COLLATE NOCASE AND mime_type = ?", name, PackageCatalogue.JsonType)
                : [];
            var rows = new PackageRows(database, name, geometry, json, Context) { Crs = crs, NumbersFeatures = NumbersFeatures };
            var count = 0;
            // Of a table that was not asked for, one row is enough to list it.
            foreach (var feature in rows.Read(place).Take(Context.Layers.Count == 0 || Context.Layers.Any(wanted => LayerFilter.Matches(name, wanted)) ? int.MaxValue : 1))
            {
                count++;
                yield return feature;
            }
            if (count == 0)
                Findings.Add(EmptyTable.At(place, "The table has no rows, so the output has no layer for it."));
        }
    }

    private static bool HasContent(string path) => new FileInfo(path) is { Exists: true, Length: > 0 };

    /// <summary>Null for what comes out of an archive, a pipe or gzip.</summary>
    private string? PathOnDisk() => _resource is { Archive: null, Budget: null, Address: { IsFile: true } address } ? LocalPath.Real(address.LocalPath) : null;

    private (string? Column, CoordinateReferenceSystem? Crs) GeometryOf(Database database, string table, Location place)
    {
        // A CRS that the older well-known text cannot spell is "undefined" there, and stands in a column of its own (annex F.10).
        var hasNewerText = database.List(row => row.Text(0), "SELECT name FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'").Count > 0;
        using var row = database.Query($"""
            SELECT c.column_name, s.organization, s.organization_coordsys_id, iif(s.definition = 'undefined', {(hasNewerText ? "s.definition_12_063" : "NULL")}, s.definition) FROM gpkg_geometry_columns c
            LEFT JOIN gpkg_spatial_ref_sys s USING (srs_id) WHERE c.table_name = ? COLLATE NOCASE
            """, table);
        if (!row.Step())
            return default;
        if (Context.Options.SourceCrs is { } chosen)
            return (row.Text(0), CoordinateReferenceSystem.Parse(chosen));
        var named = row.Text(1).ToUpperInvariant() is not ("NONE" or "" or "GDAL") && row.Integer(2) > 0 ? CoordinateReferenceSystem.Parse($"{row.Text(1)}:{row.Integer(2)}") : null;
        var definition = row.Text(3).Trim();
        return (row.Text(0), named is { IsKnown: true } || definition is "undefined" or "" || definition.StartsWith("LOCAL_CS[\"Undefined", StringComparison.Ordinal) ? named
            : CrsTexts.Read(definition, place, Findings) is var defined && defined is { IsKnown: true } ? defined : named ?? defined);
    }

    private void ReadMetadata(Database database)
    {
        // Of GeoJSON without foreign members GDAL notes just that, which is no loss.
        const string Others = """
            SELECT DISTINCT md_standard_uri FROM gpkg_metadata
            WHERE md_standard_uri <> ? AND (instr(metadata, '"NATIVE_DATA">{ }<') = 0 OR instr(metadata, '<Metadata>') > 0) LIMIT 10
            """;
        foreach (var standard in database.List(row => row.Text(0), Others, Xml.XmlName.GeomarkNamespace))
            Findings.Add(Metadata.At(_resource.Location, $"The GeoPackage has metadata by {Quote.Of(standard)} in gpkg_metadata, which is not converted."));
        foreach (var text in database.List(row => row.Text(0), "SELECT metadata FROM gpkg_metadata WHERE md_standard_uri = ?", Xml.XmlName.GeomarkNamespace))
        {
            foreach (var (name, value) in PackageRows.Json(text, _resource.Location, Context).Map?.ToArray() ?? [])
                Properties[name] = value;
        }
    }
}
