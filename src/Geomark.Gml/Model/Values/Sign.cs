using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Whether a geometry is used in its own direction or the opposite one (GML 3.1, clause 7).</summary>
/// <param name="IsNegative">Whether it is the opposite one.</param>
public readonly record struct Sign(bool IsNegative) : IXmlValue<Sign>
{
    static string IXmlValue<Sign>.Expected => "+ or -";

    static bool IXmlValue<Sign>.TryParse(string text, out Sign value)
    {
        value = new(text.AsSpan().Trim() is "-");
        return value.IsNegative || text.AsSpan().Trim() is "+";
    }

    /// <inheritdoc/>
    public override string ToString() => IsNegative ? "-" : "+";
}
