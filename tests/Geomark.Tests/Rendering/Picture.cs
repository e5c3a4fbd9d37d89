using System.Globalization;
using System.Text;
using System.Xml.Linq;
using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Rendering;
using SkiaSharp;

namespace Geomark.Tests.Rendering;

/// <summary>What an input is drawn as, and the findings on the way.</summary>
internal sealed record Picture(byte[] Bytes, RenderResult Result)
{
    /// <summary>One degree square about the equator on 100 pixels, so that x = 100 × longitude and y = 50 − 100 × latitude.</summary>
    public static readonly RenderOptions Square = new() { Box = new Bounds(0, -0.5, 1, 0.5), Width = 100, Height = 100, SystemFonts = false };

    public XElement Svg => field ??= XElement.Load(new MemoryStream(Bytes));

    public string Text => Encoding.UTF8.GetString(Bytes);

    public string[] Texts => [.. Named("text").Select(text => text.Value)];

    public string[] Rules => [.. Result.Findings.Findings.Select(finding => finding.Rule).Distinct().Order(StringComparer.Ordinal)];

    private SKBitmap Bitmap => field ??= SKBitmap.Decode(Bytes);

    /// <summary>The colour of a pixel as <c>rrggbb</c>.</summary>
    public string this[int x, int y] => Bitmap.GetPixel(x, y).ToString()[3..];

    public static Picture Png(string input, RenderOptions? options = null) => Of(input, (options ?? Square) with { Format = PictureFormat.Png });

    /// <param name="input">A document, or the path of one.</param>
    /// <param name="options">By default SVG of <see cref="Square"/>.</param>
    public static Picture Of(string input, RenderOptions? options = null)
    {
        options ??= Square;
        using var reader = input[0] is '<' or '{' ? GeoFile.Open(new MemoryStream(Encoding.UTF8.GetBytes(input)), "input", options) : GeoFile.Open(input, options);
        var output = new MemoryStream();
        var result = reader.RenderTo(output, options);
        return new(output.ToArray(), result);
    }

    public static Finding Refusal(Func<Picture> draw) => Assert.Throws<GeomarkException>(draw).Finding;

    /// <summary>An image whose quarters are, from the upper left and row by row, red, green, blue and yellow.</summary>
    public static byte[] Quarters(int size = 64, SKEncodedImageFormat format = SKEncodedImageFormat.Png)
    {
        using var bitmap = new SKBitmap(size, size);
        SKColor[] colours = [SKColors.Red, SKColors.Lime, SKColors.Blue, SKColors.Yellow];
        bitmap.Pixels = [.. Enumerable.Range(0, size * size).Select(i => colours[(i / size * 2 / size * 2) + (i % size * 2 / size)])];
        return bitmap.Encode(format, 100).ToArray();
    }

    public static double Number(XElement element, string attribute) => double.Parse(element.Attribute(attribute)!.Value, CultureInfo.InvariantCulture);

    public XElement[] Named(string name) => [.. Svg.Descendants().Where(element => element.Name.LocalName == name)];

    /// <summary>The colours at some pixels, given as x and y in turn.</summary>
    public string At(params int[] places) => string.Join(' ', places.Chunk(2).Select(place => this[place[0], place[1]]));
}
