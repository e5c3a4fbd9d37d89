using System.Globalization;
using Geomark.Styles;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A colour in KML's order, <c>aabbggrr</c> (KML 2.3, 16.9).</summary>
/// <param name="Alpha">0 is transparent and 255 opaque.</param>
/// <param name="Blue">0 to 255.</param>
/// <param name="Green">0 to 255.</param>
/// <param name="Red">0 to 255.</param>
public readonly record struct KmlColor(byte Alpha, byte Blue, byte Green, byte Red) : IXmlValue<KmlColor>
{
    static string IXmlValue<KmlColor>.Expected => "eight hexadecimal digits in the order aabbggrr";

    /// <summary>Reads <c>aabbggrr</c>. It also takes a leading <c>#</c>, as Google Earth does.</summary>
    public static bool TryParse(string text, out KmlColor value)
    {
        var digits = text.AsSpan().Trim().TrimStart('#');
        var isColor = uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var bits) && digits.Length == 8;
        value = new((byte)(bits >> 24), (byte)(bits >> 16), (byte)(bits >> 8), (byte)bits);
        return isColor;
    }

    /// <summary>The same colour, from the order that CSS uses.</summary>
    public static KmlColor FromRgba(RgbaColor color) => new(color.Alpha, color.Blue, color.Green, color.Red);

    /// <summary>The same colour in the order that CSS uses.</summary>
    public RgbaColor ToRgba() => new(Red, Green, Blue, Alpha);

    /// <summary>The colour as <c>#rrggbbaa</c>.</summary>
    public string ToCss() => $"#{Red:x2}{Green:x2}{Blue:x2}{Alpha:x2}";

    /// <summary>The colour as <c>aabbggrr</c>.</summary>
    public override string ToString() => $"{Alpha:x2}{Blue:x2}{Green:x2}{Red:x2}";
}
