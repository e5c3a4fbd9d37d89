using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A feature's main geometry.</summary>
/// <param name="Geometry">Null if it has none.</param>
/// <param name="Name">Its property, if the feature has other geometries too.</param>
/// <param name="Holder">The one element that it came from, whole; null if it joins several, which then stay in their places.</param>
internal readonly record struct MainGeometry(Geometry? Geometry, string? Name, Element? Holder)
{
    /// <summary>
    /// Takes the highest dimension, then the highest CityGML level of detail, the least nested, and the first. Where that
    /// property comes several times, as it does on each wall of a building, all its values are joined.
    /// </summary>
    /// <param name="found">The feature's geometries.</param>
    /// <param name="property">Only geometries in or below a property of this name count; null for all.</param>
    public static MainGeometry Choose(List<FoundGeometry> found, string? property)
    {
        if (property is null && found is [var only])
            return new(only.Geometry, null, only.Geometry is null ? null : only.Holder);
        var candidates = found.FindAll(each => each.Geometry is not null && (property is null || IsBelow(each, property)));
        if (candidates.Count == 0)
            return default;
        var best = candidates.MaxBy(each => (IsEnvelope(each.Holder) ? -1 : each.Geometry!.Dimension, LevelOfDetail(each.Name), -each.Depth));
        // The parts of a city object nest to any depth; elsewhere a deeper property of the same name belongs to a related feature.
        var alike = candidates.FindAll(each => each.Name == best.Name && each.Geometry!.Dimension == best.Geometry!.Dimension && (each.Depth == best.Depth || LevelOfDetail(best.Name) >= 0));
        return alike.Count == 1
            ? new(best.Geometry, found.Count > 1 ? best.Name : null, best.Holder)
            : new(AggregateGeometry.Of(alike.ConvertAll(each => each.Geometry!)), best.Name, null);
    }

    public static bool IsBelow(FoundGeometry found, string property)
    {
        var name = property[(property.IndexOf(':', StringComparison.Ordinal) + 1)..];
        var element = found.Holder;
        for (var depth = found.Depth; depth > 0 && element is not null; depth--, element = element.Parent as Element)
        {
            if (element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }

    // An extent says less about a feature than any real geometry, even a point.
    private static bool IsEnvelope(Element holder) => Shapes.ViewOf(holder) is Envelope || holder.FirstElement?.Is(GmlVocabulary.Envelope) is true;

    private static int LevelOfDetail(string name) => name is ['l', 'o', 'd', >= '0' and <= '4' and var level, ..] ? level - '0' : -1;
}
