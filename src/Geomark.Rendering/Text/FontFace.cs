using HarfBuzzSharp;
using SkiaSharp;

namespace Geomark.Rendering;

/// <summary>One font, as Skia draws it and HarfBuzz shapes it.</summary>
internal sealed class FontFace : IDisposable
{
    private readonly Face _face;

    public FontFace(SKTypeface typeface)
    {
        Typeface = typeface;
        Family = string.Concat(typeface.FamilyName.Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-'));
        using var stream = typeface.OpenStream(out var index);
        using var data = SKData.Create(stream);
        using var blob = new Blob(data.Data, (int)data.Size, MemoryMode.Duplicate);
        _face = new Face(blob, index);
        Shaper = new Font(_face);
        Shaper.SetScale(UnitsPerEm, UnitsPerEm);
    }

    /// <summary>What the shaper's distances are measured in.</summary>
    public static int UnitsPerEm => 2048;

    public SKTypeface Typeface { get; }

    public Font Shaper { get; }

    /// <summary>The name of its family, without what would need escaping in CSS.</summary>
    public string Family { get; }

    public bool Has(int codePoint) => Shaper.TryGetGlyph(codePoint, out _);

    public void Dispose()
    {
        Shaper.Dispose();
        _face.Dispose();
        Typeface.Dispose();
    }
}
