using System.Buffers;
using System.Text.Json;
using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.GeoJson;

/// <summary>Reads geometry objects (RFC 7946, 3.1).</summary>
internal sealed class GeoJsonGeometryReader(bool northFirst, FindingLog findings)
{
    private const string ShortLine = "a line needs at least two positions";
    private const string ShortRing = "a ring needs at least three corners";

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("+-.eE0123456789");

    private readonly OrdinateBuffer _ordinates = new();
    private Location _location;
    private CoordinateReferenceSystem? _crs;

    /// <summary>Null for an empty geometry.</summary>
    /// <exception cref="InvalidDataException">With what is wrong.</exception>
    public Geometry? Read(JsonElement json, CoordinateReferenceSystem crs, Location location)
    {
        (_crs, _location) = (crs, location);
        return Read(json);
    }

    private static JsonElement.ArrayEnumerator Items(JsonElement json) =>
        json.ValueKind == JsonValueKind.Array ? json.EnumerateArray() : throw new InvalidDataException("its coordinates are not arrays nested as its type requires");

    private Geometry? Read(JsonElement json)
    {
        var type = json.TextMember("type")?.ToUpperInvariant();
        var content = json.Member(type == "GEOMETRYCOLLECTION" ? "geometries" : "coordinates");
        if (content.ValueKind == JsonValueKind.Array && content.GetArrayLength() == 0)
            return null;
        var geometry = type switch
        {
            "POINT" => Point(content),
            "LINESTRING" => Line(content),
            "POLYGON" => Polygon(content),
            "MULTIPOINT" => Multi(AggregateKind.MultiPoint, content, Point),
            "MULTILINESTRING" => Multi(AggregateKind.MultiCurve, content, Line),
            "MULTIPOLYGON" => Multi(AggregateKind.MultiSurface, content, Polygon),
            "GEOMETRYCOLLECTION" => Multi(AggregateKind.Mixed, content, Read),
            _ => throw new InvalidDataException($"{Quote.Of(json.TextMember("type"))} is not one of GeoJSON's geometry types"),
        };
        foreach (var name in json.EnumerateObject().Select(JsonValues.NameOf).Where(name => name is not ("type" or "coordinates" or "geometries" or "bbox" or "crs")))
            findings.Add(GeoJsonRules.MemberDropped.At(_location, $"The geometry's member {Quote.Of(name)} is not converted. Put it in the feature's properties to keep it."));
        return geometry;
    }

    // One sliver that a simplifier left must not cost the whole geometry.
    private AggregateGeometry? Multi(AggregateKind kind, JsonElement parts, Func<JsonElement, Geometry?> read)
    {
        var (members, faults) = (new List<Geometry>(), new List<string>());
        foreach (var part in Items(parts).Where(part => part.ValueKind != JsonValueKind.Array || part.GetArrayLength() > 0))
        {
            try
            {
                if (read(part) is { } member)
                    members.Add(member);
            }
            catch (InvalidDataException fault) when (fault.Message is ShortLine or ShortRing)
            {
                faults.Add(fault.Message);
            }
        }
        if (members.Count == 0)
            return faults.Count == 0 ? null : throw new InvalidDataException(faults[0]);
        faults.ForEach(fault => findings.Add(GeometryRules.Invalid.At(_location, $"A part of the geometry is left out: {fault}. Remove it.")));
        return new AggregateGeometry(kind, members);
    }

    private Geometry Point(JsonElement json) => new PointGeometry(Positions(json, [json]));

    private Geometry Line(JsonElement json) =>
        Positions(json, [.. Items(json)]) is { Count: >= 2 } positions ? new LineGeometry(positions) : throw new InvalidDataException(ShortLine);

    private Geometry Polygon(JsonElement json)
    {
        var rings = new List<CurveGeometry>();
        foreach (var ring in Items(json))
        {
            if (GeometryRules.Ring(Positions(ring, [.. Items(ring)]), message => findings.Add(GeometryRules.RingClosed.At(_location, message))) is { } closed)
                rings.Add(closed);
            else if (rings.Count > 0)
                findings.Add(GeometryRules.Invalid.At(_location, "A hole with fewer than three corners encloses nothing, and is left out. Remove it."));
            else
                throw new InvalidDataException(ShortRing);
        }
        return new PolygonGeometry([.. rings]);
    }

    private PositionList Positions(JsonElement array, JsonElement[] positions)
    {
        var dimension = 2;
        foreach (var position in positions)
        {
            var count = Items(position).Count(ordinate => ordinate.ValueKind == JsonValueKind.Number);
            if (count < 2 || count != position.GetArrayLength())
                throw new InvalidDataException($"the position {Quote.Of(position.GetRawText())} is not two or three numbers");
            dimension = Math.Max(dimension, count);
        }
        if (dimension > 3)
            findings.Add(GeometryRules.Ordinates.At(_location, "Positions have more than three numbers; those after the height are left out."));
        dimension = Math.Min(dimension, 3);

        // Scanning the array's own text keeps the source's digits.
        var text = array.GetRawText();
        // A comment could hold digits of its own.
        if (text.Contains('/', StringComparison.Ordinal))
            text = string.Concat(positions.SelectMany(position => position.EnumerateArray()).Select(number => number.GetRawText() + " "));
        var at = 0;
        _ordinates.Start(text);
        foreach (var position in positions)
        {
            var count = position.GetArrayLength();
            for (var i = 0; i < count; i++)
            {
                at += text.AsSpan(at).IndexOfAny(NumberCharacters);
                if (i < dimension && _ordinates.Read(at) == 0)
                    throw new InvalidDataException("a number is too large");
                at += text.AsSpan(at).IndexOfAnyExcept(NumberCharacters);
            }
            if (count < dimension)
                _ordinates.Add(0);
        }
        return _ordinates.ToPositions(dimension, dimension, northFirst, _crs);
    }
}
