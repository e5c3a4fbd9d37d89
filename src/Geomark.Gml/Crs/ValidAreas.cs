using Geomark.Crs;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Where a definition is valid: its <c>validArea</c> (GML 3.1, 12.2.3), or in GML 3.2 an extent of ISO 19139.</summary>
internal static class ValidAreas
{
    /// <summary>The box around all boxes and polygons of some extents; null if they have none, or one that cannot be placed.</summary>
    public static GeographicBounds? BoxAround(IEnumerable<Element> extents)
    {
        var boxes = RegionsOf(extents).Select(part => part.Name.LocalName == "EX_GeographicBoundingBox" ? OfEdges(part) : OfShape(part)).ToList();
        if (boxes.Count < 2 || boxes.Contains(null))
            return boxes is [var only] ? only : null;
        var all = boxes.ConvertAll(box => box!.Value);
        var (west, east) = all.Exists(box => box.West > box.East) ? (-180, 180) : (all.Min(box => box.West), all.Max(box => box.East));
        return new(west, all.Min(box => box.South), east, all.Max(box => box.North));
    }

    /// <summary>The boxes and polygons of some extents, without those that ISO 19139 marks as left out.</summary>
    public static IEnumerable<Element> RegionsOf(IEnumerable<Element> extents) => PartsOf(extents, "boundingBox", "boundingPolygon", "EX_GeographicBoundingBox", "EX_BoundingPolygon")
        .Where(part => part.Child("extentTypeCode")?.FirstElement?.Text.Trim() is not ("false" or "0"));

    /// <summary>The elements with some names in some extents, but not those of a CRS that is defined inside them.</summary>
    public static IEnumerable<Element> PartsOf(IEnumerable<Element> extents, params string[] names) =>
        extents.SelectMany(extent => extent.Elements).SelectMany(child => names.Contains(child.Name.LocalName) ? [child] : child.Is(GmlVocabulary.AbstractCrs) ? [] : PartsOf([child], names));

    /// <summary>An attribute of a box or a polygon, or of a part of it.</summary>
    public static string? Stated(Element shape, string attribute) => shape.Descendants().Prepend(shape).Select(part => part.Attribute(attribute)).FirstOrDefault(value => value is not null);

    /// <summary>The ordinates of a box or a polygon, as they are written.</summary>
    public static string[] OrdinatesOf(Element shape) => [.. shape.Descendants()
        .Where(part => part.Name.LocalName is "lowerCorner" or "upperCorner" or "pos" or "posList" or "coordinates" or "X" or "Y" or "Z").SelectMany(WordsOf)];

    /// <summary>The last ordinate of each corner of an envelope; null if it has not two corners of numbers.</summary>
    public static (double Low, double High)? HeightsOf(Element envelope) => OrdinatesOf(envelope) is { Length: > 0 } words && words.Length % 2 == 0
        && DecimalText.TryParse(words[(words.Length / 2) - 1], out var low) && DecimalText.TryParse(words[^1], out var high) ? (low, high) : null;

    /// <summary>The number in a property of an ISO 19139 object.</summary>
    public static double? NumberIn(Element owner, string property) => owner.Child(property)?.FirstElement is { } value && DecimalText.TryParse(value.Text.Trim(), out var number) ? number : null;

    /// <summary>What is wrong with the <c>validArea</c> of a definition; null if nothing is.</summary>
    public static string? FaultIn(Element definition) => definition.Child("validArea") is not { } area ? null
        : area.FirstElement is null ? $"The validArea of {definition} is empty. Give it a description, a box, a polygon, or a vertical or temporal extent (GML 3.1, 12.2.3.2)."
        : area.Child("boundingBox") is not null && area.Child("boundingPolygon") is not null ? $"The validArea of {definition} has both boxes and polygons. Keep one kind (GML 3.1, 12.2.3.2)."
        : null;

    /// <summary>An <c>EX_GeographicBoundingBox</c>; null if it lacks an edge.</summary>
    public static GeographicBounds? OfEdges(Element box)
    {
        double? Edge(string name) => NumberIn(box, name);
        return (Edge("westBoundLongitude"), Edge("southBoundLatitude"), Edge("eastBoundLongitude"), Edge("northBoundLatitude")) is ({ } west, { } south, { } east, { } north) && south <= north
            ? new(west, south, east, north)
            : null;
    }

    /// <summary>Its positions are converted and not transformed, as a change of datum is too small to matter here.</summary>
    public static GeographicBounds? OfShape(Element shape)
    {
        if (Stated(shape, "srsName") is not { } text || SrsName.Parse(text) is not { Crs.Horizontal.Georeference.Conversion: var conversion } name)
            return null;
        var numbers = Array.ConvertAll(OrdinatesOf(shape), word => DecimalText.TryParse(word, out var number) ? number : double.NaN);
        var isBox = shape.Name.LocalName == "boundingBox";
        var dimension = isBox ? numbers.Length / 2 : Stated(shape, "srsDimension")?.Trim() switch { "2" => 2, "3" => 3, _ => name.Crs.Dimension };
        if (dimension < 2 || numbers.Length == 0 || numbers.Length % dimension != 0)
            return null;
        var first = name is { Crs.IsNorthFirst: true, Convention: AxisConvention.Authority } ? 1 : 0;
        double[] ordinates = [.. numbers.Chunk(dimension).SelectMany(position => new[] { position[first], position[1 - first] })];
        conversion.ToGeographic(ordinates, 2);
        if (!Array.TrueForAll(ordinates, double.IsFinite))
            return null;
        var corners = ordinates.Chunk(2).ToList();
        // A box whose lower corner lies east of its upper one crosses the antimeridian.
        // So does an edge of a polygon that takes the short way.
        var (west, east) = isBox && name.Crs.IsGeographic ? (corners[0][0], corners[1][0])
            : corners.Zip(corners.Skip(1)).Any(edge => Math.Abs(edge.First[0] - edge.Second[0]) > 180) ? (-180, 180)
            : (corners.Min(corner => corner[0]), corners.Max(corner => corner[0]));
        var (south, north) = (corners.Min(corner => corner[1]), corners.Max(corner => corner[1]));
        // A ring that crosses it an odd number of times goes round a pole.
        var isPolar = !isBox && corners.Zip(corners.Skip(1)).Count(edge => Math.Abs(edge.First[0] - edge.Second[0]) > 180) % 2 == 1;
        return new(west, isPolar && south + north < 0 ? -90 : south, east, isPolar && south + north >= 0 ? 90 : north);
    }

    private static IEnumerable<string> WordsOf(Element part)
    {
        string Mark(string attribute, string usual) => part.Attribute(attribute) is { Length: > 0 } own ? own : usual;
        return part.Text.Split([Mark("cs", ","), Mark("ts", " ")], StringSplitOptions.None).SelectMany(Lexical.Words).Select(word => word.Replace(Mark("decimal", "."), ".", StringComparison.Ordinal));
    }
}
