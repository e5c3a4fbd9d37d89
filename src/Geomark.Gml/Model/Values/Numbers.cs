using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Geomark.Geometries;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Numbers with white space between them (GML 3.1, clause 7).</summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is a value.")]
public readonly struct Numbers(params ReadOnlySpan<double> values) : IXmlValue<Numbers>, IReadOnlyList<double>
{
    private readonly double[]? _values = values.ToArray();

    /// <inheritdoc/>
    public int Count => Values.Length;

    static string IXmlValue<Numbers>.Expected => "numbers with spaces between them";

    private double[] Values => _values ?? [];

    /// <inheritdoc/>
    public double this[int index] => Values[index];

    static bool IXmlValue<Numbers>.TryParse(string text, out Numbers value)
    {
        var buffer = new OrdinateBuffer();
        var isWhole = buffer.ReadAll(text) < 0;
        value = new(buffer.Values);
        return isWhole;
    }

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => Values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The numbers as GML spells them.</summary>
    public override string ToString() => string.Join(' ', Values.Select(DecimalText.Spell));
}
