using System.Globalization;

namespace Geomark.Units;

/// <summary>A unit of measure (GML 3.1, clause 16). Immutable.</summary>
public sealed class Unit
{
    internal Unit(string name, Dimension dimension, Formula toBase) => (Name, Dimension, ToBase) = (name, dimension, toBase);

    /// <summary>The metre.</summary>
    public static Unit Metre { get; } = Base("m");

    /// <summary>The radian. Angles are a kind of their own, so that none passes for a plain number.</summary>
    public static Unit Radian { get; } = Base("rad");

    /// <summary>The degree of arc.</summary>
    public static Unit Degree { get; } = Radian.Through("deg", new(0, Math.PI, 180, 0));

    /// <summary>The second of time.</summary>
    public static Unit Second { get; } = Base("s");

    /// <summary>The unit of plain numbers and ratios.</summary>
    public static Unit Unity { get; } = new("1", Dimension.None, Formula.Factor(1));

    /// <summary>The symbol, or the name in the dictionary that defines it.</summary>
    public string Name { get; }

    /// <summary>What it measures: a word such as <c>length</c>, <c>angle</c> or <c>speed</c>, or else base units such as <c>kg.s-1</c>.</summary>
    public string Kind => Dimension.Kind;

    /// <summary>Whether its definition, or one that it rests on, is only approximate.</summary>
    public bool IsRough { get; private init; }

    internal Dimension Dimension { get; }

    internal Formula ToBase { get; }

    internal Packing Packing { get; private init; }

    /// <summary>The unit with this UCUM code, everyday symbol or name, or EPSG code, alone or at the end of a URI; null if there is none.</summary>
    /// <param name="symbol">Such as <c>km/h</c>, <c>[ft_us]</c>, <c>feet</c> or <c>urn:ogc:def:uom:EPSG::9001</c>.</param>
    /// <param name="like">Settles a symbol with two meanings: <c>C</c> is the coulomb, unless a temperature is wanted.</param>
    public static Unit? Find(string? symbol, Unit? like = null) => UnitSymbols.Find(symbol, like);

    /// <summary>As <see cref="Find"/>, but an unknown unit is refused.</summary>
    /// <exception cref="GeomarkException">There is no such unit.</exception>
    public static Unit Parse(string symbol, Unit? like = null) => Find(symbol, like) ?? throw Unknown(symbol, new("geomark"));

    /// <summary>Whether both measure the same kind of quantity.</summary>
    public bool ConvertsTo(Unit other) => Dimension.Equals(other?.Dimension);

    /// <summary>A value in this unit as one in another.</summary>
    /// <exception cref="GeomarkException">The units are of different kinds, or the value has no counterpart.</exception>
    public double Convert(double value, Unit target) => Convert(value, target, new("geomark"));

    /// <inheritdoc cref="Name"/>
    public override string ToString() => Name;

    internal static Unit Base(string name) => new(name, Dimension.Of(name), Formula.Factor(1));

    internal static Unit Packed(string name, Packing packing) => new(name, Degree.Dimension, Degree.ToBase) { Packing = packing };

    internal static GeomarkException Unknown(string? symbol, Location location) => UnitRules.Unknown.Refuse(location,
        $"The unit {Quote.Of(symbol)} is not known. Use a UCUM code such as m, km/h or [ft_i], an EPSG unit such as urn:ogc:def:uom:EPSG::9001, or a unit that a dictionary defines.");

    internal double Convert(double value, Unit target, Location location)
    {
        ArgumentNullException.ThrowIfNull(target);
        if (!ConvertsTo(target))
            throw UnitRules.Kind.Refuse(location, $"{Quote.Of(Name)} measures {Kind} and {Quote.Of(target.Name)} measures {target.Kind}, so neither converts to the other.");
        var result = To(target, value)!.Value;
        return double.IsFinite(result) || !double.IsFinite(value)
            ? result
            : throw UnitRules.Range.Refuse(location, string.Create(CultureInfo.InvariantCulture, $"{value} in {Quote.Of(Name)} has no value in {Quote.Of(target.Name)}")
                + (Packing == Packing.None ? "." : ": minutes and seconds must be below 60."));
    }

    /// <summary>Null if the units are of different kinds; not finite if the value has no counterpart.</summary>
    internal double? To(Unit target, double value)
    {
        if (!ConvertsTo(target))
            return null;
        if (Packing != Packing.None)
            value = Sexagesimal.Unpack(value, Packing);
        if (ToBase != target.ToBase)
            value = WithoutNoise(ToBase.Then(target.ToBase.Reverse()).Apply(value), target);
        return target.Packing == Packing.None ? value : Sexagesimal.Pack(value, target.Packing);
    }

    /// <summary>How many of another unit make one of these; null if no factor converts them.</summary>
    internal double? FactorTo(Unit target) =>
        ConvertsTo(target) && (Packing, target.Packing, ToBase.A, target.ToBase.A) is (Packing.None, Packing.None, 0, 0)
            ? ToBase == target.ToBase ? 1 : ToBase.Then(target.ToBase.Reverse()).Scale
            : null;

    /// <summary>A conventional unit, whose values a formula takes to this one.</summary>
    internal Unit Through(string name, Formula formula, bool isRough = false) => new(name, Dimension, formula.Then(ToBase)) { IsRough = IsRough || isRough };

    internal Unit Named(string name) => new(name, Dimension, ToBase) { IsRough = IsRough, Packing = Packing };

    /// <summary>This unit times a power of another. In a product a degree Celsius is a step of the scale. Null if a unit has no even steps.</summary>
    internal Unit? Times(Unit other, int exponent)
    {
        if (ToBase.Scale is null || other.ToBase.Scale is null || other.Packing != Packing.None || Math.Abs((long)exponent) > 100)
            return null;
        var (up, down) = exponent < 0 ? (other.ToBase.C, other.ToBase.B) : (other.ToBase.B, other.ToBase.C);
        var formula = new Formula(0, ToBase.B * Math.Pow(up, Math.Abs(exponent)), ToBase.C * Math.Pow(down, Math.Abs(exponent)), 0);
        return formula.IsReversible ? new(Name, Dimension.Times(other.Dimension, exponent), formula) { IsRough = IsRough || other.IsRough } : null;
    }

    // Taking one offset from another leaves rounding errors of their size: 32 °F would be 5.7e-14 °C.
    private double WithoutNoise(double value, Unit target)
    {
        if (target.ToBase.Scale is not { } step || ToBase.D != 0)
            return value;
        var offset = Math.Max(Math.Abs(ToBase.A / ToBase.C), Math.Abs(target.ToBase.A / target.ToBase.C)) / Math.Abs(step);
        return offset >= 1 && offset < 1e14 ? Math.Round(value, 14 - (int)Math.Log10(offset)) + 0.0 : value;
    }
}
