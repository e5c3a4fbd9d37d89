namespace Geomark.Crs.Names;

/// <summary>What a name says, before any register is asked.</summary>
internal readonly record struct CrsReference(CrsCode Code, AxisConvention Convention)
{
    /// <summary>Whether the name has a vertical part, understood or not.</summary>
    public bool HasHeights { get; private init; }

    public CrsCode? Vertical { get; private init; }

    public static CrsReference Epsg(int number, AxisConvention convention) => new(CrsCode.Epsg(number), convention);

    public CrsReference WithHeights(CrsCode? vertical) => this with { HasHeights = true, Vertical = vertical };
}
