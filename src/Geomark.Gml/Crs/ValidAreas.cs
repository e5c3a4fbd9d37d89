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
        var boxes = extents.SelectMany(extent => extent.Descendants()).Where(part => part.Name.LocalName is "boundingBox" or "boundingPolygon" or "EX_GeographicBoundingBox" or "EX_BoundingPolygon")
            .Where(part => part.Child("extentTypeCode")?.FirstElement?.Text.Trim() is not ("false" or "0")).Select(part => part.Name.LocalName == "EX_GeographicBoundingBox" ? OfEdges(part) : OfShape(part)).ToList();
        if (boxes.Count < 2 || boxes.Contains(null))
            return boxes is [var only] ? only : null;
        var all = boxes.ConvertAll(box => box!.Value);
        var (west, east) = all.Exists(box => box.West > box.East) ? (-180, 180) : (all.Min(box => box.West), all.Max(box => box.East));
        return new(west, all.Min(box => box.South), east, all.Max(box => box.North));
    }

    /// <summary>What is wrong with the <c>validArea</c> of a definition; null if nothing is.</summary>
    public static string? FaultIn(Element definition) => definition.Child("validArea") is not { } area ? null
        : area.FirstElement is null ? $"The validArea of {definition} is empty. Give it a description, a box, a polygon, or a vertical or temporal extent (GML 3.1, 12.2.3.2)."
        : area.Child("boundingBox") is not null && area.Child("boundingPolygon") is not null ? $"The validArea of {definition} has both boxes and polygons. Keep one kind (GML 3.1, 12.2.3.2)."
        : null;

    private static GeographicBounds? OfEdges(Element box)
    {
        double? Edge(string name) => box.Child(name)?.FirstElement is { } value && DecimalText.TryParse(value.Text.Trim(), out var degrees) ? degrees : null;
        return (Edge("westBoundLongitude"), Edge("southBoundLatitude"), Edge("eastBoundLongitude"), Edge("northBoundLatitude")) is ({ } west, { } south, { } east, { } north) && south <= north
            ? new(west, south, east, north)
            : null;
    }

    /// <summary>Its positions are converted and not transformed, as a change of datum is too small to matter here.</summary>
    private static GeographicBounds? OfShape(Element shape)
    {
        string? Stated(string attribute) => shape.Descendants().Prepend(shape).Select(part => part.Attribute(attribute)).FirstOrDefault(value => value is not null);
        if (Stated("srsName") is not { } text || SrsName.Parse(text) is not { Crs.Horizontal.Georeference.Conversion: var conversion } name)
            return null;
        var numbers = shape.Descendants().Where(part => part.Name.LocalName is "lowerCorner" or "upperCorner" or "pos" or "posList" or "coordinates" or "X" or "Y" or "Z")
            .SelectMany(part => part.Text.Replace(',', ' ').Words()).Select(word => DecimalText.TryParse(word, out var number) ? number : double.NaN).ToArray();
        var isBox = shape.Name.LocalName == "boundingBox";
        var dimension = isBox ? numbers.Length / 2 : Stated("srsDimension")?.Trim() switch { "2" => 2, "3" => 3, _ => name.Crs.Dimension };
        if (dimension < 2 || numbers.Length == 0 || numbers.Length % dimension != 0)
            return null;
        var first = name is { Crs.IsNorthFirst: true, Convention: AxisConvention.Authority } ? 1 : 0;
        double[] ordinates = [.. numbers.Chunk(dimension).SelectMany(position => new[] { position[first], position[1 - first] })];
        conversion.ToGeographic(ordinates, 2);
        if (!Array.TrueForAll(ordinates, double.IsFinite))
            return null;
        var corners = ordinates.Chunk(2).ToList();
        // A box whose lower corner lies east of its upper one crosses the antimeridian.
        var (west, east) = isBox && name.Crs.IsGeographic ? (corners[0][0], corners[1][0]) : (corners.Min(corner => corner[0]), corners.Max(corner => corner[0]));
        return new(west, corners.Min(corner => corner[1]), east, corners.Max(corner => corner[1]));
    }
}
