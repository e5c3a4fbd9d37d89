using System.Runtime.InteropServices;
using SQLitePCL;
using static SQLitePCL.raw;

namespace Geomark.GeoPackage;

/// <summary>SQLite refused something.</summary>
internal sealed class SqliteFault(int code, string message) : IOException(message)
{
    public int Code => code;
}

/// <summary>A connection to SQLite for one thread. The ADO.NET provider above this library would box and look up each value.</summary>
internal sealed class Database : IDisposable
{
    private readonly List<Statement> _statements = [];
    private GCHandle<PageStream> _pages;

    static Database() => SetProvider(new SQLite3Provider_e_sqlite3());

    /// <summary>Opens a file for reading.</summary>
    /// <param name="address">Its <c>file:</c> address, with SQLite's parameters.</param>
    public Database(string address) => Handle = Open(address, SQLITE_OPEN_READONLY, vfs: null);

    /// <summary>Opens the database that a stream holds, or starts one in an empty stream. It can have no journal.</summary>
    public Database(Stream content, bool isWritten)
    {
        _pages = new(new PageStream(content));
        Handle = Open($"file:{GCHandle<PageStream>.ToIntPtr(_pages)}?immutable={(isWritten ? 0 : 1)}", isWritten ? SQLITE_OPEN_READWRITE : SQLITE_OPEN_READONLY, StreamVfs.Name);
    }

    public sqlite3 Handle { get; }

    /// <summary>Ends the transaction, and writes all that the stream still lacks.</summary>
    public void Commit()
    {
        Execute("COMMIT");
        _pages.Target.Flush();
    }

    /// <summary>Runs statements that take no values.</summary>
    public void Execute(string sql) => Check(sqlite3_exec(Handle, sql));

    /// <summary>Runs one statement with texts, numbers and nulls.</summary>
    public void Execute(string sql, params object?[] values)
    {
        using var statement = Query(sql, values);
        statement.Step();
    }

    /// <summary>A statement with its values, for the caller to step through and dispose.</summary>
    public Statement Query(string sql, params object?[] values)
    {
        Check(sqlite3_prepare_v2(Handle, sql, out var handle));
        var statement = new Statement(this, handle);
        for (var i = 0; i < values.Length; i++)
            statement.BindAny(i + 1, values[i]);
        return statement;
    }

    /// <summary>A statement for many runs, which goes with the connection.</summary>
    public Statement Prepare(string sql)
    {
        _statements.Add(Query(sql));
        return _statements[^1];
    }

    public List<T> List<T>(Func<Statement, T> read, string sql, params object?[] values)
    {
        using var statement = Query(sql, values);
        var items = new List<T>();
        while (statement.Step())
            items.Add(read(statement));
        return items;
    }

    public void Check(int code)
    {
        if (code != SQLITE_OK)
            throw Fault(code);
    }

    public SqliteFault Fault(int code)
    {
        if (_pages.IsAllocated)
            _pages.Target.Fault?.Throw();
        return FaultOf(Handle, code);
    }

    public void Dispose()
    {
        _statements.ForEach(statement => statement.Dispose());
        Handle.Dispose();
        _pages.Dispose();
    }

    private static SqliteFault FaultOf(sqlite3 handle, int code) => new(code & 0xFF, sqlite3_errmsg(handle).utf8_to_string() ?? "out of memory");

    private sqlite3 Open(string address, int flags, string? vfs)
    {
        var code = sqlite3_open_v2(address, out var handle, flags | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX, vfs);
        if (code == SQLITE_OK)
            return handle;
        var fault = FaultOf(handle, code);
        handle.Dispose();
        _pages.Dispose();
        throw fault;
    }
}
