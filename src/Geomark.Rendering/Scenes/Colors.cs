using Geomark.Styles;

namespace Geomark.Rendering;

/// <summary>The colours of a map's own parts, and ways to derive one colour from another.</summary>
internal static class Colors
{
    public static RgbaColor White => new(0xff, 0xff, 0xff);

    /// <summary>For text and the scale bar.</summary>
    public static RgbaColor Ink => new(0x22, 0x26, 0x2b);

    /// <summary>For what should stay in the background.</summary>
    public static RgbaColor Grey => new(0x6b, 0x72, 0x7b);

    extension(RgbaColor color)
    {
        /// <summary>From 0 for black to 1 for white.</summary>
        public double Lightness => ((0.299 * color.Red) + (0.587 * color.Green) + (0.114 * color.Blue)) / 255;

        /// <summary>The colour with its opacity multiplied by a share.</summary>
        public RgbaColor Faded(double share) => color with { Alpha = (byte)Math.Round(color.Alpha * Math.Clamp(share, 0, 1)) };

        /// <summary>The colour a share of the way to another.</summary>
        public RgbaColor Towards(RgbaColor other, double share)
        {
            byte Mix(byte from, byte to) => (byte)Math.Round(double.Lerp(from, to, Math.Clamp(share, 0, 1)));
            return new(Mix(color.Red, other.Red), Mix(color.Green, other.Green), Mix(color.Blue, other.Blue), Mix(color.Alpha, other.Alpha));
        }
    }
}
