using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>One of the 16 points of the compass (GML 3.1, clause 17).</summary>
public readonly record struct CompassPoint : IXmlValue<CompassPoint>
{
    private const double Step = 22.5;

    private static readonly string[] Names = ["N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"];

    private readonly int _index;

    private CompassPoint(int index) => _index = index;

    /// <summary>The angle clockwise from north.</summary>
    public double Degrees => _index * Step;

    static string IXmlValue<CompassPoint>.Expected => $"one of {string.Join(", ", Names)}";

    /// <summary>The point nearest to some degrees clockwise from north.</summary>
    public static CompassPoint Nearest(double degrees) => new((int)(((Math.Round(degrees / Step) % Names.Length) + Names.Length) % Names.Length));

    /// <summary>Reads a name such as <c>NNE</c>.</summary>
    public static bool TryParse(string text, out CompassPoint value)
    {
        var index = Array.IndexOf(Names, text?.Trim());
        value = new(Math.Max(0, index));
        return index >= 0;
    }

    /// <summary>Its name, such as <c>NNE</c>.</summary>
    public override string ToString() => Names[_index];
}
