using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using Geomark.Geometries;
using Geomark.Text;

namespace Geomark.GeoJson;

/// <summary>Spells the <c>coordinates</c> of straight-edged geometries, with the source's own digits where it still has them.</summary>
internal sealed class CoordinateWriter(JsonBuffer json)
{
    private const int Room = 3 * (DecimalText.MaxLength + 2);

    public void Write(Geometry geometry)
    {
        if (geometry is PointGeometry point)
        {
            WritePositions(point.Positions, reversed: false);
            return;
        }
        json.Write('[');
        switch (geometry)
        {
            case LineGeometry line:
                WritePositions(line.Positions, reversed: false);
                break;
            case PolygonGeometry polygon:
                for (var i = 0; i < polygon.Rings.Count; i++)
                {
                    // RFC 7946, 3.1.6: the exterior runs anticlockwise and holes clockwise.
                    var ring = ((LineGeometry)polygon.Rings[i]).Positions;
                    json.Separate();
                    json.Write('[');
                    WritePositions(ring, reversed: i == 0 ? ring.SignedArea() < 0 : ring.SignedArea() > 0);
                    json.Write(']');
                }
                break;
            case AggregateGeometry aggregate:
                for (var i = 0; i < aggregate.Members.Count; i++)
                {
                    json.Separate();
                    Write(aggregate.Members[i]);
                }
                break;
        }
        json.Write(']');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyDigits(ReadOnlySpan<char> text, DigitRange digits, Span<byte> target)
    {
        // One vector holds nearly any ordinate; what it copies beyond the end is overwritten next.
        if (digits.Length <= 16 && digits.Start + 16 <= text.Length)
        {
            var source = MemoryMarshal.Cast<char, ushort>(text.Slice(digits.Start, 16));
            Vector128.Narrow(Vector128.Create(source), Vector128.Create(source[8..])).CopyTo(target);
        }
        else
        {
            Ascii.FromUtf16(text.Slice(digits.Start, digits.Length), target, out _);
        }
        return digits.Length;
    }

    private void WritePositions(PositionList positions, bool reversed)
    {
        var (count, dimension, digits) = (positions.Count, positions.Dimension, positions.Digits);
        var ordinates = positions.Ordinates;
        var text = positions.SourceText.AsSpan();
        for (var i = 0; i < count; i++)
        {
            var target = json.Room(Room);
            var length = 0;
            if (i > 0)
                target[length++] = (byte)',';
            var first = (reversed ? count - 1 - i : i) * dimension;
            for (var at = first; at < first + dimension; at++)
            {
                target[length++] = (byte)(at == first ? '[' : ',');
                length += digits is not null && digits[at].Length is > 0 and <= DecimalText.MaxLength
                    ? CopyDigits(text, digits[at], target[length..])
                    : DecimalText.Print(ordinates[at], target[length..]);
            }
            target[length++] = (byte)']';
            json.Advance(length);
        }
    }
}
