using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Geomark.Geometries;
using Geomark.Tables;

namespace Geomark.GeoPackage;

/// <summary>
/// Fills one of SQLite's R-trees by sort-tile-recursive packing, straight into the three tables that hold it. Inserting row by
/// row would split nodes again and again. Boxes are packed in batches, so that memory stays flat.
/// </summary>
internal sealed class PackedRTree(Database database, string name)
{
    private const int Root = 1;
    private const int NodeHeader = 4, CellSize = 24;
    private const int RowsAtOnce = 64;

    private readonly List<Entry> _leaves = [];
    private List<Entry> _waiting = [];
    private int _nodeSize;
    private long _lastNode = Root;

    /// <summary>How many boxes are held in memory.</summary>
    public int Waiting => _waiting.Count;

    private int Capacity => (_nodeSize - NodeHeader) / CellSize;

    /// <summary>Rows must come in the order of their ids.</summary>
    public void Add(long id, Bounds box) => _waiting.Add(new(id, Below(box.MinX), Above(box.MaxX), Below(box.MinY), Above(box.MaxY)));

    /// <summary>Writes the boxes so far as leaves.</summary>
    public void Flush()
    {
        Create();
        _leaves.AddRange(Pack(_waiting, height: 0, isRoot: false));
        _waiting = [];
    }

    /// <summary>Writes the rest of the tree, and gives it its name.</summary>
    public void Complete(string finalName)
    {
        Create();
        if (_leaves.Count > 0)
            Flush();
        var (level, height) = _leaves.Count > 0 ? (_leaves, 1) : (_waiting, 0);
        for (; level.Count > Capacity; height++)
            level = Pack(level, height, isRoot: false);
        Pack(level, height, isRoot: true);
        if (finalName != name)
            database.Execute($"ALTER TABLE {Sql.Name(name)} RENAME TO {Sql.Name(finalName)}");
    }

    // The tree has single precision, and must not lose a box by rounding it inwards.
    private static float Below(double edge) => (float)edge is var near && near > edge ? MathF.BitDecrement(near) : near;

    private static float Above(double edge) => (float)edge is var near && near < edge ? MathF.BitIncrement(near) : near;

    private void Create()
    {
        if (_nodeSize > 0)
            return;
        database.Execute($"CREATE VIRTUAL TABLE {Sql.Name(name)} USING rtree(id, minx, maxx, miny, maxy)");
        _nodeSize = (int)database.List(row => row.Integer(0), $"SELECT length(data) FROM {Sql.Name($"{name}_node")}")[0];
    }

    /// <summary>Writes the nodes of one level, and gives the entries for the level above.</summary>
    private List<Entry> Pack(List<Entry> level, int height, bool isRoot)
    {
        var entries = CollectionsMarshal.AsSpan(level);
        var order = Tile(entries);
        var (nodes, owners, bytes) = (new List<Entry>(), new long[entries.Length], new byte[_nodeSize]);
        using var insert = database.Query($"INSERT OR REPLACE INTO {Sql.Name($"{name}_node")} VALUES (?, ?)");
        for (var start = 0; start < order.Length; start += Capacity)
        {
            var members = order.AsSpan(start, Math.Min(Capacity, order.Length - start));
            var node = entries[members[0]] with { Id = isRoot ? Root : ++_lastNode };
            Array.Clear(bytes);
            BinaryPrimitives.WriteInt16BigEndian(bytes, (short)(isRoot ? height : 0));
            BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(2), (short)members.Length);
            for (var i = 0; i < members.Length; i++)
            {
                entries[members[i]].WriteTo(bytes.AsSpan(NodeHeader + (i * CellSize)));
                (node, owners[members[i]]) = (node.Including(entries[members[i]]), node.Id);
            }
            insert.Bind(1, node.Id);
            insert.Bind(2, bytes);
            insert.Run();
            nodes.Add(node);
        }
        WriteOwners(Sql.Name(height == 0 ? $"{name}_rowid" : $"{name}_parent"), entries, owners);
        return nodes;
    }

    /// <summary>An order in which each run of a node's length is compact: strips from west to east, each from south to north.</summary>
    private int[] Tile(ReadOnlySpan<Entry> entries)
    {
        var (order, keys) = (new int[entries.Length], new float[entries.Length]);
        for (var i = 0; i < order.Length; i++)
            (order[i], keys[i]) = (i, (entries[i].MinX / 2) + (entries[i].MaxX / 2));
        keys.AsSpan().Sort(order.AsSpan());
        for (var i = 0; i < order.Length; i++)
            keys[i] = (entries[order[i]].MinY / 2) + (entries[order[i]].MaxY / 2);
        var strip = Capacity * (int)Math.Ceiling(Math.Sqrt((double)order.Length / Capacity));
        for (var start = 0; start < order.Length; start += strip)
            keys.AsSpan(start, Math.Min(strip, order.Length - start)).Sort(order.AsSpan(start, Math.Min(strip, order.Length - start)));
        return order;
    }

    private void WriteOwners(string table, ReadOnlySpan<Entry> entries, long[] owners)
    {
        using var one = database.Query($"INSERT INTO {table} VALUES (?, ?)");
        // SQLite numbers a row after the last one by itself, and then need not search for its place.
        using var following = database.Query($"INSERT INTO {table} VALUES {string.Join(',', Enumerable.Repeat("(NULL,?)", RowsAtOnce))}");
        for (var at = 0; at < entries.Length;)
        {
            var isRun = at > 0 && at + RowsAtOnce <= entries.Length && entries[at + RowsAtOnce - 1].Id == entries[at - 1].Id + RowsAtOnce;
            if (!isRun)
                one.Bind(1, entries[at].Id);
            var (insert, first, count) = isRun ? (following, 1, RowsAtOnce) : (one, 2, 1);
            for (var i = 0; i < count; i++)
                insert.Bind(first + i, owners[at++]);
            insert.Run();
        }
    }

    private readonly record struct Entry(long Id, float MinX, float MaxX, float MinY, float MaxY)
    {
        public Entry Including(Entry other) => new(Id, Math.Min(MinX, other.MinX), Math.Max(MaxX, other.MaxX), Math.Min(MinY, other.MinY), Math.Max(MaxY, other.MaxY));

        public void WriteTo(Span<byte> cell)
        {
            BinaryPrimitives.WriteInt64BigEndian(cell, Id);
            ReadOnlySpan<float> edges = [MinX, MaxX, MinY, MaxY];
            for (var i = 0; i < edges.Length; i++)
                BinaryPrimitives.WriteSingleBigEndian(cell[(sizeof(long) + (i * sizeof(float)))..], edges[i]);
        }
    }
}
