using System.Buffers;
using System.Runtime.InteropServices;
using Geomark.Geometries;

namespace Geomark.WellKnown;

/// <summary>Writes ISO well-known binary (OGC 06-103r4, 8.2), in the machine's byte order.</summary>
internal static class WkbWriter
{
    private const uint IsoZ = 1000;

    /// <param name="geometry">Lines and arcs.</param>
    /// <param name="hasZ">Whether all positions get a height, which is 0 where they have none.</param>
    /// <param name="target">Takes the bytes.</param>
    public static void Write(Geometry geometry, bool hasZ, ArrayBufferWriter<byte> target)
    {
        var type = SimpleFeatures.TypeOf(geometry);
        target.Write([BitConverter.IsLittleEndian ? (byte)1 : (byte)0]);
        Write((uint)type + (hasZ ? IsoZ : 0), target);
        if (SimpleFeatures.PositionsOf(geometry) is { } positions)
        {
            Write(positions, isCounted: type != SimpleType.Point, hasZ, target);
            return;
        }
        var parts = SimpleFeatures.PartsOf(geometry);
        Write((uint)parts.Count, target);
        for (var i = 0; i < parts.Count; i++)
        {
            if (type == SimpleType.Polygon)
                Write(((LineGeometry)parts[i]).Positions, isCounted: true, hasZ, target);
            else
                Write(parts[i], hasZ, target);
        }
    }

    private static void Write(PositionList positions, bool isCounted, bool hasZ, ArrayBufferWriter<byte> target)
    {
        if (isCounted)
            Write((uint)positions.Count, target);
        if (positions.Dimension == (hasZ ? 3 : 2))
        {
            target.Write(MemoryMarshal.AsBytes(positions.Ordinates));
            return;
        }
        for (var i = 0; i < positions.Count; i++)
        {
            ReadOnlySpan<double> ordinates = [positions[i].X, positions[i].Y, 0];
            target.Write(MemoryMarshal.AsBytes(hasZ ? ordinates : ordinates[..2]));
        }
    }

    private static void Write(uint number, ArrayBufferWriter<byte> target)
    {
        MemoryMarshal.Write(target.GetSpan(sizeof(uint)), in number);
        target.Advance(sizeof(uint));
    }
}
