using System.Collections.Concurrent;
using Geomark.Crs.Names;

namespace Geomark.Crs;

/// <summary>What an <c>srsName</c> means: a CRS, and the axis order that goes with that spelling of it.</summary>
internal readonly record struct SrsName(CoordinateReferenceSystem Crs, AxisConvention Convention)
{
    private const int MaxCachedNames = 1024;

    private static readonly ConcurrentDictionary<string, SrsName> Cache = new();

    public static SrsName Parse(string text)
    {
        if (Cache.TryGetValue(text, out var name))
            return name;
        if (Cache.Count >= MaxCachedNames)
            Cache.Clear();
        return Cache.GetOrAdd(text, Resolve(text));
    }

    private static SrsName Resolve(string text)
    {
        if (CrsSpellings.Read(text) is not { } reference)
            return new(new(text, null), AxisConvention.Ambiguous);
        if (CrsRegistry.Find(reference.Code) is not { } crs)
            return new(new(text, reference.Code), reference.Convention);
        return new(reference.HasHeights ? CrsRegistry.WithHeights(crs, reference.Vertical) : crs, reference.Convention);
    }
}
