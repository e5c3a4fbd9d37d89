using System.Globalization;
using Geomark.Features;
using Geomark.Gml;
using Geomark.Styles;

namespace Geomark.Rendering;

/// <summary>The colours of one band of a coverage, from dark for its least value to light for its greatest. Terms are spread in the order they come.</summary>
internal sealed class ColorRamp(CoverageBand band)
{
    private const int MostTerms = 256;

    // Lightness rises all the way, so that the order survives in grey and for the colour-blind.
    private static readonly RgbaColor[] Stops = [new(0x3b, 0x1a, 0x64), new(0x36, 0x56, 0x94), new(0x20, 0x90, 0x90), new(0x68, 0xc4, 0x62), new(0xf6, 0xe2, 0x3c)];

    private readonly Dictionary<string, int> _terms = [];
    private double _least = double.PositiveInfinity;
    private double _greatest = double.NegativeInfinity;

    /// <summary>The words of its entry in a legend.</summary>
    public string Title => _least <= _greatest ? string.Create(CultureInfo.InvariantCulture, $"{band.Name} {_least:G6} to {_greatest:G6} {band.Uom?.Split(':', '#')[^1]}").TrimEnd() : band.Name;

    public static RgbaColor At(double share) => Math.Min((int)(share * (Stops.Length - 1)), Stops.Length - 2) is var stop ? Stops[stop].Towards(Stops[stop + 1], (share * (Stops.Length - 1)) - stop) : default;

    public void Add(Feature feature)
    {
        var value = feature.Properties[band.Name];
        if (value.Number is { } number)
            (_least, _greatest) = (Math.Min(_least, number), Math.Max(_greatest, number));
        else if (value.Text is { } term && _terms.Count < MostTerms)
            _terms.TryAdd(term, _terms.Count);
    }

    /// <summary>Null for a nil value.</summary>
    public RgbaColor? Of(Feature feature) => feature.Properties[band.Name] switch
    {
        { Number: { } number } => At(_greatest > _least ? Math.Clamp(((number / 2) - (_least / 2)) / ((_greatest / 2) - (_least / 2)), 0, 1) : 0.5),
        { Text: { } term } when _least > _greatest => At(_terms.GetValueOrDefault(term) / Math.Max(1.0, _terms.Count - 1)),
        _ => null,
    };
}
