using System.Globalization;
using Geomark.Styles;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A colour in KML's order, <c>aabbggrr</c> (KML 2.3, 16.9).</summary>
internal readonly record struct KmlColor(byte Alpha, byte Blue, byte Green, byte Red) : IXmlValue<KmlColor>
{
    public static string Expected => "eight hexadecimal digits in the order aabbggrr";

    /// <summary>Also takes a leading <c>#</c>, as Google Earth does.</summary>
    public static bool TryParse(string text, out KmlColor value)
    {
        var digits = text.AsSpan().Trim().TrimStart('#');
        var isColor = uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var bits) && digits.Length == 8;
        value = new((byte)(bits >> 24), (byte)(bits >> 16), (byte)(bits >> 8), (byte)bits);
        return isColor;
    }

    public RgbaColor ToRgba() => new(Red, Green, Blue, Alpha);

    public override string ToString() => $"{Alpha:x2}{Blue:x2}{Green:x2}{Red:x2}";
}
