namespace Geomark.Rendering;

/// <summary>Makes measurements visible.</summary>
internal static class Bands
{
    private const int MostSampled = 100_000;

    /// <summary>One band as grey or three as colours, from black to white between their 1st and 99th percentiles. What is not a number is transparent.</summary>
    public static Raster Stretched(int width, int height, float[][] bands)
    {
        var step = Math.Max(1, bands[0].Length / MostSampled) | 1;
        var sample = bands.SelectMany(band => band.Where((value, i) => i % step == 0 && float.IsFinite(value))).Order().ToList();
        var (low, high) = sample.Count == 0 ? (0, 1) : (sample[sample.Count / 100], sample[^(1 + (sample.Count / 100))]);
        byte Level(int band, int i) => high > low ? (byte)Math.Clamp(Math.Round(255 * (bands[band % bands.Length][i] - low) / (high - low)), 0, 255) : (byte)128;
        var raster = new Raster(width, height);
        var pixels = raster.Pixels;
        for (var i = 0; i < pixels.Length; i++)
            pixels[i] = float.IsNaN(bands[0][i]) ? default : new(Level(0, i), Level(1, i), Level(2, i));
        return raster;
    }
}
