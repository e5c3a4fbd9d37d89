using System.Buffers.Binary;
using Geomark.Geometries;

namespace Geomark.WellKnown;

/// <summary>Reads well-known binary: ISO's, and the extended form of PostGIS. NetTopologySuite's reader knows no arcs.</summary>
internal ref struct WkbReader(ReadOnlySpan<byte> bytes, SimpleFeatureBuilder builder)
{
    private ReadOnlySpan<byte> _rest = bytes;
    private bool _isLittleEndian;

    /// <exception cref="InvalidDataException">The bytes are no geometry.</exception>
    public Geometry? Read() => Read(depth: 0);

    private Geometry? Read(int depth)
    {
        builder.CheckDepth(depth);
        _isLittleEndian = Take(1)[0] switch { 0 => false, 1 => true, _ => throw new InvalidDataException("it does not start as well-known binary does") };
        var code = ReadNumber();
        var (iso, flags) = (code & 0x0FFF_FFFF, code >> 29);
        var (type, hasZ, hasM) = ((SimpleType)(iso % 1000), iso / 1000 is 1 or 3 || (flags & 4) != 0, iso / 1000 is 2 or 3 || (flags & 2) != 0);
        if (iso >= 4000 || type is SimpleType.Geometry or SimpleType.Curve or SimpleType.Surface or > SimpleType.Triangle)
            throw new InvalidDataException($"there is no geometry type {iso}");
        if ((flags & 1) != 0)
            ReadNumber();
        if (hasM && depth == 0)
            builder.ReportMeasures();
        if (type.HasPositions())
            return ReadPositions(type, hasZ, hasM);

        var parts = new List<Geometry>();
        for (var count = ReadNumber(); count > 0; count--)
        {
            if ((type is SimpleType.Polygon or SimpleType.Triangle ? ReadPositions(SimpleType.LineString, hasZ, hasM) : Read(depth + 1)) is { } part)
                parts.Add(part);
        }
        return builder.Of(type, parts);
    }

    private Geometry? ReadPositions(SimpleType type, bool hasZ, bool hasM)
    {
        var count = type == SimpleType.Point ? 1 : ReadNumber();
        var dimension = hasZ ? 3 : 2;
        var stride = (dimension + (hasM ? 1 : 0)) * sizeof(double);
        var source = Take((long)count * stride);
        var ordinates = new double[count * dimension];
        for (var i = 0; i < ordinates.Length; i++)
        {
            var at = source[((i / dimension * stride) + (i % dimension * sizeof(double)))..];
            ordinates[i] = _isLittleEndian ? BinaryPrimitives.ReadDoubleLittleEndian(at) : BinaryPrimitives.ReadDoubleBigEndian(at);
        }
        return builder.Of(type, ordinates, dimension);
    }

    private uint ReadNumber() => _isLittleEndian ? BinaryPrimitives.ReadUInt32LittleEndian(Take(4)) : BinaryPrimitives.ReadUInt32BigEndian(Take(4));

    private ReadOnlySpan<byte> Take(long length)
    {
        if (length > _rest.Length)
            throw new InvalidDataException("it ends before all of its positions");
        var taken = _rest[..(int)length];
        _rest = _rest[(int)length..];
        return taken;
    }
}
