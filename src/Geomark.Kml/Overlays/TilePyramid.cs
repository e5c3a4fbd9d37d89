using System.Globalization;

namespace Geomark.Kml;

/// <summary>One tile of an image pyramid.</summary>
/// <param name="Level">0 is the whole picture in one tile.</param>
/// <param name="X">Its place in a row, from 0 at the left.</param>
/// <param name="Y">Its place in a column, from 0 at the grid's origin.</param>
public readonly record struct PhotoTile(int Level, int X, int Y)
{
    /// <summary>An <c>href</c> with <c>$[level]</c>, <c>$[x]</c> and <c>$[y]</c> filled in (KML 2.3, 11.5.2.1).</summary>
    public string Href(string template)
    {
        ArgumentNullException.ThrowIfNull(template);
        static string Fill(string text, string name, int number) => text.Replace(name, number.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        return Fill(Fill(Fill(template.Trim(), "$[level]", Level), "$[x]", X), "$[y]", Y);
    }
}

/// <summary>The levels and tiles of an <see cref="ImagePyramid"/> (KML 2.3, 11.8).</summary>
public sealed class TilePyramid
{
    private readonly int _tileSize;
    private readonly bool _startsAtTop;

    /// <summary>Works out the levels.</summary>
    /// <exception cref="GeomarkException">The size of the picture or of its tiles is not above zero.</exception>
    public TilePyramid(ImagePyramid pyramid)
    {
        ArgumentNullException.ThrowIfNull(pyramid);
        (_tileSize, _startsAtTop) = (pyramid.TileSizeOrDefault, pyramid.GridOriginOrDefault == GridOrigin.UpperLeft);
        Size = new(pyramid.MaxWidthOrDefault, pyramid.MaxHeightOrDefault);
        if (_tileSize <= 0 || Size.Width <= 0 || Size.Height <= 0)
            throw KmlRules.Incomplete.Refuse(pyramid.Element.Location, "An <ImagePyramid> has no tiles. Give it a <maxWidth>, a <maxHeight> and a <tileSize> above zero.");
        while ((long)_tileSize << MaxLevel < Math.Max(Size.Width, Size.Height))
            MaxLevel++;
    }

    /// <summary>The size of the original picture.</summary>
    public PixelSize Size { get; }

    /// <summary>The level that has the original's resolution.</summary>
    public int MaxLevel { get; }

    /// <summary>How many tiles of a level hold some of the picture, across and up.</summary>
    public (int Columns, int Rows) GridAt(int level) => ((int)Math.Ceiling(Size.Width / Span(level)), (int)Math.Ceiling(Size.Height / Span(level)));

    /// <summary>The tile that holds a point of the picture, given as fractions from its lower left corner.</summary>
    public PhotoTile TileAt(int level, double x, double y)
    {
        var (columns, rows) = GridAt(level);
        return new(level, Math.Clamp((int)(x * Size.Width / Span(level)), 0, columns - 1), Math.Clamp((int)((_startsAtTop ? 1 - y : y) * Size.Height / Span(level)), 0, rows - 1));
    }

    /// <summary>The part of the picture that a tile holds besides its fill, as fractions from the lower left corner.</summary>
    public Geometries.Bounds ExtentOf(PhotoTile tile)
    {
        double Fraction(double tiles, int pixels) => Math.Min(1, tiles * Span(tile.Level) / pixels);
        var (near, far) = (Fraction(tile.Y, Size.Height), Fraction(tile.Y + 1.0, Size.Height));
        return new(Fraction(tile.X, Size.Width), _startsAtTop ? 1 - far : near, Fraction(tile.X + 1.0, Size.Width), _startsAtTop ? 1 - near : far);
    }

    /// <summary>The tiles of the next level that make up a tile.</summary>
    internal IEnumerable<PhotoTile> PartsOf(PhotoTile tile)
    {
        var (columns, rows) = GridAt(tile.Level + 1);
        return Enumerable.Range(0, 4).Select(i => new PhotoTile(tile.Level + 1, (2 * tile.X) + (i % 2), (2 * tile.Y) + (i / 2))).Where(part => part.X < columns && part.Y < rows);
    }

    // How many pixels of the original a side of one tile covers.
    private double Span(int level)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(level);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(level, MaxLevel);
        return Math.ScaleB(_tileSize, MaxLevel - level);
    }
}
