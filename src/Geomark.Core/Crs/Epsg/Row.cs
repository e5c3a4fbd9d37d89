using System.Globalization;

namespace Geomark.Crs.Epsg;

/// <summary>One line of a table, with <c>|</c> between its fields. Empty fields at the end may be missing.</summary>
internal readonly struct Row(string line)
{
    private readonly string[] _fields = line.Split('|');

    public string this[int index] => index < _fields.Length ? _fields[index] : "";

    public static double[] Numbers(string text) =>
        Array.ConvertAll(text.Split(' ', StringSplitOptions.RemoveEmptyEntries), word => double.Parse(word, CultureInfo.InvariantCulture));

    public int Integer(int index) => int.Parse(this[index], CultureInfo.InvariantCulture);

    public double Number(int index, double whenEmpty = 0) =>
        this[index] is "" ? whenEmpty : double.Parse(this[index], CultureInfo.InvariantCulture);

    public GeographicBounds? Bounds(int index) =>
        Numbers(this[index]) is [var west, var south, var east, var north] ? new(west, south, east, north) : null;
}
