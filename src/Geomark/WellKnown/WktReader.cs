using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Text;

namespace Geomark.WellKnown;

/// <summary>Reads well-known text in any letter case, with curves and with the <c>SRID=</c> of PostGIS. NetTopologySuite's reader knows no arcs.</summary>
internal ref struct WktReader(ReadOnlySpan<char> text, SimpleFeatureBuilder builder)
{
    private ReadOnlySpan<char> _rest = text;
    private bool _hasMeasures;

    /// <summary>Whether a text starts as a geometry does.</summary>
    public static bool LooksLikeWkt(string text)
    {
        var reader = new WktReader(text, null!);
        reader.ReadCrs();
        return reader.ReadType() is not null && (reader.TryTake("(") || reader.TryTake("EMPTY"));
    }

    /// <summary>The CRS that <c>SRID=4326;</c> names, if the text starts so.</summary>
    public CoordinateReferenceSystem? ReadCrs()
    {
        if (!TryTake("SRID=") || _rest.IndexOf(';') is not (> 0 and var end))
            return null;
        var code = _rest[..end].Trim();
        _rest = _rest[(end + 1)..];
        return code is "0" ? null : CoordinateReferenceSystem.Parse($"EPSG:{code}");
    }

    /// <exception cref="InvalidDataException">The text is no geometry.</exception>
    public Geometry? Read()
    {
        var geometry = Read(SimpleType.Geometry, hasOnlyMeasures: false, depth: 0);
        if (!_rest.IsWhiteSpace())
            throw Expected("the end");
        if (_hasMeasures)
            builder.ReportMeasures();
        return geometry;
    }

    private Geometry? Read(SimpleType unnamed, bool hasOnlyMeasures, int depth)
    {
        builder.CheckDepth(depth);
        (var type, hasOnlyMeasures) = ReadType() ?? (unnamed, hasOnlyMeasures);
        if (type == SimpleType.Geometry)
            throw Expected("a type such as POINT");
        if (TryTake("EMPTY"))
            return null;
        // The members of a MULTIPOINT are often written without brackets.
        if (!TryTake("("))
            return unnamed == SimpleType.Point ? ReadPositions(type, hasOnlyMeasures, isSingle: true) : throw Expected("(");
        var geometry = type.HasPositions() ? ReadPositions(type, hasOnlyMeasures, isSingle: false) : ReadParts(type, hasOnlyMeasures, depth);
        return TryTake(")") ? geometry : throw Expected("a comma or )");
    }

    private Geometry? ReadParts(SimpleType type, bool hasOnlyMeasures, int depth)
    {
        var parts = new List<Geometry>();
        do
        {
            if (Read(type.UsualPart(), hasOnlyMeasures, depth + 1) is { } part)
                parts.Add(part);
        }
        while (TryTake(","));
        return builder.Of(type, parts);
    }

    private Geometry? ReadPositions(SimpleType type, bool hasOnlyMeasures, bool isSingle)
    {
        var ordinates = new List<double>();
        var dimension = 0;
        do
        {
            var count = 0;
            var most = hasOnlyMeasures ? 2 : 3;
            for (; DecimalText.Read(_rest = _rest.TrimStart(), out var value, out _) is > 0 and var length; _rest = _rest[length..])
            {
                // Otherwise 1.234.567 would be the two numbers 1.234 and .567.
                if (_rest[length..] is [not (',' or ')') and var next, ..] && !char.IsWhiteSpace(next))
                    throw new InvalidDataException($"{Quote.Of(_rest[..Math.Min(length + 10, _rest.Length)])} does not start with a number such as 1234.5");
                if (++count <= most)
                    ordinates.Add(value);
            }
            if (count is < 2 or > 4 || (dimension != 0 && dimension != Math.Min(count, most)))
                throw Expected($"a position of {Math.Max(2, dimension)} numbers");
            (dimension, _hasMeasures) = (Math.Min(count, most), _hasMeasures || count > most);
        }
        while (!isSingle && TryTake(","));
        return builder.Of(type, [.. ordinates], dimension);
    }

    private (SimpleType Type, bool HasOnlyMeasures)? ReadType()
    {
        foreach (var (type, word) in Words)
        {
            if (TryTake(word))
                return (type, !TryTake("ZM") && !TryTake("Z") && TryTake("M"));
        }
        return null;
    }

    private static (SimpleType, string)[] Words { get; } =
        [.. Enum.GetValues<SimpleType>().Except([SimpleType.Geometry, SimpleType.Curve, SimpleType.Surface]).Select(type => (type, type.Word()))];

    private bool TryTake(string word)
    {
        _rest = _rest.TrimStart();
        if (!_rest.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            return false;
        _rest = _rest[word.Length..];
        return true;
    }

    private readonly InvalidDataException Expected(string what) =>
        new(_rest.IsWhiteSpace() ? $"it ends where {what} should come" : $"{what} should stand before {Quote.Of(_rest[..Math.Min(20, _rest.Length)])}");
}
