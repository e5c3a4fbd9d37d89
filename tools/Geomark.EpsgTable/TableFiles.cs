using System.Text;
using Geomark.Crs;
using Geomark.Crs.Epsg;

namespace Geomark.EpsgTableTool;

/// <summary>The four files of the table, for some candidates.</summary>
internal sealed class TableFiles
{
    private const string SystemFields = "code|name|G geographic, P projected or X geocentric|west south east north|axes|unit (1)|datum|shifts|conversion\n"
        + "#     or: code|name|V vertical|metres up per unit (1)\n"
        + "#     or: code|name|C compound|west south east north|horizontal CRS|vertical CRS";

    private readonly SortedDictionary<int, string> _systems = [];
    private readonly SortedDictionary<int, string> _datums = [];
    private readonly SortedDictionary<int, string> _conversions = [];
    private readonly SortedDictionary<int, string> _shifts = [];

    public TableFiles(IEnumerable<Candidate> candidates)
    {
        foreach (var candidate in candidates)
        {
            _systems[candidate.Code] = SystemRow(candidate);
            if (candidate.Datum is { } datum)
                _datums[datum.Code] = datum.Row;
            if (candidate.Conversion is { } conversion)
                _conversions[conversion.Code] = conversion.Row;
        }
    }

    /// <summary>The table as the library would read it from these files.</summary>
    public EpsgTable Open()
    {
        return new(Read(_systems), Read(_datums), Read(_conversions), Read(_shifts));

        static RowFile Read(SortedDictionary<int, string> rows) => new(Encoding.UTF8.GetBytes(Lines(rows)));
    }

    public void Save(string folder, string credit)
    {
        Write("systems.txt", SystemFields, _systems);
        Write("datums.txt", Candidate.DatumFields, _datums);
        Write("conversions.txt", ConversionRow.Fields, _conversions);
        Write("shifts.txt", ShiftRows.Fields, _shifts);

        void Write(string name, string fields, SortedDictionary<int, string> rows) =>
            File.WriteAllText(Path.Combine(folder, name), $"{credit}\n# Fields: {fields}\n{Lines(rows)}");
    }

    private static string Lines(SortedDictionary<int, string> rows) => string.Concat(rows.Select(row => $"{row.Key}|{row.Value}\n"));

    private string SystemRow(Candidate candidate) => candidate.Definition switch
    {
        VerticalCrs crs => Field.Join(crs.Title, "V", Field.Number(crs.MetresUpPerUnit, 1)),
        CompoundCrs crs => Field.Join(crs.Title, "C", Field.Bounds(crs.Area), crs.Horizontal.Code.Code, crs.Vertical.Code.Code),
        HorizontalCrs crs => Field.Join(
            crs.Title,
            crs.Kind switch { CrsKind.Geographic => "G", CrsKind.Projected => "P", _ => "X" },
            Field.Bounds(crs.Area),
            crs.Axes,
            Field.Number(crs.Unit, 1),
            $"{candidate.Datum!.Value.Code}",
            string.Join(' ', candidate.Shifts.Select(row => ShiftNumber(candidate.Datum.Value.Code, row))),
            $"{candidate.Conversion?.Code}"),
        _ => throw new ArgumentException($"EPSG:{candidate.Code} is of a kind that the table cannot hold.", nameof(candidate)),
    };

    /// <summary>The number of this shift among its datum's, to which it is added if it is new.</summary>
    private int ShiftNumber(int datum, string row)
    {
        for (var number = 0; number < EpsgTable.ShiftsPerDatum; number++)
        {
            var key = datum * EpsgTable.ShiftsPerDatum + number;
            if (_shifts.TryAdd(key, row) || _shifts[key] == row)
                return number;
        }

        throw new InvalidOperationException($"Datum {datum} has too many shifts; raise {nameof(EpsgTable.ShiftsPerDatum)}.");
    }
}
