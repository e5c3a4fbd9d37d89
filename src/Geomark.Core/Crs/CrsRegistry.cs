using System.Collections.Concurrent;
using Geomark.Crs.Epsg;
using Geomark.Crs.Proj;

namespace Geomark.Crs;

/// <summary>The one instance of each known CRS. Unknown codes are not kept, so input cannot make it grow without bound.</summary>
internal static class CrsRegistry
{
    private static readonly ConcurrentDictionary<string, CoordinateReferenceSystem> Instances = new();

    public static CoordinateReferenceSystem? Find(CrsCode code)
    {
        if (code.EpsgNumber == 4326)
            return CoordinateReferenceSystem.Wgs84;
        if (Instances.TryGetValue(code.ToString(), out var known))
            return known;
        return Define(code) switch
        {
            HorizontalCrs horizontal => Keep(horizontal.Code.ToString(), new(horizontal)),
            CompoundCrs compound => Keep(compound.Code.ToString(), new(compound)),
            _ => null,
        };
    }

    /// <summary>Adds heights to a two-dimensional CRS. A null code stands for heights in an unknown vertical CRS.</summary>
    public static CoordinateReferenceSystem WithHeights(CoordinateReferenceSystem crs, CrsCode? verticalCode)
    {
        if (crs is not { Dimension: 2, Horizontal: { } horizontal })
            return crs;
        var vertical = (verticalCode is { } code ? Define(code) as VerticalCrs : null) ?? VerticalCrs.Unknown;
        // Two files may give different definitions one title.
        return horizontal.Code.IsRegistered ? Keep($"{horizontal.Code}+{vertical.Code}", new(horizontal, vertical)) : new(horizontal, vertical);
    }

    private static CrsDefinition? Define(CrsCode code) =>
        (code.EpsgNumber is { } number ? EpsgTable.Embedded.Find(number) : null) ?? ProjDefinitions.Find(code);

    private static CoordinateReferenceSystem Keep(string key, CoordinateReferenceSystem crs) => Instances.GetOrAdd(key, crs);
}
