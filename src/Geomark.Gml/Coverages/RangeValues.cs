using System.Runtime.InteropServices;
using Geomark.Features;
using Geomark.Text;

namespace Geomark.Gml;

/// <summary>One field of the records of a coverage.</summary>
/// <param name="Name">Its name, which is that of its property in features.</param>
public sealed record CoverageBand(string Name)
{
    /// <summary>The unit of its numbers.</summary>
    public string? Uom { get; init; }

    /// <summary>The classification of its terms.</summary>
    public string? CodeSpace { get; init; }

    internal ValueKind Kind { get; init; } = ValueKind.Other;

    /// <summary>The numbers that stand for no value, each with its reason.</summary>
    internal IReadOnlyDictionary<double, string>? NilValues { get; init; }
}

/// <summary>The values of one band, in the order of their records. A number takes eight bytes.</summary>
internal sealed class RangeValues(CoverageBand band)
{
    private readonly List<double> _numbers = [];
    private readonly Dictionary<int, string> _words = [];

    public CoverageBand Band { get; set; } = band;

    public int Count => _numbers.Count;

    /// <summary>A word that stands where a number belongs.</summary>
    public string? FirstMalformed { get; private set; }

    /// <summary>Whether it has terms or truths.</summary>
    public bool HasTerms { get; private set; }

    public void Add(double number) => _numbers.Add(number);

    public void Add(ReadOnlySpan<char> word)
    {
        if (Band.Kind is not (ValueKind.Category or ValueKind.Boolean) && (DecimalText.TryParse(word, out var number) || word.Equals("NaN", StringComparison.OrdinalIgnoreCase) && double.IsNaN(number = double.NaN)))
        {
            _numbers.Add(number);
            return;
        }
        var text = _words[_numbers.Count] = word.ToString();
        _numbers.Add(double.NaN);
        HasTerms |= !ValueItem.IsNilReason(word, Band.Kind);
        FirstMalformed ??= Band.Kind is ValueKind.Quantity or ValueKind.Count && HasTerms ? text : null;
    }

    /// <summary>Not a number for a nil value or a term.</summary>
    public double NumberAt(int record) => CollectionsMarshal.AsSpan(_numbers)[record] is var number && Band.NilValues?.ContainsKey(number) == true ? double.NaN : number;

    /// <summary>The value, or else why there is none.</summary>
    public (PropertyValue Value, string? NilReason) At(int record)
    {
        if (_words.TryGetValue(record, out var word))
        {
            return ValueItem.IsNilReason(word, Band.Kind) ? (default, word)
                : (Band.Kind == ValueKind.Boolean && word is "true" or "false" or "1" or "0" ? PropertyValue.Of(word is "true" or "1") : PropertyValue.Of(word), null);
        }
        var number = _numbers[record];
        return Band.NilValues?.GetValueOrDefault(number) is { } reason ? (default, reason) : double.IsInfinity(number) ? (PropertyValue.Of(DecimalText.Spell(number)), null) : (PropertyValue.Of(number), null);
    }
}
