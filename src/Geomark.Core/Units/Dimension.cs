using System.Globalization;

namespace Geomark.Units;

/// <summary>A product of powers of base units. Two units convert to each other only if theirs are equal.</summary>
internal sealed class Dimension : IEquatable<Dimension>
{
    private readonly (string Unit, int Exponent)[] _terms;

    private Dimension((string Unit, int Exponent)[] terms) => _terms = terms;

    public static Dimension None { get; } = new([]);

    /// <summary>The everyday word for it, or else its base units in UCUM's spelling.</summary>
    public string Kind => ToString() switch
    {
        "1" => "scale",
        "m" => "length",
        "m2" => "area",
        "m3" => "volume",
        "rad" => "angle",
        "rad2" => "solid angle",
        "s" => "time",
        "s-1" => "frequency",
        "m.s-1" => "speed",
        "m.s-2" => "acceleration",
        "kg" => "mass",
        "K" => "temperature",
        "A" => "electric current",
        "A.s" => "electric charge",
        "mol" => "amount of substance",
        "cd" => "luminous intensity",
        "kg.m-3" => "density",
        "kg.m.s-2" => "force",
        "kg.m-1.s-2" => "pressure",
        "kg.m2.s-2" => "energy",
        "kg.m2.s-3" => "power",
        var other => other,
    };

    public static Dimension Of(string baseUnit) => new([(baseUnit, 1)]);

    public Dimension Times(Dimension other, int exponent)
    {
        List<(string Unit, int Exponent)> terms = [.. _terms];
        foreach (var (unit, power) in other._terms)
        {
            if (terms.FindIndex(term => term.Unit == unit) is >= 0 and var index)
                terms[index] = (unit, terms[index].Exponent + power * exponent);
            else
                terms.Add((unit, power * exponent));
        }

        terms.RemoveAll(term => term.Exponent == 0);
        terms.Sort((a, b) => string.CompareOrdinal(a.Unit, b.Unit));
        return new([.. terms]);
    }

    public bool Equals(Dimension? other) => other is not null && _terms.AsSpan().SequenceEqual(other._terms);

    public override bool Equals(object? obj) => Equals(obj as Dimension);

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    public override string ToString() => _terms is []
        ? "1"
        : string.Join('.', _terms.Select(term => term.Exponent == 1 ? term.Unit : term.Unit + term.Exponent.ToString(CultureInfo.InvariantCulture)));
}
