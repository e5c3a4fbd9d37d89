using Geomark.Crs.Operations;
using Geomark.Geodesy;

namespace Geomark.Crs;

/// <summary>A coordinate reference system (CRS). Immutable; a known CRS is one instance, however its name is spelled.</summary>
public sealed class CoordinateReferenceSystem
{
    private const double MarginDegrees = 3;

    private Lazy<CoordinateTransformation?>? _toWgs84;

    internal CoordinateReferenceSystem(HorizontalCrs horizontal)
        : this(horizontal, horizontal, null)
    {
    }

    internal CoordinateReferenceSystem(CompoundCrs compound)
        : this(compound, compound.Horizontal, compound.Vertical)
    {
    }

    /// <summary>A compound CRS that has no code of its own.</summary>
    internal CoordinateReferenceSystem(HorizontalCrs horizontal, VerticalCrs vertical)
        : this(horizontal, horizontal, vertical)
    {
        if (vertical == VerticalCrs.Unknown)
            return;
        Name += vertical.Code.Authority == horizontal.Code.Authority ? $"+{vertical.Code.Code}" : $"+{vertical.Code}";
        Title += $" + {vertical.Title}";
    }

    /// <summary>A CRS that is not known, with the code in its name if there is one.</summary>
    internal CoordinateReferenceSystem(string name, CrsCode? code) => (Name, Code) = (name, code);

    private CoordinateReferenceSystem(CrsDefinition whole, HorizontalCrs horizontal, VerticalCrs? vertical)
        : this(whole.Code.ToString(), whole.Code) =>
        (Title, AreaOfUse, Horizontal, Vertical) = (whole.Title, whole.Area, horizontal, vertical);

    /// <summary>EPSG:4326, the CRS of KML and GeoJSON.</summary>
    public static CoordinateReferenceSystem Wgs84 { get; } = new(new HorizontalCrs(new("EPSG", "4326"), "WGS 84", GeographicBounds.World)
    {
        Kind = CrsKind.Geographic,
        Axes = "ne",
        Unit = 1,
        Ellipsoid = Ellipsoid.Wgs84,
        Georeference = new(Georeference.Wgs84Datum, new GeographicConversion(1, 0), []),
    });

    /// <summary>The short name, such as <c>EPSG:25832</c> or <c>EPSG:25832+5783</c>; for an unknown CRS, the text as written.</summary>
    public string Name { get; }

    /// <summary>The authority's title, such as <c>ETRS89 / UTM zone 32N</c>.</summary>
    public string? Title { get; }

    /// <summary>The EPSG code; for a compound CRS that has none, that of its horizontal part.</summary>
    public int? EpsgCode => Code?.EpsgNumber;

    /// <summary>Whether the CRS is in the embedded table, or else known to an installed PROJ.</summary>
    public bool IsKnown => Horizontal is not null;

    /// <summary>Whether the name is one of those for the columns and rows of an image.</summary>
    internal bool IsOfPixels => !IsKnown
        && (Name.EndsWith("CRS1", StringComparison.OrdinalIgnoreCase) || Name.Equals("CRS:1", StringComparison.OrdinalIgnoreCase) || Name.EndsWith("Index2D", StringComparison.Ordinal));

    /// <summary>Whether positions are longitudes and latitudes.</summary>
    public bool IsGeographic => Horizontal?.Kind == CrsKind.Geographic;

    internal CrsCode? Code { get; }

    /// <summary>What a file defined it from, in the model of that file's format; null if it has a code.</summary>
    internal object? Definition { get; init; }

    internal HorizontalCrs? Horizontal { get; }

    internal VerticalCrs? Vertical { get; }

    internal int Dimension => Vertical is not null ? 3 : Horizontal?.Axes.Length ?? 2;

    /// <summary>Whether the authority's axis order needs x and y swapped to give GIS order.</summary>
    internal bool IsNorthFirst => Horizontal?.IsNorthFirst ?? false;

    internal double MetresPerUnit => IsGeographic ? 1 : Horizontal?.Unit ?? 1;

    internal double DegreesPerUnit => IsGeographic ? Horizontal!.Unit : 1;

    internal Ellipsoid Ellipsoid => Horizontal?.Ellipsoid ?? Ellipsoid.Wgs84;

    internal GeographicBounds? AreaOfUse { get; }

    /// <summary>The CRS with this name, in any spelling. An unknown name gives one whose <see cref="IsKnown"/> is false.</summary>
    public static CoordinateReferenceSystem Parse(string name) => SrsName.Parse(name).Crs;

    /// <inheritdoc cref="Name"/>
    public override string ToString() => Name;

    /// <summary>Whether a position in GIS order lies in the area of use, give or take a few degrees. True for a known CRS that cannot be transformed.</summary>
    internal bool Covers(double x, double y)
    {
        if (Horizontal is null)
            return false;
        if (Horizontal.Kind == CrsKind.Geocentric)
            return double.Hypot(x, y) * MetresPerUnit < 1.1 * Ellipsoid.SemiMajorAxis;

        Span<double> position = [x, y];
        if (Horizontal.Georeference is { } georeference)
            georeference.Conversion.ToGeographic(position, 2);
        else if ((_toWgs84 ??= new(TryToWgs84)).Value is { } toWgs84)
            toWgs84.Transform(position, 2);
        else
            return true;
        return Math.Abs(position[1]) <= 90 && (AreaOfUse ?? GeographicBounds.World).Contains(position[0], position[1], MarginDegrees);
    }

    /// <summary>PROJ describes some CRSs that it cannot transform. They can still be read, and written as they are.</summary>
    private CoordinateTransformation? TryToWgs84()
    {
        try
        {
            return CoordinateTransformation.Create(this, Wgs84, useProj: false, default);
        }
        catch (GeomarkException)
        {
            return null;
        }
    }
}
