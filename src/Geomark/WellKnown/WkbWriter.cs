using System.Buffers;
using System.Runtime.InteropServices;
using Geomark.Geometries;

namespace Geomark.WellKnown;

/// <summary>Writes ISO well-known binary (OGC 06-103r4, 8.2), in the machine's byte order.</summary>
internal static class WkbWriter
{
    private const uint IsoZ = 1000;
    private const uint ExtendedZ = 0x8000_0000;
    private const uint ExtendedSrid = 0x2000_0000;

    /// <param name="geometry">Lines and arcs.</param>
    /// <param name="hasZ">Whether all positions get a height, which is 0 where they have none.</param>
    /// <param name="target">Takes the bytes.</param>
    /// <param name="srid">If given, the extended form of PostGIS is written, which names the CRS.</param>
    public static void Write(Geometry geometry, bool hasZ, ArrayBufferWriter<byte> target, int? srid = null) =>
        Write(geometry, !hasZ ? 0 : srid is null ? IsoZ : ExtendedZ, srid, target);

    private static void Write(Geometry geometry, uint z, int? srid, ArrayBufferWriter<byte> target)
    {
        var type = SimpleFeatures.TypeOf(geometry);
        target.Write([BitConverter.IsLittleEndian ? (byte)1 : (byte)0]);
        Write((uint)type + z + (srid is null ? 0 : ExtendedSrid), target);
        if (srid is { } id)
            Write((uint)id, target);
        if (SimpleFeatures.PositionsOf(geometry) is { } positions)
        {
            Write(positions, isCounted: type != SimpleType.Point, z != 0, target);
            return;
        }
        var parts = SimpleFeatures.PartsOf(geometry);
        Write((uint)parts.Count, target);
        for (var i = 0; i < parts.Count; i++)
        {
            if (type == SimpleType.Polygon)
                Write(((LineGeometry)parts[i]).Positions, isCounted: true, z != 0, target);
            else
                Write(parts[i], z, null, target);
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
