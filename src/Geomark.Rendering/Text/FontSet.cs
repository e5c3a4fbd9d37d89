using Geomark.Resources;
using SkiaSharp;

namespace Geomark.Rendering;

/// <summary>Finds a font for each character: among the user's, then the packaged ones, then the system's.</summary>
internal sealed class FontSet : IDisposable
{
    // Each search opens the system's fonts, and a file can hold a hundred thousand different characters.
    private const int MostSearches = 200;

    private readonly List<FontFace> _own = [];
    private readonly List<FontFace> _fromSystem = [];
    private readonly Dictionary<string, FontFace?> _packaged = [];
    private readonly HashSet<int> _missing = [];
    private readonly bool _usesSystem;

    /// <exception cref="GeomarkException">A file is not a font.</exception>
    public FontSet(IEnumerable<Resource> files, bool usesSystem)
    {
        _usesSystem = usesSystem;
        foreach (var file in files)
        {
            using var stream = file.Open();
            _own.Add(Load(stream) ?? throw RenderRules.Font.Refuse(file.Location, "This is not a font. Give --font a TrueType or OpenType file."));
        }
    }

    /// <summary>The face of ordinary text, which also draws the box for a missing glyph.</summary>
    public FontFace Main(bool isBold) => _own.FirstOrDefault() ?? Inter(isBold);

    /// <summary>The first face that has a character; null if none has.</summary>
    public FontFace? Find(int codePoint, bool isBold)
    {
        foreach (var face in _own)
        {
            if (face.Has(codePoint))
                return face;
        }
        if (Inter(isBold) is var inter && inter.Has(codePoint))
            return inter;
        if (Packaged("DejaVuSans.ttf") is { } wide && wide.Has(codePoint))
            return wide;
        return _fromSystem.Find(face => face.Has(codePoint)) ?? Search(codePoint);
    }

    public void Dispose()
    {
        foreach (var face in _own.Concat(_fromSystem).Concat(_packaged.Values))
            face?.Dispose();
    }

    private static FontFace? Load(Stream stream)
    {
        using var data = SKData.Create(stream);
        return data is not null && SKTypeface.FromData(data) is { GlyphCount: > 0 } typeface ? new FontFace(typeface) : null;
    }

    // Without fontconfig, Skia lists the fonts in /usr/share/fonts but cannot match a character to them.
    private static SKTypeface? SystemTypeface(int codePoint)
    {
        var fonts = SKFontManager.Default;
        return fonts.MatchCharacter(codePoint) ?? fonts.FontFamilies.Order(StringComparer.Ordinal)
            .Select(family => fonts.MatchFamily(family, SKFontStyle.Normal))
            .FirstOrDefault(typeface =>
            {
                using var font = typeface?.ToFont();
                return font?.ContainsGlyph(codePoint) == true;
            });
    }

    private FontFace Inter(bool isBold) => Packaged(isBold ? "Inter-Bold.ttf" : "Inter-Regular.ttf")!;

    private FontFace? Packaged(string name)
    {
        if (_packaged.TryGetValue(name, out var face))
            return face;
        using var stream = typeof(FontSet).Assembly.GetManifestResourceStream(name);
        return _packaged[name] = stream is null ? null : Load(stream);
    }

    private FontFace? Search(int codePoint)
    {
        if (!_usesSystem || _missing.Count >= MostSearches || _missing.Contains(codePoint))
            return null;
        if (SystemTypeface(codePoint) is { } typeface && !_fromSystem.Exists(known => known.Typeface == typeface))
        {
            _fromSystem.Add(new FontFace(typeface));
            return _fromSystem[^1];
        }
        _missing.Add(codePoint);
        return null;
    }
}
