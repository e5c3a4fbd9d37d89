using System.Runtime.InteropServices;

namespace Geomark.Rendering.Labels;

/// <summary>
/// Finds the boxes that overlap a box, while boxes come and go. Each box is kept in the cell of its centre, in the finest
/// of several grids whose cells are at least as large as it is.
/// </summary>
/// <typeparam name="T">What a box belongs to.</typeparam>
/// <param name="cell">The width and height of the finest cells.</param>
internal sealed class BoxGrid<T>(Xy cell)
    where T : class
{
    private const int Coarsening = 4;

    private readonly List<Level> _levels = [];

    public void Add(in LabelBox box, T owner)
    {
        var level = LevelOf(box);
        var (own, centre) = (box.Bounds, box.Centre);
        level.Overhang = new(Math.Max(level.Overhang.X, own.MaxX - centre.X), Math.Max(level.Overhang.Y, own.MaxY - centre.Y));
        (CollectionsMarshal.GetValueRefOrAddDefault(level.Cells, level.CellOf(centre), out _) ??= []).Add((box, owner));
    }

    public void Remove(in LabelBox box, T owner)
    {
        var level = LevelOf(box);
        var entries = level.Cells[level.CellOf(box.Centre)];
        var index = entries.Count - 1;
        while (entries[index].Owner != owner)
            index--;
        entries.RemoveAt(index);
    }

    /// <summary>Fills <paramref name="found"/> with the owners of boxes that overlap one, and counts them. It stops when that is full.</summary>
    public int Find(in LabelBox box, Span<T> found, T? except = null)
    {
        var (count, area) = (0, box.Bounds);
        foreach (var level in _levels)
        {
            var first = level.CellOf(new Xy(area.MinX, area.MinY) - level.Overhang);
            var last = level.CellOf(new Xy(area.MaxX, area.MaxY) + level.Overhang);
            if ((last.Column - (double)first.Column + 1) * (last.Row - (double)first.Row + 1) > level.Cells.Count)
            {
                foreach (var entries in level.Cells.Values)
                    count = Gather(entries, box, found, count, except);
                continue;
            }
            for (var row = first.Row; row <= last.Row; row++)
            {
                for (var column = first.Column; column <= last.Column && count < found.Length; column++)
                {
                    if (level.Cells.TryGetValue(new(column, row), out var entries))
                        count = Gather(entries, box, found, count, except);
                }
            }
        }
        return count;
    }

    public bool Overlaps(in LabelBox box, T? except = null)
    {
        T first = null!;
        return Find(box, new Span<T>(ref first), except) > 0;
    }

    private static int Gather(List<(LabelBox Box, T Owner)> entries, in LabelBox box, Span<T> found, int count, T? except)
    {
        foreach (ref readonly var entry in CollectionsMarshal.AsSpan(entries))
        {
            if (count == found.Length)
                break;
            if (entry.Owner != except && box.Overlaps(entry.Box))
                found[count++] = entry.Owner;
        }
        return count;
    }

    private Level LevelOf(in LabelBox box)
    {
        var (own, size) = (box.Bounds, cell);
        while (size.X < own.MaxX - own.MinX || size.Y < own.MaxY - own.MinY)
            size *= Coarsening;
        foreach (var level in _levels)
        {
            if (level.Size == size)
                return level;
        }
        _levels.Add(new(size));
        return _levels[^1];
    }

    private readonly record struct Cell(int Column, int Row)
    {
        // Cells beside each other get hash codes that are too, and so share the processor's cache.
        public override int GetHashCode() => Column + (Row * 7919);
    }

    private sealed class Level(Xy size)
    {
        public Xy Size => size;

        /// <summary>The furthest that a box here reaches from its centre.</summary>
        public Xy Overhang { get; set; }

        public Dictionary<Cell, List<(LabelBox Box, T Owner)>> Cells { get; } = [];

        public Cell CellOf(Xy place) => new(IndexOf(place.X / size.X), IndexOf(place.Y / size.Y));

        private static int IndexOf(double share) => (int)Math.Floor(Math.Clamp(share, -1e9, 1e9));
    }
}
