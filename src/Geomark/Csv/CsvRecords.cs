using System.Text;
using Geomark.Resources;
using Geomark.Text;

namespace Geomark.Csv;

/// <summary>One row of a file, and the line that it starts on.</summary>
internal sealed record CsvRecord(List<string> Cells, int Line)
{
    public int FilledCount => Cells.Count(cell => cell.Length > 0);

    /// <summary>The cell at an index; empty past the end of a short row.</summary>
    public string this[int index] => index < Cells.Count ? Cells[index] : "";
}

/// <summary>
/// Splits text into rows and cells (RFC 4180), and leaves out blank rows. A quote counts only at the start of a cell, as in a
/// spreadsheet: the fast libraries let any quote open a text, so that the seconds in 7°30'15" swallow the rest of the row.
/// </summary>
internal sealed class CsvRecords(Resource resource, char separator, Limits limits, FindingLog findings) : IDisposable
{
    private const int MostCells = 1_000_000;
    private const int End = -1;

    private readonly TextDecoder _decoder = new(resource, findings);
    private readonly char[] _block = new char[1 << 14];
    private readonly StringBuilder _cell = new();
    private int _at;
    private int _length;
    private int _line = 1;
    private int _firstLine;
    private long _rowLength;

    /// <summary>The next row that has anything in it; null at the end.</summary>
    public CsvRecord? Read()
    {
        while (Peek() != End)
        {
            (_firstLine, _rowLength) = (_line, 0);
            var cells = new List<string>();
            do
                cells.Add(ReadCell());
            while (cells.Count <= MostCells && Take() == separator);
            if (cells.Count > MostCells)
                throw CsvRules.Shape.Refuse(Here, $"The row has more than {MostCells} cells. Check that this is a table, with a row on each line.");
            if (cells.Exists(cell => cell.Length > 0))
                return new(cells, _firstLine);
        }
        return null;
    }

    public void Dispose() => _decoder.Dispose();

    private Location Here => new(resource.Name, _firstLine, 1);

    private string ReadCell()
    {
        _cell.Clear();
        while (Peek() is ' ' or '\uFEFF')
            Take();
        var quoted = 0;
        if (Peek() == '"')
        {
            ReadQuoted();
            quoted = _cell.Length;
        }
        while (Peek() is not (End or '\r' or '\n') and var next && next != separator)
            _cell.Append((char)Take());
        // The last is what DOS ended its files with.
        while (_cell.Length > quoted && _cell[^1] is ' ' or '\t' or '\u00A0' or '\u001A')
            _cell.Length--;
        return _cell.ToString();
    }

    private void ReadQuoted()
    {
        var start = new Location(resource.Name, _line, 1);
        Take();
        for (int next; (next = Take()) != '"' || (Peek() == '"' && Take() == '"');)
        {
            if (next == End)
                throw ResourceRules.Truncated.Refuse(start, "A cell opens with a quote here, and the file ends before it closes. Close the quote, or fetch the file again if it was cut off.");
            _cell.Append((char)next);
        }
    }

    private int Peek()
    {
        if (_at == _length)
            (_at, _length) = (0, _decoder.Read(_block));
        return _length == 0 ? End : _block[_at];
    }

    /// <summary>The next character. Each kind of line end is one line feed.</summary>
    private int Take()
    {
        var next = Peek();
        if (next == End)
            return End;
        _at++;
        if (++_rowLength > limits.Text)
            throw Limits.Exceeded("text", Here, $"The row is longer than {limits.Text} characters");
        if (next == '\r' && Peek() == '\n')
            _at++;
        if (next is not ('\r' or '\n'))
            return next;
        _line++;
        return '\n';
    }
}
