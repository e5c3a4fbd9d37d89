using System.Buffers;
using System.Globalization;
using System.Text;
using Geomark.Text;

namespace Geomark.Geometries;

/// <summary>Spells positions for XML: with the source's own digits where they are still there, and never with an exponent.</summary>
internal sealed class OrdinateText
{
    // The smallest double has 324 decimals, and the largest 309 digits.
    private const int Longest = 340;

    private readonly ArrayBufferWriter<byte> _buffer = new();

    /// <summary>The positions with a space between them.</summary>
    /// <param name="positions">What to spell.</param>
    /// <param name="separator">What stands between the ordinates of one position.</param>
    /// <param name="reversed">Whether the last position comes first.</param>
    /// <param name="northFirst">Whether the first two ordinates change places.</param>
    public string Spell(PositionList positions, char separator, bool reversed = false, bool northFirst = false)
    {
        _buffer.ResetWrittenCount();
        var (count, dimension) = (positions.Count, positions.Dimension);
        for (var i = 0; i < count; i++)
        {
            var target = _buffer.GetSpan(3 * (Longest + 1));
            var (first, length) = ((reversed ? count - 1 - i : i) * dimension, 0);
            for (var axis = 0; axis < dimension; axis++)
            {
                if (i + axis > 0)
                    target[length++] = (byte)(axis == 0 ? ' ' : separator);
                length += Print(positions, first + (northFirst && axis < 2 ? 1 - axis : axis), target[length..]);
            }
            _buffer.Advance(length);
        }
        return Encoding.ASCII.GetString(_buffer.WrittenSpan);
    }

    private static int Print(PositionList positions, int index, Span<byte> target)
    {
        var value = positions.Ordinates[index];
        int length;
        if (positions.Digits?[index] is { Length: > 0 and <= DecimalText.MaxLength } digits)
        {
            var text = positions.SourceText.AsSpan(digits.Start, digits.Length);
            if (!text.ContainsAny('e', 'E'))
                return Ascii.FromUtf16(text, target, out length) == OperationStatus.Done ? length : 0;
        }
        length = DecimalText.Print(value, target);
        if (Math.Abs(value) is >= 1e-4 and < 1e14 || !target[..length].Contains((byte)'E'))
            return length;
        value.TryFormat(target, out length, "0.####################", CultureInfo.InvariantCulture);
        return length;
    }
}
