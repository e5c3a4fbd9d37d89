using Geomark.Crs;
using Geomark.CrsText;
using Npgsql;
using static Geomark.Tables.Sql;

namespace Geomark.PostGis;

/// <summary>One transaction in a database with PostGIS. Unless it is committed, the database stays as it was.</summary>
internal sealed class PostGisSession : IDisposable
{
    // PostGIS leaves the ids from here to 998999 to its users.
    private const int FirstOwnSrid = 910_000;

    private static readonly Rule Failed = new("postgis/failed", Severity.Error);

    private readonly NpgsqlDataSource _source;
    private readonly NpgsqlConnection _connection;

    private PostGisSession(PostGisAddress address)
    {
        Address = address;
        var builder = new NpgsqlSlimDataSourceBuilder(address.Connection.ConnectionString).EnableTransportSecurity();
        _source = builder.ConfigureTypeLoading(types => types.EnableTypeLoading(false)).Build();
        _connection = _source.CreateConnection();
    }

    public PostGisAddress Address { get; }

    public string Schema { get; private set; } = "";

    /// <summary>Does the work and commits it.</summary>
    /// <exception cref="GeomarkException">The server cannot be reached, or refuses.</exception>
    public static T Run<T>(string address, Func<PostGisSession, T> work, CancellationToken cancellation)
    {
        using var session = new PostGisSession(new PostGisAddress(address));
        var (stage, outcome) = ("The database cannot be opened", "Check the address, the password (which may stand in PGPASSWORD or ~/.pgpass), and that the server runs.");
        try
        {
            session.Begin();
            (stage, outcome) = ("The load failed", "The database is as it was; run the command again when that is put right.");
            var result = work(session);
            cancellation.ThrowIfCancellationRequested();
            outcome = "The server may or may not have kept the load, but not a part of it; look at the tables before you run the command again.";
            session.Execute("COMMIT");
            return result;
        }
        catch (Exception fault) when (fault is NpgsqlException or System.Net.Sockets.SocketException or System.Security.Authentication.AuthenticationException
            || (fault is InvalidOperationException or IOException or ArgumentException && session._connection.State != System.Data.ConnectionState.Open))
        {
            cancellation.ThrowIfCancellationRequested();
            var cause = fault is PostgresException refusal ? refusal.MessageText : fault.InnerException is { } inner ? $"{fault.Message} ({inner.Message})" : fault.Message;
            throw Failed.Refuse(session.Address.Location, $"{stage}: {cause.TrimEnd('.')}. {outcome}");
        }
    }

    /// <summary>A table of the target schema, as SQL spells it.</summary>
    public string Qualified(string table) => $"{Name(Schema)}.{Name(table)}";

    public void Execute(string sql, params string[] values) => Rows(sql, values);

    /// <summary>The rows of a statement whose values and columns are all text.</summary>
    public List<string[]> Rows(string sql, params string[] values)
    {
        // As a batch, the statement is sent as it is. A command would be searched for semicolons and parameters, also in quoted names.
        using var batch = _connection.CreateBatch();
        batch.BatchCommands.Add(new(sql));
        foreach (var value in values)
            batch.BatchCommands[0].Parameters.Add(new NpgsqlParameter<string> { TypedValue = value });
        using var reader = batch.ExecuteReader();
        var rows = new List<string[]>();
        while (reader.Read())
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(i => reader.IsDBNull(i) ? "" : reader.GetString(i))]);
        return rows;
    }

    public bool Has(string table) => Rows("SELECT to_regclass($1)::text", Qualified(table))[0][0].Length > 0;

    /// <summary>All values of a column in the target's tables, or of the last column to which it has given way.</summary>
    public HashSet<string> ValuesOf(string column) => [.. Rows("""
        SELECT DISTINCT ON (relname) relname::text, attname::text FROM pg_attribute JOIN pg_class c ON c.oid = attrelid JOIN pg_namespace n ON n.oid = relnamespace
        WHERE nspname = $1::name AND relkind IN ('r', 'p') AND ltrim(attname::text, '_') = $2 AND $3 IN ('', relname::text) AND has_table_privilege(c.oid, 'SELECT')
        ORDER BY relname, length(attname::text) DESC
        """, Schema, column, Address.Table ?? "").SelectMany(found => Rows($"SELECT DISTINCT {Name(found[1])}::text FROM {Qualified(found[0])}")).Select(row => row[0])];

    public NpgsqlRawCopyStream Copy(string sql) => _connection.BeginRawBinaryCopy(sql);

    /// <summary>The id of a CRS in <c>spatial_ref_sys</c>, where it is entered if it is new; 0 for none.</summary>
    public int SridOf(CoordinateReferenceSystem? crs)
    {
        var (code, definition) = (crs?.EpsgCode, crs is null ? null : CrsTexts.Spell(crs, CrsDialect.Ogc));
        if (code is null && definition is null)
            return 0;
        var found = code is null ? Rows("SELECT srid::text FROM spatial_ref_sys WHERE srtext = $1", definition!)
            : Rows("SELECT srid::text FROM spatial_ref_sys WHERE upper(auth_name) = 'EPSG' AND auth_srid = $1::int ORDER BY srid <> auth_srid", $"{code}");
        if (found.Count == 0)
        {
            found = Rows($"""
                INSERT INTO spatial_ref_sys (srid, auth_name, auth_srid, srtext)
                SELECT coalesce(max(srid) + 1, {FirstOwnSrid}), nullif($1, ''), nullif($2, '')::int, $3 FROM spatial_ref_sys WHERE srid >= {FirstOwnSrid} RETURNING srid::text
                """, code is null ? "" : "EPSG", $"{code}", definition ?? "");
        }
        return int.Parse(found[0][0], System.Globalization.CultureInfo.InvariantCulture);
    }

    public void Dispose()
    {
        _connection.Dispose();
        _source.Dispose();
    }

    private void Begin()
    {
        _connection.Open();
        Execute("BEGIN");
        // The transaction stands open while the input is read.
        Execute("SET LOCAL idle_in_transaction_session_timeout = 0");
        if (Rows("SELECT current_schema()::text, extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'postgis'") is not [[var current, var postgis]])
            throw Failed.Refuse(Address.Location, "The database does not have PostGIS. Run CREATE EXTENSION postgis in it first.");
        Schema = Address.Schema ?? current;
        if (Schema.Length == 0)
            throw Failed.Refuse(Address.Location, "The user's search_path has no schema to create tables in. End the address in ?schema=NAME.");
        if (Rows("SELECT 'found' FROM pg_namespace WHERE nspname = $1::name", Schema).Count == 0)
            Execute($"CREATE SCHEMA {Name(Schema)}");
        Execute("SELECT set_config('search_path', $1, true)", postgis);
    }
}
