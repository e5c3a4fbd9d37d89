using System.IO.Hashing;
using System.Text;

namespace Geomark.Kml;

/// <summary>The colour mode <c>random</c> (KML 2.3, 12.11).</summary>
internal static class RandomColors
{
    /// <summary>The colour with red, green and blue each scaled by chance, which depends only on the seed, the feature and the part of its style.</summary>
    public static KmlColor Of(KmlColor color, AbstractFeature feature, string part, int seed)
    {
        var identity = feature.Id ?? FormattableString.Invariant($"{feature.Element.Line}:{feature.Element.Column} {feature.Name}");
        var chance = XxHash64.Hash(Encoding.UTF8.GetBytes($"{part} {identity}"), seed);
        static byte Scale(byte value, byte by) => (byte)(value * by / byte.MaxValue);
        return new(color.Alpha, Scale(color.Blue, chance[0]), Scale(color.Green, chance[1]), Scale(color.Red, chance[2]));
    }
}
